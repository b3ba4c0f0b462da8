"""SNOMED CT: what the files' ids and metadata columns hold, without a value for every row."""

import numpy as np

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import placed_table
from ontologic.facts.release_columns import active, chosen, encoded
from ontologic.facts.schema import Input
from ontologic.ontology import sctid
from ontologic.ontology.model import Ontology
from ontologic.ontology.release_rows import Columns

INPUTS = (
    Input("faulty_sctid", ("Id", "Fault"), "An SCTID that breaks the format.", public=False),
    Input("repeated_id", ("Id",), "An id that two rows have with one time.", public=False),
    Input(
        "metadata_use",
        ("Concept", "Column"),
        "Active rows have a concept as their module, reference set or the like.",
        public=False,
    ),
)
# The last digit of the partition says what kind of component an id is for.
_PARTITIONS = {"CONCEPT": 0, "DESCRIPTION": 1, "RELATIONSHIP": 2, "CONCRETE_VALUE": 2}
_METADATA = (
    *("moduleId", "refsetId", "definitionStatusId", "caseSignificanceId"),
    *("characteristicTypeId", "modifierId", "acceptabilityId"),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The three relations. A use of metadata has the place of its first row."""
    release = ontology.release
    kinds = {kind: release.rows(kind) for kind in [*_PARTITIONS, "LANGUAGE", "OWL"] if release}
    if release:
        kinds["MEMBER"] = release.members()
    malformed: list[object] = []
    repeated: list[object] = []
    metadata: list[object] = []
    for kind, rows in kinds.items():
        if kind in _PARTITIONS:
            numbered = chosen(rows, rows["id"] > 0)
            for fault, faulty in sctid.faults(numbered["id"], _PARTITIONS[kind]).items():
                malformed += _flat(chosen(numbered, faulty), "id", symbols, fault)
        repeated += _flat(chosen(rows, rows["repeated"]), "id", symbols)
        for column in filter(rows.__contains__, _METADATA):
            used = active({name: rows[name] for name in (column, "active", "place")})
            distinct, first = np.unique(used[column], return_index=True)
            uses = {column: distinct, "place": used["place"][first]}
            metadata += _flat(uses, column, symbols, column)
    return {
        "faulty_sctid": placed_table(symbols, malformed, 2),
        "repeated_id": placed_table(symbols, repeated, 1),
        "metadata_use": placed_table(symbols, metadata, 2),
    }


def _flat(rows: Columns, column: str, symbols: Symbols, *more: str) -> list[object]:
    pairs = zip(symbols.decode_all(encoded(rows, column, symbols)), rows["place"], strict=True)
    return [each for name, place in pairs for each in (name, *more, place)]
