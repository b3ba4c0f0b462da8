"""The current state of each component: its latest row among all the files of a kind."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ontologic.ontology import sctid
from ontologic.ontology.model import Ontology
from ontologic.ontology.places import Place, file_of, line_of
from ontologic.ontology.release_rows import UNPUBLISHED

from ..delimited import SPREADSHEET, WIDEST_KEY, Keys, Mask, Rows, among, fingerprints, scan
from .layout import SNAPSHOT, Kind, ReleaseFile

_LAST_DATE = 99991231
_TYPES: dict[str, DTypeLike] = {"languageCode": "S8"}
_TYPES |= dict.fromkeys(("term", "owlExpression", "value"), object)
_SUBJECTS = "sourceId", "conceptId", "referencedComponentId"  # what a row is about
_OTHER_NAMES = {"targetcomponent": "targetComponentId"}
_INFERABLE = {Kind.RELATIONSHIP, Kind.CONCRETE_VALUE}  # a classifier gives new rows no id
_WITH_NUMERIC_IDS = {Kind.CONCEPT, Kind.DESCRIPTION, *_INFERABLE}
# A spreadsheet keeps 15 digits and pads with zeros, which would silently hide these values.
_LONG_VALUES = {
    "definitionStatusId": (sctid.PRIMITIVE, sctid.DEFINED),
    "characteristicTypeId": (sctid.STATED, sctid.INFERRED),
    "typeId": (sctid.FULL_NAME, sctid.SYNONYM),
    "acceptabilityId": (sctid.PREFERRED,),
}


class Components(dict[str, NDArray[Any]]):
    """Rows of one kind, as columns by name: its own, id, effectiveTime, active and place."""

    def where(self, chosen: Mask | NDArray[np.intp] | list[int]) -> "Components":
        """The chosen rows."""
        if isinstance(chosen, np.ndarray) and chosen.dtype == bool and chosen.all():
            return self
        return Components({name: column[chosen] for name, column in self.items()})

    def active(self) -> "Components":
        """The active rows."""
        return self.where(self["active"])

    def rows(self, *names: str) -> "zip[tuple[Any, ...]]":
        """Some columns, as a tuple for each row."""
        return zip(*(self[name].tolist() for name in names), strict=True)


def scan_file(file: ReleaseFile) -> Iterator[Rows]:
    """The rows of a file, a block at a time."""
    header = ["id", "effectiveTime", "active", *file.kind.required]
    return scan(file.source, b"\t", header, has_header=True, aliases=_OTHER_NAMES)


def concatenated(blocks: Sequence[dict[str, NDArray[Any]]]) -> Components:
    """Blocks with the same columns, end to end. They are emptied, to save memory."""
    return Components(
        {name: np.concatenate([block.pop(name) for block in blocks]) for name in list(blocks[0])}
    )


def current_components(
    files: Sequence[tuple[ReleaseFile, Place]], kind: Kind, ontology: Ontology, as_of: int | None
) -> Components:
    """The latest row of each component in the files of a kind, up to a date if one is given.

    Of two rows with the same time, the one that is read later wins, if both are about one thing.
    """
    blocks = [_columns(rows, file, at, as_of) for file, at in files for rows in scan_file(file)]
    if not blocks:
        names = ["effectiveTime", "place", *kind.columns]
        empty = {name: np.zeros(0, _TYPES.get(name, np.int64)) for name in names}
        ids = np.zeros(0, np.int64 if kind in _WITH_NUMERIC_IDS else f"S{WIDEST_KEY}")
        return Components(empty, id=ids, active=np.zeros(0, bool), repeated=np.zeros(0, bool))
    merged = concatenated(blocks)
    _warn_of_odd_times(merged, ontology)
    return _latest(merged, ontology)


def _columns(rows: Rows, file: ReleaseFile, origin: int, as_of: int | None) -> Components:
    times = rows.numbers("effectiveTime", UNPUBLISHED)
    if as_of is not None:
        later = times > as_of
        if file.release_type == SNAPSHOT and later.any():
            cause = f"this row is later than --as-of {as_of}, and a Snapshot holds no earlier one"
            raise rows.error(int(later.argmax()), f"{cause}; give the Full release")
        rows, times = rows.where(~later), times[~later]
    flags = rows.numbers("active")
    if (flags > 1).any():
        raise rows.error(int(flags.argmax()), f"active is {flags.max()}, not 0 or 1")
    columns = Components(effectiveTime=times, active=flags == 1, place=rows.lines + origin)
    if file.kind in _INFERABLE:
        ids = rows.numbers("id", blank=0)
        columns["id"] = np.where(ids, ids, -columns["place"])
    elif file.kind in _WITH_NUMERIC_IDS:
        columns["id"] = rows.numbers("id")
    else:
        columns["id"] = uuids(rows)
    for name in file.kind.columns:
        # The map in which a classifier lists equivalent concepts is of no reference set.
        is_free = (file.kind, name) == (Kind.OTHER_REFSET, "refsetId")
        is_needed = name in file.kind.required and not is_free
        columns[name] = _values(rows, name, columns["active"] & is_needed)
    return columns


def uuids(rows: Rows) -> Keys:
    """The ids of reference set members."""
    ids = rows.keys("id")
    if (ids == b"").any():
        raise rows.error(int((ids == b"").argmax()), "the id is empty")
    return _lowered(ids)  # a UUID is the same in either case


def _lowered(keys: Keys) -> Keys:
    letters = keys.view(np.uint64)
    letters |= (letters & 0x4040404040404040) >> 1
    return keys


def _values(rows: Rows, name: str, needed: Mask) -> NDArray[Any]:
    """A column. A number may be blank, except in the rows where it is `needed`."""
    blank = UNPUBLISHED if name.endswith("Time") else 0
    if name.lower() not in rows.columns:
        return np.full(len(rows), blank)
    if name == "languageCode":
        return _lowered(rows.keys(name)).astype(_TYPES[name])
    if name in _TYPES:
        return np.array(rows.texts(name), object)
    values = rows.numbers(name, blank)
    if (zero := needed & (values == 0)).any():
        rows.where(zero).numbers(name)  # refuses the blank ones
    for exact in _LONG_VALUES.get(name, ()):
        rounded = values == exact // 1000 * 1000
        if rounded.any():
            raise rows.error(
                int(rounded.argmax()), f"{name} is {values[rounded][0]}: {SPREADSHEET}"
            )
    return values


def _warn_of_odd_times(components: Components, ontology: Ontology) -> None:
    times = components["effectiveTime"]
    odd = (times != UNPUBLISHED) & ((times < 10**7) | (times > _LAST_DATE))
    if odd.any():
        ontology.warn(
            int(components["place"][odd][0]),
            f"effectiveTime {times[odd][0]} is not written YYYYMMDD, and is compared as a number"
            f" (rows like this: {odd.sum():,})",
        )


def _latest(components: Components, ontology: Ontology) -> Components:
    ids, times, places = components["id"], components["effectiveTime"], components["place"]
    components["repeated"] = np.zeros(len(ids), bool)
    prints = fingerprints(ids)
    ordered = np.sort(prints)
    contested = np.flatnonzero(among(prints, ordered[1:][ordered[1:] == ordered[:-1]]))
    if not len(contested):
        return components
    order = contested[np.lexsort((times[contested], ids[contested]))]
    same = ids[order[:-1]] == ids[order[1:]]
    beaten, winners = order[:-1][same], order[1:][same]
    tied = times[beaten] == times[winners]
    subjects = components[next((name for name in _SUBJECTS if name in components), "id")]
    clashing = tied & (subjects[beaten] != subjects[winners])
    repeated = clashing | tied & (file_of(places[beaten]) == file_of(places[winners]))
    if repeated.any():
        components["repeated"][contested] = np.isin(ids[contested], ids[winners[repeated]])
        first = int(repeated.argmax())
        earlier, later = int(places[beaten[first]]), int(places[winners[first]])
        other = f"line {line_of(earlier)}"
        if file_of(earlier) != file_of(later):
            other = str(ontology.locate(earlier))
        outcome = "is about something other than" if clashing[first] else "replaces"
        ontology.warn(
            later,
            f"this row {outcome} {other}, which has the same id and effectiveTime"
            f" (rows like this: {repeated.sum():,})",
        )
    # An id that was given to two things at once is no reason to lose one, until a later row comes.
    latest = order[np.append(~same, True)][np.cumsum(np.append(0, ~same))][:-1][same]
    kept = np.ones(len(ids), bool)
    kept[beaten] = clashing & (times[beaten] == times[latest])
    return components.where(kept)
