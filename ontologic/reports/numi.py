"""The results of `numi`: the bounds of a pair, its query, and the closed graph."""

import json

from ontologic.reports.caveats import caveat_field, result_output
from ontologic.services.lattice.numi import ClosedGraph, PairBounds
from ontologic.support.files import File
from ontologic.support.text import counted, printable

FORMATS = ("text", "json", "sparql")
GRAPH_FORMATS = ("nt", "turtle", "n3")  # N-Triples is a subset of the other two


def write_bounds(found: PairBounds, output: File | None, format: str) -> None:
    """Writes the bounds as text or JSON."""
    with result_output(output, format, found.caveat) as stream:
        stream.write((_json(found) if format == "json" else _text(found)) + "\n")


def write_graph(graph: ClosedGraph, output: File, caveat: str) -> None:
    """Writes the closed graph as N-Triples."""
    with result_output(output, "nt", caveat) as stream:
        stream.writelines(graph.triples())


def _json(found: PairBounds) -> str:
    _, pair, approach, bounds, caveat = found
    content = {"pair": pair, "approach": approach, "count": len(bounds), "bounds": bounds}
    return json.dumps(content | caveat_field(caveat))


def _text(found: PairBounds) -> str:
    show = found.ontology.terms.describe
    kind = "minimal upper bound" if found.approach == "direct" else "maximal lower bound"
    heading = f"{' and '.join(map(show, found.pair))} have {counted(len(found.bounds), kind)}"
    return "\n".join(map(printable, [heading, *(f"  {show(bound)}" for bound in found.bounds)]))
