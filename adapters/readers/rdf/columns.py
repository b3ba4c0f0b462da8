"""A document's triples in columns of numbers."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import repeat
from typing import Any, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ontologic.ontology.owl.grammar import LITERAL
from ontologic.ontology.owl.rdf_vocabulary import TYPE
from ontologic.support.arrays import Mask, Numbering, Numbers, marked, objects

Term: TypeAlias = str | tuple[str, str, str]  # a name, "_:" and a label, or a literal
Row: TypeAlias = tuple[str, str, Term, int]  # a triple and its line

RESOURCE = 0  # the kind of a value that is no literal: the position of the name ""


@dataclass
class Triples:
    """Triples as positions in `terms`: the names, the blank nodes and the texts of literals.

    The kind of a value is the position of its datatype or language, or else RESOURCE. Equal values
    have equal numbers, and no text shares its position with a name.
    """

    terms: NDArray[np.object_]
    numbers: Mapping[str, int]  # of the names
    is_blank: Mask  # for each term
    subjects: Numbers
    predicates: Numbers
    values: Numbers
    kinds: Numbers
    lines: Numbers

    @classmethod
    def of_rows(cls, rows: Iterable[Row]) -> Self:
        """The triples that a parser gives one by one."""
        numbers, flat = Numbering[Term](), list[int]()
        for subject, predicate, value, line in rows:
            flat += numbers[subject], numbers[predicate], numbers[value], line
        columns = np.array(flat, np.int32).reshape(-1, 4)
        return cls.of_terms(list(numbers), columns[:, :3], columns[:, 3])

    @classmethod
    def of_terms(cls, terms: list[Any], triples: Numbers, lines: Numbers) -> Self:
        """The triples with three positions each among some terms, which may repeat."""
        names, texts = Numbering(""), Numbering[str]()
        given, is_literal = objects(terms), marked(terms, tuple.__instancecheck__)
        value, kind = np.zeros((2, len(terms)), np.int32)
        literals = given[is_literal].tolist()
        value[~is_literal] = names.of(given[~is_literal].tolist())
        kind[is_literal] = names.of([each[2] for each in literals])
        value[is_literal] = len(names) + texts.of([each[1] for each in literals])
        is_blank = np.zeros(len(names) + len(texts), np.bool_)
        is_blank[: len(names)] = np.array(list(names), "U2") == "_:"
        subjects, predicates, values = value[triples.T]
        columns = subjects, predicates, values, kind[triples[:, 2]], lines
        return cls(objects([*names, *texts]), names, is_blank, *columns)

    def decoded(self, rows: Numbers) -> tuple[list[str], list[str], list[Term], list[int]]:
        """The subjects, predicates, values and lines of some triples."""
        subjects, predicates = self.terms[self.subjects[rows]], self.terms[self.predicates[rows]]
        return subjects.tolist(), predicates.tolist(), self.objects(rows), self.lines[rows].tolist()

    def objects(self, rows: Numbers) -> list[Term]:
        """The values of some triples."""
        values, kinds = self.terms[self.values[rows]], self.kinds[rows]
        literals = np.flatnonzero(kinds)
        fields = values[literals].tolist(), self.terms[kinds[literals]].tolist()
        values[literals] = objects(list(zip(repeat(LITERAL), *fields)))
        found: list[Term] = values.tolist()
        return found

    def named(self, names: Iterable[str]) -> Mask:
        """For each term, whether it is one of some names."""
        return self.among(np.array([self.numbers[n] for n in names if n in self.numbers], int))

    def among(self, numbers: Numbers) -> Mask:
        """For each term, whether it is one of some."""
        found = np.zeros(len(self.terms), np.bool_)
        found[numbers] = True
        return found

    def subjects_of(self, chosen: Mask) -> Mask:
        """For each term, whether it is the subject of one of some triples."""
        return self.among(self.subjects[chosen])

    def with_predicate(self, *names: str) -> Mask:
        """For each triple, whether its predicate is one of some."""
        return self.named(names)[self.predicates]

    def with_type(self, *names: str) -> Mask:
        """For each triple, whether it gives its subject one of some types."""
        return self.with_predicate(TYPE) & self.named(names)[self.values]
