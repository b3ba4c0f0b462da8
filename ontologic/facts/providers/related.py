"""Links that are not is-a, but that a search of records should follow as if they were."""

import re
from collections.abc import Iterator

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import string_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import LABEL, Ontology

INPUTS = (Input("is_a_like", ("Term", "Other"), "Term is mapped to Other, or replaced by it."),)

_STANDARD = {"IAO:0100001", "dcterms:isReplacedBy", "dcterms:replaces"} | {
    f"skos:{degree}Match" for degree in ("exact", "close", "broad")
}
# Discovery's properties have numbers for names, so they are known by their words.
_FORWARD = re.compile(r"(is|term)?(mappedto|mapsto|replaced(by|with|withorby))")
_BACKWARD = re.compile(r"(has)?replace[ds]|mappedfrom")


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The relation `is_a_like`, from properties that mean "mapped to" or "replaced by"."""
    wordings = {name: _letters(text) for name, text in _wordings(ontology) if _is_link(text)}
    pairs = [
        (target, subject) if _BACKWARD.fullmatch(wordings.get(link, "")) else (subject, target)
        for subject, link, target in _statements(ontology, _STANDARD | wordings.keys())
    ]
    return {"is_a_like": string_table(symbols, [[pair[end] for pair in pairs] for end in (0, 1)])}


def _letters(text: str) -> str:
    return re.sub("[^a-z]", "", text.lower())


def _is_link(text: str) -> bool:
    return bool(_FORWARD.fullmatch(_letters(text)) or _BACKWARD.fullmatch(_letters(text)))


def _wordings(ontology: Ontology) -> Iterator[tuple[str, str]]:
    """Each property with its local name, and with each of its labels."""
    roles = {str(role) for role in ontology.facts.table("relation").column(1)}
    roles.update(ontology.declared["AnnotationProperty"], ontology.annotations.properties)
    yield from ((role, re.split("[:#/]", role)[-1]) for role in roles)
    labels = ontology.annotations.select({LABEL})
    yield from (row for row in zip(labels.subjects, labels.values, strict=True) if row[0] in roles)


def _statements(ontology: Ontology, links: set[str]) -> Iterator[tuple[str, str, str]]:
    notes = ontology.annotations.select(links)
    yield from zip(notes.subjects, notes.properties, notes.values, strict=True)
    for subject, role, filler in ontology.facts.table("relation"):
        if role in links:
            yield str(subject), str(role), str(filler)
