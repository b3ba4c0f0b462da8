"""The lattice study of a generated terminology, in RF2. It is synthetic, and not SNOMED CT."""

import json

import pytest

from bench.harness import measure, note, ontologic, synthetic_release


@pytest.mark.parametrize("approach", ["reverse", "direct"])
def test_count(benchmark, request, approach):
    """With one job, so that the peak of one process is all the memory that is used."""
    concepts = round(350_000 * request.config.getoption("--scale"))
    release = synthetic_release(concepts)
    options = "--approach", approach, "--format", "json", "--jobs", 1, "--no-cache"
    run = measure(benchmark, lambda: ontologic("lattice", release, *options), 1, warm_up=False)
    total = json.loads(run.out)["total"]
    assert total["non_lattice_pairs"] >= total["non_lattice_probes"] > 0
    note(
        f"synthetic RF2 of {concepts:,}, {approach} approach, one core: "
        f"{total['non_lattice_pairs']:,} pairs, {total['non_lattice_probes']:,} of them probes, "
        f"{run.seconds:.1f} s, {run.megabytes:,.0f} MB"
    )
