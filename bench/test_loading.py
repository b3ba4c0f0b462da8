"""Loading GO: from the file, from the cache, and against ROBOT's OBO parser."""

from bench.harness import compare, measure, note, ontologic, real, robot

AUDITS = "--only", "cycle,redundant-is-a,non-lattice", "--timings"


def test_go_from_the_file_and_from_the_cache(benchmark, tmp_path):
    go, cache = real("go-2014-10-27.obo"), {"ONTOLOGIC_CACHE": str(tmp_path)}
    cached = measure(benchmark, lambda: ontologic("check", go, *AUDITS, environment=cache))
    fresh = ontologic("check", go, *AUDITS, "--no-cache", environment=cache)
    assert cached.out == fresh.out
    compare("GO 2014, load: cache against file", cached.phases["load"], fresh.phases["load"])
    note(
        f"GO 2014, check: {fresh.megabytes:.0f} MB from the file, {cached.megabytes:.0f} MB cached"
    )


def test_go_against_robot(benchmark):
    go = real("go-2014-10-27.obo")
    ours = measure(benchmark, lambda: ontologic("check", go, "--only", "cycle", "--no-cache"))
    theirs = robot("merge", "--input", go)
    compare(
        "GO 2014, loading and the cycle check against ROBOT's loading", ours.seconds, theirs.seconds
    )
