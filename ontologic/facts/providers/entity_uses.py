"""The kinds of entity that each name is declared and used as."""

from collections.abc import Iterable, Mapping
from itertools import chain, combinations
from typing import Any

import numpy as np

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.citations import cited
from ontologic.facts.columns import placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import ENTITY_KINDS, Annotation, Ontology
from ontologic.ontology.places import Place, file_of, place_of

READS_ANNOTATIONS = True
INPUTS = (
    Input("declared_as", ("Term", "Kind"), 'A declaration or a stanza, of a kind such as "Class".'),
    Input(
        "used_as",
        ("Term", "Kind", "Format"),
        "A file of this format uses Term as an entity of this kind.",
        public=False,
    ),
    Input(
        "kind_citation",
        ("Term", "Kind", "Text"),
        "For a term of several kinds: the first declaration or use as one, with its line.",
        public=False,
    ),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The declarations, and the first use of each name as each kind in each format."""
    first = _first_uses(ontology)
    return {
        "declared_as": _table(symbols, {(k,): names for k, names in ontology.declared.items()}),
        "used_as": _table(symbols, first),
        "kind_citation": placed_table(symbols, _citations(ontology, first), 3),
    }


def _first_uses(ontology: Ontology) -> dict[tuple[str, str], dict[str, Place]]:
    """For each kind and format, the names with their first places."""
    from ontologic.ontology.owl.signature import signature

    formats = [document.format for document in ontology.documents]
    by_format: dict[str, dict[str, dict[str, Place]]]
    by_format = {name: {kind: {} for kind in ENTITY_KINDS} for name in formats or [""]}
    by_file = [by_format[name] for name in formats]
    for axiom, place in zip(ontology.axioms.items, ontology.axioms.places, strict=True):
        kinds = by_file[file_of(place)]
        if axiom[0] == "SubClassOf" and type(axiom[1]) is type(axiom[2]) is str:
            kinds["Class"].setdefault(axiom[1], place)
            kinds["Class"].setdefault(axiom[2], place)
        else:
            for kind, name in signature(axiom):
                kinds[kind].setdefault(name, place)
    for name, place in _annotation_properties(ontology).items():
        by_file[file_of(place)]["AnnotationProperty"].setdefault(name, place)
    return {(kind, name): kinds[kind] for name, kinds in by_format.items() for kind in kinds}


def _table(symbols: Symbols, groups: Mapping[Any, dict[str, Place]]) -> Table:
    """A row for each name of each group: the name, then the fields of the group's key."""
    names = symbols.encode_strings(list(chain.from_iterable(groups.values())))
    keys = np.array([symbols.encode_strings(key) for key in groups])
    codes = np.column_stack([names, keys.repeat(list(map(len, groups.values())), axis=0)])
    places = chain.from_iterable(map(dict.values, groups.values()))
    return Table(codes, symbols, np.fromiter(places, np.int64))


def _citations(ontology: Ontology, uses: dict[tuple[str, str], dict[str, Place]]) -> list[Any]:
    places = {kind: dict(names) for kind, names in ontology.declared.items()}
    for (kind, _), names in uses.items():
        places[kind] = names | places[kind]
    punned = {
        name
        for one, other in combinations(places.values(), 2)
        for name in one.keys() & other.keys()
    }
    flat: list[Any] = []
    for kind, names in places.items():
        for name in sorted(names.keys() & punned):
            verb = "declared" if name in ontology.declared[kind] else "used"
            flat += name, kind, cited(f"{verb} as {kind}", names[name], ontology), names[name]
    return flat


def _annotation_properties(ontology: Ontology) -> dict[str, Place]:
    notes, axioms = ontology.annotations, ontology.axioms
    # Read backwards, so that each property keeps the place of its first use.
    asserted = dict(zip(reversed(notes.properties), reversed(notes.places), strict=True))
    others: Iterable[tuple[Iterable[Annotation], Place]] = chain(
        ((each.annotations, place_of(file)) for file, each in enumerate(ontology.documents)),
        ((own, axioms.places[row]) for row, own in axioms.annotations.items()),
        zip(
            notes.annotations.values(),
            map(notes.places.__getitem__, notes.annotations),
            strict=True,
        ),
    )
    for annotations, place in others:
        for name, _, _ in annotations:
            if name not in asserted:
                asserted[name] = place
    return asserted
