"""An engine that hands a translation of the rules to another system."""

from abc import ABC, abstractmethod
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ontologic.datalog.facts import Facts
from ontologic.datalog.language.program import Program
from ontologic.datalog.options import RuleStatistics, RunOptions
from ontologic.datalog.symbols import Codes, Symbols
from ontologic.datalog.table import Table

from .backend import Language
from .core import Core
from .execution import Job, Outcome, SourceRule
from .keys import Keys
from .listing import Listing
from .plan import plan
from .questions import Answers
from .simplify import simplify
from .stages import Stage, stages
from .watch import Watch


class TranslatingEngine(ABC):
    """The base of the engines that translate rules for SQL, SPARQL or pyDatalog."""

    @abstractmethod
    def language(self, options: RunOptions) -> Language: ...

    @abstractmethod
    def perform(self, job: Job, options: RunOptions) -> Outcome:
        """Run the job in a new, empty session, within its limits."""

    def refuse(self, core: Core) -> None:  # noqa: B027
        """Raise UnsupportedRuleError for what the back end cannot run."""

    def prepare(
        self, program: Program, outputs: Sequence[str], options: RunOptions
    ) -> "Translated":
        core = simplify(program, self.language(options).lacking)
        self.refuse(core)
        return Translated(self, program, core, outputs)

    def translate(self, program: Program, outputs: Sequence[str], options: RunOptions) -> str:
        """The statements that would run."""
        translated = self.prepare(program, outputs, options)
        lines = Listing(translated.core, self.language(options)).lines(translated.stages)
        return "\n".join(lines).strip() + "\n"


class Translated:
    """A program rewritten for a back end and cut into stages, ready to run."""

    def __init__(
        self, engine: TranslatingEngine, source: Program, core: Core, outputs: Sequence[str]
    ) -> None:
        self.engine, self.source, self.core, self.outputs = engine, source, core, outputs
        self.stages = stages(core, [core.names[name] for name in outputs])

    def run(self, facts: Facts, options: RunOptions) -> dict[str, Table]:
        run = _Run(self.engine, self.core, facts.symbols, options)
        names, arities = self.core.names, self.source.arities
        for name in self.source.inputs:
            run.known[names[name]] = _with_a_column(facts.table(name), arities[name])
        for stage in self.stages:
            run.complete(stage)
        options.monitor.rules += [
            RuleStatistics(name, at.file, at.line, seconds, run.tuples[(name, at), names[name]])
            for (name, at), seconds in run.seconds.items()
        ]
        results = {}
        for name in self.outputs:
            codes = run.known[names[name]]
            if name in self.source.inputs:
                codes = np.unique(codes, axis=0)
            results[name] = Table(codes[:, : arities[name]], facts.symbols)
        return results


class _Run:
    def __init__(
        self, engine: TranslatingEngine, core: Core, symbols: Symbols, options: RunOptions
    ) -> None:
        self.engine, self.core, self.symbols, self.options = engine, core, symbols, options
        self.watch = Watch(options)
        self.answers = Answers(core, symbols, self.watch)
        # A helper with no rule, such as the witness of an aggregate with no element, stays empty.
        self.known = {name: np.empty((0, n), np.int32) for name, n in core.arities.items()}
        self.seconds: defaultdict[SourceRule, float] = defaultdict(float)
        self.tuples: Counter[tuple[SourceRule, str]] = Counter()

    def complete(self, stage: Stage) -> None:
        while True:
            outcome = self._visit(stage)
            for rule, seconds in outcome.seconds.items():
                self.seconds[rule] += seconds
            again = self.answers.extend(stage, self.known)
            self.known |= {name: self.answers.codes(name) for name in stage.questions}
            if not again:
                self.tuples += outcome.tuples
                return

    def _visit(self, stage: Stage) -> Outcome:
        program, options = stage.program, self.options
        if not program.rules:
            return Outcome()
        given = {name: self.known[name] for name in program.inputs}
        keys = Keys(self.core, program.rules, self.symbols, given.values())
        recurse = self.engine.language(options).recurses and not options.statistics
        job = Job(
            {name: keys.encode(codes) for name, codes in given.items()},
            plan(replace(program, rules=keys.in_rules(program.rules)), self.core.groups, recurse),
            {name: program.arities[name] for name in stage.outputs},
            self.watch,
            options.statistics,
        )
        outcome = self.engine.perform(job, options)
        self.known |= {name: keys.decode(rows) for name, rows in outcome.relations.items()}
        return outcome


def _with_a_column(table: Table, arity: int) -> Codes:
    """The core gives a predicate with no arguments the one argument 0."""
    if not arity:
        return np.full((len(table), 1), table.symbols.encode(0), np.int32)
    return table.codes.reshape(len(table), arity)
