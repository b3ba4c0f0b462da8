"""A fast path for lines that hold one axiom over names, which is most lines of a large file.

Bulk string operations split each line into its names and its outline: brackets, one mark for each
common constructor, and the colon of each name. A large file has few outlines, so each is parsed
once, by the full parser, and compiled to a function that builds the axiom from the names.
"""

from collections import Counter
from collections.abc import Callable
from typing import Any

from ontologic.ontology.model import Axiom
from ontologic.support.errors import InputError

from .structure import Parser
from .tokens import Tokens

Builder = Callable[..., Axiom]

_MARKS = {
    b"ObjectSomeValuesFrom(": b"\xf8",  # bytes that UTF-8 never uses
    b"ObjectIntersectionOf(": b"\xf9",
    b"SubClassOf(": b"\xfa",
    b"EquivalentClasses(": b"\xfb",
    b"Declaration(Class(": b"\xfc",
}
CLASS_DECLARATION = b"\xfc:))"
_BRACKETS = b"()" + b"".join(_MARKS.values())
_NOT_IN_OUTLINE = bytes(set(range(256)) - set(_BRACKETS + b' :"\n'))
_BRACKETS_TO_SPACES = bytes.maketrans(_BRACKETS, b" " * len(_BRACKETS))
_LONGEST = 400  # compiling a longer outline is unlikely to pay
_MOST = 20_000


def split_outline(text: str) -> tuple[bytes, str]:
    """The outline of a text, and its names with spaces between. Both keep its line feeds."""
    marked = text.encode(errors="replace")
    for constructor, mark in _MARKS.items():
        marked = marked.replace(constructor, mark)
    return marked.translate(None, _NOT_IN_OUTLINE), marked.translate(_BRACKETS_TO_SPACES).decode()


class Builders(dict[bytes, Builder | None]):
    """For each outline its builder, or None if the line needs the full parser.

    Each place for a name in an outline stands for at least one word of the line. So if a builder
    accepts the number of words, and each is a name, the full parser would give the same axiom.
    """

    def __init__(self) -> None:
        self._seen_once: set[bytes] = set()

    def __missing__(self, outline: bytes) -> Builder | None:
        if b'"' in outline or len(outline) > _LONGEST or len(self._seen_once) > _MOST:
            return None
        if outline not in self._seen_once:
            self._seen_once.add(outline)
            return None
        builder = self[outline] = _compile(outline)
        return builder


class _Parameters(dict[str, str]):
    """Stands in for the names: each that is asked for becomes the builder's next parameter."""

    def __missing__(self, token: str) -> str:
        parameter = f"name{len(self)}"
        self[parameter] = parameter
        return parameter


def _compile(outline: bytes) -> Builder | None:
    for constructor, mark in _MARKS.items():
        outline = outline.replace(mark, constructor)
    tokens, parameters = Tokens.of_text(outline.decode()), _Parameters()
    try:
        axiom, _ = Parser(tokens, parameters, Counter()).axiom(tokens.take())
    except InputError:
        return None
    if tokens.peek():
        return None
    # The code holds only our constructors and parameters, and nothing from the file.
    builder: Builder = eval(f"lambda {', '.join(parameters)}: {_code(axiom)}", {})
    return builder


def _code(item: Any) -> str:
    return item if isinstance(item, str) else f"({item[0]!r}, {', '.join(map(_code, item[1:]))})"
