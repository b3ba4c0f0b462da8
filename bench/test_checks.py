"""The default check of GO, against ROBOT's report."""

from itertools import count

from bench.harness import compare, measure, note, ontologic, peer, real

GO = "go-2014-10-27.obo"


def test_against_robot_report(benchmark, tmp_path):
    ours = measure(benchmark, lambda: ontologic("check", real(GO), "--no-cache"))
    robot = peer("robot", "report", "--input", real(GO), "--output", tmp_path / "report.tsv")
    assert "202 errors" in ours.out
    compare("GO, all checks, process, against robot report", ours.seconds, robot.seconds, 12)
    compare("GO, all checks, memory", ours.megabytes, robot.megabytes, unit="MB")


def test_after_editing_a_rule(benchmark, tmp_path):
    """Each run has a rule that was never compiled before."""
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
    note(f"GO, all checks again after editing a rule: {run.seconds:.2f} s (target: under 1)")
