"""Where an is-a edge is written in an OBO file."""

import re
from collections.abc import Mapping, Set

from ontologic.ontology.model import Ontology
from ontologic.ontology.places import line_of
from ontologic.services.fixing.stored_text import Cut, StoredText

_IS_A = re.compile(r"\s*is_a\s*:")
_NEW_CLAUSE = re.compile(r"[ \t]*(?:[\w-]+: |\[\w+\]|[\r\n]*$)")


def obo_cuts(
    stored: StoredText, ontology: Ontology, dropped: Mapping[int, Set[str]]
) -> dict[int, list[Cut]]:
    """The cuts that remove `is_a:` clauses, by axiom number. `owl-axioms:` is left alone."""
    cuts = {}
    for number in dropped:
        first = last = line_of(ontology.axioms.places[number]) - 1
        if first >= 0 and _IS_A.match(stored.lines(first, first + 1)):
            while _continues(stored, last):
                last += 1
            start = stored.line_starts[first]
            cuts[number] = [(start, start + len(stored.lines(first, last + 1).rstrip("\r\n")))]
    return cuts


def _continues(stored: StoredText, line: int) -> bool:
    """Whether a clause goes on in the next line, after a backslash."""
    text = stored.lines(line, line + 1).rstrip("\r\n")
    if not text.endswith("\\") or text.endswith("\\\\") or line + 2 >= len(stored.line_starts):
        return False
    return not _NEW_CLAUSE.match(stored.lines(line + 1, line + 2))
