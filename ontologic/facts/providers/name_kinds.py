"""What `entity` lacks to tell which names have several kinds: annotation properties, and lines."""

from collections.abc import Iterator
from itertools import chain
from operator import itemgetter
from typing import Any

import numpy as np

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.citations import cited
from ontologic.facts.columns import placed_table, string_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology
from ontologic.ontology.places import Place, place_of
from ontologic.support.arrays import Numbering

INPUTS = (
    Input(
        "annotating_property",
        ("Property",),
        "The property of some annotation: of a term, an axiom or a file.",
        public=False,
    ),
    Input(
        "kind_citation",
        ("Term", "Kind", "Text"),
        "For a term of several kinds: its declaration or first use as one, with the line.",
        public=False,
    ),
)
_ANNOTATING = "AnnotationProperty"


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The properties that annotate, and the citations of names with several kinds."""
    used = dict(sorted(dict(reversed(list(annotation_uses(ontology)))).items()))
    annotating = string_table(symbols, [list(used)], list(used.values()))
    entities = ontology.facts.table("entity")
    assert entities.places is not None
    names, counts = np.unique(entities.codes[:, 0], return_counts=True)
    rows = np.isin(entities.codes[:, 0], np.r_[names[counts > 1], annotating.codes[:, 0]])
    kinds: dict[Any, dict[Any, Place]] = {name: {_ANNOTATING: at} for name, at in used.items()}
    chosen = Table(entities.codes[rows], symbols)
    for (name, kind), place in zip(chosen, entities.places[rows].tolist(), strict=True):
        kinds.setdefault(name, {})[kind] = place
    citations: list[Any] = []
    for name, places in kinds.items():
        for kind, place in places.items() if len(places) > 1 else ():
            verb = "declared" if name in ontology.declared[kind] else "used"
            citations += name, kind, cited(f"{verb} as {kind}", place, ontology), place
    return {
        "annotating_property": annotating,
        "kind_citation": placed_table(symbols, citations, 3),
    }


def annotation_uses(ontology: Ontology) -> Iterator[tuple[str, Place]]:
    """Each annotation property with the place of its first use of each sort."""
    parts, axioms = ontology.annotations.coded(), ontology.axioms
    for part in parts:
        names, properties = Numbering[str](), part.columns[1]
        numbers = names.of(properties.texts)[properties.numbers]
        rows = np.full(len(names), len(numbers))
        np.minimum.at(rows, numbers, np.arange(len(numbers)))
        used = (each for each in zip(rows.tolist(), names, strict=True) if each[0] < len(numbers))
        yield from ((name, int(part.places[row])) for row, name in sorted(used))
    for file, document in enumerate(ontology.documents):
        yield from ((name, place_of(file)) for name, _, _ in document.annotations)
    annotated = [(part.own(True), part.places.data) for part in parts]
    for own, places in (*annotated, (axioms.annotations, axioms.places)):
        unseen = set(map(itemgetter(0), chain.from_iterable(own.values())))
        for row, annotations in own.items():
            if not unseen:
                break
            for name, _, _ in annotations:
                if name in unseen:
                    unseen.remove(name)
                    yield name, places[row]
