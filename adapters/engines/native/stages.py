"""A stratum across the runs of a program: planned when first reached, and again if outgrown."""

from collections.abc import Sequence

from ontologic.datalog.language.program import Stratum
from ontologic.datalog.language.syntax import Rule
from ontologic.datalog.language.traversal import body_atoms, calls_in

from .statistics import Statistics
from .tasks import Task, live_rules

GROWTH, SLACK = 8, 1000  # a plan for a relation of n rows serves up to GROWTH * n + SLACK
PRUNED_PLANS = 2  # after which all rules are planned, so that no empty relation calls for another


class Stage:
    """A stratum, and its task for the rules that can fire."""

    def __init__(self, stratum: Stratum) -> None:
        self.stratum = stratum
        self.reads = {atom.predicate for rule in stratum.rules for atom, _ in body_atoms(rule.body)}
        self.has_calls = any(map(calls_in, stratum.rules))
        self._variants: dict[tuple[Rule, ...], Stage] = {}
        # One value, since runs may overlap: the largest sizes, the reused inputs, and the task.
        self._planned: tuple[dict[str, int], frozenset[str], Task] | None = None
        self._times_planned = 0

    def variant(self, rules: Sequence[Rule]) -> "Stage":
        """The stage of some rules that are run in place of ours, or to prepare for them."""
        if (key := tuple(rules)) not in self._variants:
            heads = tuple(sorted({rule.head.predicate for rule in rules}))
            recursive = self.stratum.recursive and heads[0] in self.stratum.predicates
            self._variants[key] = Stage(Stratum(heads, key, recursive))
        return self._variants[key]

    def task(self, statistics: Statistics) -> Task | None:
        """A task that has every rule that can fire, if any can."""
        sizes = {name: size for name in self.reads if (size := statistics.sizes.get(name))}
        reused, earlier = statistics.reused & self.reads, None
        if self._planned:
            largest, known, earlier = self._planned
            if reused <= known and all(
                name in largest and size <= GROWTH * largest[name] + SLACK
                for name, size in sizes.items()
            ):
                return earlier
            sizes = {
                name: max(sizes.get(name, 0), largest.get(name, 0)) for name in sizes | largest
            }
            reused |= known
        if self._times_planned >= PRUNED_PLANS:
            sizes = dict.fromkeys(self.reads.difference(self.stratum.predicates), 1) | sizes
        if not (
            rules := tuple(self.stratum.rules[n] for n in live_rules(self.stratum.rules, sizes))
        ):
            return None
        task = Task(self.stratum._replace(rules=rules), statistics)
        if earlier and earlier.kernel == task.kernel:
            task = earlier
        self._planned, self._times_planned = (sizes, reused, task), self._times_planned + 1
        return task
