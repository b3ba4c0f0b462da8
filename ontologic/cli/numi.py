"""`ontologic numi`: the SPARQL baseline for the bounds of one pair."""

import json
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.options import Output
from ontologic.cli.setup import with_setup
from ontologic.support.errors import UsageError
from ontologic.support.files import text_output
from ontologic.support.plugins import adapter
from ontologic.support.text import printable

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup


class Approach(StrEnum):
    reverse = "reverse"
    direct = "direct"


class Store(StrEnum):
    oxigraph = "oxigraph"
    rdflib = "rdflib"


class Format(StrEnum):
    text = "text"
    json = "json"
    sparql = "sparql"


@with_setup()
def command(
    file: Annotated[str, typer.Argument(metavar="FILE", help="An ontology file.")],
    pair: Annotated[
        list[str] | None, typer.Argument(metavar="[FIRST SECOND]", help="Two classes.")
    ] = None,
    approach: Annotated[
        Approach, typer.Option(help="reverse: maximal lower bounds. direct: minimal upper bounds.")
    ] = Approach.reverse,
    inferred: Annotated[bool, typer.Option("--inferred", help="Use the inferred is-a.")] = False,
    store: Annotated[Store, typer.Option(help="The RDF store to query.")] = Store.oxigraph,
    export: Annotated[
        Path | None, typer.Option(help="Write the closed graph here as N-Triples; - prints it.")
    ] = None,
    format: Annotated[
        Format, typer.Option(help="sparql prints the query in place of its answer.")
    ] = Format.text,
    output: Output = None,
    *,
    setup: "Setup",
) -> None:
    """Find the bounds of one pair with the NuMi query, on the transitively closed graph."""
    loading, running = setup.loading, setup.options
    from ontologic.datalog.engine import evaluate
    from ontologic.facts.el.coverage import incompleteness_warning
    from ontologic.knowledge.rules import link
    from ontologic.loading.load import load_files
    from ontologic.ontology.terms import Terms
    from ontologic.services.benchmark.workloads import with_inferred_hierarchy

    if len(pair or ()) != 2 and (pair or not export):
        raise UsageError("give two classes, or --export FILE")
    monitor, direct = running.monitor, approach == Approach.direct
    ontology = load_files([file], loading, monitor)
    terms = Terms(ontology)
    classes = [terms.resolve(given) for given in pair or ()]
    if inferred and (warning := incompleteness_warning(ontology.facts)):
        monitor.warn(warning)
    facts = with_inferred_hierarchy(ontology.facts, running) if inferred else ontology.facts
    wanted = ["closed_is_a", "represented_by"]
    tables = evaluate(link(wanted), facts, wanted, running)
    graph = adapter("baselines", "numi").graph(*tables.values(), ontology.prefixes)

    if export:
        with monitor.phase("write"), text_output(export) as stream:
            stream.writelines(graph.triples())
    if not classes:
        return
    if format == Format.sparql:
        text = graph.query(*classes, direct)
    else:
        with monitor.phase("reason"):
            (bounds,) = graph.bounds([classes], direct, store, running)
        answer = {"pair": classes, "approach": approach, "count": len(bounds), "bounds": bounds}
        kind = "minimal upper bound" if direct else "maximal lower bound"
        heading = f"{' and '.join(map(terms.describe, classes))} have {len(bounds)} {kind}"
        lines = [heading + "s" * (len(bounds) != 1), *(f"  {terms.describe(b)}" for b in bounds)]
        shown = json.dumps(answer) if format == Format.json else "\n".join(map(printable, lines))
        text = shown + "\n"
    with monitor.phase("write"), text_output(output) as stream:
        stream.write(text)
