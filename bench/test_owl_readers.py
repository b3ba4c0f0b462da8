"""Loading large OWL files, against ROBOT's loading and a bare parse of the same file."""

import sys

import pytest

from bench.harness import (
    ROUNDS,
    clinical,
    compare,
    converted,
    measure,
    ontologic,
    real,
    robot,
    run,
    typical,
)

GO = "go-2014-10-27.obo"
FILES = {
    "GALEN in N-Triples": lambda: real("galen-el.nt"),
    "the synthetic terminology in functional syntax": clinical,
    "GO 2014 in RDF-XML": lambda: converted(GO, "owl"),
    "GO 2014 in functional syntax": lambda: converted(GO, "ofn"),
}


@pytest.mark.parametrize("title", FILES)
def test_loading_against_robot(benchmark, title):
    path = FILES[title]()
    ours = measure(benchmark, lambda: ontologic("check", path, "--only", "cycle", "--no-cache"))
    theirs = robot("merge", "--input", path)
    compare(f"{title}, loading and the cycle check against ROBOT's", ours.seconds, theirs.seconds)


# Each prints the seconds of its work alone, without start-up.
TIMED = """
import sys, time, {library}
start = time.perf_counter()
{work}
print('{{"load": %f}}' % (time.perf_counter() - start))
"""
LOAD = TIMED.format(
    library="ontologic.api, ontologic.adapters.readers.rdf.document",
    work="ontology = ontologic.load(sys.argv[1], no_cache=True); ontology.annotations.columns()",
)
PARSE = TIMED.format(
    library="pyoxigraph",
    work="format = getattr(pyoxigraph.RdfFormat, sys.argv[2])\n"
    "for _ in pyoxigraph.parse(path=sys.argv[1], format=format): pass",
)


@pytest.mark.parametrize(
    ("title", "syntax"), [("GO 2014 in RDF-XML", "RDF_XML"), ("GALEN in N-Triples", "N_TRIPLES")]
)
def test_loading_against_a_bare_parse(benchmark, title, syntax):
    path = FILES[title]()
    ours = measure(benchmark, lambda: run(sys.executable, "-c", LOAD, path))
    bare = typical([run(sys.executable, "-c", PARSE, path, syntax) for _ in range(ROUNDS)])
    seconds = bare.phases["load"], ours.phases["load"]
    compare(f"{title}: pyoxigraph's triples alone against loading the ontology", *seconds)
