"""One ontology under users' rules and a choice of hierarchy: what `check` and `query` share."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from typing import NamedTuple, TypeAlias

from ontologic.datalog.engine import evaluate
from ontologic.datalog.facts import Facts
from ontologic.datalog.language.parameters import declared_parameters
from ontologic.datalog.language.program import Program
from ontologic.datalog.options import Monitor, RunOptions, available_cores
from ontologic.datalog.symbols import Value
from ontologic.datalog.table import Table
from ontologic.knowledge.role_aliases import with_role_aliases
from ontologic.knowledge.rules import link
from ontologic.ontology.model import Ontology
from ontologic.support.errors import UsageError, did_you_mean

INFERRED_IS_A = "inferred_is_a"
File: TypeAlias = str | PathLike[str]
OntologySource: TypeAlias = Ontology | File | Sequence[File]


def as_ontology(source: OntologySource) -> Ontology:
    from ontologic.loading.load import load

    if isinstance(source, Ontology):
        return source
    return load(source) if isinstance(source, str | PathLike) else load(*source)


def library_run(engine: str | None, jobs: int | None) -> RunOptions:
    """For callers in Python, to whom an incomplete result is announced as a Python warning."""
    monitor = Monitor(warn=warnings.warn)
    return RunOptions(engine=engine, jobs=jobs or available_cores(), monitor=monitor)


def as_list(given: File | Iterable[File]) -> list[str]:
    """Lets a caller pass one name or path where a list is expected."""
    return [str(given)] if isinstance(given, str | PathLike) else list(map(str, given))


def classifies(program: Program) -> bool:
    return "el_sub" in program.inputs


class Coverage(NamedTuple):
    """The axioms that classification could not use in full, by kind, and the warning of them."""

    beyond_logic: Mapping[str, int] = {}
    warning: str | None = None


@dataclass
class Derivation:
    """`texts` holds users' rule files by name. `facts` are those that the linked rules read."""

    ontology: Ontology
    running: RunOptions
    texts: Mapping[str, str] = field(default_factory=dict)
    parameters: Mapping[str, Value] = field(default_factory=dict)
    inferred: bool = False
    relation: str | None = None
    facts: Facts = field(init=False)
    coverage: Coverage = field(init=False, default=Coverage())

    def __post_init__(self) -> None:
        if self.inferred and self.relation:
            raise UsageError("--inferred and --relation each replace is-a; choose one")
        known = declared_parameters(self.texts) if self.parameters else set()
        for name in self.parameters.keys() - known:
            hint = did_you_mean(name, known) or f"; no rule file has `#const {name} = …`"
            raise UsageError(f"unknown parameter {name}{hint}")
        self.facts = self.ontology.facts

    def link(self, wanted: Iterable[str]) -> Program:
        monitor = self.running.monitor
        wanted = [*wanted, *[INFERRED_IS_A] * self.inferred]
        with monitor.phase("compile"):
            program = link(wanted, self.texts, constants=self.parameters)
            if self.inferred:
                program = program.redirect("is_a", INFERRED_IS_A)
            program = with_role_aliases(program, self.texts, self.ontology.aliases)
        if self.relation:
            from ontologic.knowledge.hierarchy import over_relation

            program, self.facts = over_relation(program, self.ontology, self.relation, monitor)
        return program

    def output_for(self, predicate: str) -> str:
        """Rules are redirected to the classified hierarchy, but an output must ask for it."""
        return INFERRED_IS_A if predicate == "is_a" and self.inferred else predicate

    def derive(self, program: Program, outputs: Sequence[str]) -> dict[str, Table]:
        self.warn_if_incomplete(program.needed_for(outputs))
        return evaluate(program, self.facts, outputs, self.running)

    def warn_if_incomplete(self, needed: Program) -> None:
        if classifies(needed):
            from ontologic.facts.el.coverage import beyond_logic, incompleteness_warning

            with self.running.monitor.phase("load"):
                kinds = dict(beyond_logic(self.facts))
            self.note_coverage(Coverage(kinds, incompleteness_warning(self.facts)))

    def note_coverage(self, coverage: Coverage) -> None:
        if coverage.warning and not self.coverage.warning:
            self.running.monitor.warn(coverage.warning)
            self.coverage = coverage
