"""Which files of a release to read, and what each holds."""

import re
from collections.abc import Sequence
from enum import Enum
from pathlib import PurePath
from typing import NamedTuple

from ontologic.loading.compression import unpacked_name
from ontologic.loading.source import Source
from ontologic.support.errors import InputError

SNAPSHOT, FULL, DELTA = "Snapshot", "Full", "Delta"


class Kind(Enum):
    """A kind of RF2 file.

    Each has the pattern of its name, and the columns that are read besides id, time and active.
    """

    CONCEPT = "Concept_", "definitionStatusId"
    DESCRIPTION = "Description_", "conceptId languageCode typeId term"
    RELATIONSHIP = (
        "(Stated)?Relationship_",
        "sourceId destinationId relationshipGroup typeId characteristicTypeId",
    )
    OWL = (
        r"sRefset_\w*OWL(Expression|Axiom|Ontology)",
        "refsetId referencedComponentId owlExpression",
    )
    LANGUAGE = r"cRefset_\w*Language", "refsetId referencedComponentId acceptabilityId"
    ASSOCIATION = r"cRefset_\w*Association", "refsetId referencedComponentId targetComponentId"
    ATTRIBUTE_DOMAIN = (
        r"cissccRefset_\w*MRCMAttributeDomain",
        "referencedComponentId grouped contentTypeId",
    )
    MODULE_DEPENDENCY = (
        r"ssRefset_\w*ModuleDependency",
        "referencedComponentId targetEffectiveTime",
    )

    def __init__(self, pattern: str, columns: str) -> None:
        self.pattern = re.compile(r"[xz]?(sct|der|rel)2_" + pattern, re.IGNORECASE)
        self.columns = columns.split()


class ReleaseFile(NamedTuple):
    """One file of a release, with its kind, and Snapshot, Full or Delta."""

    source: Source
    kind: Kind
    release_type: str | None  # unknown for a file that has been renamed


_RELEASE_TYPE = re.compile(r"(Snapshot|Full|Delta)[-_]", re.IGNORECASE)
_HEADER = re.compile(r'^[ "]*id[ "]*[\t,;][ "]*effectiveTime\b.*', re.IGNORECASE | re.MULTILINE)
_STANDARD_FOLDERS = {"snapshot", "full", "delta", "terminology", "refset"}


def holds_release(source: Source) -> bool:
    """Whether a file, folder or zip holds RF2, by its names or its header."""
    return any(map(_named, source.members or [source])) or bool(_HEADER.search(source.head))


def release_files(sources: Sequence[Source], wants_history: bool) -> list[ReleaseFile]:
    """The files to read, in the order given.

    Of the release types in one package, only the most fitting is read.
    """
    preference = [FULL, SNAPSHOT, DELTA] if wants_history else [SNAPSHOT, FULL, DELTA]
    chosen = []
    for source in sources:
        if not source.is_archive:
            chosen.append(_single(source))
            continue
        packages: dict[tuple[str, ...], list[ReleaseFile]] = {}
        for file in filter(None, map(_named, source.members or [source])):
            packages.setdefault(_package_of(file.source.inside), []).append(file)
        if not packages:
            raise InputError("holds no RF2 file, such as sct2_Concept_Snapshot_….txt", source.name)
        for files in packages.values():
            best = min((file.release_type or DELTA for file in files), key=preference.index)
            chosen += [file for file in files if file.release_type == best]
    return chosen


def _named(source: Source) -> ReleaseFile | None:
    name = unpacked_name(source.path.name)
    kind = next((kind for kind in Kind if kind.pattern.match(name)), None)
    release_type = _RELEASE_TYPE.search(name)
    if kind and release_type and name.lower().endswith(".txt"):
        return ReleaseFile(source, kind, release_type[1].capitalize())
    return None


def _single(source: Source) -> ReleaseFile:
    if file := _named(source):
        return file
    header = _HEADER.search(source.head)
    columns = set(re.findall(r"\w+", header[0].lower())) if header else set()
    for kind in Kind:
        if columns.issuperset(column.lower() for column in kind.columns):
            return ReleaseFile(source, kind, None)
    raise InputError(
        "not an RF2 file that audits use; give the release's folder or zip", source.name
    )


def _package_of(path: PurePath) -> tuple[str, ...]:
    folders = path.parts[:-1]
    standard = (at for at, name in enumerate(folders) if name.lower() in _STANDARD_FOLDERS)
    return folders[: next(standard, len(folders))]
