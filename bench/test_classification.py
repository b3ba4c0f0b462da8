"""Classification beside ELK and Konclude, and its growth with the synthetic workload."""

import sys
from itertools import pairwise

from bench.harness import (
    ROUNDS,
    clinical,
    compare,
    compare_processes,
    converted,
    elk,
    konclude,
    measure,
    measure_around,
    note,
    ontologic,
    run,
    typical,
)

SCALES = (0.1, 0.3, 1)
# All between loading and writing. It counts normalising, as ELK's phase counts indexing.
REASON = """
import json, sys, time
from ontologic import load
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.base import KnowledgeBase
from ontologic.reports.taxonomy import RELATIONS
from ontologic.services.classification.classify import classify
from ontologic.support.gc import collector_paused
with collector_paused():
    ontology, options = load(sys.argv[1], no_cache=True), RunOptions(statistics=True)
    start = time.perf_counter()
    classify(KnowledgeBase(ontology, options), RELATIONS["tsv"])
    seconds = time.perf_counter() - start
facts = sum(rule.tuples for rule in options.monitor.rules)
print(json.dumps({"load": 0, "reason": seconds, "facts": facts}))
"""


def pytest_generate_tests(metafunc):
    if "workload" in metafunc.fixturenames:
        option = metafunc.config.getoption
        scales = (0.1,) if metafunc.function is test_beside_konclude else (0.1, 1)
        synthetic = [
            f"clinical {scale * option('scale'):g} {seed}"
            for scale in scales
            for seed in option("seeds").split(",")
        ]
        chosen = [option("ontology")] if option("ontology") else ["GALEN", *synthetic]
        metafunc.parametrize("workload", chosen)


def file_of(workload):
    match workload.split():
        case ["GALEN"]:
            return converted("galen-el.nt", "ofn")
        case ["clinical", scale, seed]:
            return clinical(float(scale), seed)
    return workload


def classify(file, output, *options):
    fixed = "--format", "tsv", "--iris", "--no-cache", "--timings"
    return ontologic("classify", file, *fixed, "-o", output, *options)


def reasoning(file):
    return run(sys.executable, "-c", REASON, file)


def same_rows(one, other):
    return sorted(one.read_text().splitlines()) == sorted(other.read_text().splitlines())


def test_beside_elk(benchmark, tmp_path, workload):
    file = file_of(workload)
    ours, theirs = measure_around(
        benchmark,
        lambda: classify(file, tmp_path / "ours.tsv"),
        lambda: elk(file, tmp_path / "elk.tsv"),
    )
    assert same_rows(tmp_path / "ours.tsv", tmp_path / "elk.tsv")
    compare_processes(f"{workload}, against ELK", ours, theirs)
    seconds = reasoning(file).phases["reason"], theirs.phases["reason"]
    compare(f"{workload}, against ELK, from the loaded axioms to the taxonomy", *seconds)


def test_beside_konclude(benchmark, tmp_path, workload):
    """They take turns, so that both meet the same drift of the machine."""
    file, others = file_of(workload), []

    def one_turn_each():
        others.append(konclude(file, tmp_path / "konclude.owx"))
        return classify(file, tmp_path / "ours.tsv")

    classify(file, tmp_path / "ours.tsv")  # compiles
    ours, theirs = measure(benchmark, one_turn_each, 2 * ROUNDS - 1, warm_up=False), typical(others)
    classify(tmp_path / "konclude.owx", tmp_path / "konclude.tsv")
    assert same_rows(tmp_path / "ours.tsv", tmp_path / "konclude.tsv")
    compare_processes(f"{workload}, against Konclude", ours, theirs)


def test_two_cores(benchmark, tmp_path, request):
    file, output = clinical(request.config.getoption("scale")), tmp_path / "out.tsv"
    alone = []

    def one_turn_each():
        alone.append(classify(file, tmp_path / "one.tsv", "--jobs", 1))
        return classify(file, output, "--jobs", 2)

    two, one = measure(benchmark, one_turn_each, warm_up=False), typical(alone)
    same = output.read_bytes() == (tmp_path / "one.tsv").read_bytes()
    assert same, "the output depends on the number of cores"
    compare("EL saturation, two cores against one", two.phases["reason"], one.phases["reason"])


def test_growth(benchmark, request):
    """Each step's growth in time and memory, over its growth in derived facts."""
    files = [clinical(scale * request.config.getoption("scale")) for scale in SCALES]
    runs = [measure(benchmark, lambda: reasoning(files[0])), *map(reasoning, files[1:])]
    for file, each in zip(files, runs, strict=True):
        figures = "{facts:,} derived facts, {reason:.2f} s".format(**each.phases)
        note(f"{file.name}: {figures}, {each.megabytes:.0f} MB")
    for small, large in pairwise(runs):
        facts = large.phases["facts"] / small.phases["facts"]
        assert facts > 1
        time = large.phases["reason"] / small.phases["reason"] / facts
        memory = large.megabytes / small.megabytes / facts
        note(f"time grows {time:.2f} times as fast as the facts, and memory {memory:.2f} times")
