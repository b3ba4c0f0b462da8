"""The table of the lattice study: probes and non-lattice pairs, by hierarchy and in all."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from math import comb
from typing import Any

import numpy as np

from ontologic.datalog.options import RunOptions
from ontologic.datalog.parallel import run_tasks
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.compiled import Solved, solve_numbers
from ontologic.ontology.model import Ontology
from ontologic.services.lattice import direct
from ontologic.services.lattice.groups import Group, Split
from ontologic.services.lattice.suggestions import Suggestions
from ontologic.support.text import counted


@dataclass
class Counts:
    """One row of the table. `size` counts classes, and `pairs` all pairs of them."""

    size: int = 0
    pairs: int = 0
    probes: int = 0
    non_lattice_pairs: int = 0
    non_lattice_probes: int = 0
    seconds: float = 0.0

    @property
    def probe_percent(self) -> float:
        """The probes as a percentage of all pairs."""
        return 100 * self.probes / self.pairs if self.pairs else 0.0

    @property
    def non_lattice_percent(self) -> float:
        """The non-lattice probes as a percentage of all probes."""
        return 100 * self.non_lattice_probes / self.probes if self.probes else 0.0

    def as_json(self) -> dict[str, Any]:
        """The row under the keys of the JSON report."""
        return vars(self) | {
            "seconds": round(self.seconds, 4),
            "probe_percent": round(self.probe_percent, 4),
            "non_lattice_percent": round(self.non_lattice_percent, 4),
        }


@dataclass
class HierarchyCounts:
    """The row of one hierarchy. Its seconds are those of the whole group that it was solved in."""

    name: str
    group: int
    counts: Counts


@dataclass
class LatticeCounts:
    """The table of the lattice study, with the suggested fixes if they were asked for.

    `total` counts each pair once, also one whose members have no hierarchy in common.
    """

    ontology: Ontology
    approach: str
    hierarchies: list[HierarchyCounts]
    total: Counts
    suggestions: Suggestions | None = None
    caveat: str = ""  # why it may be incomplete

    def __repr__(self) -> str:
        pairs = counted(self.total.non_lattice_pairs, "non-lattice pair")
        return f"<LatticeCounts: {pairs}, {self.approach} approach>"

    @property
    def sum(self) -> Counts:
        """The hierarchies' rows added up, in which a pair counts once for each that holds it."""
        added = _added(each.counts for each in self.hierarchies)
        return replace(added, seconds=self.total.seconds)


def _added(rows: Iterable[Counts]) -> Counts:
    return Counts(*map(sum, zip(*(vars(row).values() for row in rows), strict=True)))


def _solve_reverse(group: Group, options: RunOptions) -> Solved:
    outputs = ("hierarchy_forks", "hierarchy_reverse_pairs")
    return solve_numbers(outputs, group.relations, options, {"lattice_approach": "reverse"})


def count_pairs(knowledge: KnowledgeBase, approach: str) -> LatticeCounts:
    """Counts the probes and non-lattice pairs of each hierarchy, and of the whole ontology."""
    split, options = Split(knowledge), knowledge.options
    solve = direct.prepare if approach == "direct" else _solve_reverse
    solved = list(run_tasks(solve, split.groups, options, small=split.is_small(options)))

    tables: list[dict[int, Counts]] = []
    all_forks = all_comparable = 0
    wholes = [group.whole for group in split.groups]
    for whole, (relations, seconds) in zip(wholes, solved, strict=True):
        tables.append({})
        for hierarchy, size, forks, comparable in relations["hierarchy_forks"].tolist():
            probes = comb(forks, 2) - comparable
            tables[-1][hierarchy] = Counts(size, comb(size, 2), probes, seconds=seconds)
            if hierarchy == whole:
                all_forks += forks
                all_comparable += comparable
    if approach == "direct":
        _count_direct(split, solved, tables, options)
    else:
        for table, (relations, _) in zip(tables, solved, strict=True):
            for hierarchy, pairs, probes in relations["hierarchy_reverse_pairs"].tolist():
                table[hierarchy].non_lattice_pairs = pairs
                table[hierarchy].non_lattice_probes = probes

    total = _added(table[whole] for table, whole in zip(tables, wholes, strict=True))
    total.size += split.lone_roots
    total.pairs = comb(total.size, 2)
    total.probes = comb(all_forks, 2) - all_comparable
    hierarchies = [
        HierarchyCounts(split.hierarchies[hierarchy - 1], group, counts)
        for group, table in enumerate(tables)
        for hierarchy, counts in table.items()
        if hierarchy
    ]
    hierarchies.sort(key=lambda each: (-each.counts.size, each.name))
    return LatticeCounts(knowledge.ontology, approach, hierarchies, total)


def _count_direct(
    split: Split, prepared: list[Solved], tables: list[dict[int, Counts]], options: RunOptions
) -> None:
    """Adds the slices' counts to the tables. The sums outgrow the 32 bits of the rules."""
    weights = [np.zeros(group.size, np.int64) for group in split.groups]
    for weight, (relations, _) in zip(weights, prepared, strict=True):
        weight[relations["stand_in_weight"][:, 0]] = relations["stand_in_weight"][:, 1]
    for group, rows, seconds in direct.solve_slices(
        split.groups, prepared, "direct_partners", direct.SLICE_PAIRS, options
    ):
        pairs = weights[group][rows[:, 0]] * rows[:, 3]
        for hierarchy in np.unique(rows[:, 1]).tolist():
            own = rows[:, 1] == hierarchy
            tables[group][hierarchy].non_lattice_probes += int(rows[own, 2].sum(dtype=np.int64))
            tables[group][hierarchy].non_lattice_pairs += int(pairs[own].sum())
        for counts in tables[group].values():
            counts.seconds += seconds
