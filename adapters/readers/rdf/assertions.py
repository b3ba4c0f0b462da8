"""Plain annotation assertions and their reifications, taken from the triples in bulk.

They are most of a published ontology, and mean the same whatever else the document and its imports
say. Only the other triples are then mapped one by one.
"""

from bisect import bisect
from itertools import filterfalse
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ontologic.ontology.model import IRI, Annotation, Annotations
from ontologic.ontology.owl import rdf_vocabulary as rdf
from ontologic.ontology.places import Place

from ..arrays import Mask, Numbers, first_equal, is_first, objects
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
        subjects = triples.subjects
        self._properties = self._annotation_properties()
        is_node = triples.is_blank | triples.among(
            subjects[triples.with_predicate(*NODE_PREDICATES)]
        )
        is_note = self._properties[triples.predicates] & ~is_node[triples.values]
        is_instance = triples.with_predicate(rdf.TYPE) & ~triples.with_type(
            *rdf.ENTITY_TYPES.values()
        )
        is_involved = is_node | triples.among(subjects[is_instance])
        nodes, beginnings, keys = self._reifications(is_note, is_involved)
        stated = np.flatnonzero(is_note & ~is_involved[subjects])

        own = subjects[stated], triples.predicates[stated], *self._objects(stated)
        first = first_equal(*map(np.concatenate, zip(own, keys, strict=True)))
        distinct = np.flatnonzero(first[: len(stated)] == np.arange(len(stated)))
        about = first[len(stated) :]
        in_order = np.argsort(beginnings)
        matched = in_order[about[in_order] < len(stated)]
        # A triple is one assertion for each of its reifications, or else a bare one.
        bare = distinct[~np.isin(distinct, about)]
        rows = np.concatenate([about[matched], bare])
        order = np.argsort(rows, kind="stable")
        owners = np.concatenate([nodes[matched], np.zeros_like(bare)])[order]
        self.taken = triples.among(nodes[matched])[subjects]
        notes = np.flatnonzero(self.taken & is_note)
        self._columns = self._decoded(stated[rows[order]], owners, notes)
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
        declares = triples.with_type("owl:AnnotationProperty")
        declared = triples.terms[triples.subjects[declares]].tolist()
        return triples.named(
            [*filterfalse(rdf.is_reserved, declared), *rdf.BUILT_IN_ANNOTATION_PROPERTIES]
        )

    def _reifications(
        self, is_note: Mask, is_involved: Mask
    ) -> tuple[Numbers, Numbers, tuple[Numbers, ...]]:
        """The simple reifications: their nodes, their first rows, and the triples that they reify.

        The subject of an annotation that has any other reification is marked as involved.
        """
        triples, subjects = self.triples, self.triples.subjects
        is_axiom = triples.with_type("owl:Axiom")
        is_other = ~(is_axiom | is_note | triples.with_predicate(*REIFICATION))
        is_simple = triples.is_blank & ~triples.among(subjects[is_other])
        is_simple[triples.values] = False
        parts = [np.flatnonzero(triples.with_predicate(name)) for name in REIFICATION]
        row_of = np.zeros((len(parts), len(is_simple)), np.int32)
        for own, rows in zip(row_of, parts, strict=True):
            is_simple &= np.bincount(subjects[rows], minlength=len(is_simple)) == 1
            own[subjects[rows]] = rows
        annotates = triples.among(subjects[parts[1][self._properties[triples.values[parts[1]]]]])
        is_involved[triples.values[parts[0][(annotates & ~is_simple)[subjects[parts[0]]]]]] = True
        nodes = np.flatnonzero(annotates & is_simple)
        source, predicate, target = own_rows = row_of[:, nodes]
        keys = triples.values[source], triples.values[predicate], *self._objects(target)
        return nodes, own_rows.min(axis=0), keys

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
