"""A compiled program, and the supervision of its runs: memory, time, Ctrl-C."""

import os
import threading
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ontologic.datalog.facts import Facts
from ontologic.datalog.language.program import Program
from ontologic.datalog.limits import Limits, exhausted
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Codes, Symbols
from ontologic.datalog.table import Table
from ontologic.support.errors import ResourceError

from .derivation import Derivation
from .execution import Built, Execution, Stopped
from .layout import Shared, Stop
from .plan import UNIT, Index
from .services import Services
from .stages import Stage
from .staging import staged
from .workspace import CAN_REWIND, Geometry, Workspace

ROWS_WORTH_KEEPING = 2000
ROOM_FOR_RULES = 64  # in any stratum, so that a kept workspace suits later programs
MAX_SLOTS = 1 << 30
MAX_THREADS = 256
_REFUSED = "out of memory (the system gives no more)"


class Kept(NamedTuple):
    """Indexes saved for the next run.

    An input's are saved once two runs have read the same large table, so that a small query then
    costs only its own work. The programs of one session share them.
    """

    tables: dict[str, Table]
    wanted: list[Index]
    space: Workspace | None = None
    built: dict[Index, Built] = {}


class CompiledProgram:
    """A program, whose strata are planned and compiled as runs reach them. Runs may overlap."""

    def __init__(self, program: Program, outputs: Sequence[str]) -> None:
        self.program, self._written, self._selections, self._outputs = staged(program, outputs)
        self._stages = [Stage(stratum) for stratum in self.program.strata]
        self._calls_python = any(stage.has_calls for stage in self._stages)
        last_use = {n: s for s in self._stages for n in (*s.stratum.predicates, *s.reads)}
        self._last_uses: dict[Stage, list[str]] = {stage: [] for stage in self._stages}
        for name, stage in last_use.items():
            self._last_uses[stage].append(name)
        self._selected: dict[str, tuple[Table, Table]] = {}  # with the table that it is from
        self._most_rules = max((len(stage.stratum.rules) for stage in self._stages), default=0)
        self._checked: set[object] = set()
        self._room = 1 << 8  # for values that are not in the input; grows when a run lacks it
        self._kept: list[Kept] = []  # a run takes it out, so that runs can overlap

    def run(self, facts: Facts, options: RunOptions) -> dict[str, Table]:
        limits = Limits(options)
        tables = {name: self._input(name, facts) for name in self.program.inputs}
        rows = {name: _flat(table) for name, table in tables.items()}
        while (results := self._attempt(tables, rows, facts.symbols, options, limits)) is None:
            self._room = max(8 * self._room, 1 << sum(map(len, rows.values())).bit_length())
        return {name: Table(codes, facts.symbols) for name, codes in results.items()}

    def _input(self, name: str, facts: Facts) -> Table:
        arity = self.program.arities[name]
        if name in self._written:
            return Table(facts.symbols.encode_rows(self._written[name], arity), facts.symbols)
        if selection := self._selections.get(name):
            whole, known = self._input(selection.source, facts), self._selected.get(name)
            if not known or known[0] is not whole:
                part = Table(selection.of(whole.codes, facts.symbols), facts.symbols)
                known = self._selected[name] = whole, part
            return known[1]
        table = facts.table(name)
        if len(table) and table.arity != arity:
            raise ValueError(f"{name} has {arity} arguments, but its facts have {table.arity}")
        return table

    def _attempt(
        self,
        tables: dict[str, Table],
        rows: dict[str, Codes],
        symbols: Symbols,
        options: RunOptions,
        limits: Limits,
    ) -> dict[str, Codes] | None:
        """Gives None if the run needs more room."""
        shelf = self._kept if options.session is None else options.session.setdefault(__name__, [])
        kept = self._take_kept(shelf, tables, options, limits)
        space = kept.space or self._workspace(rows, symbols, options, limits)
        services = Services(symbols, rows.values(), space.shared)
        execution = Execution(space, rows, services, kept.built, options.monitor)
        derivation = Derivation(execution, frozenset(kept.tables), options, self._checked)
        results, built = dict[str, Codes](), dict(kept.built)

        def work() -> None:
            if kept.wanted:
                for index in kept.wanted:
                    execution.build(index)
                built.update(execution.built)
                execution.kept.update(built)
                space.keep()
            for stage, finished in self._last_uses.items():
                derivation.derive(stage)
                for relation in finished:
                    if name := self._outputs.get(relation):
                        results[name] = execution.rows(relation, self.program.arities[relation])
                    execution.drop(relation)

        try:
            cause = _supervise(work, execution, options, limits)
        finally:
            services.release()
        stop = space.shared.fields[Shared.STOP]
        if stop == Stop.OUT_OF_SLOTS and space.geometry.slots < MAX_SLOTS // 8 and not cause:
            return None
        if stop and services.error and not isinstance(services.error, MemoryError):
            raise services.error
        if stop or cause:
            cause = cause or (limits.out_of_memory if space.has_all_asked_for else _REFUSED)
            raise exhausted(cause, execution.costliest_rule(by_size="memory" in cause))
        options.monitor.rules += derivation.costs
        large = {name: table for name, table in tables.items() if len(table) >= ROWS_WORTH_KEEPING}
        wanted = [
            each for each in execution.dropped if each.relation in large and each not in built
        ]
        if built:
            space.rewind()
        shelf[:] = [Kept(kept.tables | large, wanted, space if built else None, built)]
        return results

    def _take_kept(
        self, shelf: list[Kept], tables: dict[str, Table], options: RunOptions, limits: Limits
    ) -> Kept:
        try:
            kept = shelf.pop()
        except IndexError:
            return Kept({}, [])
        unread = {index.relation for index in kept.built} - self.program.arities.keys()
        reused = {
            name: table
            for name, table in kept.tables.items()
            if CAN_REWIND and (tables.get(name) is table or name in unread)
        }
        wanted = [index for index in kept.wanted if index.relation in reused.keys() - unread]
        settings = min(options.jobs, MAX_THREADS), limits.memory
        space = kept.space
        fits = space and (space.jobs, space.limit) == settings and space.rules >= self._most_rules
        if fits and all(index.relation in reused for index in kept.built):
            return kept._replace(tables=reused, wanted=wanted)
        return Kept(reused, wanted)

    def _workspace(
        self, rows: dict[str, Codes], symbols: Symbols, options: RunOptions, limits: Limits
    ) -> Workspace:
        count = sum(map(len, rows.values()))
        highest_number = max((-int(each.min()) for each in rows.values() if each.size), default=0)
        numbers = min(highest_number, 4 * count) + self._room + min(count // 16, 1 << 16)
        made = count if self._calls_python else 0
        geometry = Geometry(-numbers, numbers + len(symbols) + made + self._room, self._room)
        jobs = min(options.jobs, MAX_THREADS)
        try:
            return Workspace(geometry, max(self._most_rules, ROOM_FOR_RULES), jobs, limits.memory)
        except MemoryError:
            raise ResourceError(_REFUSED) from None


def _flat(table: Table) -> Codes:
    if table.arity:
        return np.ascontiguousarray(table.codes, np.int32)
    return np.full((len(table), 1), table.symbols.encode(UNIT.value), np.int32)


def _supervise(
    work: Callable[[], None], execution: Execution, options: RunOptions, limits: Limits
) -> str | None:
    """Does the work on another thread, since Python takes signals only between calls.

    Gives the limit that was passed, if any.
    """
    shared, finished = execution.space.shared.fields, threading.Event()

    def guarded() -> None:
        try:
            work()
        except Stopped:
            pass
        except BaseException as error:
            execution.services.fail(error)
        finally:
            finished.set()

    threading.Thread(target=guarded, daemon=True).start()
    try:
        while not finished.wait(0.001 if options.statistics else 0.02):
            execution.sample()
            if task := execution.task:
                options.monitor.progress(f"deriving {task.predicates[0]}")
            if cause := limits.exceeded(os.getpid()):
                return cause
        return None
    finally:
        # Its memory must outlive the work, so this waits even through a second Ctrl-C.
        while not finished.is_set():
            shared[Shared.STOP] = Stop.ASKED
            try:
                finished.wait(0.02)
            except KeyboardInterrupt:
                continue
