"""`ontologic explain`"""

import json
import re
from collections.abc import Mapping
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ontologic.cli.options import Output
from ontologic.cli.setup import with_setup
from ontologic.reports.formats import choose_format
from ontologic.support.errors import UsageError
from ontologic.support.files import text_output

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

_FORMATS = ("text", "markdown", "json")


@with_setup()
def command(
    arguments: Annotated[
        list[str],
        typer.Argument(
            metavar="FILE... [SUB SUPER]",
            help="Ontology files, then two terms or Manchester expressions.",
        ),
    ],
    every: Annotated[
        bool, typer.Option("--all", help="List all justifications, smallest first.")
    ] = False,
    repairs: Annotated[
        bool, typer.Option("--repairs", help="List the sets of axioms whose removal ends it.")
    ] = False,
    keep: Annotated[
        list[str] | None,
        typer.Option(metavar="'A SubClassOf B'", help="A subsumption that repairs must spare."),
    ] = None,
    limit: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Stop each list after N.")
    ] = None,
    method: Annotated[
        str, typer.Option(help="How to find one justification: trace, linear or logarithmic.")
    ] = "trace",
    unsatisfiable: Annotated[
        bool, typer.Option("--unsatisfiable", help="Explain the root unsatisfiable classes.")
    ] = False,
    sample: Annotated[
        str | None,
        typer.Option(metavar="PERCENT", help="Measure modules and MinAs on this share of classes."),
    ] = None,
    seed: Annotated[int, typer.Option(help="The seed of --sample.")] = 0,
    format_name: Annotated[
        str | None, typer.Option("--format", help="text, markdown or json.")
    ] = None,
    iris: Annotated[bool, typer.Option("--iris", help="In JSON, write full IRIs.")] = False,
    output: Output = None,
    *,
    setup: "Setup",
) -> int:
    """Show the axioms that make SUB a subclass of SUPER. Exits with 1 if it is not one."""
    loading, running = setup.loading, setup.options
    from ontologic.facts.el.coverage import beyond_logic
    from ontologic.loading.load import load_files
    from ontologic.ontology.owl.render import curie, full_iris
    from ontologic.reports.explanation import Markdown, Presenter, Text
    from ontologic.services.explanation.explainer import Explainer, require_method
    from ontologic.services.explanation.survey import survey
    from ontologic.services.explanation.unsatisfiable import diagnose

    format_name = choose_format(format_name, output, _FORMATS)
    method = {"log": "logarithmic", "lin": "linear"}.get(method, method)
    require_method(method)
    percent = None if sample is None else _percent(sample)
    if percent and (unsatisfiable or every or repairs or limit):
        raise UsageError("--sample takes no --unsatisfiable, --all, --repairs or --limit")
    if keep and not repairs:
        raise UsageError("--keep restricts --repairs; give both")
    files = arguments if percent or unsatisfiable else arguments[:-2]
    if not files:
        raise UsageError("give FILE SUB SUPER, or FILE with --unsatisfiable or --sample")
    request: dict[str, Any] = {"all": every, "repairs": repairs, "method": method, "limit": limit}
    request |= {"keep": list(map(_subsumption, keep or ())), "timeout": running.timeout}

    # Putting a proof into words takes longer than finding it, so it is done within the timeout.
    request["on_found"] = lambda answer: answer.justifications[-1].steps

    monitor, as_json = running.monitor, format_name == "json"
    ontology = load_files(files, loading, monitor)
    explainer = Explainer(ontology, running)
    spell = full_iris(ontology.prefixes) if iris else curie
    with monitor.phase("write"), text_output(output) as stream:
        show = Presenter((Markdown if format_name == "markdown" else Text)(stream), ontology)
        if percent:
            document = survey(explainer, percent, seed=seed, method=method)
            status, beyond = 0, beyond_logic(ontology.facts)
            if not as_json:
                show.survey(document)
        elif unsatisfiable:
            diagnosis = diagnose(explainer, **request)
            status, beyond = 0, diagnosis.beyond_logic
            if as_json:
                document = diagnosis.as_json(spell)
            else:
                show.diagnosis(diagnosis, every)
        else:
            request |= {} if as_json else {"on_found": show.found}
            answer = explainer.explain(*arguments[-2:], **request)
            status, beyond = int(not answer.entailed), answer.beyond_logic
            if as_json:
                document = answer.as_json(spell)
            else:
                show.finish(answer, every)
        if as_json:
            stream.write(json.dumps(document, indent=2) + "\n")
    if beyond:
        monitor.warn(_incompleteness(beyond))
    return status


def _percent(text: str) -> float:
    number = re.fullmatch(r"([0-9]+\.?[0-9]*|\.[0-9]+) ?%?", text.strip())
    if not number or not 0 < float(number[1]) <= 100:
        raise UsageError(f"--sample takes a percentage above 0 and up to 100, not {text!r}")
    return float(number[1])


def _subsumption(text: str) -> tuple[str, str]:
    sides = re.split(r"\s+SubClassOf:?\s+|\s*⊑\s*", text.strip(), flags=re.IGNORECASE)
    if len(sides) != 2 or not all(sides):
        raise UsageError(f"write what to keep as 'A SubClassOf B', not {text!r}")
    return sides[0], sides[1]


def _incompleteness(beyond: Mapping[str, int]) -> str:
    kinds = ", ".join(f"{count:,} {kind}" for kind, count in beyond.items())
    return f"the result may be incomplete: some of what bears on it is beyond the logic ({kinds})"
