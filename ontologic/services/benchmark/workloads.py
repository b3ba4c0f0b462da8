"""Workloads: the programs and facts on which engines are compared."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.language.program import AS_READ, Program
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.shown import link_shown
from ontologic.support.errors import one_of

TASKS = {
    "closure": ("ancestor",),
    "redundancy": ("redundant_edge",),
    "lattice": ("non_lattice_pair",),
    "hierarchy": ("closure_count", "redundant_edge", "non_lattice_pair"),
    "classification": ("inferred_is_a", "inferred_equivalent", "unsatisfiable_class"),
}
DEFAULT_TASKS = ("closure", "redundancy", "lattice", "classification")


@dataclass(frozen=True)
class Workload:
    """A program with its outputs and just the facts that it reads, to send to a process."""

    task: str
    program: Program
    outputs: tuple[str, ...]
    facts: GivenFacts


def built_in_workload(task: str, knowledge: KnowledgeBase) -> Workload:
    """The workload of one of TASKS."""
    outputs = TASKS[one_of(task, TASKS, "task")]
    return _workload(task, knowledge.link(outputs), outputs, knowledge)


def own_workload(
    texts: Mapping[str, str], shown: Sequence[str], knowledge: KnowledgeBase
) -> Workload:
    """The workload of users' rules."""
    return _workload("rules", *link_shown(texts, shown), knowledge)


def _workload(
    task: str, program: Program, outputs: Sequence[str], knowledge: KnowledgeBase
) -> Workload:
    program, facts = program.needed_for(outputs), knowledge.facts
    knowledge.warn_if_incomplete(program)
    names = [name.removeprefix(AS_READ) for name in program.inputs]
    given = GivenFacts({name: facts.table(name) for name in names}, symbols=facts.symbols)
    return Workload(task, program, tuple(outputs), given)
