"""The logical clauses that make up most of a file, read in bulk.

They are the `is_a`, `relationship` and `intersection_of` clauses of terms, with no qualifiers. The
others, which include every flawed one, are left to the translator of single clauses.
"""

from typing import NamedTuple

import numpy as np

from ontologic.ontology.trees import AND, EQUIVALENT, MOST_OPERANDS, SOME, SUBCLASS, Level, Trees
from ontologic.support.arrays import Mask, Numbering, Numbers, marked

from ..spans import Spans, Vocabulary
from .logic import LogicTranslator
from .stanzas import Stanzas
from .values import NOT_IN_AN_ID, Flaw

_NO_ROLE = -1


class _Clauses(NamedTuple):
    """Clauses in columns, with positions among the names."""

    lines: Numbers
    subjects: Numbers
    roles: Numbers
    targets: Numbers

    def where(self, rows: Mask | Numbers) -> "_Clauses":
        return _Clauses(*(column[rows] for column in self))

    def expressions(self) -> tuple[Numbers, Level]:
        """The label of each clause's expression, and the operands of those that have a role."""
        has_role = self.roles != _NO_ROLE
        operands = np.column_stack([self.roles, self.targets])[has_role].ravel()
        return np.where(has_role, SOME, self.targets), _level(operands)


class Edges:
    """The `subclasses` and `definitions`, each with their lines, and all `lines` that they take."""

    def __init__(self, stanzas: Stanzas, subjects: list[str], logic: LogicTranslator) -> None:
        self._stanzas, self._logic, self._names = stanzas, logic, Numbering[str]()
        self._subjects = self._names.of(subjects)
        self._is_term = marked(stanzas.kinds, "Term".__eq__)
        self._vocabulary, self._labels = Vocabulary(), list[int]()

        edges, parts = self._edges(), self._parts_of_definitions()
        self.lines, names = np.concatenate([edges.lines, parts.lines]), list(self._names)
        self.subclasses = _subclasses(names, edges)
        self.definitions = _definitions(names, parts)

    def _edges(self) -> _Clauses:
        is_a, fits = self._read("is_a")
        is_a = is_a.where(fits & (is_a.roles == _NO_ROLE))
        links, fits = self._read("relationship")
        links = links.where(fits & (links.roles != _NO_ROLE))
        return _Clauses(*map(np.concatenate, zip(is_a, links, strict=True)))

    def _parts_of_definitions(self) -> _Clauses:
        """The clauses of each definition that can be read whole, grouped by its term."""
        parts, fits = self._read("intersection_of")
        sizes = np.bincount(parts.subjects)
        is_whole = (sizes >= 2) & (sizes <= MOST_OPERANDS)
        is_whole[parts.subjects[~fits]] = False
        parts = parts.where(is_whole[parts.subjects])
        return parts.where(np.argsort(parts.subjects, kind="stable"))

    def _read(self, tag: str) -> tuple[_Clauses, Mask]:
        """A tag's clauses, and which have one id or a role and an id, and at most a comment."""
        lines = self._stanzas.lines({tag})
        scan, stanzas = self._stanzas.scan(lines), self._stanzas.stanza_of[lines]
        first, is_spaced = scan.take(NOT_IN_AN_ID), scan.accept(b" ")
        second = scan.take(NOT_IN_AN_ID, may_be_empty=True)
        has_role = is_spaced & (second.ends > second.starts)
        scan.accept(b" ")
        fits = scan.fits & scan.is_at(b"!\n") & self._is_term[stanzas]
        roles, targets = np.full((2, len(lines)), _NO_ROLE, np.int32)
        targets[fits] = self._numbers(first.where(fits))
        pairs = fits & has_role
        roles[pairs], targets[pairs] = targets[pairs], self._numbers(second.where(pairs))
        special = [
            self._names.get(name, -2) for name in (*self._logic.metadata, *self._logic.class_level)
        ]
        fits &= (targets >= 0) & ((roles >= 0) == has_role) & ~np.isin(roles, special)
        return _Clauses(lines, self._subjects[stanzas], roles, targets), fits

    def _numbers(self, ids: Spans) -> Numbers:
        """The position of each id's name, or -1 if it has none."""
        numbers = self._vocabulary.numbers(self._stanzas.text, ids)
        for identifier in self._vocabulary.words[len(self._labels) :]:
            try:
                self._labels.append(self._names[self._logic.names[identifier]])
            except Flaw:
                self._labels.append(-1)
        return np.array(self._labels, np.int32)[numbers]


def _subclasses(names: list[str], edges: _Clauses) -> tuple[Trees, Numbers]:
    labels, operands = edges.expressions()
    return Trees(names, [*_axioms(SUBCLASS, edges.subjects, labels), operands]), edges.lines


def _definitions(names: list[str], parts: _Clauses) -> tuple[Trees, Numbers]:
    starts = np.flatnonzero(np.diff(parts.subjects, prepend=-1))
    firsts, (labels, operands) = parts.where(starts), parts.expressions()
    roots, sides = _axioms(EQUIVALENT, firsts.subjects, np.full(len(starts), AND))
    sides = sides._replace(sizes=np.diff(starts, append=len(labels)))
    return Trees(names, [roots, sides, _level(labels), operands]), firsts.lines


def _level(labels: Numbers) -> Level:
    """A level whose constructors all have two operands."""
    return Level(labels.astype(np.int32), np.full(np.count_nonzero(labels < 0), 2, np.int32))


def _axioms(kind: int, subjects: Numbers, expressions: Numbers) -> tuple[Level, Level]:
    sides = np.column_stack([subjects, expressions]).ravel()
    return _level(np.full(len(subjects), kind)), _level(sides)
