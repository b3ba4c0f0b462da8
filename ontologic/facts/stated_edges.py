"""Finds, in one walk over axioms, the named entities and the edges between named classes."""

from collections.abc import Iterable
from typing import Any

from ontologic.ontology.model import ENTITY_KINDS, NOTHING, THING, Axiom, Expression
from ontologic.ontology.owl.signature import signature
from ontologic.ontology.places import Place

BOUNDS = frozenset({THING, NOTHING})


class StatedEdges:
    """The entities, is-a edges, genera and existential restrictions that some axioms state.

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
