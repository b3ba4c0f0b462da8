"""What the input relations say about terms, for whole columns of codes.

Only facts are read, so a cached ontology never has to unpack its axioms for a report.
`ontology.terms` looks up single names in the same `label` relation.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.facts import Facts
from ontologic.datalog.joins import Mask, first_matches, rows_near
from ontologic.datalog.symbols import Codes, Name
from ontologic.datalog.table import Table
from ontologic.ontology.terms import with_label

NOWHERE = -1
DECLARATIONS = ("entity", "label")
Places = NDArray[np.int64]


def declarations(facts: Facts) -> list[Table]:
    """The relations whose first column holds terms, where they have rows."""
    tables = [facts.table(name) for name in DECLARATIONS]
    return [table for table in tables if len(table)]


def are_terms(facts: Facts, codes: Codes) -> Mask:
    """Which codes stand for terms, as against texts and numbers."""
    found = np.zeros(codes.shape, np.bool_)
    for table in declarations(facts):
        found |= np.isin(codes, table.codes[:, 0])
    return found


def labels_of(facts: Facts, codes: Codes) -> list[str | None]:
    """The preferred label of each code, or None."""
    labels, table = np.full(len(codes), None, object), facts.table("label")
    if len(table):
        found, rows = first_matches(codes[:, None], table.codes[:, :1])
        labels[found] = facts.symbols.decode_all(table.codes[rows, 1])
    texts: list[str | None] = labels.tolist()
    return texts


def described(facts: Facts, codes: Codes, labelled: bool = True) -> list[str]:
    """Each value as text, a term with its label: `GO:0005634 "nucleus"`."""
    texts = list(map(str, facts.symbols.decode_all(codes)))
    if not labelled:
        return texts
    return list(map(with_label, texts, labels_of(facts, codes)))


def labelled_columns(
    facts: Facts, names: Sequence[str], rows: Codes, labelled: bool = True
) -> dict[str, list[Any]]:
    """Rows as columns of texts and numbers, each followed by its labels if it has any."""
    columns: dict[str, list[Any]] = {}
    for name, codes in zip(names, rows.reshape(len(rows), len(names)).T, strict=True):
        values = facts.symbols.decode_all(codes)
        columns[name] = [str(value) if type(value) is Name else value for value in values]
        if labelled and any(labels := labels_of(facts, codes)):
            columns[f"{name} label"] = labels
    return columns


def fill_places(places: Places, keys: Codes, table: Table, columns: list[int]) -> None:
    """Give each row that has no place yet that of the table's first row with the same keys."""
    missing = np.flatnonzero(places == NOWHERE)
    if len(missing) and len(table) and table.places is not None:
        near = np.arange(len(table))
        if columns:
            near = rows_near(keys[missing, 0], table.codes[:, columns[0]])
        found, rows = first_matches(keys[missing], table.codes.take(near, axis=0)[:, columns])
        places[missing[found]] = table.places[near[rows]]


def declaration_places(facts: Facts, terms: Codes) -> Places:
    """The place where each term is declared or else labelled, or NOWHERE."""
    places = np.full(len(terms), NOWHERE, np.int64)
    for table in declarations(facts):
        fill_places(places, terms[:, None], table, [0])
    return places
