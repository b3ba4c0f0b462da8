"""Audits and the normal form of a generated RF2 release, which is not SNOMED CT."""

import json

from bench.harness import ROUNDS, measure, note, ontologic, synthetic_release, typical

CONCEPTS, WARM_UP_CONCEPTS = 350_000, 30_000


def pytest_generate_tests(metafunc):
    metafunc.parametrize("seed", list(map(int, metafunc.config.getoption("seeds").split(","))))


def test_structural_audit(benchmark, pytestconfig, seed):
    concepts = round(CONCEPTS * pytestconfig.getoption("scale"))
    command = (
        "check",
        synthetic_release(concepts, seed),
        "--only",
        "cycle,redundant-is-a,non-lattice",
    )
    audit = measure(benchmark, lambda: ontologic(*command, "--no-cache", "--timings"))
    assert f"{concepts:,} classes" in audit.out
    note(
        f"RF2 structural audit, {concepts:,} synthetic concepts, seed {seed}:"
        f" {audit.seconds:.1f} s, {audit.megabytes:.0f} MB, {json.dumps(audit.phases)}"
    )


def test_validation_beside_classification(benchmark, pytestconfig, seed, tmp_path):
    concepts = round(CONCEPTS * pytestconfig.getoption("scale"))
    release = synthetic_release(concepts, seed)
    commands = {
        "classify": ("classify", release),
        "default check": ("check", release),
        "normal form": ("classify", release, "-o", tmp_path / "changes.zip"),
    }
    runs = {title: [] for title in commands}

    def each_once():
        for title, command in commands.items():
            runs[title].append(ontologic(*command, "--no-cache", "--timings"))

    for name, _, *options in commands.values():  # so that no run compiles its rules
        ontologic(name, synthetic_release(WARM_UP_CONCEPTS, seed), *options, "--no-cache")
    benchmark.pedantic(each_once, rounds=ROUNDS)
    assert "0 errors, 0 warnings" in runs["default check"][0].out
    classifying = typical(runs.pop("classify"))
    for title, run in zip(runs, map(typical, runs.values()), strict=True):
        ratio = run.seconds / classifying.seconds
        note(
            f"RF2 {title}, {concepts:,} synthetic concepts, seed {seed}: {run.seconds:.1f} s and"
            f" {run.megabytes:.0f} MB, {ratio:.2f} times classify's {classifying.seconds:.1f} s"
        )
