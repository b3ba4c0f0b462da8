"""The default check: against ROBOT's report, from an empty cache, and after an edit to a rule."""

from itertools import count

from bench.harness import (
    ROUNDS,
    compare,
    compare_processes,
    measure,
    measure_around,
    note,
    ontologic,
    real,
    robot,
    typical,
)

GO = "go-2014-10-27.obo"


def test_against_robot_report(benchmark, tmp_path):
    """Both write every finding."""
    arguments = "check", real(GO), "--no-cache", "--timings", "-o", tmp_path / "ours.tsv"
    report = "report", "--input", real(GO), "--output", tmp_path / "robot.tsv"
    ours, theirs = measure_around(benchmark, lambda: ontologic(*arguments), lambda: robot(*report))
    rows = [(tmp_path / name).read_text().count("\n") - 1 for name in ("ours.tsv", "robot.tsv")]
    assert rows[0] > rows[1] > 0
    compare_processes("GO, default check as TSV, against robot report", ours, theirs)
    note(f"  findings written: {rows[0]:,} against {rows[1]:,}")


def test_the_first_run_ever(benchmark, tmp_path_factory):
    def check(cache):
        arguments = "check", real("envo.obo"), "--no-cache", "--timings"
        return ontologic(*arguments, environment={"ONTOLOGIC_CACHE": str(cache)})

    kept = tmp_path_factory.mktemp("kept")
    warm = typical([check(kept) for _ in range(1 + ROUNDS)][1:])
    cold = measure(benchmark, lambda: check(tmp_path_factory.mktemp("empty")), warm_up=False)
    assert cold.out == warm.out
    compare(
        "ENVO, default check: compiled rules against an empty cache", warm.seconds, cold.seconds
    )


def test_after_editing_a_rule_of_ones_own(benchmark, tmp_path):
    """Each run has a rule that was never compiled. The built-in checks' findings are cached."""
    rule, limits = tmp_path / "mine.lp", count(2)
    cache = {"ONTOLOGIC_CACHE": str(tmp_path / "cache")}

    def edited():
        rule.write_text(
            "%! check: too-many-parents\n%! message: {Class} has {Count} parents\n"
            "many(Class, Count) :- class(Class), Count = #count { P : is_a(Class, P) }, "
            f"Count > {next(limits)}."
        )
        return ontologic("check", real(GO), "--rules", rule, environment=cache)

    run = measure(benchmark, edited)
    assert "too-many-parents" in run.out
    note(f"GO, all checks again after editing a rule of one's own: {run.seconds:.2f} s")
