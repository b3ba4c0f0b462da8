"""The named entities that axioms use, and the edges that they state between named classes."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, NamedTuple

from ontologic.datalog.joins import Rows
from ontologic.datalog.symbols import Codes, Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import coded_table, merged, placed_table, string_table
from ontologic.facts.plain_axioms import PlainAxioms
from ontologic.ontology.model import ENTITY_KINDS, NOTHING, THING, Axiom, Expression
from ontologic.ontology.owl.signature import signature
from ontologic.ontology.places import Place

BOUNDS = frozenset({THING, NOTHING})


class StatedEdges(NamedTuple):
    """The edges that some axioms state, and the entities that they use, by kind."""

    is_a: Table
    genus: Table
    relation: Table
    uses: dict[str, list[Table]]


def stated_edges(
    axioms: Iterable[tuple[Axiom, Place]], symbols: Symbols, plain: PlainAxioms | None = None
) -> StatedEdges:
    """What some axioms state, along with any `plain` ones."""
    walk = _Walk(axioms)
    is_a, genus = placed_table(symbols, walk.is_a, 2), placed_table(symbols, walk.genus, 2)
    relation = placed_table(symbols, walk.relation, 3)
    uses = {
        kind: [string_table(symbols, [list(places)], list(places.values()))]
        for kind, places in walk.entities.items()
    }
    columns = {"Class": [(is_a, 0), (is_a, 1), (relation, 0), (relation, 2)]}
    for kind, used in (columns | {"ObjectProperty": [(relation, 1)]}).items():
        uses[kind] += [replace(table, codes=table.codes[:, [at]]) for table, at in used]
    if not plain:
        return StatedEdges(is_a, genus, relation, uses)

    def table(rows: Rows, *columns: Codes) -> Table:
        return coded_table(symbols, [plain.subjects[rows], *columns], plain.places[rows])

    uses["Class"].append(coded_table(symbols, [plain.subjects], plain.places))
    for kind, rows, names in plain.mentions():
        uses[kind].append(coded_table(symbols, [names], plain.places[rows]))
    nodes = plain.nodes
    rows, conjuncts = nodes.conjuncts(plain.expressions, nested=True)
    is_name, defines = conjuncts > 0, plain.defines[rows]
    is_a = merged(is_a, table(rows[is_name & ~defines], conjuncts[is_name & ~defines]))
    genus = merged(genus, table(rows[is_name & defines], conjuncts[is_name & defines]))
    rows, at = rows[~is_name & ~defines], ~conjuncts[~is_name & ~defines]
    rows, at = rows[nodes.right[at] > 0], at[nodes.right[at] > 0]
    relation = merged(relation, table(rows, nodes.left[at], nodes.right[at]))
    return StatedEdges(is_a, genus, relation, uses)


class _Walk:
    """The entities, is-a edges, genera and existential restrictions of axioms that are tuples.

    The lists are flat: the names of a row, then its place. An entity has its first place.
    `entities` may lack those that `is_a` and `relation` hold, as these are quicker to take in bulk.
    """

    def __init__(self, axioms: Iterable[tuple[Axiom, Place]]) -> None:
        self.entities: dict[str, dict[str, Place]] = {kind: {} for kind in ENTITY_KINDS}
        self.is_a: list[Any] = []
        self.genus: list[Any] = []
        self.relation: list[Any] = []
        self._note_class = self.entities["Class"].setdefault
        self._note_role = self.entities["ObjectProperty"].setdefault
        for axiom, place in axioms:
            if axiom[0] == "SubClassOf" and type(axiom[1]) is str and axiom[1] not in BOUNDS:
                self._superclass(axiom[1], axiom[2], place)
            elif axiom[0] == "EquivalentClasses":
                self._equivalents(axiom[1:], place)
            else:
                self._note_any(axiom, place)

    def _superclass(self, name: str, expression: Expression, place: Place) -> None:
        if isinstance(expression, str):
            if expression in BOUNDS:
                self._note_class(name, place)
            else:
                self.is_a += name, expression, place
        elif expression[0] == "ObjectIntersectionOf":
            for conjunct in expression[1:]:
                self._superclass(name, conjunct, place)
        elif (
            expression[0] == "ObjectSomeValuesFrom"
            and type(expression[1]) is type(expression[2]) is str
        ):
            self.relation += name, expression[1], expression[2], place
        else:
            self._note_class(name, place)
            self._note(expression, place)

    def _equivalents(self, members: tuple[Expression, ...], place: Place) -> None:
        for member in members:
            self._note(member, place)
            if not isinstance(member, str) and member[0] == "ObjectIntersectionOf":
                for name in members:
                    if isinstance(name, str) and name not in BOUNDS:
                        self._definition(name, member, place)

    def _definition(self, name: str, intersection: tuple[Any, ...], place: Place) -> None:
        for expression in intersection[1:]:
            if isinstance(expression, str):
                if expression not in BOUNDS:
                    self.genus += name, expression, place
            elif expression[0] == "ObjectIntersectionOf":
                self._definition(name, expression, place)

    def _note(self, expression: Expression, place: Place) -> None:
        """The entities of a class expression, quickly for the forms that make up most."""
        if isinstance(expression, str):
            self._note_class(expression, place)
        elif expression[0] == "ObjectSomeValuesFrom" and type(expression[1]) is str:
            self._note_role(expression[1], place)
            self._note(expression[2], place)
        elif expression[0] == "ObjectIntersectionOf":
            for conjunct in expression[1:]:
                self._note(conjunct, place)
        else:
            self._note_any(expression, place)

    def _note_any(self, item: tuple[Any, ...], place: Place) -> None:
        for kind, name in signature(item):
            self.entities[kind].setdefault(name, place)
