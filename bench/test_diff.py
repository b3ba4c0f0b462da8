"""`diff` on GO: two releases against classifying both, and one line against ROBOT's diff."""

import json
from itertools import count
from statistics import median

import pytest

from bench.harness import ROUNDS, compare, measure, measure_around, ontologic, real, robot

OLD, NEW = "go-2013-07-13.obo", "go-2014-10-27.obo"
MODES = {"with findings": (), "without findings": ("--no-checks",)}
TERM = "id: GO:0044237\n"  # cellular metabolic process
EDGE = "is_a: GO:0009987 ! cellular process\n"


@pytest.mark.parametrize("mode", MODES)
def test_two_releases(benchmark, mode):
    """They take turns. Nothing is cached but compiled rules."""
    files, classifying = (real(OLD), real(NEW)), []

    def one_turn_each():
        runs = (ontologic("classify", each, "--no-cache", "--format", "closure") for each in files)
        classifying.append(sum(each.seconds for each in runs))
        return ontologic("diff", *files, "--no-cache", *MODES[mode])

    ours = measure(benchmark, one_turn_each, 2 * ROUNDS - 1)
    assert "largest first" in ours.out
    title = f"classifying two GO releases, against their diff {mode} ({ours.spread})"
    compare(title, median(classifying[1:]), ours.seconds)


def with_one_edge_less(path, remark=""):
    before, _, after = real(NEW).read_text("utf-8").partition(TERM)
    path.write_text(f"{before}{TERM}{after.replace(EDGE, '', 1)}! {remark}\n", "utf-8")
    return path


@pytest.mark.parametrize("mode", MODES)
def test_one_line(benchmark, tmp_path, mode):
    """As a curator meets it: the old version is in the cache, and the edit has never been read."""
    runs, cache = count(), {"ONTOLOGIC_CACHE": str(tmp_path / "cache")}

    def edited():
        edit = with_one_edge_less(tmp_path / "edit.obo", next(runs))
        options = "--format", "json", *MODES[mode]
        return ontologic("diff", real(NEW), edit, *options, environment=cache)

    edited()  # the second run, which warms up, is the one that caches the old axioms
    peer = "diff", "--left", real(NEW), "--right", tmp_path / "edit.obo"
    ours, theirs = measure_around(benchmark, edited, lambda: robot(*peer))
    (cause,) = json.loads(ours.out)["causes"]
    assert (cause["axiom"], cause["moves"]) == ("SubClassOf(GO:0044237 GO:0009987)", 2111)
    title = f"diff of one line of GO, {mode} ({ours.spread}), against robot diff"
    compare(title, ours.seconds, theirs.seconds)
