"""`ontologic lattice`"""

from dataclasses import replace
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.help import OUTPUT
from ontologic.cli.options import Files, Inferred, Output, Relation, format_option
from ontologic.cli.setup import with_setup
from ontologic.reports.formats import choose_format

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

Approach = StrEnum("Approach", ["reverse", "direct"])


@with_setup()
def command(
    files: Files = None,
    approach: Annotated[
        Approach | None,
        typer.Option(help="reverse (the default): maximal lower bounds. direct: minimal upper."),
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
    inferred: Inferred = None,
    relation: Relation = None,
    format: Annotated[str | None, format_option("text", "json", "tsv", "dot", "svg")] = None,
    output: Output = None,
    limit: Annotated[
        int,
        typer.Option(min=0, help="Rows of each list in text; 0 for all.", rich_help_panel=OUTPUT),
    ] = 25,
    *,
    setup: "Setup",
) -> None:
    """Count the pairs of classes that have several bounds, show them, and suggest fixes."""
    from ontologic.reports.lattice import FORMATS, write_lattice
    from ontologic.services.lattice.study import LatticeOptions, study_lattice

    asked = LatticeOptions(approach and approach.value, suggest, pair, pairs, probes_only)
    format = choose_format(format, output, FORMATS[asked.result_type])
    knowledge = setup.knowledge(files, setup.hierarchy(inferred, relation))
    # A TSV file of suggestions has no place for the counts.
    result = study_lattice(knowledge, replace(asked, counts=format != "tsv"))
    with setup.monitor.phase("write"):
        write_lattice(result, output, format, limit)
