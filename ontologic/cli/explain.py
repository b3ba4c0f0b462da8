"""`ontologic explain`"""

import re
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ontologic.cli.help import OUTPUT
from ontologic.cli.options import Output, format_option
from ontologic.cli.setup import with_setup
from ontologic.cli.sides import QUESTION, Sub, Super, files_and_sides
from ontologic.reports.formats import choose_format
from ontologic.support.errors import UsageError

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

_SEARCH, _SURVEY = "Justifications and repairs", "Survey"
_USAGE = "give FILE SUB SUPER, or FILE with --sub and --super, --unsatisfiable or --sample"


def _option(panel: str, text: str, *names: str, **settings: Any) -> Any:
    return typer.Option(*names, help=text, rich_help_panel=panel, **settings)


@with_setup()
def command(
    arguments: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[FILE]... [SUB SUPER]",
            help="Ontology files, then two terms or Manchester expressions.",
        ),
    ] = None,
    sub: Sub = None,
    sup: Super = None,
    unsatisfiable: Annotated[
        bool, _option(QUESTION, "Explain the root unsatisfiable classes.", "--unsatisfiable")
    ] = False,
    every: Annotated[
        bool, _option(_SEARCH, "List all justifications, smallest first.", "--all")
    ] = False,
    repairs: Annotated[
        bool, _option(_SEARCH, "List the sets of axioms whose removal ends it.", "--repairs")
    ] = False,
    keep: Annotated[
        list[str] | None,
        _option(_SEARCH, "A subsumption that repairs must spare.", metavar="'A SubClassOf B'"),
    ] = None,
    limit: Annotated[
        int | None, _option(_SEARCH, "Stop each list after N.", min=1, metavar="N")
    ] = None,
    method: Annotated[
        str, _option(_SEARCH, "How to find one justification: trace, linear or logarithmic.")
    ] = "trace",
    sample: Annotated[
        str | None,
        _option(_SURVEY, "Measure modules and MinAs on this share of classes.", metavar="PERCENT"),
    ] = None,
    seed: Annotated[int, _option(_SURVEY, "The seed of --sample.")] = 0,
    format: Annotated[str | None, format_option("text", "markdown", "json")] = None,
    output: Output = None,
    iris: Annotated[bool, _option(OUTPUT, "In JSON, write full IRIs.", "--iris")] = False,
    *,
    setup: "Setup",
) -> int:
    """Show the axioms that make SUB a subclass of SUPER. Exits with 1 if it is not one."""
    from ontologic.reports.explanation import FORMATS, presenting, word_latest_proof
    from ontologic.services.explanation.explainer import Explainer, Search
    from ontologic.services.explanation.survey import survey
    from ontologic.services.explanation.unsatisfiable import diagnose

    format = choose_format(format, output, FORMATS)
    method = {"log": "logarithmic", "lin": "linear"}.get(method, method)
    search = Search(every, repairs, list(map(_subsumption, keep or ())), method, limit)
    percent = None if sample is None else _percent(sample)
    if percent and (unsatisfiable or every or repairs or limit):
        raise UsageError("--sample takes no --unsatisfiable, --all, --repairs or --limit")
    if keep and not repairs:
        raise UsageError("--keep restricts --repairs; give both")
    files = arguments or []
    if not percent and not unsatisfiable:
        files, lower, upper = files_and_sides(files, (sub, sup), bool(setup.project.inputs), _USAGE)
    elif sub is not None or sup is not None:
        raise UsageError("--unsatisfiable and --sample take no --sub or --super")

    explainer = Explainer(setup.knowledge(files))
    with setup.monitor.phase("write"), presenting(explainer.ontology, output, format, iris) as show:
        if percent:
            show.survey(survey(explainer, percent, seed=seed, method=method))
        elif unsatisfiable:
            show.diagnosis(diagnose(explainer, replace(search, on_found=word_latest_proof)))
        else:
            answer = explainer.answer(lower, upper, replace(search, on_found=show.found))
            show.finish(answer)
            return 0 if answer.entailed else 1
    return 0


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
