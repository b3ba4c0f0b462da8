"""The changes that bring a SNOMED CT release's inferred rows to the necessary normal form.

The rules say which rows each outdated concept should have. What is left is book-keeping: which
ids and group numbers those rows take.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import Any, NamedTuple

from ontologic.datalog.table import Table
from ontologic.knowledge.base import KnowledgeBase
from ontologic.ontology import concrete_values
from ontologic.ontology.model import Ontology
from ontologic.support.errors import InputError, UsageError
from ontologic.support.gc import collector_paused

_WARNINGS = {
    "axiom_nesting": "states what no relationship can, such as a nested value; that is left out",
    "unclassifiable_concept": "has no axiom, so its inferred rows stay as they are",
}
_OUTPUTS = (
    *("outdated_row", "wanted_row", "latest_release_time", "states_axioms"),
    *("unsatisfiable_class", "inferred_equivalent", *_WARNINGS),
)


class RelationshipChange(NamedTuple):
    """A row of the delta. A new one has no id. `value` is a concept or a concrete value."""

    source: str
    group: int
    type: str
    value: str
    id: str | None
    active: bool

    @property
    def is_concrete(self) -> bool:
        """Whether the value is a number, text or truth value, such as `#500`."""
        return concrete_values.literal(self.value) is not None


@dataclass(frozen=True)
class RelationshipChanges:
    """The result of classifying a release: its changed rows, and sets of equivalent concepts."""

    ontology: Ontology
    rows: list[RelationshipChange]
    equivalents: list[list[str]]
    date: int  # the release's latest effectiveTime


class _Row(NamedTuple):
    group: int
    type: str
    value: str


def relationship_changes(knowledge: KnowledgeBase) -> RelationshipChanges:
    """Classifies a release, and compares its inferred rows with the normal form."""
    ontology = knowledge.ontology
    if not len(knowledge.facts.table("rf2_concept")):
        raise UsageError("changes in RF2 need a SNOMED CT release, as its zip or folder")
    found = knowledge.run(_OUTPUTS)
    _require_normal_form(found, knowledge)
    with knowledge.monitor.phase("reason"), collector_paused():
        released, wanted = _by_concept(found["outdated_row"]), _by_concept(found["wanted_row"])
        rows = [
            row
            for concept in sorted(released.keys() | wanted.keys())
            for row in _changes(concept, released[concept], wanted[concept])
        ]
    for row in rows:
        if row.id and row.id.startswith("_:"):
            cause = f"a row of {row.source} must change, and has no id to change it by"
            raise InputError(f"{cause}; leave out the result of the earlier classification")
    same = _by_concept(found["inferred_equivalent"])
    sets = {tuple(sorted([one, *(other for (other,) in same[one])])) for one in same}
    if sets:
        first = " and ".join(map(ontology.terms.describe, min(sets)[:2]))
        knowledge.monitor.warn(f"{first} are equivalent (sets like this: {len(sets):,})")
    date = int(found["latest_release_time"].numbers()[0, 0])
    return RelationshipChanges(ontology, rows, list(map(list, sorted(sets))), date)


def _require_normal_form(found: dict[str, Table], knowledge: KnowledgeBase) -> None:
    """Refuses a release whose rows would be retired for lack of any, and warns of gaps."""
    describe = knowledge.ontology.terms.describe
    if not len(found["states_axioms"]):
        raise InputError("the release has no OWL axiom and no stated relationship to classify")
    if empty := found["unsatisfiable_class"].sorted().column(0):
        cause = f"{describe(str(empty[0]))} is unsatisfiable, and so has no normal form"
        raise InputError(f"{cause}; `ontologic check --only unsatisfiable` lists all such concepts")
    for predicate, cause in _WARNINGS.items():
        if concepts := sorted(set(map(str, found[predicate].column(0)))):
            more = f"(concepts like this: {len(concepts):,})"
            knowledge.monitor.warn(f"{describe(concepts[0])} {cause} {more}")


def _by_concept(table: Table) -> defaultdict[str, list[Any]]:
    rows = defaultdict(list)
    for concept, *rest in table:
        rows[str(concept)].append(rest)
    return rows


def _changes(concept: str, released: list[Any], wanted: list[Any]) -> list[RelationshipChange]:
    """One concept's changes."""
    live: dict[_Row, list[str]] = {}
    retired: dict[_Row, str] = {}  # the latest inactive row, which can come back
    written: dict[str, _Row] = {}
    for group, kind, value, active, identifier, _, _ in sorted(released, key=_precedence):
        written[identifier] = _Row(group, kind, value)
        row = _Row(group, kind, concrete_values.shortest(value))
        if active:
            live.setdefault(row, []).append(identifier)
        else:
            retired[row] = identifier
    rows = list(_numbered([_Row(*row) for row in sorted(wanted)], list(live)))
    new = [row for row in rows if row not in live]
    for row in live.keys() & rows:
        del live[row][0]
    changes = []
    for row in new:
        # An attribute that moves from group 0 to a group of its own keeps its id.
        is_alone = sum(other.group == row.group for other in rows) == 1
        if is_alone and (movable := live.get(row._replace(group=0))):
            row, identifier = written[movable[0]]._replace(group=row.group), movable.pop(0)
        elif identifier := retired.get(row):
            row = written[identifier]
        changes.append(RelationshipChange(concept, *row, identifier, True))
    for identifier in (identifier for surplus in live.values() for identifier in surplus):
        changes.append(RelationshipChange(concept, *written[identifier], identifier, False))
    return sorted(changes, key=lambda change: (*change[:4], change.id or ""))


def _precedence(row: list[Any]) -> tuple[int, int, str]:
    """Of rows that say the same, the one to keep sorts first, and the one to revive last.

    The International Edition's modules have the highest ids, so an extension's copy gives way.
    """
    *_, active, identifier, time, module = row
    return -int(module.removeprefix("SCTID:") or 0) if active else 0, time, identifier


def _numbered(wanted: list[_Row], live: list[_Row]) -> Iterator[_Row]:
    """The rows, with a number for each new group.

    It is that of the released group with which it shares most rows, since those then keep their
    ids, or else the lowest that is free.
    """
    numbers = {row.group: row.group for row in wanted if row.group >= 0} | {0: 0}
    shared: defaultdict[tuple[int, int], int] = defaultdict(int)
    for row in wanted:
        for old in live:
            if row[1:] == old[1:]:
                shared[row.group, old.group] += 1
    for group, number in sorted(shared, key=lambda pair: (-shared[pair], pair)):
        if group not in numbers and number not in numbers.values():
            numbers[group] = number
    for row in reversed(wanted):
        if row.group not in numbers:
            numbers[row.group] = next(n for n in count(1) if n not in numbers.values())
        yield row._replace(group=numbers[row.group])
