"""Derives a program's strata in turn: tabulates calls, plans, and keeps account of each rule."""

import time
from collections import defaultdict

from ontologic.datalog.language.library import library_texts
from ontologic.datalog.language.syntax import Rule, Span
from ontologic.datalog.options import RuleStatistics, RunOptions
from ontologic.datalog.symbols import Codes

from .calls import Results, Tabulation
from .execution import Execution
from .names import shown
from .products import has_cross_product
from .stages import Stage
from .statistics import Statistics
from .tasks import Task, live_rules

_CROSS_PRODUCT = (
    "a cross product: no variable joins two parts of this rule, so it pairs every row of one "
    "with every row of the other"
)


class Derivation:
    """One run of a program. `checked` has the rules that were looked at for a cross product."""

    def __init__(
        self,
        execution: Execution,
        reused: frozenset[str],
        options: RunOptions,
        checked: set[object],
    ) -> None:
        self.execution, self.options, self.checked = execution, options, checked
        self.raise_if_stopped, symbols = execution.raise_if_stopped, execution.services.symbols
        self.statistics = Statistics(
            symbols, execution.inputs, execution.sizes, execution.built, reused, execution.rows, {}
        )
        self.costs: list[RuleStatistics] = []
        self._results = Results(symbols, execution.services.add_column)
        self._tables: list[str] = []
        self.stage: Stage

    def derive(self, stage: Stage) -> None:
        self.stage, (predicates, rules, _) = stage, stage.stratum
        sizes, seconds, running = self.execution.sizes, defaultdict[Span, float](float), stage
        if stage.has_calls and (live := live_rules(rules, filter(sizes.get, stage.reads))):
            tabulation, tabulated = Tabulation(self, self._results, predicates), []
            for rule in map(rules.__getitem__, live):
                start = self._clock()
                tabulated.append(tabulation.rule(rule))
                seconds[rule.span] += self._clock() - start
            running = stage.variant(tabulated)
        start, task = self._clock(), self._perform(running)
        if self.options.statistics:
            self._record(rules, task, self._clock() - start, seconds)
        for predicate in predicates:
            sizes.setdefault(predicate, 0)
        while self._tables:
            self._forget(self._tables.pop())

    def answers(self, rule: Rule) -> Codes:
        """The rows of a rule that is no part of the program."""
        self._perform(self.stage.variant([rule]))
        rows = self.execution.rows(rule.head.predicate, len(rule.head.arguments))
        self._forget(rule.head.predicate)
        return rows

    def add_input(self, name: str, rows: Codes) -> None:
        self.execution.inputs[name], self.execution.sizes[name] = rows, len(rows)
        self._tables.append(name)

    def _forget(self, relation: str) -> None:
        self.execution.drop(relation)
        self.execution.inputs.pop(relation, None)
        self.execution.sizes.pop(relation, None)
        for selection in [each for each in self.statistics.measured if each.source == relation]:
            del self.statistics.measured[selection]

    def _perform(self, stage: Stage) -> Task | None:
        with self.options.monitor.phase("compile"):
            task = stage.task(self.statistics)
        if task:
            for rule in task.rules:
                self._warn_of_cross_product(rule)
            self.execution.perform(task)
        return task

    def _warn_of_cross_product(self, rule: Rule) -> None:
        span = rule.span
        if not span.line or span.file in library_texts() or (span, rule.head) in self.checked:
            return
        self.checked.add((span, rule.head))
        if (span, None) not in self.checked and has_cross_product(rule, self.statistics):
            self.checked.add((span, None))
            self.options.monitor.warn(f"{span.file}:{span.line}: {_CROSS_PRODUCT}")

    def _clock(self) -> float:
        """Seconds, less those spent compiling."""
        return time.perf_counter() - self.options.monitor.seconds["compile"]

    def _record(
        self, rules: tuple[Rule, ...], task: Task | None, total: float, calling: dict[Span, float]
    ) -> None:
        ran = task.rules if task else ()
        weights = [self.execution.samples[number] + 0.001 for number in range(len(ran))]
        for number, rule in enumerate(ran):
            assert task
            seconds = total * weights[number] / sum(weights) + calling.pop(rule.span, 0)
            plan = "\n".join(", ".join(map(shown, body)) for body in task.orders[number])
            tuples = self.execution.tallies[number]
            self.costs.append(
                RuleStatistics(rule.head.predicate, *rule.span[:2], seconds, tuples, plan)
            )
        spans = {rule.span for rule in ran}
        self.costs += [
            RuleStatistics(rule.head.predicate, *rule.span[:2], 0, 0)
            for rule in rules
            if rule.span not in spans
        ]
