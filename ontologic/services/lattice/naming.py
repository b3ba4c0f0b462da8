"""A name for a missing concept, made from those of its parents."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import reduce

_TAG = re.compile(r" \([^()]+\)$")  # as in "Tissue specimen (specimen)"


def merged_name(parents: Sequence[str], children: Sequence[str]) -> str | None:
    """The parents' names merged, with shared words said once, or None if they make no phrase.

    >>> merged_name(["Specimen from trunk", "Tissue specimen"], ["Tissue specimen from heart"])
    'Tissue specimen from trunk'
    """
    tagged = all(map(_TAG.search, [*parents, *children]))
    phrases = [(_TAG.sub("", name) if tagged else name).split() for name in parents]
    words = reduce(_merged, phrases[1:], phrases[0] if all(phrases) else None)
    if words is None:
        return None
    starts = {phrase[0] for phrase in phrases}
    inner = {word.lower(): word for phrase in phrases for word in phrase[1:]}
    # A capital that only started a parent's name is dropped inside the new one.
    name = " ".join(
        inner.get(word.lower(), word.lower())
        if position and word in starts and word.istitle() and words[0].istitle()
        else word
        for position, word in enumerate(words)
    )
    tag = _TAG.search(children[0]) if tagged and children else None
    return name + (tag[0] if tag else "")


def _merged(first: list[str] | None, second: list[str]) -> list[str] | None:
    """Merges two phrases. None if they differ at one place, where the order would be a guess."""
    if first is None:
        return None
    matcher = SequenceMatcher(None, list(map(str.lower, first)), list(map(str.lower, second)))
    words: list[str] = []
    for kind, low, high, other_low, other_high in matcher.get_opcodes():
        if kind == "replace":
            return None
        words += second[other_low:other_high] if kind == "insert" else first[low:high]
    return words
