"""A release's rows, each kind read when it is first asked for."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import Any

import numpy as np

from ontologic.loading.source import Source
from ontologic.ontology import sctid
from ontologic.ontology.model import Document, Ontology
from ontologic.ontology.places import Place
from ontologic.ontology.release_rows import ReleaseRows
from ontologic.support.errors import InputError

from ..delimited import SCIENTIFIC, SPREADSHEET, Rows, among
from .components import Components, concatenated, current_components, scan_file, uuids
from .layout import Kind, ReleaseFile

_REFSETS = Kind.ASSOCIATION, Kind.ATTRIBUTE_DOMAIN, Kind.MODULE_DEPENDENCY, Kind.OTHER_REFSET
_SHARED = ["id", "effectiveTime", "active", *Kind.OTHER_REFSET.columns]
_FIELD_TYPES = re.compile(r"2_([cis]*)Refset", re.IGNORECASE)


class FileRows(ReleaseRows):
    """The rows of some files. Maps and the like are not opened until a rule reads them."""

    def __init__(self, files: Sequence[ReleaseFile], ontology: Ontology, as_of: int | None) -> None:
        self.ontology, self.as_of, self.states_axioms = ontology, as_of, True
        self._files: list[tuple[ReleaseFile, Place]] = []
        for file in sorted(files, key=lambda file: list(Kind).index(file.kind)):
            document = Document(file.source.name, "rf2", file.source.imported)
            self._files.append((file, ontology.add_document(document)))
        self._rows: dict[Kind, Components] = {}
        self._fields: Components | None = None

    def __getstate__(self) -> dict[str, Any]:
        """Everything read, since open files cannot be copied."""
        rows = {kind: self[kind] for kind in Kind}
        return vars(self) | {"_rows": rows, "_fields": self.fields(), "_files": []}

    def __getitem__(self, kind: Kind) -> Components:
        if kind not in self._rows:
            files = [(file, origin) for file, origin in self._files if file.kind is kind]
            self._rows[kind] = current_components(files, kind, self.ontology, self.as_of)
        return self._rows[kind]

    def rows(self, kind: str) -> Components:
        return self[Kind[kind]]

    def members(self) -> Components:
        names = [*_SHARED, "place", "repeated"]
        return concatenated([{name: self[kind][name] for name in names} for kind in _REFSETS])

    def fields(self, sought: Collection[str] = ()) -> Components:
        if self._fields is not None:  # in a copy, which has no files
            return self._fields
        members, none = self.members(), np.zeros(0, object)
        current = np.sort(members["place"])
        blocks = [{"id": members["id"][:0], "field": none, "value": none, "place": current[:0]}]
        for file, origin in self._files:
            for rows in scan_file(file) if file.kind in _REFSETS else ():
                if sought and not any(name.lower() in rows.columns for name in sought):
                    break
                kept = rows.where(among(rows.lines + origin, current))
                blocks += _fields(kept, file.source.path.name, origin)
                if file.kind is Kind.OTHER_REFSET:
                    _require_known_encoding(file.source)
        return concatenated(blocks)


def _require_known_encoding(source: Source) -> None:
    """Refuses a guess at a file's encoding, as the time for warnings of loading is past."""
    if any(warning.startswith(source.name) for warning in source.warnings):
        raise InputError("the text is not UTF-8; name its encoding with --encoding", source.name)


def _fields(rows: Rows, file_name: str, origin: Place) -> Iterator[dict[str, Any]]:
    """The further columns. The `c` in a name like der2_ciRefset marks components, `i` integers."""
    shared = {name.lower() for name in _SHARED}
    names = [name for name in rows.header if name.lower() not in shared]
    types, ids = "".join(_FIELD_TYPES.findall(file_name)[:1]).lower(), uuids(rows)
    for name, letter in zip(names, types.ljust(len(names), "s"), strict=False):
        texts = rows.texts(name)
        kind = "c" if name.endswith("Id") else letter
        values = {text: _value(text, kind) for text in set(texts)}
        if kind != "s" and (rounded := min(filter(SCIENTIFIC.fullmatch, values), default=None)):
            raise rows.error(texts.index(rounded), f"{name} is {rounded}: {SPREADSHEET}")
        yield {
            "id": ids,
            "field": np.full(len(rows), name, object),
            "value": np.array(list(map(values.__getitem__, texts)), object),
            "place": rows.lines + origin,
        }


def _value(text: str, kind: str) -> str | int:
    digits = text.strip(' "')
    if kind == "c" and re.fullmatch("[0-9]{6,}", digits):
        return sctid.term(digits)
    return int(digits) if kind != "s" and re.fullmatch("-?[0-9]{1,9}", digits) else text
