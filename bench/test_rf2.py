"""The structural audit of a generated RF2 release. The workload is synthetic, not SNOMED CT."""

import json

from bench.harness import measure, note, ontologic, synthetic_release

CONCEPTS, MOST_SECONDS, MOST_MEGABYTES = 350_000, 20, 2000


def pytest_generate_tests(metafunc):
    metafunc.parametrize("seed", map(int, metafunc.config.getoption("seeds").split(",")))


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
    met = audit.seconds < MOST_SECONDS and audit.megabytes < MOST_MEGABYTES
    note(
        f"RF2 structural audit, {concepts:,} synthetic concepts, seed {seed}:"
        f" {audit.seconds:.1f} s, {audit.megabytes:.0f} MB, {json.dumps(audit.phases)}"
        f" (target {MOST_SECONDS} s and {MOST_MEGABYTES} MB: {'met' if met else 'SHORT'})"
    )
