"""`ontologic lattice`."""

import json
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated, Any, TextIO

import typer

from ontologic.cli.options import Files, Output
from ontologic.cli.setup import with_setup
from ontologic.datalog.options import RunOptions
from ontologic.support.errors import UsageError
from ontologic.support.files import text_output

if TYPE_CHECKING:
    from ontologic.datalog.facts import Facts
    from ontologic.ontology.terms import Terms
    from ontologic.services.lattice.fragments import PairStudy
    from ontologic.services.project.setup import Setup

Approach = StrEnum("Approach", ["reverse", "direct"])
Format = StrEnum("Format", ["text", "json", "tsv", "dot", "svg"])
_FORMATS = {
    "the table": ("text", "json", "tsv"),
    "--suggest": ("text", "json", "tsv"),
    "--pairs": ("tsv",),
    "--pair": ("text", "json", "dot", "svg"),
}


@with_setup()
def command(
    files: Files = None,
    approach: Annotated[
        Approach | None,
        typer.Option(help="reverse (the default): maximal lower bounds. direct: minimal upper."),
    ] = None,
    inferred: Annotated[bool, typer.Option("--inferred", help="Classify first.")] = False,
    relation: Annotated[
        str | None, typer.Option(metavar="ROLE", help="Use this transitive role in place of is-a.")
    ] = None,
    suggest: Annotated[
        bool, typer.Option("--suggest", help="Suggest missing is-a edges and concepts.")
    ] = False,
    pair: Annotated[
        tuple[str, str] | None,
        typer.Option(metavar="A B", help="Show one pair's bounds and fragment."),
    ] = None,
    pairs: Annotated[
        bool, typer.Option("--pairs", help="List every non-lattice pair with its bounds.")
    ] = False,
    probes_only: Annotated[
        bool, typer.Option("--probes-only", help="Like --pairs, but only the probes.")
    ] = False,
    format: Annotated[
        Format | None, typer.Option(help="Default: by the suffix of --output, or else text.")
    ] = None,
    limit: Annotated[int, typer.Option(min=0, help="Rows of each list in text; 0 for all.")] = 25,
    output: Output = None,
    *,
    setup: "Setup",
) -> None:
    """Count the pairs of classes that have several bounds, show them, and suggest fixes."""
    loading, running = setup.loading, setup.options
    from ontologic.loading.load import load_files
    from ontologic.reports import lattice as report
    from ontologic.services.lattice.fragments import study_pair
    from ontologic.services.lattice.pairs import non_lattice_pairs

    modes = {"--suggest": suggest, "--pair": pair, "--pairs": pairs or probes_only}
    mode, *others = [name for name, chosen in modes.items() if chosen] or ["the table"]
    if others:
        raise UsageError(f"{mode} cannot go with {others[0]}")
    suffix = output.suffix[1:].lower() if output else ""
    form = format or (suffix if suffix in Format.__members__ else _FORMATS[mode][0])
    if form not in _FORMATS[mode]:
        raise UsageError(f"{mode} has no format {form}; there are: {', '.join(_FORMATS[mode])}")

    ontology = load_files(setup.inputs(files), loading, running.monitor)
    chosen = str(approach or "reverse")
    with text_output(output) as stream:
        if pair:
            study = study_pair(
                ontology, pair, approach and chosen, running, inferred=inferred, relation=relation
            )
            with running.monitor.phase("write"):
                stream.write(_pair(study, ontology.terms, form, relation or "is-a"))
            return
        facts = setup.knowledge(ontology, setup.hierarchy(inferred, relation)).materialised().facts
        if mode == "--pairs":
            with running.monitor.phase("write"):
                report.write_pairs_tsv(
                    stream, non_lattice_pairs(facts, chosen, running, probes_only)
                )
        else:
            _study(stream, facts, ontology.terms, chosen, suggest, relation, form, limit, running)


def _json(content: dict[str, Any]) -> str:
    return json.dumps(content, indent=2) + "\n"


def _pair(study: "PairStudy", terms: "Terms", form: str, link: str) -> str:
    from ontologic.reports import lattice as report
    from ontologic.reports.drawing import fragments as drawing

    if form == "text":
        return report.pair_text(study, terms, link)
    if form == "json":
        return _json(report.pair_json(study, terms))
    draw = drawing.fragment_svg if form == "svg" else drawing.fragment_dot
    return draw(study.fragment, terms.labels)


def _study(
    stream: TextIO,
    facts: "Facts",
    terms: "Terms",
    approach: str,
    suggesting: bool,
    relation: str | None,
    form: str,
    limit: int,
    running: RunOptions,
) -> None:
    from ontologic.reports import lattice as report
    from ontologic.services.lattice.counts import take_census
    from ontologic.services.lattice.suggestions import suggest

    found = suggest(facts, None if relation else terms.labels, running) if suggesting else None
    if found and form == "tsv":
        with running.monitor.phase("write"):
            report.write_suggestions_tsv(stream, found, terms)
        return
    census = take_census(facts, approach, running)
    with running.monitor.phase("write"):
        if form == "tsv":
            report.write_census_tsv(stream, census, terms)
        elif form == "json":
            more = {"suggestions": report.suggestions_json(found)} if found else {}
            stream.write(_json(report.census_json(census, terms) | more))
        else:
            stream.write(report.census_text(census, terms, limit))
            stream.write(
                report.suggestions_text(found, terms, limit)
                if found
                else "--suggest proposes fixes, and --pairs lists the pairs.\n"
            )
