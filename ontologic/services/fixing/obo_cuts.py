"""Where an is-a edge is written in an OBO file."""

import re
from collections.abc import Mapping, Set

from ontologic.ontology.model import Ontology
from ontologic.services.fixing.stored_text import Cut, StoredText

_IS_A = re.compile(r"\s*is_a\s*:")
_NEW_CLAUSE = re.compile(r"[ \t]*(?:[\w-]+: |\[\w+\]|[\r\n]*$)")


def obo_cuts(
    stored: StoredText, ontology: Ontology, doomed: Mapping[int, Set[str]]
) -> dict[int, list[Cut]]:
    """For each axiom that is an `is_a:` clause. Those of the `owl-axioms:` header are not."""
    cuts = {}
    for number in doomed:
        first = last = (ontology.axioms.places[number] & 0xFFFFFFFF) - 1
        if first >= 0 and _IS_A.match(stored.lines(first, first + 1)):
            while _continues(stored, last):
                last += 1
            start = stored.line_starts[first]
            cuts[number] = [(start, start + len(stored.lines(first, last + 1).rstrip("\r\n")))]
    return cuts


def _continues(stored: StoredText, line: int) -> bool:
    text = stored.lines(line, line + 1).rstrip("\r\n")
    if not text.endswith("\\") or text.endswith("\\\\") or line + 2 >= len(stored.line_starts):
        return False
    return not _NEW_CLAUSE.match(stored.lines(line + 1, line + 2))
