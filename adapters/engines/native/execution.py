"""One run of a program's tasks: builds the indexes that each needs, and calls its kernel."""

import threading
from array import array
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ontologic.datalog.language.syntax import Constant, Span
from ontologic.datalog.options import Monitor
from ontologic.datalog.symbols import Codes

from .directory import clear
from .executable import Executable
from .indexes import write_rows
from .layout import SHORT_LIST, Shared, Stop, Worker
from .linking import MachineCode, callable_routine
from .plan import Callback, Index, Parameter, Size
from .services import Services
from .tasks import Activity, Task, copier
from .workspace import Region, Workspace

ROWS_FOR_A_THREAD = 2000
SEEDS_FOR_A_THREAD = 200  # in a recursion, each row leads to many
WALKS_FOR_A_BUILD = 3  # rows walked in the time that it takes to index one
LARGE_INPUT = 500_000  # rows
_ENDLESS = 1 << 62


class Stopped(Exception):
    """The run has been stopped. The STOP field of its workspace holds the reason."""


class Built(NamedTuple):
    """A finished index: its directory, and the length of its longest list."""

    directory: Region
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
        self.space, self.inputs, self.services = space, dict(inputs), services
        self.built = dict(built)
        self.sizes = {name: len(rows) for name, rows in inputs.items()}
        self.is_large = sum(self.sizes.values()) >= LARGE_INPUT
        self.kept = set(built)  # indexes that outlast the run
        self._unused: dict[int, list[Region]] = {1: [], 8: []}  # directories, by bytes a slot
        self.dropped: list[Index] = []
        self.task: Task | None = None
        self.tallies: Sequence[int] = ()
        self.samples = Counter[int]()

    def drop(self, relation: str) -> None:
        """Frees for other use the directories of a relation that nothing will read again."""
        for index in [each for each in self.built if each.relation == relation]:
            directory = self.built.pop(index).directory
            self.dropped.append(index)
            if index not in self.kept and directory is not self.space.empty_directory:
                self._unused[index.slot_bytes].append(directory)

    def _empty_directory(self, slot_bytes: int) -> Region:
        if not self._unused[slot_bytes]:
            return self.space.new_directory(slot_bytes)
        directory = self._unused[slot_bytes].pop()
        self._call(clear(), directory.address, slot_bytes)
        return directory

    def _call(self, routine: str, *arguments: int) -> int:
        with self.monitor.phase("compile"):
            function = callable_routine(routine, len(arguments), self.is_large)
        return function(self.space.workers[0].address, *arguments)

    def perform(self, task: Task) -> None:
        self.task, self.tallies, self.samples = task, [0] * len(task.rules), Counter()
        activity = task.activity(tuple(filter(self.sizes.get, task.reads)))
        lazy = True
        while activity.switches and (stop := self._attempt(task, activity, lazy)):
            lazy = lazy and stop != Stop.WANTS_INDEXES
            if task.kernel.queued:  # its worklists are lost, so it starts from nothing
                self.tallies = [0] * len(task.rules)
                for predicate in task.predicates:
                    self.drop(predicate)
        for rule, tally in zip(task.rules, self.tallies, strict=True):
            self.sizes[rule.head.predicate] = self.sizes.get(rule.head.predicate, 0) + tally

    def _attempt(self, task: Task, activity: Activity, lazy: bool) -> Stop:
        """Runs the task's kernel, and gives what it wants before it can finish, if anything.

        A `lazy` attempt builds no index for an alternative, and gives up once walking long lists
        has cost as much as building would. A recursion is never lazy.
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
            worker.fields[Worker.WALK_BUDGET] = cost // len(workers) if put_off else _ENDLESS
        arguments = [switches.get(each) or self._argument(each) for each in task.kernel.parameters]
        eager = self.is_large and task.is_built_in
        code = task.executable.code(rows, eager, self.monitor)
        fuel = task.executable.fuel(eager)
        tallies = self._launch(task.executable, code, arguments, threads, fuel)
        self.tallies = [old + sum(new) for old, new in zip(self.tallies, tallies, strict=True)]
        if task.kernel.queued and task.executable.compiled:
            self.is_large = True  # a small input can have a large closure
        stop = Stop(self.space.shared.fields[Shared.STOP])
        if stop in (Stop.WANTS_INDEXES, Stop.WANTS_COMPILING):
            self.space.shared.fields[Shared.STOP] = Stop.RUNNING
        self.raise_if_stopped()
        return stop

    def build(self, index: Index) -> None:
        if index in self.built:
            return
        size = self.sizes.get(index.relation)
        if size == 0:
            self.built[index] = Built(self.space.empty_directory)
            return
        directory = self._empty_directory(index.slot_bytes)
        # A relation with no size yet is about to be derived, and its kernel fills the index.
        longest = self._copy(index, directory.address) if size else 0
        growing = size is None and index.kind == "list"
        self.built[index] = Built(directory, SHORT_LIST + 1 if growing else longest)

    def rows(self, relation: str, arity: int, about: int = _ENDLESS) -> Codes:
        """The distinct rows of a relation that rules derive, or a sample of `about` so many."""
        size, width = self.sizes.get(relation, 0), max(arity, 1)
        if not size:
            return np.empty((0, arity), np.int32)
        rows = np.empty((min(size, 2 * about), width), np.int32)
        source = self._argument(Index(relation, width, "set"))
        most_skipped = 3 * size // about if size > 2 * about else 0
        count = self._call(write_rows(width), source, rows.ctypes.data, len(rows), most_skipped)
        return rows[:count, :arity]

    def _copy(self, index: Index, address: int) -> int:
        source = index._replace(kind="rows" if index.relation in self.inputs else "set", keys=())
        executable = copier(index.arity, source.kind, index.kind, index.keys)
        size = self.sizes[index.relation]
        alone = index.kind == "list" and not index.keys  # it has one lock
        arguments = [self._argument(source), size, address, 1]
        threads = 1 if alone else 1 + size // (10 * ROWS_FOR_A_THREAD)
        code = executable.code(size, self.is_large, self.monitor)
        (tallies,) = self._launch(executable, code, arguments, threads, _ENDLESS)
        self.raise_if_stopped()
        return max(tallies)

    def _argument(self, parameter: Parameter) -> int:
        if isinstance(parameter, Index):
            if parameter.kind == "rows":
                return self.inputs[parameter.relation].ctypes.data
            return self.built[parameter].directory.address if parameter in self.built else 0
        if isinstance(parameter, Size):
            return self.sizes.get(parameter.relation, 0)
        if isinstance(parameter, Constant):
            return self.services.symbols.encode(parameter.value)
        return self.services.callback(parameter) if isinstance(parameter, Callback) else 0

    def _launch(
        self,
        executable: Executable,
        code: MachineCode,
        parameters: list[int],
        threads: int,
        fuel: int,
    ) -> list[tuple[int, ...]]:
        """Runs a kernel. Gives, for each rule, the tally of each thread."""
        kernel = executable.kernel
        arguments = array("q", parameters + [0] * len(kernel.scans))
        address = arguments.buffer_info()[0]
        first, *others = workers = self.space.workers[:threads]
        share = fuel // len(workers)
        tallies = slice(Worker.TALLIES, Worker.TALLIES + kernel.rule_count)
        for _, fields in workers:
            fields[Worker.CONCURRENT], fields[Worker.FUEL] = len(others), share
            fields[Worker.QUEUE_TOP], fields[tallies] = 0, array("q", [0]) * kernel.rule_count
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
        left = [fields[Worker.FUEL] for _, fields in workers]
        executable.spent += share * len(left) - sum(left) if all(left) else fuel
        return list(zip(*(fields[tallies] for _, fields in workers), strict=True))

    def raise_if_stopped(self) -> None:
        if self.space.shared.fields[Shared.STOP]:
            raise Stopped

    def sample(self) -> None:
        """Notes which rule is running. Called from another thread."""
        self.samples[self.space.workers[0].fields[Worker.RULE]] += 1

    def costliest_rule(self, by_size: bool) -> Span | None:
        """The rule of the current task that has derived the most, or run the longest."""
        if self.task is None:
            return None
        weights = self.tallies if by_size else self.samples
        return self.task.rules[max(range(len(self.task.rules)), key=weights.__getitem__)].span
