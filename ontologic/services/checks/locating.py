"""Chooses the fact that locates a finding, where a `location` header allows several."""

from collections.abc import Mapping

import numpy as np

from ontologic.datalog.joins import Mask, Rows, all_matches, first_matches
from ontologic.datalog.symbols import Codes
from ontologic.datalog.table import Table
from ontologic.ontology.model import Ontology
from ontologic.ontology.places import file_of


def imported_files(ontology: Ontology) -> Mask:
    return np.array([document.imported for document in ontology.documents], np.bool_)


def choose_values(
    keys: Codes,
    lists: Mapping[int, tuple[Rows, Codes]],
    stated: Table,
    columns: list[int],
    ontology: Ontology,
) -> None:
    """Complete each finding's keys from the earliest fact that fits, in an own file if any does.

    `lists` has, for each open column of the keys, the values allowed and their findings' numbers.
    """
    if not len(stated) or stated.places is None:
        return
    facts = stated.codes[:, columns]
    (first, (owners, values)), *others = lists.items()
    # The other lists only filter, since joining on two would pair all their values.
    joined = [at for at in range(len(columns)) if at == first or at not in lists]
    wanted = keys[owners]
    wanted[:, first] = values
    matched, rows = all_matches(wanted[:, joined], facts[:, joined])
    owners = owners[matched]
    for column, allowed in others:
        held = np.column_stack([owners, facts[rows, column]]).astype(np.int32)
        kept, _ = first_matches(held, np.column_stack(allowed).astype(np.int32))
        owners, rows = owners[kept], rows[kept]
    places = stated.places[rows]
    order = np.lexsort([places, imported_files(ontology)[file_of(places)]])
    located, best = np.unique(owners[order], return_index=True)
    keys[located] = facts[rows[order[best]]]
