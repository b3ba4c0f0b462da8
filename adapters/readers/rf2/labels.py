"""Chooses each concept's names among its descriptions."""

import numpy as np

from ontologic.ontology import sctid
from ontologic.ontology.model import LABEL, Ontology
from ontologic.support.errors import UsageError

from ..delimited import Mask, Numbers, among
from .components import Components
from .names import Names

PREFERRED_TERM = "skos:prefLabel"
_DIALECTS = {
    **dict.fromkeys(("en-us", "us"), sctid.US_ENGLISH),
    **dict.fromkeys(("en-gb", "gb"), sctid.GB_ENGLISH),
}


def add_labels(
    descriptions: Components,
    members: Components,
    language: str | None,
    names: Names,
    ontology: Ontology,
) -> None:
    """Adds each concept's label and preferred term.

    The label is the fully specified name, or the preferred term if a language was asked for.
    `members` are the rows of the language reference sets.
    """
    members = members.where(members["acceptabilityId"] == sctid.PREFERRED)
    code = (language or "en").lower()
    in_language = descriptions["languageCode"] == code.encode(errors="replace")
    refset = _refset(code, members, descriptions["id"][in_language])
    if language and refset is None and not in_language.any():
        raise UsageError(f"this release has no language {language}{_offer(descriptions, members)}")
    chosen = members["referencedComponentId"][members["refsetId"] == refset]
    preferred = among(descriptions["id"], np.sort(chosen))
    full_name = descriptions["typeId"] == sctid.FULL_NAME
    synonym = descriptions["typeId"] == sctid.SYNONYM
    wishes = [full_name, preferred, in_language]
    if language:
        wishes = [preferred & synonym, preferred, in_language, full_name]
    for name, eligible in ((LABEL, full_name | synonym), (PREFERRED_TERM, synonym & preferred)):
        _annotate(_best(descriptions, eligible, wishes), name, names, ontology)


def _refset(code: str, members: Components, in_language: Numbers) -> int | None:
    """The reference set that a code names, or else the largest one in that language."""
    refsets = members["refsetId"]
    named = int(code) if code.isascii() and code.isdigit() else _DIALECTS.get(code)
    wanted = sctid.US_ENGLISH if code == "en" else named
    if wanted and wanted < 2**63 and (refsets == wanted).any():
        return wanted
    fitting = refsets[among(members["referencedComponentId"], np.sort(in_language))]
    found, sizes = np.unique(fitting, return_counts=True)
    return int(found[sizes.argmax()]) if len(found) else None


def _offer(descriptions: Components, members: Components) -> str:
    refsets = np.unique(members["refsetId"]).tolist()
    dialects = {sctid.US_ENGLISH: "en-US", sctid.GB_ENGLISH: "en-GB"}
    known = sorted(map(_text, set(descriptions["languageCode"].tolist())))
    known += [dialects.get(refset, str(refset)) for refset in refsets]
    return f"; it has {', '.join(known)}" if known else ": it has no descriptions"


def _text(code: bytes) -> str:
    return code.decode(errors="replace").strip()


def _best(descriptions: Components, eligible: Mask, wishes: list[Mask]) -> Components:
    """For each concept, the first description that meets the earliest wishes."""
    rows = np.flatnonzero(eligible)
    missed = np.zeros(len(rows), np.int8)
    for wish in wishes:
        missed = missed * 2 + ~wish[rows]
    rows = rows[np.argsort(missed, kind="stable")]
    _, first = np.unique(descriptions["conceptId"][rows], return_index=True)
    return descriptions.where(np.sort(rows[first]))


def _annotate(descriptions: Components, name: str, names: Names, ontology: Ontology) -> None:
    codes = descriptions["languageCode"].tolist()
    tags = {code: f"@{_text(code)}" for code in set(codes)}
    notes = ontology.annotations
    notes.subjects.extend(names.of(descriptions["conceptId"]))
    notes.properties.extend([name] * len(codes))
    notes.values.extend(descriptions["term"].tolist())
    notes.types.extend(map(tags.__getitem__, codes))
    notes.places.extend(descriptions["place"].tolist())
