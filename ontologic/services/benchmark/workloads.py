"""What the engines are given to do."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ontologic.datalog.engine import evaluate
from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.language.program import AS_READ, Program
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.rules import link
from ontologic.ontology.model import Ontology
from ontologic.support.errors import UsageError, did_you_mean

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
    """Holds just the facts that the program reads, so that it is quick to send to a process."""

    task: str
    program: Program
    outputs: tuple[str, ...]
    facts: GivenFacts


def built_in_workload(task: str, facts: Facts) -> Workload:
    if task not in TASKS:
        hint = did_you_mean(task, TASKS) or f"; there are: {', '.join(TASKS)}"
        raise UsageError(f"unknown task {task!r}{hint}")
    return _workload(task, link(TASKS[task]), TASKS[task], facts)


def own_workload(texts: Mapping[str, str], shown: Sequence[str], facts: Facts) -> Workload:
    return _workload("rules", *program_and_outputs(texts, shown), facts)


def program_and_outputs(
    texts: Mapping[str, str], shown: Sequence[str]
) -> tuple[Program, list[str]]:
    """With nothing `shown`, the outputs are all that the texts define."""
    program = link(shown, texts)
    heads = [(rule.span, rule.head) for rule in program.rules]
    heads += [(each.span, head) for each in program.solver_rules for head in each.defines]
    defined = [head.predicate for span, head in heads if span.file in texts]
    outputs = [program.own_names.get(name, name) for name in shown] or defined
    if not outputs:
        raise UsageError("the rules define nothing")
    return program, list(dict.fromkeys(outputs))


def with_inferred_hierarchy(facts: Facts, running: RunOptions) -> Facts:
    """Classifies once, so that a task on the hierarchy is not charged for it."""
    inferred = evaluate(link(["inferred_is_a"]), facts, ["inferred_is_a"], running)
    return GivenFacts({"is_a": inferred["inferred_is_a"]}, facts)


def generated_ontology(concepts: int) -> Ontology:
    from ontologic.services.generation.clinical import clinical_terminology

    return clinical_terminology(concepts=concepts, seed=1)


def _workload(task: str, program: Program, outputs: Sequence[str], facts: Facts) -> Workload:
    program = program.needed_for(outputs)
    names = [name.removeprefix(AS_READ) for name in program.inputs]
    given = GivenFacts({name: facts.table(name) for name in names}, symbols=facts.symbols)
    return Workload(task, program, tuple(outputs), given)
