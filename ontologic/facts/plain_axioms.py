"""The plain axioms of an ontology, which providers work on in bulk.

A plain axiom puts a named class below an expression, or defines it as one, and the expression has
only intersections and existential restrictions over names. Nearly all axioms of a large ontology
are plain. The others stay nested tuples.
"""

from collections.abc import Iterator
from functools import cached_property
from itertools import compress
from typing import Any

import numpy as np

from ontologic.datalog.joins import Mask, Rows
from ontologic.datalog.symbols import Codes, Symbols
from ontologic.ontology.axioms import Axioms
from ontologic.ontology.model import NOTHING, THING, Axiom, Expression
from ontologic.ontology.trees import AND, EQUIVALENT, LABELS, SOME, Level, Trees
from ontologic.support.arrays import Numbers, first_equal, marked

NAME, LONGER = 0, 2  # the kinds of code besides AND and SOME
_BUILT_IN = (THING, NOTHING, "owl:topObjectProperty")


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
        kind, left, right = self._rows[~code]
        if kind == LONGER:
            return *self.expression(left), self.expression(right)
        constructor = "ObjectIntersectionOf" if kind == AND else "ObjectSomeValuesFrom"
        return constructor, self.expression(left), self.expression(right)

    def find(self, expression: Expression) -> int | None:
        """The code of a name or a nested tuple, if it has one."""
        if isinstance(expression, str):
            return self.symbols.find(expression)
        if (kind := LABELS.get(expression[0])) not in (AND, SOME) or len(expression) < 3:
            return None
        code = self.find(expression[1])
        for operand in expression[2:]:
            right = code and self.find(operand)
            code, kind = (
                self._codes.get(_key(kind, code, right)) if code and right else None,
                LONGER,
            )
        return code

    @cached_property
    def _rows(self) -> list[tuple[int, int, int]]:
        return list(zip(self.kinds.tolist(), self.left.tolist(), self.right.tolist(), strict=True))

    @cached_property
    def _codes(self) -> dict[int, int]:
        keys = _key(self.kinds, self.left.astype(np.int64), self.right)
        return dict(zip(keys.tolist(), range(-1, ~len(keys), -1), strict=True))


class PlainAxioms:
    """The plain axioms in columns, by ascending number, and the `others` with their numbers."""

    def __init__(self, axioms: Axioms, symbols: Symbols) -> None:
        tuples, numbers = axioms.tuples()
        drafts, columns, left_over = _Drafts(), list[tuple[Numbers, ...]](), dict[int, Axiom]()
        for trees, own in (*axioms.trees, (Trees.of(tuples), numbers)):
            codes = symbols.encode_strings(trees.names)
            is_plain = _are_plain(trees, codes, symbols)
            if own is numbers:
                rest = list(compress(tuples, (~is_plain).tolist()))
            else:
                rest = trees.where(~is_plain).axioms() if not is_plain.all() else []
            left_over.update(zip(own[~is_plain].tolist(), rest, strict=True))
            roots, *levels = trees.where(is_plain).levels
            sides = drafts.add(levels, codes)
            columns.append((own[is_plain], roots.labels, sides[0::2], sides[1::2]))
        numbers, labels, subjects, expressions = map(np.concatenate, zip(*columns, strict=True))
        order = np.argsort(numbers, kind="stable")
        self.other_numbers = sorted(left_over)
        self.others = list(map(left_over.__getitem__, self.other_numbers))
        self.other_places = list(map(axioms.places.__getitem__, self.other_numbers))
        self.numbers: Codes = numbers[order].astype(np.int32)
        self.places = np.array(axioms.places, np.int64)[self.numbers]
        self.defines: Mask = labels[order] == EQUIVALENT
        self.subjects: Codes = subjects[order]
        self.nodes, self.expressions = drafts.shared(expressions[order], symbols)

    def mentions(self) -> Iterator[tuple[str, Rows, Codes]]:
        """The names in the expressions, in batches: their kind, their axioms' positions, them."""
        rows, codes, nodes = np.arange(len(self.numbers)), self.expressions, self.nodes
        while len(rows):
            yield "Class", rows[codes > 0], codes[codes > 0]
            rows, at = rows[codes < 0], ~codes[codes < 0]
            is_some = nodes.kinds[at] == SOME
            yield "ObjectProperty", rows[is_some], nodes.left[at[is_some]]
            rows, codes = (
                np.r_[rows[~is_some], rows],
                np.r_[nodes.left[at[~is_some]], nodes.right[at]],
            )


def _are_plain(trees: Trees, codes: Codes, symbols: Symbols) -> Mask:
    allowed = ~np.isin(codes, symbols.encode_strings(_BUILT_IN))
    if "_:" in "".join(trees.names):
        allowed &= ~marked(trees.names, lambda name: name.startswith("_:"))
    is_plain, (roots, *below) = trees.well_formed(allowed), trees.levels
    if is_plain.any():
        sides, ends = below[0].labels, np.cumsum(roots.sizes)[is_plain]
        defines_by_name = (roots.labels[is_plain] == EQUIVALENT) & (sides[ends - 1] >= 0)
        is_plain[is_plain] = (sides[ends - 2] >= 0) & ~defines_by_name
    return is_plain


def _key(kind: Any, left: Any, right: Any) -> Any:
    """One number for a node, or for each of some nodes. Codes lie within 2**30 of zero."""
    return ((left << 31) + right) * 4 + (kind & 3)


class _Drafts:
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
            drafts, kinds, left, right = (
                drafts[waiting],
                kinds[waiting],
                left[waiting],
                right[waiting],
            )
        kinds, left, right = map(np.concatenate, zip(*found, strict=True))
        return Nodes(kinds, left, right, symbols), final[expressions]
