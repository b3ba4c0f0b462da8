"""The knowledge base: the one way in which services run rules on an ontology."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from ontologic.datalog.engine import Evaluator
from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.language.parameters import declared_parameters
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import Rule
from ontologic.datalog.language.traversal import body_atoms
from ontologic.datalog.options import Monitor, RunOptions
from ontologic.datalog.symbols import Value
from ontologic.datalog.table import Table
from ontologic.facts.el.coverage import beyond_logic, classifies, incompleteness_warning
from ontologic.facts.providers.earlier import FactsWithEarlier
from ontologic.knowledge.hierarchy import Hierarchy
from ontologic.knowledge.role_aliases import with_role_aliases
from ontologic.knowledge.rules import ECL_RESULT, link
from ontologic.knowledge.two_cores import halves, may_fork, meanwhile
from ontologic.ontology.model import Ontology
from ontologic.support.errors import UsageError, did_you_mean

Given = Mapping[str, Table | Iterable[Sequence[Value]]]


class Coverage(NamedTuple):
    """The axioms that classification could not use in full, by kind, and the warning of them."""

    beyond_logic: Mapping[str, int] = {}
    warning: str | None = None


@dataclass(eq=False)
class KnowledgeBase:
    """An ontology with its rules, its choice of hierarchy, and the options to run them with.

    The built-in rules are always there; `texts` adds users' rule files, by name, and `parameters`
    sets their `#const`s. A run that classifies warns if the logic does not cover the ontology.
    Rules see an `earlier` version of it through the `earlier_` predicates.
    """

    ontology: Ontology
    options: RunOptions = field(default_factory=RunOptions)
    texts: Mapping[str, str] = field(default_factory=dict)
    parameters: Mapping[str, Value] = field(default_factory=dict)
    hierarchy: Hierarchy = Hierarchy()
    earlier: Ontology | None = None
    coverage: Coverage = field(init=False, default=Coverage())

    def __post_init__(self) -> None:
        known = declared_parameters(self.texts) if self.parameters else set()
        for name in self.parameters.keys() - known:
            hint = did_you_mean(name, known) or f"; no rule file has `#const {name} = …`"
            raise UsageError(f"unknown parameter {name}{hint}")

    @property
    def monitor(self) -> Monitor:
        return self.options.monitor

    @cached_property
    def facts(self) -> Facts:
        """The input relations that the linked rules read."""
        facts = self.hierarchy.facts(self.ontology, self.monitor)
        return FactsWithEarlier(facts, self.earlier.facts) if self.earlier else facts

    def link(self, wanted: Iterable[str], generated: Sequence[Rule] = ()) -> Program:
        """The program of the users' rules and all that they and the `wanted` predicates need.

        `generated` rules join it, and so do those of the ECL expressions that it asks about.
        """
        wanted = list(wanted)
        program = self._linked(wanted, generated)
        if ECL_RESULT not in program.inputs:
            return program
        from ontologic.knowledge.ecl.embedded import embedded_rules
        from ontologic.knowledge.ecl.substrate import Substrate

        with self.monitor.phase("load"):
            substrate = Substrate(self.ontology, self.hierarchy.inferred)
        with self.monitor.phase("compile"):
            translated = embedded_rules(program, substrate, self.evaluate)
        return self._linked(wanted, [*generated, *translated])

    def _linked(self, wanted: list[str], generated: Sequence[Rule]) -> Program:
        with self.monitor.phase("compile"):
            read = {atom.predicate for rule in generated for atom, _ in body_atoms(rule.body)}
            defined = {rule.head.predicate for rule in generated}
            needed = [*wanted, *sorted(read), *self.hierarchy.needs]
            wanted = [name for name in needed if name not in defined]
            program = link(wanted, self.texts, constants=self.parameters).with_rules(generated)
            program = with_role_aliases(program, self.texts, self.ontology.aliases)
            return self.hierarchy.applied(program, self.ontology)

    def run(self, outputs: Iterable[str], given: Given | None = None) -> dict[str, Table]:
        """The relations of some built-in predicates. Those `given` replace facts or rules."""
        given = given or {}
        names = {name: self.hierarchy.predicate_for(name) for name in outputs}
        program = self.link(names.values()).given(given)
        tables = self.evaluate(program, list(names.values()), GivenFacts(given, self.facts))
        return {name: tables[predicate] for name, predicate in names.items()}

    def evaluate(
        self, program: Program, outputs: Sequence[str], facts: Facts | None = None
    ) -> dict[str, Table]:
        """Runs a program that `link` gave, on our facts or on others that are laid over them."""
        two = None if facts else halves(program, outputs)
        if two and may_fork(self.ontology, self.options):
            return self._evaluate_halves(program, *two)
        evaluator, facts = self.compile(program, outputs), facts or self.facts
        self.warn_if_incomplete(evaluator.program, facts)
        return evaluator.run(facts)

    def _evaluate_halves(
        self, program: Program, of_axioms: list[str], others: list[str]
    ) -> dict[str, Table]:
        facts = self.facts

        def first_half(options: RunOptions) -> bytes:
            tables = Evaluator(program, of_axioms, options).run(facts)
            return self.ontology.facts.pack(tables | {"el_beyond": facts.table("el_beyond")})

        with meanwhile(first_half, self.options) as packed:
            tables = self.compile(program, others).run(facts)
            with self.monitor.phase("reason"):
                tables |= self.ontology.facts.unpack(packed())
        self.warn_if_incomplete(program, GivenFacts(tables, facts))
        return {name: tables[name] for name in (*of_axioms, *others)}

    def compile(self, program: Program, outputs: Iterable[str]) -> Evaluator:
        """A program made ready for many runs. The caller answers for its coverage."""
        return Evaluator(program, outputs, self.options)

    def materialised(self, merges_equivalents: bool = False) -> "KnowledgeBase":
        """The same base with its hierarchy derived once and held as `is_a`, for runs to share.

        With `merges_equivalents`, the first of some inferred equivalents stands for them all.
        """
        if self.hierarchy == Hierarchy() and not self.texts:
            return self
        settled = replace(self, texts={}, parameters={}, hierarchy=Hierarchy())
        edge = "leading_is_a" if merges_equivalents and self.hierarchy.inferred else "is_a"
        settled.facts = GivenFacts({"is_a": self.run([edge])[edge]}, self.facts)
        settled.coverage = self.coverage
        return settled

    def warn_if_incomplete(self, program: Program, facts: Facts | None = None) -> None:
        if classifies(program):
            with self.monitor.phase("load"):
                facts = facts or self.facts
                self.note(Coverage(dict(beyond_logic(facts)), incompleteness_warning(facts)))

    def note(self, coverage: Coverage) -> None:
        """Keeps what a result may lack, and warns of it once."""
        if coverage.warning and not self.coverage.warning:
            self.monitor.warn(coverage.warning)
            self.coverage = coverage
