"""Built-in rules for parallel tasks, compiled once in each worker process.

A task carries relations of bare numbers and no ontology, so it has no KnowledgeBase to run on.
"""

import time
from collections.abc import Mapping
from typing import NamedTuple

from ontologic.datalog.engine import DEFAULT_ENGINE, Evaluator
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Codes, Symbols, number_codes
from ontologic.datalog.table import Table
from ontologic.knowledge.rules import link

_compiled: dict[tuple[object, ...], Evaluator] = {}


def _evaluator(outputs: tuple[str, ...], given: tuple[str, ...], options: RunOptions) -> Evaluator:
    """The compiled rules of some outputs. The `given` predicates come from facts, not rules."""
    key = (outputs, given, options.engine, options.database, options.statistics)
    if key not in _compiled:
        with options.monitor.phase("compile"):
            _compiled[key] = Evaluator(link(outputs).given(given), outputs, options)
    return _compiled[key]


class Solved(NamedTuple):
    """The output relations of one run, as natural numbers, and the seconds that it took."""

    relations: dict[str, Codes]
    seconds: float


def solve_numbers(
    outputs: tuple[str, ...],
    relations: Mapping[str, Codes],
    options: RunOptions,
    texts: Mapping[str, str] | None = None,
) -> Solved:
    """Runs built-in rules on relations of natural numbers.

    `texts` adds relations that hold one string each.
    """
    evaluator = _evaluator(outputs, tuple(relations), options)
    symbols = Symbols()
    tables = {name: Table(number_codes(rows), symbols) for name, rows in relations.items()}
    facts = GivenFacts(
        {name: [(text,)] for name, text in (texts or {}).items()},
        GivenFacts(tables, symbols=symbols),
    )
    start = time.perf_counter()
    found = evaluator.run(facts, options)
    seconds = time.perf_counter() - start
    return Solved({name: found[name].numbers() for name in outputs}, seconds)


def is_small(edges: int, options: RunOptions) -> bool:
    """Whether the engine finishes a hierarchy of this size before worker processes would start."""
    return edges < (1_000_000 if options.engine in (None, DEFAULT_ENGINE) else 5_000)
