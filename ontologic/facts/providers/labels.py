"""Labels, and which terms are obsolete. A term's first label is the one to show."""

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import string_table
from ontologic.facts.schema import Input
from ontologic.ontology.annotations import Annotations
from ontologic.ontology.model import DEPRECATED, LABEL, Ontology

INPUTS = (
    Input("label", ("Term", "Text"), "A label of a term: rdfs:label, or else skos:prefLabel."),
    Input("obsolete", ("Term",), "A term that is marked obsolete or deprecated."),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The labels, each term's preferred one first, and the obsolete terms."""
    flags = ontology.annotations.select({DEPRECATED})
    rows = [row for row, value in enumerate(flags.values) if value.lower() in ("true", "1")]
    obsolete = string_table(symbols, [flags.subjects], flags.places)
    return {"label": _labels(ontology, symbols), "obsolete": _chosen(obsolete, rows)}


def _labels(ontology: Ontology, symbols: Symbols) -> Table:
    labels = ontology.annotations.select({LABEL})
    _add_fallbacks(labels, ontology.annotations.select({"skos:prefLabel"}))
    table = string_table(symbols, [labels.subjects, labels.values], labels.places)
    ranks = {kind: _rank(kind, ontology.language) for kind in set(labels.types)}
    if len(set(ranks.values())) < 2:
        return table
    keys = list(map(ranks.__getitem__, labels.types))
    return _chosen(table, sorted(range(len(keys)), key=keys.__getitem__))


def _add_fallbacks(labels: Annotations, others: Annotations) -> None:
    labelled = set(labels.subjects) if others else ()
    for row, subject in enumerate(others.subjects):
        if subject not in labelled:
            labels.add(subject, (LABEL, others.values[row], others.types[row]), others.places[row])


def _rank(kind: str, language: str | None) -> tuple[bool, ...]:
    """A sort key: the chosen language, then a variety of it, then no language, then English."""
    chosen = f"@{language}".lower()
    family = kind.partition("-")[0]
    return (
        kind != chosen,
        family != chosen.partition("-")[0],
        kind.startswith("@"),
        kind != "@en",
        family != "@en",
    )


def _chosen(table: Table, rows: list[int]) -> Table:
    places = None if table.places is None else table.places[rows]
    return Table(table.codes[rows], table.symbols, places)
