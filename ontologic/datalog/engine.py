"""Runs a program on the engine that the options choose."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Protocol

from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.language.program import AS_READ, Program
from ontologic.datalog.language.stratification import (
    refuse_negation_through_recursion,
    require_stratified,
    solver_predicates,
)
from ontologic.datalog.options import RunOptions
from ontologic.datalog.rewriting import rewritten
from ontologic.datalog.rewriting.draft import Draft
from ontologic.datalog.table import Table
from ontologic.support.plugins import Adapters

DEFAULT_ENGINE, SOLVER = "native", "clingo"


class Prepared(Protocol):
    """A program that an engine has compiled."""

    def run(self, facts: Facts, options: RunOptions) -> dict[str, Table]:
        """Each output relation, coded with the symbols of the facts. May be called many times."""


class Engine(Protocol):
    """A way to evaluate rules, named by an entry point in the group `ontologic.engines`."""

    def prepare(self, program: Program, outputs: Sequence[str], options: RunOptions) -> Prepared:
        """Compile a program that holds only what the outputs need.

        No predicate is both an input and defined by rules, and an output may be an input.
        Raises UnsupportedRuleError, naming the rule, for what the engine cannot express.
        """


ENGINES = Adapters[Engine]("engines")


class Evaluator:
    """The rules that some outputs need, compiled once to run on any number of fact sets."""

    def __init__(self, program: Program, outputs: Iterable[str], options: RunOptions) -> None:
        self.outputs = list(dict.fromkeys(outputs))
        self.options = options
        with options.monitor.phase("compile"):
            options.monitor.progress("compiling rules")
            self.program = program.needed_for(self.outputs)
            self._stages = []
            for name, rules, results in _stages(self.program, self.outputs, options.engine):
                draft = Draft(rules) if name == SOLVER else rewritten(rules, results)
                prepared = ENGINES.new(name).prepare(draft.program, results, options)
                self._stages.append((draft, prepared))
            options.monitor.progress("")

    def run(self, facts: Facts, options: RunOptions | None = None) -> dict[str, Table]:
        """Each output relation. A table has its predicate's arity even when it is empty."""
        options = options or self.options
        monitor = options.monitor
        with monitor.phase("load"):
            monitor.progress("preparing facts")
            known = {name: facts.table(name.removeprefix(AS_READ)) for name in self.program.inputs}
        with monitor.phase("reason"):
            monitor.progress("reasoning")
            for draft, stage in self._stages:
                options.deadline.remaining()  # a short run ends before its engine looks at the time
                earlier = len(monitor.rules)
                known |= stage.run(GivenFacts(known, facts), options)
                monitor.rules[earlier:] = map(draft.as_written, monitor.rules[earlier:])
            monitor.progress("")
        return {name: known[name] for name in self.outputs}


def evaluate(
    program: Program, facts: Facts, outputs: Iterable[str], options: RunOptions
) -> dict[str, Table]:
    """Compiles the rules that the outputs need, and runs them once."""
    return Evaluator(program, outputs, options).run(facts)


def _stages(
    program: Program, outputs: list[str], engine: str | None
) -> list[tuple[str, Program, list[str]]]:
    """The engines to run in turn, each with its rules and outputs.

    With no engine named, the solver gets only the rules that need it.
    """
    if engine == SOLVER:
        return [(SOLVER, program, outputs)]
    refuse_negation_through_recursion(program)
    solved = solver_predicates(program)
    if engine or not (solved or program.solver_rules):
        require_stratified(program, engine or DEFAULT_ENGINE)
        return [(engine or DEFAULT_ENGINE, program, outputs)]
    # A constraint may read predicates that depend on no choice, so it is kept by hand.
    read = [atom.predicate for each in program.solver_rules for atom in each.uses]
    late = program.given(program.dependencies.keys() - solved).needed_for([*solved, *read])
    late = replace(late, solver_rules=program.solver_rules)
    early = list(dict.fromkeys([name for name in outputs if name not in solved] + late.inputs))
    first = replace(program, solver_rules=()).needed_for(early)
    return [(DEFAULT_ENGINE, first, early), (SOLVER, late, [n for n in outputs if n in solved])]
