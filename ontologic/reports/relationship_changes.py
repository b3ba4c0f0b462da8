"""A classification's changes as a zipped RF2 Delta, the same bytes every time."""

from collections.abc import Iterable, Iterator
from uuid import NAMESPACE_URL, uuid5
from zipfile import ZIP_DEFLATED, ZipFile

from ontologic.ontology import sctid
from ontologic.services.classification.relationship_changes import (
    RelationshipChange,
    RelationshipChanges,
)
from ontologic.support.errors import UsageError
from ontologic.support.files import File, binary_output

FORMATS = ("rf2",)
_LINK = "relationshipGroup typeId characteristicTypeId modifierId"


def write_changes(changes: RelationshipChanges, output: File | None, format: str = "rf2") -> None:
    """Writes the delta. Times, modules and new ids are blank, for an authoring system to assign."""
    files = {
        "Terminology/sct2_Relationship_Delta": (
            f"sourceId destinationId {_LINK}",
            (_relationship(row) for row in changes.rows if not row.is_concrete),
        ),
        "Terminology/sct2_RelationshipConcreteValues_Delta": (
            f"sourceId value {_LINK}",
            (_relationship(row) for row in changes.rows if row.is_concrete),
        ),
        "Refset/Map/der2_sRefset_EquivalentConceptSimpleMapDelta": (
            "refsetId referencedComponentId mapTarget",
            _equivalents(changes.equivalents),
        ),
    }
    with binary_output(output) as stream, ZipFile(stream, "w", ZIP_DEFLATED) as archive:
        for name, (columns, rows) in files.items():
            with archive.open(f"Delta/{name}_Classification_{changes.date:08}.txt", "w") as file:
                file.write(_lines([f"id effectiveTime active moduleId {columns}".split()]))
                file.write(_lines(rows))


def _lines(rows: Iterable[Iterable[object]]) -> bytes:
    return "".join("\t".join(map(str, row)) + "\r\n" for row in rows).encode()


def _id(name: str) -> str:
    if not name.startswith("SCTID:"):
        raise UsageError(f"RF2 cannot hold {name}: it has no SNOMED CT identifier")
    return name.removeprefix("SCTID:")


def _relationship(row: RelationshipChange) -> tuple[object, ...]:
    if not {"\t", "\r", "\n"}.isdisjoint(row.value):
        raise UsageError(f"RF2 cannot hold the value {row.value!r} of {row.source}")
    state = _id(row.id) if row.id else "", "", int(row.active), ""
    ends = _id(row.source), row.value if row.is_concrete else _id(row.value)
    return *state, *ends, row.group, _id(row.type), sctid.INFERRED, sctid.EXISTENTIAL


def _equivalents(sets: list[list[str]]) -> Iterator[tuple[object, ...]]:
    """A map from each concept to an id that those equivalent to it share."""
    for concepts in sets:
        shared = uuid5(NAMESPACE_URL, " ".join(concepts))
        for concept in concepts:
            yield uuid5(shared, concept), "", 1, "", "", _id(concept), shared
