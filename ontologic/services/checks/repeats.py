"""Finds the findings that only repeat another check's, so that one fault gives one finding."""

from collections import defaultdict

import numpy as np

from ontologic.datalog.joins import Mask
from ontologic.services.checks.findings import Findings


def repeated(findings: Findings, names: tuple[str, ...], others: Findings) -> Mask:
    """The findings for which one of the others is about the first value, and holds the rest."""
    about = others.check.about or others.check.parameters[:1]
    is_about, holds = (
        _rows_by_code(others, about),
        _rows_by_code(others, about + others.check.parameters),
    )
    rows = zip(*(findings.named_codes(name)[1].tolist() for name in names), strict=True)
    found = [_meet([is_about[first], *(holds[code] for code in rest)]) for first, *rest in rows]
    return np.array(found, np.bool_)


def _rows_by_code(findings: Findings, names: tuple[str, ...]) -> dict[int, set[int]]:
    rows = defaultdict(set)
    for owners, codes in map(findings.named_codes, names):
        for owner, code in zip(owners.tolist(), codes.tolist(), strict=True):
            rows[code].add(owner)
    return rows


def _meet(sets: list[set[int]]) -> bool:
    return any(all(row in each for each in sets) for row in min(sets, key=len))
