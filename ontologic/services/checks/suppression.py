"""Hides the findings that a curator has accepted, each for a stated reason."""

from collections.abc import Sequence

import numpy as np

from ontologic.datalog.joins import Mask, Rows
from ontologic.datalog.symbols import Codes
from ontologic.ontology.model import Ontology
from ontologic.services.checks.findings import Findings
from ontologic.services.project.configuration import Suppression
from ontologic.support.errors import UsageError


def suppressed(
    findings: Findings, suppressions: Sequence[Suppression]
) -> tuple[Mask, list[Suppression]]:
    """The findings that a check's suppressions match, and the suppressions that match none."""
    hidden = np.zeros(len(findings), np.bool_)
    about = list(map(findings.named_codes, findings.check.about or findings.check.parameters[:1]))
    stale = []
    for suppression in suppressions:
        matched = _rows_about(about, findings.facts.symbols.find(suppression.term))
        if len(findings) and not matched:
            matched = _rows_about(about, _code_of(findings.ontology, suppression.term))
        hidden[matched] = True
        if not matched:
            stale.append(suppression)
    return hidden, stale


def _rows_about(about: Sequence[tuple[Rows, Codes]], code: int | None) -> list[int]:
    if code is None:
        return []
    return [row for owners, codes in about for row in owners[codes == code].tolist()]


def _code_of(ontology: Ontology, given: str) -> int | None:
    try:
        return ontology.facts.symbols.find(ontology.terms.resolve(given))
    except UsageError:
        return None
