"""Classification beside ELK, and its growth with the size of the synthetic workload."""

import json
import sys
from itertools import pairwise

from bench.harness import (
    clinical_shape,
    compare,
    measure,
    note,
    ontologic,
    peer,
    real,
    run,
    typical,
)

SCALES = (0.1, 1, 3)
ALLOWED_GROWTH = 1.3
COUNT_FACTS = """
import json, sys
from ontologic import load
from ontologic.services.classification.classify import classify
from ontologic.knowledge.base import KnowledgeBase
from ontologic.reports.taxonomy import RELATIONS
from ontologic.datalog.options import RunOptions
options = RunOptions(statistics=True)
classify(KnowledgeBase(load(sys.argv[1]), options), RELATIONS["tsv"])
print(json.dumps(sum(rule.tuples for rule in options.monitor.rules)))
"""


def pytest_generate_tests(metafunc):
    if "seed" in metafunc.fixturenames:
        metafunc.parametrize("seed", list(map(int, metafunc.config.getoption("seeds").split(","))))


def classify(file, output, *options):
    fixed = "--format", "tsv", "--iris", "--no-cache", "--timings"
    return ontologic("classify", file, *fixed, "-o", output, *options)


def beside_elk(benchmark, title, file, folder, elk_rounds):
    ours = measure(benchmark, lambda: classify(file, folder / "ours.tsv"))
    elk = typical([peer("elk", file, folder / "elk.tsv") for _ in range(elk_rounds)])
    our_rows, elk_rows = ((folder / name).read_text() for name in ("ours.tsv", "elk.tsv"))
    same = sorted(our_rows.splitlines()) == sorted(elk_rows.splitlines())
    assert same, "the taxonomies differ"
    compare(f"{title}, reason, against ELK", ours.phases["reason"], elk.phases["reason"], 5)
    compare(f"{title}, process, against ELK", ours.seconds, elk.seconds, 4)
    compare(f"{title}, memory, against ELK", ours.megabytes, elk.megabytes, 2, "MB")
    note(f"{title}, our phases: {ours.phases}")


def test_galen(benchmark, tmp_path):
    beside_elk(benchmark, "GALEN", real("galen-el.nt"), tmp_path, elk_rounds=3)


def test_clinical_shape(benchmark, tmp_path, request, seed):
    scale = request.config.getoption("scale")
    title = f"clinical_shape (synthetic, scale {scale:g}, seed {seed})"
    beside_elk(benchmark, title, clinical_shape(scale, seed), tmp_path, elk_rounds=1)


def test_two_cores(benchmark, tmp_path, request):
    file, output = clinical_shape(request.config.getoption("scale")), tmp_path / "out.tsv"
    alone = []

    def one_turn_each():
        alone.append(classify(file, tmp_path / "one.tsv", "--jobs", 1))
        return classify(file, output, "--jobs", 2)

    two, one = measure(benchmark, one_turn_each, warm_up=False), typical(alone)
    same = output.read_bytes() == (tmp_path / "one.tsv").read_bytes()
    assert same, "the output depends on the number of cores"
    compare("EL saturation, two cores against one", two.phases["reason"], one.phases["reason"], 1.6)


def test_growth(benchmark, tmp_path, request):
    """Each step's growth in time and memory, over its growth in derived facts."""
    scales = [scale * request.config.getoption("scale") for scale in SCALES]
    files, output = [clinical_shape(scale) for scale in scales], tmp_path / "out.tsv"
    runs = [measure(benchmark, lambda: classify(files[0], output))]
    runs += [classify(file, output) for file in files[1:]]
    facts = [json.loads(run(sys.executable, "-c", COUNT_FACTS, file).out) for file in files]
    assert facts == sorted(set(facts))
    rows = [
        (scale, count, {"reason": r.phases["reason"], "process": r.seconds, "memory": r.megabytes})
        for scale, count, r in zip(scales, facts, runs, strict=True)
    ]
    for scale, count, costs in rows:
        figures = "{reason:.2f} s reason, {process:.2f} s process, {memory:.0f} MB".format(**costs)
        note(f"clinical_shape at scale {scale:g}: {count:,} derived facts, {figures}")
    for (small, few, before), (large, many, after) in pairwise(rows):
        for cost in before:
            growth = after[cost] / before[cost] / (many / few)
            verdict = "met" if growth <= ALLOWED_GROWTH else "SHORT"
            note(
                f"scale {small:g} to {large:g}: {cost} grows {growth:.2f} times as fast as the "
                f"facts (target at most {ALLOWED_GROWTH}: {verdict})"
            )
