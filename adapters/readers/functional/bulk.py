"""Reads in bulk the lines that hold one common axiom over names, or one class's declaration.

They are most lines of a large file. Whatever else a line holds, and any flaw, is left to the full
parser.
"""

from functools import reduce
from itertools import compress, repeat
from operator import is_not, or_

import numpy as np

from ontologic.ontology.axioms import Axioms
from ontologic.ontology.trees import LABELS, MOST_LEVELS, OTHER, Level, Trees
from ontologic.support.arrays import Mask, Numbers

from ...llvm.ir import Function
from ...llvm.jit import compiled
from ..owl_names import Names
from ..spans import NEWLINE, Spans, Text, Vocabulary, marks_of, skip_to

GAPS = b' \t()"\n'  # between words
_DECLARATION, _CLASS = OTHER - 1, OTHER - 2
_KEYWORDS = {f"{name}(": label for name, label in LABELS.items()}
_KEYWORDS |= {"Declaration(": _DECLARATION, "Class(": _CLASS}


class Block:
    """Some whole lines, with the axioms and declarations that could be read from them in bulk.

    `is_read` marks those lines, and the ones that say nothing. A caller who finds that a line is
    part of a longer statement clears its mark.
    """

    def __init__(self, text: Text, reading: "BulkReading") -> None:
        line_starts = text.line_starts
        starts, ends = np.empty((2, text.size), np.int64)  # only what is written takes memory
        depths, firsts = np.empty(text.size, np.int8), np.empty(len(line_starts), np.int64)
        gaps = marks_of(GAPS)
        _split_lines(text.bytes, gaps, line_starts, len(firsts) - 1, starts, ends, depths, firsts)
        starts, ends, depths = starts[: firsts[-1]], ends[: firsts[-1]], depths[: firsts[-1]]
        labels, lines = reading.labels(text, Spans(starts, ends)), np.flatnonzero(np.diff(firsts))

        trees, roots = _trees(labels, depths), firsts[lines]
        is_axiom = trees.well_formed()
        self.trees, self.axiom_lines = trees.where(is_axiom), lines[is_axiom]
        short = np.flatnonzero((labels[roots] == _DECLARATION) & (np.diff(firsts)[lines] == 3))
        at = roots[short]
        fits = (labels[at + 1] == _CLASS) & (depths[at + 2] == 2) & (labels[at + 2] >= 0)
        self.classes, self.class_lines = labels[at[fits] + 2], lines[short[fits]]
        initials = text.bytes[line_starts[:-1]]
        self.is_read: Mask = (initials == ord("#")) | (initials == NEWLINE)
        self.is_read[self.axiom_lines] = self.is_read[self.class_lines] = True


@compiled
def _split_lines(name: str) -> Function:
    """Writes the span and depth of each word, and the number of each line's first word.

    A constructor's span has its bracket. A line gives no words unless it is one balanced tree,
    with no string, whose root starts as one that is wanted does.
    """
    code = Function(name, None, ["ptr", "ptr", "ptr", "i64", "ptr", "ptr", "ptr", "ptr"])
    text, gaps, line_starts, lines, starts, ends, depths, firsts = code.parameters
    count = code.local("i64", 0)
    with code.each(0, lines) as line:
        firsts.cell("i64", line).set(first := count.get())
        at, depth = code.local("i64", line_starts.cell("i64", line).get()), code.local("i8", 0)
        refused, accepted = code.label(), code.label()
        with code.loop() as ended:
            start = at.get()
            end = skip_to(code, text, gaps, start)
            gap = text.cell("i8", end).get()
            opens = gap.equals(ord("("))
            with code.when((end > start) | opens):
                initial, leads = text.cell("i8", start).get(), count.get().equals(first)
                wanted = reduce(or_, map(initial.equals, b"SED")) & opens
                code.jump_if(leads.choose(~wanted, depth.get().equals(0)), refused)
                starts.cell("i64", count.get()).set(start)
                ends.cell("i64", count.get()).set(end + opens.to("i64"))
                depths.cell("i8", count.get()).set(depth.get())
                count.add(1)
            depth.add(opens.to("i8") - gap.equals(ord(")")).to("i8"))
            code.jump_if(gap.equals(ord('"')) | ~depth.get().below(MOST_LEVELS), refused)
            code.jump_if(gap.equals(NEWLINE), ended)
            at.set(end + 1)
        code.jump_if(depth.get().equals(0), accepted)
        code.place(refused)
        count.set(first)
        code.place(accepted)
    firsts.cell("i64", lines).set(count.get())
    code.finish()
    return code


def _trees(labels: Numbers, depths: Numbers) -> Trees:
    """The trees of some nodes that come in the order of the text."""
    order = np.argsort(depths, kind="stable")
    nodes = np.split(order, np.cumsum(np.bincount(depths, minlength=1)))
    levels = []
    for here, below in zip(nodes, nodes[1:], strict=False):
        firsts = below.searchsorted(here[labels[here] < 0])
        levels.append(Level(labels[here], np.diff(firsts, append=len(below)).astype(np.int32)))
    return Trees([], levels)


class BulkReading:
    """What the blocks of one document have given so far."""

    def __init__(self, names: Names) -> None:
        self.names, self._vocabulary = names, Vocabulary()
        self._labels = np.empty(0, np.int32)  # of each word
        self._resolved: list[str] = []
        self._trees: list[Trees] = []
        self._places: list[Numbers] = []

    def labels(self, text: Text, spans: Spans) -> Numbers:
        """The labels of some words: OTHER for one that is neither a name nor a known keyword."""
        numbers = self._vocabulary.numbers(text, spans)
        words = self._vocabulary.words[len(self._labels) :]
        names = self.names.of_tokens(words)
        is_name = np.fromiter(map(is_not, names, repeat(None)), np.bool_, len(names))
        labels = np.cumsum(is_name, dtype=np.int32) + (len(self._resolved) - 1)
        for at in np.flatnonzero(~is_name).tolist():
            labels[at] = _KEYWORDS.get(words[at], OTHER)
        self._resolved += compress(names, is_name.tolist())
        self._labels = np.concatenate([self._labels, labels])
        return self._labels[numbers]

    def names_of(self, labels: Numbers) -> list[str]:
        """The names that have some labels."""
        return list(map(self._resolved.__getitem__, labels.tolist()))

    def take(self, block: Block, places: Numbers) -> tuple[list[str], list[int]]:
        """Keeps a block's axioms. Gives the classes that it declares, and their places."""
        taken = block.is_read[block.axiom_lines]
        self._trees.append(block.trees.where(taken))
        self._places.append(places[block.axiom_lines[taken]])
        taken = block.is_read[block.class_lines]
        return self.names_of(block.classes[taken]), places[block.class_lines[taken]].tolist()

    def add_to(self, axioms: Axioms, since: int) -> None:
        """Puts the axioms in their places among the document's others, which start at `since`."""
        if self._trees:
            trees = Trees.joined(self._resolved, self._trees)
            axioms.add_trees(trees, np.concatenate(self._places), since)
