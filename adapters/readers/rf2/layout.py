"""Which files of a release to read, and what each holds."""

import re
from collections.abc import Callable, Sequence
from enum import Enum
from pathlib import PurePath
from typing import NamedTuple

from ontologic.loading.compression import unpacked_name
from ontologic.loading.source import ARCHIVE_SUFFIXES, Source
from ontologic.support.errors import InputError

from ..archives import files_within

SNAPSHOT, FULL, DELTA = "Snapshot", "Full", "Delta"
_PREFIX = r"[xz]?(?:sct|der|rel)2_"
_MEMBER = "refsetId referencedComponentId"
_LINK = "relationshipGroup typeId characteristicTypeId"


class Kind(Enum):
    """A kind of RF2 file.

    Each has the pattern of its name, the columns that it must have besides id, time and active,
    and those that it may lack.
    """

    CONCEPT = "Concept_", "definitionStatusId"
    RELATIONSHIP = "(Stated)?Relationship_", f"sourceId destinationId {_LINK}", "modifierId"
    CONCRETE_VALUE = "RelationshipConcreteValues?_", f"sourceId value {_LINK}", "modifierId"
    OWL = r"sRefset_\w*OWL(Expression|Axiom|Ontology)", f"{_MEMBER} owlExpression"
    DESCRIPTION = (
        "(Description|TextDefinition)_",
        "conceptId languageCode typeId term",
        "caseSignificanceId",
    )
    LANGUAGE = r"cRefset_\w*Language", f"{_MEMBER} acceptabilityId"
    ASSOCIATION = r"cRefset_\w*Association", f"{_MEMBER} targetComponentId"
    ATTRIBUTE_DOMAIN = r"cissccRefset_\w*MRCMAttributeDomain", f"{_MEMBER} grouped contentTypeId"
    MODULE_DEPENDENCY = (
        r"ssRefset_\w*ModuleDependency",
        f"{_MEMBER} targetEffectiveTime",
        "sourceEffectiveTime",
    )
    OTHER_REFSET = "[a-z]*Refset_", _MEMBER

    def __init__(self, pattern: str, required: str, optional: str = "") -> None:
        self.pattern = re.compile(_PREFIX + pattern, re.IGNORECASE)
        self.required = required.split()
        self.columns = ["moduleId", *self.required, *optional.split()]


class ReleaseFile(NamedTuple):
    """One file of a release, with its kind, and Snapshot, Full or Delta."""

    source: Source
    kind: Kind
    release_type: str | None  # unknown for a file that has been renamed

    @property
    def content(self) -> str:
        """What the name says besides release type and date, which the file's twins share."""
        return _DATE.sub("", _RELEASE_TYPE.sub("", _name(self.source))).lower()

    @property
    def date(self) -> str:
        """The date in the name, if it has one."""
        return "".join(_DATE.findall(_name(self.source))[-1:])


_RELEASE_TYPE = re.compile(r"(Snapshot|Full|Delta)(?=[-_.])", re.IGNORECASE)
_DATE = re.compile(r"(?<=_)\d{8}(?=\D)")
_HEADER = re.compile(r'^[ "]*id[ "]*[\t,;][ "]*effectiveTime\b.*', re.IGNORECASE | re.MULTILINE)
_STANDARD_FOLDERS = {"snapshot", "full", "delta", "terminology", "refset"}


def holds_release(source: Source) -> bool:
    """Whether a file, folder or zip holds RF2, by its names or its header."""
    files = files_within(source) if source.is_archive else [source]
    return any(map(_named, files)) or bool(_HEADER.search(source.head))


def release_files(
    sources: Sequence[Source], wants_history: bool, warn: Callable[[str], None]
) -> list[ReleaseFile]:
    """The files to read, in the order given. It warns of others that look like RF2."""
    preference = [FULL, SNAPSHOT, DELTA] if wants_history else [SNAPSHOT, FULL, DELTA]
    chosen = []
    for source in sources:
        if not source.is_archive:
            chosen.append(_single(source))
            continue
        packages: dict[PurePath, list[ReleaseFile]] = {}
        for member in files_within(source):
            if file := _named(member):
                packages.setdefault(_package_of(member), []).append(file)
            elif cause := _reason_to_miss(member):
                warn(f"{member.name}: not read, since {cause}")
        if not packages:
            raise InputError("holds no RF2 file, such as sct2_Concept_Snapshot_….txt", source.name)
        for files in packages.values():
            chosen += [file for file in files if not _is_covered(file, files, preference)]
    return chosen


def _is_covered(file: ReleaseFile, package: list[ReleaseFile], preference: list[str]) -> bool:
    """Whether the package has the same content, no older, in a more fitting release type."""
    better = preference[: preference.index(file.release_type)] if file.release_type else []
    return any(
        other.release_type in better and other.content == file.content and other.date >= file.date
        for other in package
    )


def _name(source: Source) -> str:
    return unpacked_name(source.path.name)


def _named(source: Source) -> ReleaseFile | None:
    name = _name(source)
    kind = next((kind for kind in Kind if kind.pattern.match(name)), None)
    if not kind or not name.lower().endswith(".txt"):
        return None
    folders = [each for each in source.inside.parts if each.capitalize() in (SNAPSHOT, FULL, DELTA)]
    found = _RELEASE_TYPE.findall(name) or folders
    return ReleaseFile(source, kind, found[-1].capitalize() if found else None)


def _reason_to_miss(source: Source) -> str | None:
    """Why a file with no name that we know may still be part of the release."""
    name = _name(source).lower()
    if name.endswith(ARCHIVE_SUFFIXES):
        return "it is no zip, or lies in too many others"
    if re.match(_PREFIX, name):
        # Releases ship the file of alternative identifiers with only its header.
        has_rows = "\n" in source.head.strip()
        return "its name is that of no RF2 file that audits use" if has_rows else None
    if name.endswith((".txt", ".tsv", ".csv")) and _HEADER.match(source.head):
        return "it has RF2 rows but no RF2 name; give it as a FILE of its own"
    return None


def _single(source: Source) -> ReleaseFile:
    if file := _named(source):
        return file
    header = _HEADER.search(source.head)
    columns = set(re.findall(r"\w+", header[0].lower())) if header else set()
    for kind in Kind:
        if columns.issuperset(column.lower() for column in kind.required):
            return ReleaseFile(source, kind, None)
    raise InputError(
        "not an RF2 file that audits use; give the release's folder or zip", source.name
    )


def _package_of(file: Source) -> PurePath:
    """The folder above Snapshot, Full and Delta."""
    folders = file.inside.parts[:-1]
    standard = (at for at, name in enumerate(folders) if name.lower() in _STANDARD_FOLDERS)
    return file.path.parents[len(folders) - next(standard, len(folders))]
