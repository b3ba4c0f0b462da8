"""Finds the findings that only repeat another check's, so that one fault gives one finding."""

from collections import defaultdict

import numpy as np

from ontologic.datalog.joins import Mask
from ontologic.services.checks.findings import Findings


def repeated(findings: Findings, names: tuple[str, ...], others: Findings) -> Mask:
    """The findings whose values of the `names` one of the other findings is all about."""
    about: dict[int, set[int]] = defaultdict(set)
    for name in others.check.about or others.check.parameters[:1]:
        owners, codes = others.named_codes(name)
        for owner, code in zip(owners.tolist(), codes.tolist(), strict=True):
            about[code].add(owner)
    rows = zip(*(findings.named_codes(name)[1].tolist() for name in names), strict=True)
    holders = (sorted((about[code] for code in row), key=len) for row in rows)
    return np.array(
        [any(all(one in each for each in rest) for one in fewest) for fewest, *rest in holders],
        np.bool_,
    )
