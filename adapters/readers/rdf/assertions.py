"""Plain annotation assertions and their reifications, taken from the triples in bulk.

They are most of a published ontology, and mean the same whatever else the document and its imports
say. Only the other triples are then mapped one by one.
"""

from bisect import bisect
from itertools import filterfalse
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ontologic.ontology.annotations import Annotations
from ontologic.ontology.model import IRI, Annotation
from ontologic.ontology.owl import rdf_vocabulary as rdf
from ontologic.ontology.places import Place
from ontologic.support.arrays import Mask, Numbers, first_equal, is_first, objects

from .columns import RESOURCE, Triples
from .graph import NODE_PREDICATES, REIFICATION
from .skos import SKOS_TERMS


class PlainAssertions:
    """The triples that give a named entity a name or a literal under an annotation property.

    `taken` marks them, and the triples of the reifications that annotate them. A subject is left
    alone if it is the ontology, a part of an axiom, or annotated in any more involved way.
    """

    def __init__(self, triples: Triples, start: Place) -> None:
        self.triples, self._start, self._added = triples, start, 0
        properties = self._annotation_properties()
        is_node = triples.is_blank | triples.subjects_of(triples.with_predicate(*NODE_PREDICATES))
        is_note = properties[triples.predicates] & ~is_node[triples.values]
        declares = triples.with_type(*rdf.ENTITY_TYPES.values())
        is_instance = triples.subjects_of(triples.with_predicate(rdf.TYPE) & ~declares)
        reified = _reifications(triples, properties, is_note)
        is_left_alone = is_node | is_instance | reified.is_involved
        stated = np.flatnonzero(is_note & ~is_left_alone[triples.subjects])

        # Each reification finds the first of the stated triples that equals its own.
        keys = triples.subjects[stated], triples.predicates[stated], *self._objects(stated)
        first = first_equal(*map(np.concatenate, zip(keys, reified.keys, strict=True)))
        first, about = np.split(first, [len(stated)])
        nodes, about = reified.nodes[about < len(stated)], about[about < len(stated)]
        # A triple is one assertion for each of its reifications, or else a bare one.
        bare = np.flatnonzero(first == np.arange(len(first)))
        bare = bare[~np.isin(bare, about)]
        rows, owners = np.concatenate([about, bare]), np.concatenate([nodes, np.zeros_like(bare)])
        order = np.argsort(rows, kind="stable")
        self.taken = triples.among(nodes)[triples.subjects]
        notes = np.flatnonzero(self.taken & is_note)
        self._columns = self._decoded(stated[rows[order]], owners[order], notes)
        self.taken[stated] = True

    def add_up_to(self, line: float, annotations: Annotations) -> None:
        """Adds those not yet added that stand no later than a line, to keep the file's order."""
        start, self._added = self._added, bisect(self._columns[-1], self._start + line, self._added)
        if start < self._added:
            annotations.extend(*(column[start : self._added] for column in self._columns))

    def _decoded(self, rows: Numbers, nodes: Numbers, notes: Numbers) -> list[list[Any]]:
        """The columns for `Annotations.extend`, from the assertions' triples and reifications."""
        triples, terms = self.triples, self.triples.terms.copy()
        terms[RESOURCE] = IRI
        fields = triples.subjects[rows], triples.predicates[rows], *self._objects(rows)
        own = self._own_annotations(terms, nodes, notes)
        places = self._start + triples.lines[rows].astype(np.int64)
        return [*(terms[field].tolist() for field in fields), own, places.tolist()]

    def _objects(self, rows: Numbers) -> tuple[Numbers, Numbers]:
        return self.triples.values[rows], self.triples.kinds[rows]

    def _annotation_properties(self) -> Mask:
        """The terms that are annotation properties whatever an import declares."""
        triples = self.triples
        if not SKOS_TERMS.isdisjoint(triples.numbers):  # a scheme's annotations are restated
            return triples.named(())
        declared = triples.terms[triples.subjects[triples.with_type("owl:AnnotationProperty")]]
        own = filterfalse(rdf.is_reserved, declared.tolist())
        return triples.named([*own, *rdf.BUILT_IN_ANNOTATION_PROPERTIES])

    def _own_annotations(
        self, terms: NDArray[np.object_], owners: Numbers, rows: Numbers
    ) -> list[tuple[Annotation, ...]]:
        """For each of some nodes, what some triples say of it. Equal annotations are one tuple."""
        triples = self.triples
        same = first_equal(triples.predicates[rows], *self._objects(rows))
        is_new = same == np.arange(len(rows))
        fields = triples.predicates[rows[is_new]], *self._objects(rows[is_new])
        notes = np.empty(len(rows), object)
        notes[is_new] = objects(list(zip(*(terms[f].tolist() for f in fields), strict=True)))
        nodes = triples.subjects[rows]
        kept = np.flatnonzero(is_first(nodes, same))
        kept = kept[np.argsort(nodes[kept], kind="stable")]
        flat = tuple(notes[same[kept]].tolist())
        ends = np.cumsum(sizes := np.bincount(nodes[kept], minlength=len(terms)))
        bounds = (ends - sizes)[owners].tolist(), ends[owners].tolist()
        return [flat[start:end] for start, end in zip(*bounds, strict=True)]


class _Reifications(NamedTuple):
    """The simple reifications of annotations, in the file's order.

    A simple one is a blank node that nothing refers to, with one source, property and target, and
    otherwise only plain annotations.
    """

    nodes: Numbers
    keys: tuple[Numbers, ...]  # the subject, predicate, value and kind of the triple of each
    is_involved: Mask  # for each term, whether an annotation of it has any other reification


def _reifications(triples: Triples, properties: Mask, is_note: Mask) -> _Reifications:
    subjects, values = triples.subjects, triples.values
    is_expected = is_note | triples.with_type("owl:Axiom") | triples.with_predicate(*REIFICATION)
    is_simple = triples.is_blank & ~triples.subjects_of(~is_expected) & ~triples.among(values)
    has_source, has_property, _ = parts = list(map(triples.with_predicate, REIFICATION))
    row_of = np.zeros((len(parts), len(is_simple)), np.int32)
    for own, part in zip(row_of, parts, strict=True):
        is_simple &= np.bincount(subjects[part], minlength=len(is_simple)) == 1
        own[subjects[part]] = np.flatnonzero(part)
    annotates = triples.subjects_of(has_property & properties[values])
    is_involved = triples.among(values[has_source & (annotates & ~is_simple)[subjects]])
    nodes = np.flatnonzero(annotates & is_simple)
    nodes = nodes[np.argsort(row_of[:, nodes].min(axis=0))]
    source, predicate, target = row_of[:, nodes]
    keys = values[source], values[predicate], values[target], triples.kinds[target]
    return _Reifications(nodes, keys, is_involved)
