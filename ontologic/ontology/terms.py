"""Terms as users give and see them."""

import re
from collections.abc import Iterable
from functools import cached_property
from heapq import nsmallest
from typing import cast

from ontologic.ontology import sctid
from ontologic.ontology.model import NOTHING, THING, Ontology
from ontologic.support.errors import UsageError

_SHORTLIST = 300
_SEMANTIC_TAG = re.compile(r" \([^()]+\)$")


def with_label(name: str, label: str | None) -> str:
    """A term as reports show it: its name, and its label in quotes if it has one."""
    return name if label is None else f'{name} "{label}"'


class Terms:
    """An ontology's terms: their labels, and their look-up by id or label."""

    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology

    @cached_property
    def labels(self) -> dict[str, str]:
        """The preferred label of each term that has any."""
        terms, texts = self._label_columns
        return dict(zip(reversed(terms), reversed(texts), strict=True))

    @cached_property
    def _label_columns(self) -> tuple[list[str], list[str]]:
        return self._column("label", 0), self._column("label", 1)

    @cached_property
    def _names(self) -> set[str]:
        return {THING, NOTHING, *self._column("entity", 0), *self._column("obsolete", 0)}

    def describe(self, name: str) -> str:
        """The name with its label: `GO:0005634 "nucleus"`."""
        return with_label(name, self.labels.get(name))

    def resolve(self, given: str) -> str:
        """The name of a term given as a CURIE, IRI, SCTID or unique label."""
        text = given.strip()
        if name := self._by_id(given) or self._by_id(text):
            return name
        if len(text) > 2 and text[0] == text[-1] and text[0] in "'\"":
            text = text[1:-1]
        found = self._by_label(text) or self._by_local_name(text) or self._by_description(text)
        if len(found) > 1:  # an obsolete term often keeps the label of its successor
            found = (found - set(self._column("obsolete", 0))) or found
        if len(found) > 1:
            shown = ", ".join(sorted(found)[:10]) + (", …" if len(found) > 10 else "")
            raise UsageError(f"{given!r} is ambiguous: it is the label of {shown}; give the id")
        if not found:
            raise UsageError(f"unknown term {given!r}{self._suggestion(text)}")
        return found.pop()

    def _column(self, predicate: str, position: int) -> list[str]:
        return cast(list[str], self.ontology.facts.table(predicate).column(position))

    def _by_id(self, text: str) -> str | None:
        if text in self._names:
            return text
        prefixes = self.ontology.prefixes
        identifier = text.removeprefix("<").removesuffix(">")
        if concept := re.fullmatch(r"(\d+) *\|.*\|", text):  # SNOMED CT's `id |term|`
            identifier = concept[1]
        spellings = [identifier, self.ontology.aliases.get(identifier, "")]
        if ":" in identifier and identifier.isprintable():
            spellings.append(prefixes.contract(prefixes.expand(identifier)))
        spellings += [f"SCTID:{identifier}", f":{identifier}", identifier.replace("_", ":", 1)]
        return next((name for name in spellings if name in self._names), None)

    def _by_label(self, text: str) -> set[str]:
        """The terms with a label.

        Exactly, or else in any case, or else without a semantic tag such as "(finding)".
        """
        terms, texts = self._label_columns
        if text in texts:
            return {term for term, label in zip(terms, texts, strict=True) if label == text}
        wanted = text.casefold()
        near = [
            (term, label)
            for term, label in zip(terms, map(str.casefold, texts), strict=True)
            if label.startswith(wanted)
        ]
        return {term for term, label in near if label == wanted} or {
            term
            for term, label in near
            if term.startswith("SCTID:") and _SEMANTIC_TAG.fullmatch(label, len(wanted))
        }

    def _by_description(self, text: str) -> set[str]:
        """The SNOMED CT concepts with an active name or synonym: exactly, or else in any case."""
        if text.isdigit() or text.startswith("SCTID:"):
            return set()
        concepts, kinds, terms = (self._column("active_description", at) for at in (1, 3, 4))
        wanted, definition = text.casefold(), sctid.term(sctid.TEXT_DEFINITION)
        near = [
            (concept, term)
            for concept, kind, term in zip(concepts, kinds, terms, strict=True)
            if term.casefold() == wanted and kind != definition and concept in self._names
        ]
        return {concept for concept, term in near if term == text} or set(dict(near))

    def _by_local_name(self, text: str) -> set[str]:
        """The terms whose IRIs end in a word.

        Many OWL files have no labels, and their terms are known by the ends of their IRIs.
        """
        if not text or text.isdigit():
            return set()
        endings = tuple(separator + text for separator in ":#/")
        return {name for name in self._names if name.endswith(endings)}

    def _suggestion(self, text: str) -> str:
        from difflib import get_close_matches

        by_id = ":" in text or not self.labels
        near = _sharing_most(text, self._names if by_id else self.labels.values())
        folded = {candidate.casefold(): candidate for candidate in near}
        close = get_close_matches(text.casefold(), folded, n=1, cutoff=0.8 if by_id else 0.6)
        return f"; did you mean {folded[close[0]]!r}?" if close else ""


def _sharing_most(text: str, candidates: Iterable[str]) -> list[str]:
    """A shortlist for difflib, which would take many seconds over a large terminology."""
    wanted = text.casefold()[:200]
    width = max(2, len(wanted) // 5)
    pieces = [wanted[start : start + width] for start in range(0, len(wanted), width)]
    slack = 3 + len(wanted) // 3
    scored = (
        (-sum(map(each.casefold().__contains__, pieces)), abs(len(each) - len(wanted)), each)
        for each in candidates
        if abs(len(each) - len(wanted)) <= slack
    )
    return [each for *_, each in nsmallest(_SHORTLIST, scored)]
