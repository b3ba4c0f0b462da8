"""Intersections and existential restrictions as a graph in columns, with equal parts shared."""

from functools import cached_property
from typing import Any

import numpy as np

from ontologic.datalog.joins import Rows
from ontologic.datalog.symbols import Codes, Symbols
from ontologic.ontology.model import Expression
from ontologic.ontology.trees import AND, LABELS, SOME, Level
from ontologic.support.arrays import Numbers, first_equal

NAME, LONGER = 0, 2  # the kinds of code besides AND and SOME


class Nodes:
    """Expressions in which equal parts are one node.

    An expression is a name's code, or else the complement of a position among the nodes. A node
    has two operands: SOME a role and a filler, AND two conjuncts, and LONGER an intersection and
    one more conjunct for it.
    """

    def __init__(self, kinds: Numbers, left: Codes, right: Codes, symbols: Symbols) -> None:
        self.kinds, self.left, self.right, self.symbols = kinds, left, right, symbols

    def __len__(self) -> int:
        return len(self.kinds)

    def kinds_of(self, codes: Codes) -> Numbers:
        return np.append(self.kinds, NAME)[np.maximum(~codes, -1)]

    def conjuncts(self, codes: Codes, nested: bool = False) -> tuple[Rows, Codes]:
        """The operands of each intersection, and any other expression itself, by position.

        With `nested`, an operand that is an intersection is taken apart too.
        """
        found, rows = list[tuple[Rows, Codes]](), np.arange(len(codes))
        while True:
            kinds = self.kinds_of(codes)
            opened = (kinds == AND) | (kinds == LONGER)
            found.append((rows[~opened], codes[~opened]))
            rows, nodes, is_last = rows[opened], ~codes[opened], kinds[opened] == AND
            if not len(rows):
                return np.concatenate([r for r, _ in found]), np.concatenate([c for _, c in found])
            if nested:
                rows, codes = np.r_[rows, rows], np.r_[self.left[nodes], self.right[nodes]]
            else:
                found += (rows, self.right[nodes]), (rows[is_last], self.left[nodes[is_last]])
                rows, codes = rows[~is_last], self.left[nodes[~is_last]]

    def expression(self, code: int) -> Expression:
        """The name or nested tuple of a code."""
        if code > 0:
            return str(self.symbols.values[code])
        kind, operands = LONGER, []
        while kind == LONGER:
            kind, code, right = self._rows[~code]
            operands.append(self.expression(right))
        constructor = "ObjectIntersectionOf" if kind == AND else "ObjectSomeValuesFrom"
        return constructor, self.expression(code), *reversed(operands)

    def find(self, expression: Expression) -> int | None:
        """The code of a name or a nested tuple, if it has one."""
        if isinstance(expression, str):
            return self.symbols.find(expression)
        if (kind := LABELS.get(expression[0])) not in (AND, SOME) or len(expression) < 3:
            return None
        code = self.find(expression[1])
        for operand in expression[2:]:
            if not code or not (right := self.find(operand)):
                return None
            code, kind = self._codes.get(_key(kind, code, right)), LONGER
        return code

    @cached_property
    def _rows(self) -> list[tuple[int, int, int]]:
        return list(zip(self.kinds.tolist(), self.left.tolist(), self.right.tolist(), strict=True))

    @cached_property
    def _codes(self) -> dict[int, int]:
        keys = _key(self.kinds, self.left.astype(np.int64), self.right)
        return dict(zip(keys.tolist(), range(-1, ~len(keys), -1), strict=True))


def _key(kind: Any, left: Any, right: Any) -> Any:
    """One number for a node, or for each of some nodes.

    Codes lie within 2**30 of zero, and the kinds of node differ in their last two bits.
    """
    return ((left << 31) + right) * 4 + (kind & 3)


class Drafts:
    """Nodes as they are written, before equal ones are made one."""

    def __init__(self) -> None:
        self._parts = [(np.empty(0, np.int8), np.empty(0, np.int32), np.empty(0, np.int32))]
        self._count = 0

    def add(self, levels: list[Level], codes: Codes) -> Codes:
        """Adds the nodes of some levels of trees, and gives the expressions in the first."""
        here = np.empty(0, np.int32)
        for labels, sizes in reversed(levels):
            # Each operand but the first makes a node, with the one before it or with that one's.
            ends, inner = np.cumsum(sizes), labels < 0
            starts, is_later = ends - sizes, np.ones(len(here), np.bool_)
            is_later[starts] = False
            right, first = here[is_later], starts - np.arange(len(sizes))
            own = ~np.arange(self._count, self._count + len(right), dtype=np.int32)
            kinds, left = np.full(len(right), LONGER, np.int8), own + 1
            kinds[first], left[first] = labels[inner], here[starts]
            self._parts.append((kinds, left, right))
            self._count += len(right)
            here = codes.take(labels, mode="clip")
            here[inner] = own[first + sizes - 2]
        return here

    def shared(self, expressions: Codes, symbols: Symbols) -> tuple[Nodes, Codes]:
        """The distinct nodes, and the expressions in terms of them.

        A round takes the nodes whose operands are known, so equal nodes meet in the same round.
        They are numbered as they are written, and so whatever the codes of the names.
        """
        kinds, left, right = map(np.concatenate, zip(*self._parts, strict=True))
        # The final code of each draft's and each name's, or 0. Negative codes count from the end.
        final = np.r_[np.arange(len(symbols), dtype=np.int32), np.zeros(len(kinds), np.int32)]
        drafts, count, found = ~np.arange(len(kinds), dtype=np.int32), 0, self._parts[:1]
        while len(drafts):
            one, other = final[left], final[right]
            is_ready = (one != 0) & (other != 0)
            ready, waiting = np.flatnonzero(is_ready), np.flatnonzero(~is_ready)
            keys = _key(kinds[ready], one[ready].astype(np.int64), other[ready])
            firsts = first_equal(keys)
            is_new = firsts == np.arange(len(keys))
            final[drafts[ready]] = -(np.cumsum(is_new, dtype=np.int32) + count)[firsts]
            new = ready[is_new]
            found.append((kinds[new], one[new], other[new]))
            count += len(new)
            drafts, kinds, left, right = (each[waiting] for each in (drafts, kinds, left, right))
        kinds, left, right = map(np.concatenate, zip(*found, strict=True))
        return Nodes(kinds, left, right, symbols), final[expressions]
