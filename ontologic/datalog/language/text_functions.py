"""The built-in `@functions`. Each has no value for an argument of the wrong type."""

import re
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache
from itertools import accumulate
from typing import Any

from ontologic.datalog.symbols import Value

compiled = lru_cache(maxsize=512)(re.compile)
WORD = re.compile(r"[^\W_]+")


def lower(text: Value) -> str | None:
    """The text in lower case."""
    return text.lower() if isinstance(text, str) else None


def upper(text: Value) -> str | None:
    """The text in upper case."""
    return text.upper() if isinstance(text, str) else None


def trim(text: Value) -> str | None:
    """The text without white space at its ends."""
    return text.strip() if isinstance(text, str) else None


def length(text: Value) -> int | None:
    """The number of characters."""
    return len(text) if isinstance(text, str) else None


def words(text: Value) -> list[str] | None:
    """Each word of the text, in lower case."""
    return WORD.findall(text.lower()) if isinstance(text, str) else None


def blanks(text: Value, most: Value) -> list[str] | None:
    """The text with "_" in each gap between words, and in place of each run of words that is at
    either end or has at most so many. White space parts the words, and one of them always stays."""
    if not isinstance(text, str) or not isinstance(most, int):
        return None
    parts = text.split()
    before = [*accumulate((f"{word} " for word in parts), initial="")]
    after = [*accumulate(reversed(parts), lambda rest, word: f" {word}{rest}", initial="")][::-1]
    return [f"{before[start]}_{after[end]}" for start, end in _runs(len(parts), most)]


@lru_cache(maxsize=512)
def _runs(count: int, most: int) -> list[tuple[int, int]]:
    return [
        (start, end)
        for start in range(count + 1)
        for end in range(start, count + 1)
        if end - start < count and (end - start <= most or start == 0 or end == count)
    ]


def filling(text: Value, frame: Value) -> str | None:
    """What the text has in place of the frame's "_": "long" for "a long bone" and "a _ bone"."""
    if not isinstance(text, str) or not isinstance(frame, str):
        return None
    before, blank, after = f" {frame} ".partition("_")
    text, start, rest = f" {text} ", len(before), len(after)
    fits = text[:start] == before and text[-rest:] == after and len(text) >= start + rest - 1
    return text[start:-rest] if blank and fits else None


def starts_with(text: Value, start: Value) -> bool | None:
    """1 if the text starts so, else 0."""
    return text.startswith(start) if isinstance(text, str) and isinstance(start, str) else None


def ends_with(text: Value, end: Value) -> bool | None:
    """1 if the text ends so, else 0."""
    return text.endswith(end) if isinstance(text, str) and isinstance(end, str) else None


def contains(text: Value, part: Value) -> bool | None:
    """1 if the text holds the part, else 0."""
    return part in text if isinstance(text, str) and isinstance(part, str) else None


def matches(text: Value, pattern: Value) -> bool | None:
    """1 if the Python regular expression matches anywhere in the text, else 0."""
    if isinstance(text, str) and isinstance(pattern, str):
        return compiled(pattern).search(text) is not None
    return None


def find(text: Value, pattern: Value) -> list[str] | None:
    """Each match of the regular expression, or of its first group if it has one."""
    if isinstance(text, str) and isinstance(pattern, str):
        search = compiled(pattern)
        return [found[min(search.groups, 1)] or "" for found in search.finditer(text)]
    return None


def replace(text: Value, pattern: Value, new: Value) -> str | None:
    """The text with each match of the regular expression replaced."""
    if isinstance(text, str) and isinstance(pattern, str) and isinstance(new, str):
        return str(compiled(pattern).sub(new, text))
    return None


def concat(first: Value, *others: Value) -> str:
    """The values joined into one text."""
    return "".join(map(str, (first, *others)))


def number(text: Value) -> int | None:
    """The integer that the text spells, if it fits 32 bits."""
    if not isinstance(text, str) or not re.fullmatch(r"[-+]?0*[0-9]{1,10}", text[:100]):
        return None
    return int(text) if len(text) <= 100 and -(2**31) <= int(text) < 2**31 else None


def compare_numbers(first: Value, second: Value) -> int | None:
    """-1, 0 or 1 as the first number is below, at or above the second. Either may be a text such
    as "0.5" or RF2's "#0.5", of any length."""
    texts = [str(each).removeprefix("#") for each in (first, second)]
    if not all(re.fullmatch(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)", text) for text in texts):
        return None
    return int(Decimal(texts[0]).compare(Decimal(texts[1])))


def prefix(term: Value) -> str | None:
    """What comes before the first colon: "GO" for "GO:0008150"."""
    return term.partition(":")[0] if isinstance(term, str) and ":" in term else None


def local_id(term: Value) -> str | None:
    """What comes after the first colon: "0008150" for "GO:0008150"."""
    return term.partition(":")[2] if isinstance(term, str) and ":" in term else None


_FUNCTIONS: list[Callable[..., Any]] = [lower, upper, trim, length, words, concat, number]
_FUNCTIONS += [starts_with, ends_with, contains, matches, find, replace, prefix, local_id]
_FUNCTIONS += [blanks, filling, compare_numbers]
BUILT_IN = {function.__name__: function for function in _FUNCTIONS}
