"""An ontology's terms and edges as rows of the generic tables."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.options import RunOptions
from ontologic.datalog.table import Table
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.caveats import caveat_of
from ontologic.knowledge.hierarchy import Hierarchy
from ontologic.ontology.model import Ontology

from ..database.connection import Column
from .schema import IS_A, IS_A_ID
from .texts import storable

Contents = dict[str, list[Column]]
Ids = NDArray[np.int32]

_DEFINITIONS = {"IAO:0000115", "skos:definition"}


class ConceptGraph:
    """An ontology as numbered concepts and typed edges.

    Concepts are numbered from 1 in the order of their codes, and so are roles as types.
    """

    def __init__(self, ontology: Ontology, inferred: bool, options: RunOptions) -> None:
        self.ontology, facts = ontology, ontology.facts
        knowledge = KnowledgeBase(ontology, options, hierarchy=Hierarchy(inferred))
        derived = knowledge.run(["is_a", "role_above"])
        self.incompleteness = knowledge.coverage.warning
        self.caveat = caveat_of(knowledge)
        self.broader = sorted((str(r), str(b)) for r, b in derived["role_above"] if r != b)
        with options.monitor.phase("load"):
            relation = facts.table("relation")
            self.transitive = _names(facts.table("transitive_role"), 0)
            roles = _names(relation, 1) | self.transitive | {r for p in self.broader for r in p}
            self.kinds = dict.fromkeys(_names(facts.table("obsolete"), 0), "Other")
            self.kinds |= dict.fromkeys(roles, "ObjectProperty")
            # Not every end of an edge is an entity: owl:Thing, or what a release's view omits.
            others = _names(relation, 2) | _names(derived["is_a"], 0, 1)
            self.kinds |= dict.fromkeys(others, "Class")
            entities = [(str(term), str(kind)) for term, kind in facts.table("entity")]
        self.kinds |= dict(reversed(entities))  # a punned term keeps its first kind
        self.codes = sorted(self.kinds)
        self.roles = sorted(roles | {term for term, kind in entities if kind == "ObjectProperty"})
        is_a = self._numbers(self.codes)[derived["is_a"].codes]
        stated = relation.codes.reshape(-1, 3)
        types = np.concatenate(
            [np.full(len(is_a), IS_A_ID), self._numbers(self.roles)[stated[:, 1]]]
        )
        ends = np.concatenate([is_a, self._numbers(self.codes)[stated[:, ::2]]])
        self.edges: Ids = np.unique(np.column_stack([ends[:, 0], types, ends[:, 1]]), axis=0)

    def hierarchies(self) -> Iterable[tuple[int, str, Ids]]:
        """Each transitive type that has edges: its id, its name and the edges."""
        for number, name in enumerate(["is-a", *self.roles]):
            if number == IS_A_ID or name in self.transitive:
                edges = self.edges[self.edges[:, 1] == number][:, ::2]
                if len(edges):
                    yield number, self.ontology.terms.describe(name), edges.astype(np.int32)

    def contents(self) -> Contents:
        ontology, codes, roles = self.ontology, self.codes, self.roles
        labels, obsolete = ontology.terms.labels, _names(ontology.facts.table("obsolete"), 0)
        notes = ontology.annotations.select(_DEFINITIONS)
        definitions = dict(zip(reversed(notes.subjects), reversed(notes.values), strict=True))
        type_codes = [IS_A, *map(self._type_code, roles)]
        ids = self._numbers(codes)[ontology.facts.symbols.encode_strings(roles)]
        return {
            "concept": [
                np.arange(1, len(codes) + 1),
                codes,
                list(map(ontology.prefixes.expand, codes)),
                [self.kinds[code] for code in codes],
                [storable(labels.get(code)) for code in codes],
                [storable(definitions.get(code)) for code in codes],
                [int(code in obsolete) for code in codes],
            ],
            "relationship_type": [
                np.arange(len(type_codes)),
                type_codes,
                [None, *ids.tolist()],
                ["is a", *(storable(labels.get(role)) for role in roles)],
                [1, *(int(role in self.transitive) for role in roles)],
            ],
            "relationship": [
                [type_codes[number] for number in self.edges[:, 1].tolist()],
                self.edges[:, 0],
                self.edges[:, 2],
            ],
            "ontologic_subtype": [
                [self._type_code(pair[end]) for pair in self.broader] for end in (0, 1)
            ],
        }

    def _type_code(self, role: str) -> str:
        return self.ontology.prefixes.expand(role) if role == IS_A else role

    def _numbers(self, names: list[str]) -> Ids:
        """By symbol, the position of a name in the list, from 1."""
        symbols = self.ontology.facts.symbols
        codes = symbols.encode_strings(names)
        numbers = np.zeros(len(symbols), np.int32)
        numbers[codes] = np.arange(1, len(names) + 1)
        return numbers


def _names(table: Table, *columns: int) -> set[str]:
    codes = np.unique(table.codes[:, columns]) if len(table) else table.codes.ravel()
    return set(map(str, table.symbols.decode_all(codes)))
