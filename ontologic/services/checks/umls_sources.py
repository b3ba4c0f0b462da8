"""The source vocabularies of the UMLS: their figures in a summary, and each as a task."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ontologic.datalog.engine import evaluate
from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.joins import first_matches
from ontologic.datalog.language.program import Program
from ontologic.datalog.options import RunOptions
from ontologic.datalog.serialise import Portable, portable
from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.services.checks.findings import Findings


class _Source(NamedTuple):
    """The work of one source, in a form that can be sent to a cluster."""

    program: Program
    outputs: Sequence[str]
    facts: Portable


def source_summary(sizes: Table, groups: Iterable[Findings]) -> dict[str, dict[str, Any]]:
    """Each source's figures. A finding counts for the source of its subject."""
    summary: dict[str, dict[str, Any]] = {
        str(source): {"classes": classes, "is_a": edges, "closure": pairs, "findings": {}}
        for source, classes, edges, pairs in sizes.sorted()
    }
    for group in groups if summary else ():
        sources = group.facts.table("source").codes
        _, rows = first_matches(group.unordered[:, :1], sources[:, :1])
        codes, counts = np.unique(sources[rows, 1], return_counts=True)
        found = dict(zip(sizes.symbols.decode_all(codes), counts.tolist(), strict=True))
        for source, figures in summary.items():
            figures["findings"][group.check.id] = found.get(source, 0)
    return summary


def can_split(facts: Facts) -> bool:
    """Whether every class has one source, and no is-a edge leaves it."""
    sources, edges = facts.table("source").codes, facts.table("is_a").codes
    if not len(sources) or not len(edges) or len(np.unique(sources[:, 0])) < len(sources):
        return False
    if not np.isin(facts.table("class").codes[:, 0], sources[:, 0]).all():
        return False
    child, parent = (first_matches(edges[:, [end]], sources[:, :1])[1] for end in (0, 1))
    return len(child) == len(edges) and np.array_equal(sources[child, 1], sources[parent, 1])


def derive_by_source(
    program: Program, facts: Facts, outputs: Sequence[str], options: RunOptions
) -> dict[str, Table]:
    """The rows that each source gives alone, one source after another."""
    from ontologic.datalog.parallel import run_tasks

    tasks = _sources(program.needed_for(outputs), facts, outputs)
    results = [each.tables(facts.symbols) for each in run_tasks(_derive_source, tasks, options)]
    return {
        name: Table(np.concatenate([result[name].codes for result in results]), facts.symbols)
        for name in outputs
    }


def _sources(program: Program, facts: Facts, outputs: Sequence[str]) -> Iterator[_Source]:
    sources = facts.table("source").codes
    whole = {name: facts.table(name).codes for name in program.inputs}
    for source in np.unique(sources[:, 1]):
        terms = sources[sources[:, 1] == source, 0]
        tables = {
            name: Table(codes[np.isin(codes[:, 0], terms)] if len(codes) else codes, facts.symbols)
            for name, codes in whole.items()
        }
        yield _Source(program, outputs, portable(tables, facts.symbols))


def _derive_source(source: _Source, options: RunOptions) -> Portable:
    symbols = Symbols()
    facts = GivenFacts(source.facts.tables(symbols), symbols=symbols)
    return portable(evaluate(source.program, facts, source.outputs, options), symbols)
