"""Loading large OWL files, against ROBOT's loading of the same file."""

import pytest

from bench.harness import clinical_shape, compare, made, measure, ontologic, peer, real


def converted_go(extension):
    def convert(path):
        go = real("go-2014-10-27.obo")
        peer("robot", "convert", "--input", go, "--output", path)

    return made(f"go-2014-10-27.{extension}", convert)


FILES = {
    "GALEN in N-Triples": lambda: real("galen-el.nt"),
    "the synthetic clinical shape in functional syntax": clinical_shape,
    "GO 2014 in RDF-XML": lambda: converted_go("owl"),
    "GO 2014 in functional syntax": lambda: converted_go("ofn"),
}


@pytest.mark.parametrize("title", FILES)
def test_loading_against_robot(benchmark, title):
    path = FILES[title]()
    ours = measure(benchmark, lambda: ontologic("check", path, "--only", "cycle", "--no-cache"))
    theirs = peer("robot", "merge", "--input", path)
    compare(f"{title}, loading and the cycle check against ROBOT's", ours.seconds, theirs.seconds)
