"""What follows from an edit: the entailments that came and went, and the axioms to blame.

The rules of rules/diff run once for each version. All tables here have the new one's symbols.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any, NamedTuple

from ontologic.datalog.serialise import portable
from ontologic.datalog.table import Table
from ontologic.knowledge.base import KnowledgeBase
from ontologic.services.diff.justifications import justifications
from ontologic.services.diff.statements import Change

Pair = tuple[str, str]
_Relations = dict[str, Any]  # all that is known of one version so far, as tables or rows
_COMPARED = {
    "diff_other_subclass": "inferred_subclass",
    "diff_other_equivalent": "inferred_equivalent",
    "diff_other_unsatisfiable": "unsatisfiable_class",
}
_CLASSIFIED = (
    *_COMPARED.values(),
    "inferred_is_a",
    "el_caused_by",
    "el_inconsistent",
    "diff_stated",
)
_CHANGED = (
    *("diff_subclass", "diff_equivalent", "diff_unsatisfiable"),
    *("diff_edge", "diff_follows", "diff_question"),
)
_ATTRIBUTED = (
    *("diff_moves", "diff_subclass_count", "diff_edge_by", "diff_equivalent_by"),
    "diff_unattributed",
)


class Entailments(NamedTuple):
    """What just one version entails. No changed axiom explains the `unattributed` pairs."""

    subsumptions: Table
    equivalences: Table
    unsatisfiable: Table
    unattributed: Table


@dataclass
class Effects:
    """The entailments of just one version that are owed to an axiom."""

    subsumptions: int = 0
    edges: list[Pair] = field(default_factory=list)  # the direct ones among the subsumptions
    equivalences: list[Pair] = field(default_factory=list)
    unsatisfiable: list[str] = field(default_factory=list)


@dataclass
class Cause:
    """A changed axiom with its consequences. It moves the `classes` whose superclasses change."""

    change: Change
    classes: list[str] = field(default_factory=list)
    gained: Effects = field(default_factory=Effects)
    lost: Effects = field(default_factory=Effects)


class Consequences(NamedTuple):
    """The causes come largest first."""

    lost: Entailments
    gained: Entailments
    causes: list[Cause]


def consequences(
    old: KnowledgeBase,
    new: KnowledgeBase,
    removed: Mapping[int, Change],
    added: Mapping[int, Change],
) -> Consequences:
    """Classifies both versions. `removed` and `added` are their changed axioms, by number."""
    before: _Relations = portable(old.run(_CLASSIFIED), old.facts.symbols).tables(new.facts.symbols)
    after: _Relations = new.run(_CLASSIFIED)

    def derive(own: _Relations, outputs: Sequence[str], **given: Any) -> None:
        own |= given
        own |= new.run(outputs, own)

    def compare(version: KnowledgeBase, own: _Relations, other: _Relations) -> None:
        derive(own, _CHANGED, **{name: other[source] for name, source in _COMPARED.items()})
        with new.monitor.phase("reason"):
            answers = list(justifications(version, list(own["diff_question"].sorted())))
        derive(own, ["diff_emptied_by"], diff_justifies=answers)

    changes = [*removed.values(), *added.values()]
    before["diff_changed_axiom"] = list(zip(removed, count()))
    after["diff_changed_axiom"] = list(zip(added, count(len(removed))))
    compare(old, before, after)
    compare(new, after, before)
    derive(before, _ATTRIBUTED, diff_other_emptied_by=after["diff_emptied_by"])
    derive(after, _ATTRIBUTED, diff_other_emptied_by=before["diff_emptied_by"])
    kept = "diff_subclass", "diff_equivalent", "diff_unsatisfiable", "diff_unattributed"
    lost, gained = (Entailments(*map(own.__getitem__, kept)) for own in (before, after))
    return Consequences(lost, gained, _causes(changes, before, after))


def _causes(changes: Sequence[Change], lost: _Relations, gained: _Relations) -> list[Cause]:
    moved = _by_cause([*lost["diff_moves"], *gained["diff_moves"]])
    causes = {n: Cause(changes[n], sorted({name for (name,) in moved[n]})) for n in sorted(moved)}
    for name, side in ("lost", lost), ("gained", gained):
        counts = dict(iter(side["diff_subclass_count"]))
        edges, equivalences, emptied = (
            _by_cause(side[each].sorted())
            for each in ("diff_edge_by", "diff_equivalent_by", "diff_emptied_by")
        )
        for n, total in counts.items():
            effects = Effects(total, edges[n], equivalences[n], [each for (each,) in emptied[n]])
            setattr(causes[n], name, effects)
    return sorted(
        causes.values(),
        key=lambda each: (-len(each.classes), -each.gained.subsumptions - each.lost.subsumptions),
    )


def _by_cause(rows: Iterable[tuple[Any, ...]]) -> dict[int, list[Any]]:
    groups = defaultdict(list)
    for row in rows:
        groups[row[-1]].append(row[:-1])
    return groups
