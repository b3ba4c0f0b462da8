"""What reports cost beside the audit, and what a repeated audit costs beside the first."""

import os

import pytest

from bench.harness import compare, measure, note, ontologic, real
from ontologic.reports.findings import FORMATS

GO = "go-2014-10-27.obo"


@pytest.mark.parametrize("format_name", FORMATS)
def test_writing_90000_findings(benchmark, format_name):
    arguments = "check", real(GO), "--only", "cycle,redundant-is-a,non-lattice", "--timings"
    output = "--format", format_name, "-o", os.devnull
    run = measure(benchmark, lambda: ontologic(*arguments, *output, "--engine", "native"))
    note(
        f"GO as {format_name}: write {run.phases['write']:.3f} s beside reason "
        f"{run.phases['reason']:.3f} s, {run.megabytes:.0f} MB"
    )


def test_a_second_default_check(benchmark):
    second = measure(benchmark, lambda: ontologic("check", real(GO)))
    ontologic("check", real(GO), "--no-cache")  # compiles
    uncached = ontologic("check", real(GO), "--no-cache")
    assert second.out == uncached.out
    compare("a second default check of GO, against --no-cache", second.seconds, uncached.seconds)
