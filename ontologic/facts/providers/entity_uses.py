"""The kinds of entity that each name is declared and used as."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, combinations
from typing import Any

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.citations import cited
from ontologic.facts.columns import placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Annotation, Ontology
from ontologic.ontology.places import Place, file_of, place_of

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
    formats = [document.format for document in ontology.documents]
    first: dict[tuple[str, str], dict[str, Place]] = defaultdict(dict)
    for kind, name, place in chain(_in_axioms(ontology), _in_annotations(ontology)):
        first[kind, formats[file_of(place)]].setdefault(name, place)
    uses: list[Any] = []
    for (kind, format_name), names in first.items():
        uses += chain.from_iterable((n, kind, format_name, at) for n, at in names.items())
    declarations: list[Any] = []
    for kind, names in ontology.declared.items():
        declarations += chain.from_iterable((name, kind, at) for name, at in names.items())
    return {
        "declared_as": placed_table(symbols, declarations, 2),
        "used_as": placed_table(symbols, uses, 3),
        "kind_citation": placed_table(symbols, _citations(ontology, first), 3),
    }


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


def _in_axioms(ontology: Ontology) -> Iterator[tuple[str, str, Place]]:
    from ontologic.ontology.owl.signature import signature

    for axiom, place in zip(ontology.axioms.items, ontology.axioms.places, strict=True):
        if axiom[0] == "SubClassOf" and type(axiom[1]) is type(axiom[2]) is str:
            yield "Class", axiom[1], place
            yield "Class", axiom[2], place
        else:
            for kind, name in signature(axiom):
                yield kind, name, place


def _in_annotations(ontology: Ontology) -> Iterator[tuple[str, str, Place]]:
    notes, axioms = ontology.annotations, ontology.axioms
    # Read backwards, so that each property keeps the place of its first use.
    asserted = dict(zip(reversed(notes.properties), reversed(notes.places), strict=True))
    yield from (("AnnotationProperty", name, place) for name, place in asserted.items())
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
                yield "AnnotationProperty", name, place
