"""The elements of an XML document in columns, where it is written as tools write RDF/XML.

That is: well-formed, with no CDATA or processing instruction in the root, no text beside elements,
no `<` or `>` in comments and attributes, and at most one attribute on each element below the root.

The text is cut at each `<`. Most pieces repeat, so only the distinct ones are taken apart, and
numpy finds the tree. No Python code runs for an element.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, repeat
from typing import Any
from xml.parsers import expat

import numpy as np
from numpy.typing import NDArray

from ontologic.support.arrays import Numbering, Numbers, marked

from .unusual import Unusual, require
from .xml_input import MAX_DEPTH

_NAME = r"[A-Za-z_][\w.-]*+(?::[A-Za-z_][\w.-]*+)?"
_SPACE = r"[ \n\t]"
_TAG = re.compile(
    rf'(?:({_NAME})(?:{_SPACE}++({_NAME})="([^"\n\t<]*+)")?{_SPACE}*+(/?)|/({_NAME}){_SPACE}*+'
    r"|!--(?:[^-<\0-\x08\x0b-\x1f]++|-(?!-))*+--|([^<]*+))<",
    re.ASCII,
)
_ROOT = re.compile(r"""(?:\s|<\?.*?\?>|<!--.*?-->)*+<(?:[^>"']++|"[^"]*+"|'[^']*+')*+>""", re.S)
_REFERENCE = re.compile(r"&(?:#x(\w+)|#(\d+)|(\w+));")
_PREDEFINED = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}
_STRETCH = 1 << 18  # characters that are cut at once, so that their pieces stay in the cache


class Elements:
    """The elements of a document in the order of their start tags. The root is number 0.

    Each has a `depth` and a `parent`, and the positions of its tags among all, `start` and `end`.
    Its `name` and its attribute's `key` are positions in `names`, that attribute's `value` is one
    in `values`, and its `text` one in `texts`. Position 0 of `names` and `texts` holds "".
    `lines` has the line on which each tag ends.
    """

    def __init__(self, document: str) -> None:
        root = _ROOT.match(document)
        if not root or "\r" in document:
            raise Unusual
        self.root, self.root_attributes = _root(root[0])
        pieces = Numbering[str]()
        at = np.concatenate([pieces.of(each) for each in _cut(document, self.root, root.end())])
        # Each distinct piece is a tag, ">" and a text.
        parts = list(chain.from_iterable(map(str.partition, pieces, repeat(">"))))
        require(all(parts[1::3]))
        tags, texts = Numbering[str](), Numbering("")
        tag, text = tags.of(parts[::3])[at], texts.of(parts[2::3])[at]
        del pieces, parts
        breaks = _line_feeds(list(texts))[text]
        self.lines = np.cumsum(_line_feeds(list(tags))[tag] + breaks, dtype=np.int32) - breaks
        self.lines += root[0].count("\n") + 1

        opened, keys, values, slashes, closed = _taken_apart(list(tags))
        names, distinct_values = Numbering(""), Numbering[str]()
        opens, closes = names.of(opened)[tag], names.of(closed)[tag]
        self._find_tree(opens, closes, marked(slashes, bool)[tag])
        own = tag[self.start]
        self.name, self.key = opens[self.start], names.of(keys)[own]
        self.names = list(names)
        value = distinct_values.of(values)
        self.value, self.values = _unescaped(distinct_values)[value][own], list(distinct_values)

        holds_text = self.end == self.start + 1
        self.text = np.where(holds_text, text[self.start], 0)
        text[self.start[holds_text]] = 0
        self.texts = list(texts)
        self.require_only_space(text)
        self.text, self.texts = _unescaped(texts)[self.text], list(texts)

    def require_only_space(self, texts: Numbers) -> None:
        """Raises Unusual if one of some texts is more than white space."""
        distinct = np.flatnonzero(np.bincount(texts)).tolist()
        require(not "".join(map(self.texts.__getitem__, distinct)).strip(" \n\t"))

    def _find_tree(self, opens: Numbers, closes: Numbers, is_empty: NDArray[np.bool_]) -> None:
        """Pairs the tags, given the name that each opens or closes."""
        step = ((opens > 0) & ~is_empty).astype(np.int8) - (closes > 0)
        level = np.cumsum(step, dtype=np.int32)
        require(level[-1] == 0 and level.min() == 0 and level.max() < MAX_DEPTH)
        level -= step > 0
        paired = np.flatnonzero(step)
        # At one depth, start and end tags take turns.
        first, last = (
            paired[np.argsort(level[paired].astype(np.int16), kind="stable")].reshape(-1, 2).T
        )
        require(opens[first] == closes[last])
        self.start = np.flatnonzero(opens)
        self.depth = level[self.start]
        require(self.depth[1:])
        ends = np.arange(len(opens), dtype=np.int32)
        ends[first] = last
        self.end = ends[self.start]
        # A parent is the last element before its child that lies one level higher.
        outer = np.flatnonzero(self.end > self.start + 1)
        outer = outer[np.argsort(self.depth[outer], kind="stable")]
        keys = self.depth.astype(np.int64) << 32 | self.start
        self.parent = np.r_[0, outer][keys[outer].searchsorted(keys - (1 << 32))]


def _root(prolog: str) -> tuple[str, dict[str, str]]:
    """The name and the attributes in the start tag with which a text ends."""
    found: list[tuple[str, dict[str, str]]] = []
    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda name, attributes: found.append((name, attributes))
    _parse(parser, prolog, whole=False)
    require(len(found) == 1 and not prolog.endswith("/>"))
    return found[0]


def _parse(parser: Any, text: str, whole: bool) -> None:
    try:
        parser.Parse(text, whole)
    except expat.ExpatError:
        raise Unusual from None


def _cut(document: str, root: str, start: int) -> Iterator[list[str]]:
    """What follows each `<`, from a start tag that stands for the root's on."""
    lead = f"{root}>"
    while (end := document.find("<", start + _STRETCH)) >= 0:
        yield (lead + document[start:end]).split("<")
        lead, start = "", end + 1
    yield (lead + document[start:]).split("<")


def _taken_apart(tags: list[str]) -> list[list[str]]:
    """Of each tag: the name it opens, its key and value, its last slash, and the name it closes."""
    parts = _TAG.split("<".join([*tags, ""]))
    require(parts[6::7].count(None) == len(tags))
    return [[part or "" for part in parts[at::7]] for at in range(1, 6)]


def _line_feeds(texts: Sequence[str]) -> Numbers:
    return np.fromiter(map(str.count, texts, repeat("\n")), np.int32, len(texts))


def _unescaped(texts: Numbering[str]) -> Numbers:
    """For each text, the number of the same with its references replaced, which is added."""
    raw = list(texts)
    _parse(expat.ParserCreate(), " ".join(["<texts>", *raw, "</texts>"]), whole=True)
    numbers = np.arange(len(raw), dtype=np.int32)
    escaped = [number for number, text in enumerate(raw) if "&" in text]
    numbers[escaped] = texts.of([_REFERENCE.sub(_character, raw[at]) for at in escaped])
    return numbers


def _character(reference: re.Match[str]) -> str:
    hexadecimal, decimal, name = reference.groups()
    if name:
        return _PREDEFINED[name]
    return chr(int(hexadecimal, 16) if hexadecimal else int(decimal.lstrip("0")))
