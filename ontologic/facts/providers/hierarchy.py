"""Entities, and the hierarchy to audit: the stated one, or the one that a release ships."""

from collections.abc import Iterator

import numpy as np

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table, string_table
from ontologic.facts.schema import Input
from ontologic.facts.stated_view import as_relationships
from ontologic.ontology.model import NOTHING, THING, Axiom, Ontology
from ontologic.ontology.places import Place, file_of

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
    from ontologic.facts.stated_edges import StatedEdges

    edges = StatedEdges(_audited_axioms(ontology))
    declared = {kind: _named(symbols, names) for kind, names in ontology.declared.items()}
    is_a, relation = placed_table(symbols, edges.is_a, 2), placed_table(symbols, edges.relation, 3)
    in_edges = {
        "Class": [(is_a, 0), (is_a, 1), (relation, 0), (relation, 2)],
        "ObjectProperty": [(relation, 1)],
    }
    kinds = {
        kind: _with_undeclared(
            table, [(_named(symbols, edges.entities[kind]), 0), *in_edges.get(kind, ())]
        )
        for kind, table in declared.items()
    }
    kinds["Class"] = _without_bounds(kinds["Class"])
    kind_codes = np.repeat(symbols.encode_strings(list(kinds)), list(map(len, kinds.values())))
    entities = np.column_stack([np.concatenate([t.codes for t in kinds.values()]), kind_codes])
    places = np.concatenate([t.places for t in kinds.values() if t.places is not None])
    return {
        "class": kinds["Class"],
        "is_a": is_a,
        "relation": relation,
        "entity": Table(entities, symbols, places),
    }


def _named(symbols: Symbols, places: dict[str, Place]) -> Table:
    return string_table(symbols, [list(places)], list(places.values()))


def _with_undeclared(declared: Table, uses: list[tuple[Table, int]]) -> Table:
    """Adds the other terms in some columns, each where it is first used."""
    codes = np.concatenate([table.codes[:, column] for table, column in uses])
    places = np.concatenate([table.places for table, _ in uses if table.places is not None])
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


def _audited_axioms(ontology: Ontology) -> Iterator[tuple[Axiom, Place]]:
    """The axioms to audit: a release's inferred view replaces its own, but no merged file's."""
    formats = [document.format for document in ontology.documents]
    if not ontology.prefers_released:
        stated = zip(ontology.axioms.items, ontology.axioms.places, strict=True)
        yield from _in_stated_view(stated, formats) if "rf2" in formats else stated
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
