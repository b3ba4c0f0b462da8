"""Entities, and the hierarchy to audit: the stated one, or the one that a release ships."""

from collections.abc import Iterator

import numpy as np

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import string_table
from ontologic.facts.schema import Input
from ontologic.facts.stated_view import as_relationships
from ontologic.ontology.model import NOTHING, THING, Axiom, Ontology
from ontologic.ontology.places import Place, file_of

ABOUT_AXIOMS = True
INPUTS = (
    Input("class", ("Class",), "A named class, declared or only referred to."),
    Input("is_a", ("Child", "Parent"), "A stated subclass edge between named classes."),
    Input("relation", ("Subject", "Role", "Filler"), "A stated existential restriction."),
    Input(
        "entity",
        ("Term", "Kind"),
        'A term, declared or only referred to, and its kind in OWL, such as "ObjectProperty".',
    ),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The classes, entities, is-a edges and existential restrictions."""
    from ontologic.facts.stated_edges import stated_edges

    declared = {kind: _named(symbols, names) for kind, names in ontology.declared.items()}
    formats = [document.format for document in ontology.documents]
    if ontology.prefers_released or "rf2" in formats:
        edges = stated_edges(_audited_axioms(ontology, formats), symbols)
    else:
        plain = ontology.facts.plain
        edges = stated_edges(zip(plain.others, plain.other_places, strict=True), symbols, plain)
    kinds = {kind: _with_undeclared(table, edges.uses[kind]) for kind, table in declared.items()}
    kinds["Class"] = _without_bounds(kinds["Class"])
    kind_codes = np.repeat(symbols.encode_strings(list(kinds)), list(map(len, kinds.values())))
    entities = np.column_stack([np.concatenate([t.codes for t in kinds.values()]), kind_codes])
    places = np.concatenate([t.places for t in kinds.values() if t.places is not None])
    return {
        "class": kinds["Class"],
        "is_a": edges.is_a,
        "relation": edges.relation,
        "entity": Table(entities, symbols, places),
    }


def _named(symbols: Symbols, places: dict[str, Place]) -> Table:
    return string_table(symbols, [list(places)], list(places.values()))


def _with_undeclared(declared: Table, uses: list[Table]) -> Table:
    """Adds the other terms that are used, each where it first is."""
    codes = np.concatenate([table.codes[:, 0] for table in uses])
    places = np.concatenate([table.places for table in uses if table.places is not None])
    others = np.flatnonzero(~np.isin(codes, declared.codes))
    others = others[np.argsort(places[others], kind="stable")]
    first = others[np.sort(np.unique(codes[others], return_index=True)[1])]
    assert declared.places is not None
    codes = np.concatenate([declared.codes[:, 0], codes[first]])
    places = np.concatenate([declared.places, places[first]])
    return Table(codes[:, None], declared.symbols, places)


def _without_bounds(classes: Table) -> Table:
    assert classes.places is not None
    kept = ~np.isin(classes.codes[:, 0], classes.symbols.encode_strings([THING, NOTHING]))
    return Table(classes.codes[kept], classes.symbols, classes.places[kept])


def _audited_axioms(ontology: Ontology, formats: list[str]) -> Iterator[tuple[Axiom, Place]]:
    """The axioms to audit: a release's inferred view replaces its own, but no merged file's."""
    if not ontology.prefers_released:
        stated = zip(ontology.axioms.items, ontology.axioms.places, strict=True)
        yield from _in_stated_view(stated, formats)
        return
    yield from zip(ontology.released.items, ontology.released.places, strict=True)
    if len(set(formats)) > 1:
        released = {formats[file_of(place)] for place in ontology.released.places}
        for axiom, place in zip(ontology.axioms.items, ontology.axioms.places, strict=True):
            if formats[file_of(place)] not in released:
                yield axiom, place


def _in_stated_view(
    axioms: Iterator[tuple[Axiom, Place]], formats: list[str]
) -> Iterator[tuple[Axiom, Place]]:
    for axiom, place in axioms:
        for each in as_relationships(axiom) if formats[file_of(place)] == "rf2" else [axiom]:
            yield each, place
