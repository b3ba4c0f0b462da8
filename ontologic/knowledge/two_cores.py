"""Shares a program between two processes, since Python's own work is held to one core in each.

A child process derives the outputs that need only axioms, and its parent those that need more.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import TypeVar

from ontologic.datalog.language.program import AS_READ, Program
from ontologic.datalog.options import Monitor, RunOptions
from ontologic.facts.el.coverage import classifies
from ontologic.facts.schema import inputs, provider_of
from ontologic.ontology.model import Ontology
from ontologic.support.forking import in_child

# The numbers of classes for which a second process repays its start, and its copy of the memory.
FORKED_SIZES = range(5_000, 1_000_000)
_Result = TypeVar("_Result")


def may_fork(ontology: Ontology, options: RunOptions) -> bool:
    """Whether a second process would gain time, and keep to what the options ask for."""
    is_usual = not (options.engine or options.max_memory or options.statistics or options.is_aside)
    with options.monitor.phase("load"):
        return is_usual and options.jobs > 1 and len(ontology.facts.table("class")) in FORKED_SIZES


@contextmanager
def meanwhile(
    work: Callable[[RunOptions], _Result], options: RunOptions
) -> Iterator[Callable[[], _Result]]:
    """Starts some work in a child, and gives a function that waits for its result and warnings.

    If the child fails, that function does the work itself.
    """

    def in_silence() -> tuple[_Result, list[str]]:
        warnings: list[str] = []
        own = replace(options, monitor=Monitor(warn=warnings.append), is_aside=True)
        return work(own), warnings

    def result() -> _Result:
        with options.monitor.phase("reason"):
            delivered = delivery()
        found, warnings = delivered or (work(options), [])
        for each in warnings:
            options.monitor.warn(each)
        return found

    with in_child(in_silence) as delivery:
        yield result


def halves(program: Program, outputs: Sequence[str]) -> tuple[list[str], list[str]] | None:
    """The outputs that need only axioms and the others, if the first alone classify."""
    given = [name for name in program.inputs if name.removeprefix(AS_READ) in inputs()]
    providers = {name: provider_of(name.removeprefix(AS_READ)) for name in given}
    others = {name for name, each in providers.items() if not hasattr(each, "ABOUT_AXIOMS")}
    for stratum in program.strata:
        if any(not others.isdisjoint(program.dependencies[name]) for name in stratum.predicates):
            others.update(stratum.predicates)
    first, second = [n for n in outputs if n not in others], [n for n in outputs if n in others]
    if second and not program.solver_rules and not classifies(program.needed_for(second)):
        return (first, second) if classifies(program.needed_for(first)) else None
    return None
