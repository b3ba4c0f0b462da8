"""The audits of bench/audits on GO: as first written, in shuffled orders, and at their best.

A peer gets little more time than we took, which shows who is ahead. It gets longer on the best
form, to compare rows.
"""

import random
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import pytest

from bench.harness import note, real
from ontologic import load
from ontologic.datalog.engine import evaluate
from ontologic.datalog.language.safety import safely_ordered
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.base import KnowledgeBase
from ontologic.support.errors import ResourceError
from ontologic.support.gc import collector_paused

AUDITS = sorted(Path(__file__).with_name("audits").glob("*.lp"))
SHUFFLES = 5
PEERS, SECONDS_FOR_ROWS = ("duckdb", "clingo"), 60


class Outcome(NamedTuple):
    reason: float
    compile: float  # planning too
    rows: set


@pytest.fixture(scope="module")
def go():
    return KnowledgeBase(load(real("go-2014-10-27.obo")))


def program_of(go, path):
    return replace(go, texts={"audit.lp": path.read_text()}).link(["out"])


def shuffled(program, seed):
    rng = random.Random(seed)
    rules = [
        safely_ordered(replace(rule, body=tuple(rng.sample(rule.body, len(rule.body)))))
        if rule.span.file == "audit.lp"
        else rule
        for rule in program.rules
    ]
    return replace(program, rules=tuple(rules))


def run(go, program, engine="native", cap=60):
    """None if the engine is still reasoning after `cap` seconds."""
    options = RunOptions(engine=engine, timeout=cap)
    try:
        with collector_paused():
            rows = evaluate(program, go.facts, ["out"], options)["out"]
    except ResourceError:
        return None
    return Outcome(options.monitor.seconds["reason"], options.monitor.seconds["compile"], set(rows))


@pytest.mark.parametrize("audit", AUDITS, ids=lambda path: path.stem)
def test_audit(benchmark, go, audit):
    written, ideal = program_of(go, audit), program_of(go, audit.parent / "best" / audit.name)
    orders = written, *(shuffled(written, seed) for seed in range(SHUFFLES))
    forms = list({each.rules: each for each in orders}.values())
    run(go, ideal)  # makes the facts that it reads
    best = benchmark.pedantic(run, (go, ideal))
    ours = [run(go, form) for form in forms]
    assert all(each and each.rows == best.rows for each in ours)
    slowest, peers = max(each.reason for each in ours), []
    for engine in PEERS:
        theirs = [
            run(go, form, engine, 1.2 * our.reason + 0.02)
            for form, our in zip(forms, ours, strict=True)
        ]
        behind = sum(
            not their or their.reason > our.reason for their, our in zip(theirs, ours, strict=True)
        )
        at_best = run(go, ideal, engine, SECONDS_FOR_ROWS)
        assert all(each.rows == best.rows for each in [*theirs, at_best] if each)
        time = f"{at_best.reason:.2f} s" if at_best else f"over {SECONDS_FOR_ROWS} s"
        peers.append(f"{engine} behind on {behind} of {len(forms)}, best form {time}")
    note(
        f"{audit.stem}: best form {best.reason:.3f} s, slowest form {slowest:.3f} s "
        f"({slowest / best.reason:.1f} times), compiling up to "
        f"{max(each.compile for each in ours):.3f} s; {'; '.join(peers)}"
    )
