"""Chooses each concept's names among its descriptions."""

from typing import Any

import numpy as np

from ontologic.ontology import sctid
from ontologic.ontology.model import LABEL, Ontology
from ontologic.support.errors import UsageError

from ..delimited import Mask, Numbers, among
from .components import Components
from .names import Names

PREFERRED_TERM, DEFINITION = "skos:prefLabel", "skos:definition"
_DIALECTS = {alias.lower(): refset for alias, refset in sctid.DIALECTS.items()}
_DIALECTS |= {"en": sctid.US_ENGLISH, "us": sctid.US_ENGLISH, "gb": sctid.GB_ENGLISH}


def add_labels(
    descriptions: Components,
    members: Components,
    language: str | None,
    names: Names,
    ontology: Ontology,
) -> None:
    """Adds each concept's label, preferred term and text definition.

    The label is the fully specified name, or the preferred term if a language was asked for.
    That may list several, best first. `members` are the rows of the language reference sets.
    """
    members = members.where(members["acceptabilityId"] == sctid.PREFERRED)
    full_name = descriptions["typeId"] == sctid.FULL_NAME
    synonym = descriptions["typeId"] == sctid.SYNONYM
    codes = [code.strip() for code in (language or "en").split(",")]
    # For each description, the first of the codes that prefers it, and that is its language.
    preferring, speaking = np.full((2, len(synonym)), len(codes))
    for position, code in reversed(list(enumerate(codes))):
        in_language = descriptions["languageCode"] == code.lower().encode(errors="replace")
        refset = _refset(code.lower(), members, descriptions["id"][in_language])
        if language and refset is None and not in_language.any():
            raise UsageError(f"this release has no language {code}{_offer(descriptions, members)}")
        chosen = members["referencedComponentId"][members["refsetId"] == refset]
        preferring[among(descriptions["id"], np.sort(chosen))] = position
        speaking[in_language] = position
    preferred = preferring < len(codes)
    ranks = [~full_name, preferring, speaking]
    if language:
        ranks = [~(preferred & synonym), preferring, speaking, ~full_name]
    for name, eligible in (
        (LABEL, full_name | synonym),
        (PREFERRED_TERM, synonym & preferred),
        (DEFINITION, descriptions["typeId"] == sctid.TEXT_DEFINITION),
    ):
        _annotate(_best(descriptions, eligible, ranks), name, names, ontology)


def _refset(code: str, members: Components, in_language: Numbers) -> int | None:
    """The reference set that a code names, or else the largest one in that language."""
    refsets = members["refsetId"]
    wanted = int(code) if code.isascii() and code.isdigit() else _DIALECTS.get(code)
    if wanted and wanted < 2**63 and (refsets == wanted).any():
        return wanted
    fitting = refsets[among(members["referencedComponentId"], np.sort(in_language))]
    found, sizes = np.unique(fitting, return_counts=True)
    return int(found[sizes.argmax()]) if len(found) else None


def _offer(descriptions: Components, members: Components) -> str:
    refsets = np.unique(members["refsetId"]).tolist()
    dialects = {refset: alias for alias, refset in sctid.DIALECTS.items()}
    known = sorted(map(_text, set(descriptions["languageCode"].tolist())))
    known += [dialects.get(refset, str(refset)) for refset in refsets]
    return f"; it has {', '.join(dict.fromkeys(known))}" if known else ": it has no descriptions"


def _text(code: bytes) -> str:
    return code.decode(errors="replace").strip()


def _best(descriptions: Components, eligible: Mask, ranks: list[Any]) -> Components:
    """For each concept, the first description of lowest rank. Earlier ranks weigh more."""
    rows = np.flatnonzero(eligible)
    rows = rows[np.lexsort([rank[rows] for rank in reversed(ranks)])]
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
