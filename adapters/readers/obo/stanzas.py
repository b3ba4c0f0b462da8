"""Cuts a file into stanzas of tagged lines."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeAlias

from .tags import LOGICAL, OLD_TAGS
from .values import Flaw

Clause: TypeAlias = tuple[str, str, int]  # tag, value as written, line
HEADER = ""

_STANZA = re.compile(r"\[\s*(\w+)\s*\]\s*(?:!.*)?")
_TAG = re.compile(r"[^\s:\"]+")
_CONTINUED = re.compile(r"(?<!\\)\\\n(?![ \t]*(?:[\w-]+: |\[\w+\]|\n))")
_LOOKALIKES = {tag.replace("_", ""): tag for tag in (*LOGICAL, "id", "import")}


class Stanza(NamedTuple):
    """A block such as [Term], or the header, with its first line and its clauses."""

    kind: str
    line: int
    clauses: list[Clause]


def join_continued_lines(text: str) -> str:
    """Undoes a backslash at the end of a line. Every clause keeps its line number."""
    if "\\\n" not in text:
        return text
    lines = _CONTINUED.sub("\0", text).split("\n")
    return "\n".join(line.replace("\0", "") + "\n" * line.count("\0") for line in lines)


def stanzas(text: str, warn: Callable[[int, str], None]) -> Iterator[Stanza]:
    """The header, then each stanza."""
    stanza = Stanza(HEADER, 0, [])
    add = stanza.clauses.append
    known: dict[str, str] = {}
    for number, line in enumerate(text.split("\n"), 1):
        if not line:
            continue
        tag, _, value = line.partition(": ")
        if tag in known and value:
            add((known[tag], value, number))
        elif line == "[Term]" or (line := line.strip()).startswith("["):
            opening = _STANZA.fullmatch(line)
            if not opening:
                raise Flaw(f"expected a stanza such as [Term], not {line[:40]!r}", number)
            yield stanza
            stanza = Stanza(opening[1].capitalize(), number, [])
            add = stanza.clauses.append
        elif line.startswith(("<<<<<<<", ">>>>>>>")):
            raise Flaw("an unresolved merge conflict", number)
        elif line and line[0] != "!":
            tag, colon, value = line.partition(":")
            tag = tag.rstrip()
            if colon and _TAG.fullmatch(tag):
                known[tag] = _checked(tag, number)
                add((known[tag], value, number))
            elif _lookalike(line.split()[0]):
                raise Flaw(f"expected a colon after {line.split()[0]}", number)
            else:
                warn(number, f"ignored a line that is not `tag: value`: {line[:40]!r}")
    yield stanza


def _lookalike(tag: str) -> str | None:
    return _LOOKALIKES.get(re.sub(r"[\W_]", "", tag.lower()))


def _checked(tag: str, line: int) -> str:
    """A tag in its current spelling.

    A misspelt logical tag would otherwise pass as an annotation, and its axiom be lost.
    """
    meant = _lookalike(tag)
    if meant and meant != tag:
        raise Flaw(f"unknown tag {tag!r}; did you mean {meant}?", line)
    return OLD_TAGS.get(tag, tag)
