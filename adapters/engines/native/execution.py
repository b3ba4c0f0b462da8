"""One run of a program's tasks: builds the indexes that each needs, and calls its kernel."""

import threading
import time
from array import array
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ontologic.datalog.language.syntax import Constant, Span
from ontologic.datalog.options import Monitor, RuleStatistics
from ontologic.datalog.symbols import Codes

from .jit import MachineCode, machine_code
from .layout import SHORT_LIST, Shared, Stop, Worker
from .plan import Callback, Index, Kernel, Parameter, Size
from .services import Services
from .tasks import Activity, Task, copying_kernel
from .workspace import Workspace

ROWS_FOR_A_THREAD = 2000
SEEDS_FOR_A_THREAD = 200  # in a recursion, each row leads to many
WALKS_FOR_A_BUILD = 3  # rows walked in the time that it takes to index one
_COPIERS: dict[tuple[object, ...], MachineCode] = {}


class Stopped(Exception):
    """The run has been stopped. The STOP field of its workspace holds the reason."""


class Built(NamedTuple):
    """A finished index: the address of its directory, and the length of its longest list."""

    address: int
    longest: int = 0


class Execution:
    """The state of one run: the indexes built so far, and the size of each relation."""

    def __init__(
        self,
        space: Workspace,
        inputs: Mapping[str, Codes],
        services: Services,
        built: Mapping[Index, Built],
        monitor: Monitor,
    ) -> None:
        self.monitor = monitor
        self.space, self.inputs, self.services = space, inputs, services
        self.built = dict(built)
        self.sizes = {name: len(rows) for name, rows in inputs.items()}
        self.statistics: list[RuleStatistics] = []
        self.task: Task | None = None
        self._tallies: Sequence[int] = ()
        self._samples = Counter[int]()

    def perform(self, task: Task, code: MachineCode, measure: bool) -> None:
        self.task, self._tallies, self._samples = task, [0] * len(task.rules), Counter()
        start = time.perf_counter()
        activity = task.activity(tuple(filter(self.sizes.get, task.reads)))
        if activity.switches and not self._attempt(task, code, activity, lazy=True):
            self._attempt(task, code, activity, lazy=False)
        for rule, tally in zip(task.rules, self._tallies, strict=True):
            self.sizes[rule.head.predicate] = self.sizes.get(rule.head.predicate, 0) + tally
        if measure:
            self._record(task, time.perf_counter() - start)

    def _attempt(self, task: Task, code: MachineCode, activity: Activity, lazy: bool) -> bool:
        """Runs the task's kernel, and gives whether it finished.

        A `lazy` attempt builds no index for an alternative, and gives up once walking long lists
        has cost as much as building would. A recursion cannot start again, so is never lazy.
        """
        for index in activity.indexes:
            self.build(index)
        switches, put_off = dict(activity.switches), set[Index]()
        for switch, usual, indexes in activity.alternatives:
            if self.built[usual].longest > SHORT_LIST:
                missing = [index for index in indexes if index not in self.built]
                if missing and lazy and not task.kernel.queued:
                    put_off.update(missing)
                    continue
                switches[switch] = 1
                for index in missing:
                    self.build(index)
        rows = sum(self.sizes[relation] for relation in activity.scanned)
        share = SEEDS_FOR_A_THREAD if task.kernel.queued else ROWS_FOR_A_THREAD
        threads = 1 if task.calls_python else 1 + rows // share  # they would fight for the GIL
        workers = self.space.workers[:threads]
        cost = sum(self.sizes.get(index.relation, 0) for index in put_off) * WALKS_FOR_A_BUILD
        for worker in workers:
            worker.fields[Worker.WALK_BUDGET] = cost // len(workers) if put_off else 1 << 62
        arguments = [switches.get(each) or self._argument(each) for each in task.kernel.parameters]
        tallies = self._launch(task.kernel, code, arguments, threads)
        self._tallies = [earlier + new for earlier, new in zip(self._tallies, tallies, strict=True)]
        if self.space.shared.fields[Shared.STOP] == Stop.WANTS_INDEXES:
            self.space.shared.fields[Shared.STOP] = Stop.RUNNING
            return False
        self._raise_if_stopped()
        return True

    def build(self, index: Index) -> None:
        if index in self.built:
            return
        size = self.sizes.get(index.relation)
        if size == 0:
            self.built[index] = Built(self.space.empty_directory)
            return
        address = self.space.new_directory(1 if index[1:3] == (1, "set") else 8)
        # A relation with no size yet is about to be derived, and its kernel fills the index.
        longest = self._copy(index, address) if size else 0
        growing = size is None and index.kind == "list"
        self.built[index] = Built(address, SHORT_LIST + 1 if growing else longest)

    def rows(self, relation: str, arity: int) -> Codes:
        """The distinct rows of a relation that rules derive."""
        rows = np.empty((self.sizes.get(relation, 0), max(arity, 1)), np.int32)
        if len(rows):
            self._copy(Index(relation, max(arity, 1), "rows"), rows.ctypes.data)
        return rows[:, :arity]

    def _copy(self, index: Index, address: int) -> int:
        source = index._replace(kind="rows" if index.relation in self.inputs else "set", keys=())
        shape = index.arity, source.kind, index.kind, index.keys
        kernel = copying_kernel(*shape)
        if shape not in _COPIERS:  # many are never needed, so they are compiled late
            with self.monitor.phase("compile"):
                _COPIERS[shape] = machine_code(kernel)
        size = self.sizes[index.relation]
        # Rows are written out in sequence, and a list without keys has one lock.
        alone = index.kind == "rows" or (index.kind == "list" and not index.keys)
        arguments = [self._argument(source), size, address, 1]
        threads = 1 if alone else 1 + size // (10 * ROWS_FOR_A_THREAD)
        (tally,) = self._launch(kernel, _COPIERS[shape], arguments, threads)
        self._raise_if_stopped()
        return tally

    def _argument(self, parameter: Parameter) -> int:
        if isinstance(parameter, Index):
            if parameter.kind == "rows":
                return self.inputs[parameter.relation].ctypes.data
            return self.built[parameter].address if parameter in self.built else 0
        if isinstance(parameter, Size):
            return self.sizes.get(parameter.relation, 0)
        if isinstance(parameter, Constant):
            return self.services.symbols.encode(parameter.value)
        return self.services.callback(parameter) if isinstance(parameter, Callback) else 0

    def _launch(
        self, kernel: Kernel, code: MachineCode, parameters: list[int], threads: int
    ) -> Sequence[int]:
        arguments = array("q", parameters + [0] * (kernel.rule_count + len(kernel.scans)))
        address = arguments.buffer_info()[0]
        first, *others = self.space.workers[:threads]
        for worker in first, *others:
            worker.fields[Worker.CONCURRENT] = len(others)
        started = []
        for worker in others:
            thread = threading.Thread(target=code, args=(worker.address, address), daemon=True)
            try:
                thread.start()
            except RuntimeError:
                break  # the threads that did start share all the work
            started.append(thread)
        code(first.address, address)
        for thread in started:
            thread.join()
        return arguments[len(parameters) : len(parameters) + kernel.rule_count]

    def _raise_if_stopped(self) -> None:
        if self.space.shared.fields[Shared.STOP]:
            raise Stopped

    def sample(self) -> None:
        """Notes which rule is running. Called from another thread."""
        self._samples[self.space.workers[0].fields[Worker.RULE]] += 1

    def costliest_rule(self, by_size: bool) -> Span | None:
        """The rule of the current task that has derived the most, or run the longest."""
        if self.task is None:
            return None
        weights = self._tallies if by_size else self._samples
        return self.task.rules[max(range(len(self.task.rules)), key=weights.__getitem__)].span

    def _record(self, task: Task, seconds: float) -> None:
        weights = [self._samples[number] + 0.001 for number in range(len(task.rules))]
        for rule, weight, tally in zip(task.rules, weights, self._tallies, strict=True):
            share = seconds * weight / sum(weights)
            self.statistics.append(
                RuleStatistics(rule.head.predicate, *rule.span[:2], share, tally)
            )
