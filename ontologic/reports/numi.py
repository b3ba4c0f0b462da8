"""The results of `numi`: the bounds of a pair, its query, and the closed graph."""

import json

from ontologic.services.lattice.numi import ClosedGraph, PairBounds
from ontologic.support.files import File, text_output
from ontologic.support.text import counted, printable

FORMATS = ("text", "json", "sparql")
GRAPH_FORMATS = ("nt", "turtle", "n3")  # N-Triples is a subset of the other two


def write_bounds(found: PairBounds, output: File | None, format: str) -> None:
    """Writes the bounds as text or JSON."""
    with text_output(output) as stream:
        stream.write((_json(found) if format == "json" else _text(found)) + "\n")


def write_graph(graph: ClosedGraph, output: File) -> None:
    """Writes the closed graph as N-Triples."""
    with text_output(output) as stream:
        stream.writelines(graph.triples())


def _json(found: PairBounds) -> str:
    _, pair, approach, bounds = found
    return json.dumps({"pair": pair, "approach": approach, "count": len(bounds), "bounds": bounds})


def _text(found: PairBounds) -> str:
    show = found.ontology.terms.describe
    kind = "minimal upper bound" if found.approach == "direct" else "maximal lower bound"
    heading = f"{' and '.join(map(show, found.pair))} have {counted(len(found.bounds), kind)}"
    return "\n".join(map(printable, [heading, *(f"  {show(bound)}" for bound in found.bounds)]))
