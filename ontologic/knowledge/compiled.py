"""Built-in rules compiled once in each process, for the many parts that run them."""

import time
from collections.abc import Mapping
from typing import NamedTuple

from ontologic.datalog.engine import DEFAULT_ENGINE, Evaluator
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Codes, Symbols
from ontologic.datalog.table import Table
from ontologic.knowledge.rules import link

_compiled: dict[tuple[object, ...], Evaluator] = {}


def compiled(
    outputs: tuple[str, ...], options: RunOptions, given: tuple[str, ...] = ()
) -> Evaluator:
    """`given` predicates come from the facts, not from their rules. Pass `options` to `run` too."""
    key = (outputs, given, options.engine, options.database, options.statistics)
    if key not in _compiled:
        with options.monitor.phase("compile"):
            _compiled[key] = Evaluator(link(outputs).given(given), outputs, options)
    return _compiled[key]


class Solved(NamedTuple):
    relations: dict[str, Codes]
    seconds: float


def solve_numbers(
    outputs: tuple[str, ...],
    relations: Mapping[str, Codes],
    options: RunOptions,
    texts: Mapping[str, str] | None = None,
) -> Solved:
    """Run built-in rules on relations of natural numbers, the lightest form for a part to carry.

    `texts` adds relations of one string each.
    """
    evaluator = compiled(outputs, options, tuple(relations))
    symbols = Symbols()
    tables = {name: Table(~rows, symbols) for name, rows in relations.items()}
    facts = GivenFacts(
        {name: [(text,)] for name, text in (texts or {}).items()},
        GivenFacts(tables, symbols=symbols),
    )
    start = time.perf_counter()
    found = evaluator.run(facts, options)
    seconds = time.perf_counter() - start
    arities = evaluator.program.arities
    return Solved({n: ~found[n].codes.reshape(-1, arities[n]) for n in outputs}, seconds)


def is_small(edges: int, options: RunOptions) -> bool:
    """Whether the engine is through with a hierarchy sooner than worker processes would start."""
    return edges < (1_000_000 if options.engine in (None, DEFAULT_ENGINE) else 5_000)
