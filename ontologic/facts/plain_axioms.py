"""The plain axioms of an ontology, which providers work on in bulk.

A plain axiom puts a named class below an expression, or defines it as one, and the expression has
only intersections and existential restrictions over names. Nearly all axioms of a large ontology
are plain. The others stay nested tuples.
"""

from collections.abc import Iterator
from itertools import compress

import numpy as np

from ontologic.datalog.joins import Mask, Rows
from ontologic.datalog.symbols import Codes, Symbols
from ontologic.facts.nodes import Drafts
from ontologic.ontology.axioms import Axioms
from ontologic.ontology.model import NOTHING, THING, Axiom
from ontologic.ontology.trees import EQUIVALENT, SOME, Trees
from ontologic.support.arrays import Numbers, marked

_BUILT_IN = (THING, NOTHING, "owl:topObjectProperty")


class PlainAxioms:
    """The plain axioms in columns, by ascending number, and the `others` with their numbers."""

    def __init__(self, axioms: Axioms, symbols: Symbols) -> None:
        tuples, numbers = axioms.tuples()
        drafts, columns, left_over = Drafts(), list[tuple[Numbers, ...]](), dict[int, Axiom]()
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
        """The names in the expressions, in batches of one kind, with their axioms' positions."""
        rows, codes, nodes = np.arange(len(self.numbers)), self.expressions, self.nodes
        while len(rows):
            yield "Class", rows[codes > 0], codes[codes > 0]
            rows, at = rows[codes < 0], ~codes[codes < 0]
            is_some = nodes.kinds[at] == SOME
            yield "ObjectProperty", rows[is_some], nodes.left[at[is_some]]
            rows = np.r_[rows[~is_some], rows]
            codes = np.r_[nodes.left[at[~is_some]], nodes.right[at]]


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
