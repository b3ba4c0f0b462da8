"""The axioms of an ontology."""

from array import array
from collections import deque
from typing import Any, TypeAlias

import numpy as np

from ontologic.ontology.annotations import Annotation
from ontologic.ontology.filling import FILLING
from ontologic.ontology.places import Place
from ontologic.ontology.trees import Trees
from ontologic.support.arrays import Numbers
from ontologic.support.gc import collector_paused

Axiom: TypeAlias = tuple[Any, ...]


class Axioms:
    """Axioms by number, each with its place, and with its own annotations if it has any.

    A reader may give some as `trees`, which become tuples only when `items` is first read.
    """

    def __init__(self) -> None:
        self.places = array("q")
        self.annotations: dict[int, tuple[Annotation, ...]] = {}
        self.trees: list[tuple[Trees, Numbers]] = []  # with the numbers of their axioms
        self._items: list[Any] = []
        self._unfolded = 0  # so many of the trees are among the items

    def __len__(self) -> int:
        return len(self.places)

    @property
    def items(self) -> list[Axiom]:
        """Every axiom. The list may be extended, along with the places."""
        if self._unfolded < len(self.trees):
            with FILLING, collector_paused():
                for trees, numbers in self.trees[self._unfolded :]:
                    deque(map(self._items.__setitem__, numbers.tolist(), trees.axioms()), 0)
                self._unfolded = len(self.trees)
        return self._items

    def tuples(self) -> tuple[list[Axiom], Numbers]:
        """The axioms that are in none of the trees, and their numbers."""
        is_tuple = np.ones(len(self), np.bool_)
        for _, numbers in self.trees:
            is_tuple[numbers] = False
        numbers = np.flatnonzero(is_tuple)
        return list(map(self._items.__getitem__, numbers.tolist())), numbers

    def add(self, axiom: Axiom, place: Place, annotations: tuple[Annotation, ...] = ()) -> None:
        """Appends an axiom."""
        if annotations:
            self.annotations[len(self._items)] = annotations
        self._items.append(axiom)
        self.places.append(place)

    def add_trees(self, trees: Trees, places: Numbers, since: int) -> None:
        """Adds axioms in the order of their places, among the tuples from number `since` on."""
        if not len(places):
            return
        earlier = self._items[since:]
        places = np.concatenate([np.array(self.places[since:], np.int64), places])
        order = np.argsort(places, kind="stable")
        numbers = np.empty(len(order), np.int32)
        numbers[order] = since + np.arange(len(order))
        moved = numbers[: len(earlier)].tolist()
        self._items[since:] = [None] * len(order)
        deque(map(self._items.__setitem__, moved, earlier), 0)
        self.places[since:] = array("q", places[order].tobytes())
        self.annotations = {
            number if number < since else moved[number - since]: own
            for number, own in self.annotations.items()
        }
        self.trees.append((trees, numbers[len(earlier) :]))

    def copy(self) -> "Axioms":
        """The same axioms, to add others to."""
        other = Axioms()
        other.places, other.annotations = self.places[:], dict(self.annotations)
        other.trees, other._items = list(self.trees), list(self._items)
        return other
