"""`ontologic numi`"""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.help import OUTPUT
from ontologic.cli.lattice import Approach
from ontologic.cli.options import WRITTEN, Inferred, Output, format_option
from ontologic.cli.setup import with_setup
from ontologic.reports.formats import choose_format
from ontologic.support.errors import UsageError

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

TripleStore = StrEnum("TripleStore", ["oxigraph", "rdflib"])


@with_setup()
def command(
    arguments: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[FILE]... [FIRST SECOND]",
            help="Ontology files, by default the configured, then two classes.",
        ),
    ] = None,
    approach: Annotated[
        Approach, typer.Option(help="reverse: maximal lower bounds. direct: minimal upper bounds.")
    ] = Approach.reverse,
    store: Annotated[
        TripleStore, typer.Option(help="The RDF store to query.")
    ] = TripleStore.oxigraph,
    inferred: Inferred = None,
    format: Annotated[str | None, format_option("text", "json", "sparql")] = None,
    output: Output = None,
    export: Annotated[
        Path | None,
        typer.Option(
            help="Write the closed graph here as N-Triples; - prints it.", rich_help_panel=OUTPUT
        ),
        WRITTEN,
    ] = None,
    *,
    setup: "Setup",
) -> None:
    """Find the bounds of one pair with the NuMi query, on the transitively closed graph.

    --format sparql prints the query in place of its answer.
    """
    from ontologic.reports.caveats import result_output
    from ontologic.reports.numi import FORMATS, GRAPH_FORMATS, write_bounds, write_graph
    from ontologic.services.lattice.numi import NuMi

    words = arguments or []
    files, classes = (words[:-2], words[-2:]) if len(words) > 1 else (words, [])
    if not (classes or export) or (classes and not files and not setup.project.inputs):
        raise UsageError("give an ontology file and two classes, or --export FILE")
    format = choose_format(format, output, FORMATS)
    choose_format(None, export, GRAPH_FORMATS)
    knowledge = setup.knowledge(files, setup.hierarchy(inferred))
    ids = [knowledge.ontology.terms.resolve(each) for each in classes]
    numi = NuMi(knowledge)
    with setup.monitor.phase("write"):
        if export:
            write_graph(numi.graph, export, numi.caveat)
        if ids and format == "sparql":
            with result_output(output, format, numi.caveat) as stream:
                stream.write(numi.query((ids[0], ids[1]), approach))
        elif ids:
            write_bounds(numi.bounds((ids[0], ids[1]), approach, store), output, format)
