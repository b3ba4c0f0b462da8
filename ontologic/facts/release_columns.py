"""The columns of a SNOMED CT release as values for rules.

An SCTID has up to 18 digits and a rule's numbers have 32 bits, so every identifier becomes a term
such as "SCTID:404684003", whether of a concept, a description or a relationship.
"""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.symbols import Codes, Symbols, number_codes
from ontologic.ontology import concrete_values, sctid
from ontologic.ontology.release_rows import Columns

NO_TIME = 99999999  # what rules see as the time of a row that has none yet


def chosen(rows: Columns, mask: NDArray[np.bool_]) -> Columns:
    """The rows that a mask chooses."""
    return rows if mask.all() else {name: column[mask] for name, column in rows.items()}


def active(rows: Columns) -> Columns:
    """The active rows."""
    return chosen(rows, rows["active"])


def joined(parts: Sequence[Columns], names: Iterable[str]) -> dict[str, NDArray[Any]]:
    """Some columns of several sets of rows, end to end."""
    return {name: np.concatenate([part[name] for part in parts]) for name in names}


def encoded(rows: Columns, name: str, symbols: Symbols) -> Codes:
    """The codes of a column.

    `row` numbers the rows, and `target` stands for the destination or else the concrete value.
    """
    if name == "row":
        return number_codes(np.arange(len(rows["place"])))
    if name == "target":
        codes, concrete = encoded(rows, "destinationId", symbols), rows["value"].astype(bool)
        values = list(map(concrete_values.shortest, rows["value"][concrete].tolist()))
        codes[concrete] = symbols.encode_strings(values)
        return codes
    column = rows[name]
    if name == "value":  # the one column that may mix numbers and texts
        return np.fromiter(map(symbols.encode, column.tolist()), np.int32, len(column))
    if column.dtype.kind == "O":
        return symbols.encode_strings(column.tolist())
    if column.dtype.kind == "S":
        return symbols.encode_strings([key.decode(errors="replace") for key in column.tolist()])
    if not name.lower().endswith("id"):
        return number_codes(np.minimum(column, NO_TIME))
    distinct, positions = np.unique(column, return_inverse=True)
    names = [sctid.term(each) if each > 0 else _unnamed(each) for each in distinct.tolist()]
    return symbols.encode_strings(names)[positions]


def _unnamed(identifier: int) -> str:
    return f"_:new{-identifier}" if identifier else ""
