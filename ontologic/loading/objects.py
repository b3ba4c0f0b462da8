"""Sources for what a program holds in memory: a graph, a data frame, edges or an open file."""

from collections.abc import Iterable, Mapping
from typing import Any

from ontologic.loading.source import Source
from ontologic.support.errors import InputError, UsageError

EDGES = "<edges>"
_EDGE_HEADERS = {2: ["child", "parent"], 3: ["child", "relation", "parent"]}


def source_of(given: Any, encoding: str | None) -> Source:
    """The source that stands for an object. It is told by its methods, so nothing is imported."""
    if hasattr(given, "itertuples"):
        return _of_frame(given)
    if hasattr(given, "triples"):
        return Source.of_graph(given)
    if hasattr(given, "read"):
        return _of_open_file(given, encoding)
    edges = list(given) if isinstance(given, Iterable) and not isinstance(given, Mapping) else []
    if edges and is_edge(edges[0]):
        return _of_edges(edges)
    raise UsageError(
        f"cannot load a {type(given).__name__}: give a path, an open file, an rdflib.Graph,"
        " a data frame or a list of (child, parent) pairs"
    )


def is_edge(given: object) -> bool:
    """Whether something is a row of terms, as against a file or a list of edges."""
    return isinstance(given, tuple | list) and not any(isinstance(v, tuple | list) for v in given)


def _of_frame(frame: Any) -> Source:
    if any(name is not None and name not in frame.columns for name in frame.index.names):
        frame = frame.reset_index()
    values = frame.astype(object).where(frame.notna(), None)
    header = list(frame.columns)
    header = _EDGE_HEADERS[2] if header == [0, 1] else header
    rows = enumerate([header, *values.itertuples(index=False, name=None)], 1)
    return Source.of_rows(list(rows), "<data frame>")


def _of_edges(edges: list[Any]) -> Source:
    width = len(edges[0])
    for number, edge in enumerate(edges, 1):
        is_row = is_edge(edge) and not any(isinstance(value, Mapping) for value in edge)
        if not is_row or len(edge) != width or width not in _EDGE_HEADERS:
            cause = "edges must all be (child, parent), or all (child, relation, parent)"
            raise InputError(f"{cause}; found {str(edge)[:80]}", EDGES, number)
    return Source.of_rows(list(enumerate([_EDGE_HEADERS[width], *edges])), EDGES)


def _of_open_file(file: Any, encoding: str | None) -> Source:
    """What is left to read of a file. Its name, if it has one, leads to its catalog."""
    name = getattr(file, "name", None)
    name = name if name and isinstance(name, str) and "://" not in name else "<file>"
    try:
        content = file.read()
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read the open file: {error}", name) from None
    if isinstance(content, str):
        return Source.of_text(content, name)
    source = Source(name, encoding)
    source.content = bytes(content)
    return source
