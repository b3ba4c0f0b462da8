"""MinAs of sampled subsumptions on a loaded ontology, and one whole process against ROBOT."""

import json
import time

import numpy as np
import pytest

from bench.harness import WORK, clinical, compare, measure, note, ontologic, real, robot
from ontologic import Explainer, load
from ontologic.datalog.engine import evaluate
from ontologic.datalog.options import RunOptions
from ontologic.datalog.table import Table
from ontologic.knowledge.rules import link
from ontologic.services.explanation import reasoning
from ontologic.services.explanation.explainer import METHODS

SAMPLES = 1000
SLOW_SAMPLES = 100  # for ways of working that can take seconds
SECONDS_FOR_ALL = 10


@pytest.fixture(scope="module", params=["galen", "clinical"])
def workload(request):
    """A loaded ontology, and a uniform sample of its subsumptions between named classes."""
    scale = request.config.getoption("--scale")
    ontology = load(real("galen-el.nt") if request.param == "galen" else clinical(scale))
    wanted = ["inferred_subclass"]
    table = evaluate(link(wanted), ontology.facts, wanted, RunOptions())[wanted[0]].sorted()
    rows = np.random.default_rng(1).choice(len(table), SAMPLES, replace=False)
    return request.param, ontology, list(Table(table.codes[rows], table.symbols))


def timed(benchmark, ontology, pairs, **request):
    """Milliseconds for each request, with labels and places, and the outline of each answer."""
    explainer = Explainer(ontology)
    assert explainer.explain(*pairs[0], **request).justifications[0].axioms  # compiles
    times, answers = [], []

    def explain_each():
        for pair in pairs:
            start = time.perf_counter()
            answer = explainer.explain(*pair, **request)
            sizes = [len(each.axioms) for each in answer.justifications]
            times.append(1000 * (time.perf_counter() - start))
            assert answer.entailed
            answers.append((sizes, answer.unique, answer.complete))

    benchmark.pedantic(explain_each, rounds=1)
    return times, answers


def spread(times):
    median, p90, p99, longest = np.percentile(times, [50, 90, 99, 100])
    return f"median {median:.1f} ms, 90% {p90:.1f}, 99% {p99:.1f}, longest {longest:.0f}"


def test_one_mina(benchmark, workload):
    name, ontology, pairs = workload
    times, answers = timed(benchmark, ontology, pairs)
    sizes, unique, _ = zip(*answers, strict=True)
    note(
        f"{name}, one MinA of {len(pairs)}: {spread(times)}; "
        f"mean size {np.mean(sizes):.1f}, {np.mean(unique):.0%} unique"
    )


def test_all_minas(benchmark, workload):
    name, ontology, pairs = workload
    times, answers = timed(benchmark, ontology, pairs, all=True, timeout=SECONDS_FOR_ALL)
    sizes, _, complete = zip(*answers, strict=True)
    note(
        f"{name}, all MinAs of {len(pairs)}: {spread(times)}; "
        f"at most {max(map(len, sizes))} MinAs, {complete.count(False)} lists cut short"
    )


def test_one_mina_with_no_shared_saturation(benchmark, workload, monkeypatch):
    """What a lone request costs: each reasons over its own module, however large."""
    name, ontology, pairs = workload
    monkeypatch.setattr(reasoning, "SATURATE_AFTER", float("inf"))
    times, _ = timed(benchmark, ontology, pairs[:SLOW_SAMPLES])
    note(f"{name}, one MinA of {len(times)}, each from its own module: {spread(times)}")


@pytest.mark.parametrize("method", METHODS)
def test_methods(benchmark, workload, method):
    """The linear method reasons once for each axiom, so the modules here are the small ones."""
    name, ontology, pairs = workload
    modules = Explainer(ontology).reasoning.modules
    small = [pair for pair in pairs if len(modules.axioms(pair[:1])) < reasoning.LARGE_MODULE]
    times, _ = timed(benchmark, ontology, small[:SLOW_SAMPLES], method=method)
    note(f"{name}, --method {method} on {len(times)} small modules: {spread(times)}")


@pytest.fixture(scope="module")
def robot_seconds():
    axiom = "'positive regulation of apoptotic process' SubClassOf 'biological regulation'"
    report = WORK / "robot-explanation.md"
    arguments = "--reasoner", "ELK", "--axiom", axiom, "--explanation", report
    run = robot("explain", "--input", real("go-2014-10-27.obo"), *arguments)
    assert "regulation of apoptotic process" in report.read_text()
    return run.seconds


@pytest.mark.parametrize("flags", [("--no-cache",), ()], ids=["read", "cached"])
def test_whole_process_against_robot(benchmark, robot_seconds, flags):
    arguments = real("go-2014-10-27.obo"), "GO:0043065", "GO:0065007", "--format", "json", *flags
    ours = measure(benchmark, lambda: ontologic("explain", *arguments))
    assert json.loads(ours.out)["entailed"]
    title = " ".join(["explain on GO 2014-10-27, whole process", *flags])
    compare(f"{title}, against robot explain", ours.seconds, robot_seconds)
