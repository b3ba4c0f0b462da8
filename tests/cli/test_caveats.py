"""Every format of every command says so when logic was skipped or only partly used."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path
from xml.dom import minidom

import pytest

import ontologic
from ontologic.facts.el.coverage import CAVEAT
from ontologic.reports import (
    answers,
    difference,
    evolution,
    explanation,
    findings,
    numi,
    proofs,
    suggestions,
    taxonomy,
)
from ontologic.reports import ontology as ontologies
from ontologic.reports import subsumption as subsumptions

WHOLE = """@prefix : <http://e/> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . <http://e/o> a owl:Ontology .
:A rdfs:subClassOf :B, :C . :D rdfs:subClassOf :B, :C .
"""
# What is added to the ontology, and the words of its caveat.
FLAWS = {
    "triple": (":A rdfs:subclassOf :D .", "1 unmapped RDF triples"),
    "import": ("<http://e/o> owl:imports <urn:absent> .", "1 ignored imports"),
    "axiom": (":A rdfs:subClassOf [owl:unionOf (:D :E)] .", "1 ObjectUnionOf as a superclass"),
}
COMMANDS = {
    "check o.ttl --inferred --only cycle": findings.FORMATS,
    "query o.ttl --inferred --show is_a": answers.FORMATS,
    "query o.ttl --inferred --ancestors A": ["text"],
    "query o.ttl --under B": ["text"],
    "query o.ttl --inferred --ecl <B": answers.FORMATS,
    "why o.ttl is_a(A,D) --inferred": proofs.FORMATS,
    "classify o.ttl": taxonomy.FORMATS,
    "subsumes o.ttl D A": subsumptions.FORMATS,
    "explain o.ttl A B --all --repairs": explanation.FORMATS,
    "explain o.ttl A D": explanation.FORMATS,
    "explain o.ttl --unsatisfiable": explanation.FORMATS,
    "explain o.ttl --sample 100": ["text", "json"],
    "module o.ttl A": ontologies.FORMATS,
    "lattice o.ttl --inferred": ["text", "json", "tsv"],
    "lattice o.ttl --inferred --pairs": ["tsv"],
    "lattice o.ttl --inferred --pair B C": ["text", "json", "dot", "svg"],
    "diff o.ttl o.ttl --no-checks": difference.FORMATS,
    "suggest o.ttl --inferred": suggestions.FORMATS,
    "numi o.ttl B C --inferred": numi.FORMATS,
    "evolution o.ttl o.ttl --inferred --only cycle": evolution.FORMATS,
}
FIXED = ("tsv", "csv", "closure", "discovery", "template")
OPTIONS = ("--ignore-imports", "--engine", "clingo")  # it has nothing to compile


@pytest.fixture
def written(cli, tmp_path, monkeypatch):
    """Runs a command on the ontology with some flaws, and returns what it wrote."""
    monkeypatch.chdir(tmp_path)

    def run(command, format, *flaws):
        Path("o.ttl").write_text(WHOLE + "\n".join(FLAWS[each][0] for each in flaws))
        outcome = cli(*command.split(), "--format", format, "-o", "out", *OPTIONS)
        assert outcome.status in (0, 1), outcome.err
        return Path("out").read_text()

    return run


@pytest.mark.parametrize("command", COMMANDS)
def test_every_format_carries_the_caveat(written, command):
    for format in COMMANDS[command]:
        text = written(command, format, *FLAWS)
        if format in ("json", "sarif", "discovery"):
            json.loads(text)
        elif format == "svg":
            minidom.parseString(text)
        elif format in ontologies.FORMATS:
            assert len(ontologic.load("out").axioms)
        if format in FIXED:
            assert CAVEAT not in text
            text = Path("out.caveat").read_text()
        assert CAVEAT in text, format
        for flaw, (_, words) in FLAWS.items():
            if not (flaw == "axiom" and command.startswith("module")):  # it keeps such axioms
                assert words in text, format
    assert CAVEAT not in written(command, next(iter(COMMANDS[command])))


@pytest.mark.parametrize("flaw", FLAWS)
def test_nothing_uncertain_is_claimed(written, flaw):
    command = "explain o.ttl A B --all --repairs"
    claims = ("unique", "complete", "justifications_complete", "repairs_complete")
    assert [json.loads(written(command, "json"))[each] for each in claims] == [True] * 4
    answer = json.loads(written(command, "json", flaw))
    assert [answer[each] for each in claims] == [False] * 4
    assert answer["entailed"]
    assert answer["beyond_logic"]
    text = written(command, "text", flaw)
    assert "No other justification was found." in text
    assert not any(words in text for words in ("the only", "is complete", "stopped"))


def test_the_file_beside_a_table_goes_with_its_cause_and_replaces_no_other(written):
    beside = Path("out.caveat")
    rows = written("classify o.ttl", "tsv", "triple")
    assert beside.exists()
    assert written("classify o.ttl", "tsv") == rows
    assert not beside.exists()
    beside.write_text("mine")
    for flaws in ((), ("triple",)):
        written("classify o.ttl", "tsv", *flaws)
        assert beside.read_text() == "mine"


def test_a_store_keeps_the_caveat_for_its_queries(cli, written):
    written("classify o.ttl", "tsv", *FLAWS)
    assert cli("store", "o.ttl", "--inferred", "--ignore-imports").status == 0
    with closing(sqlite3.connect("o.sqlite")) as database:
        assert CAVEAT in "".join(database.iterdump())
    text = cli("query", "o.sqlite", "--inferred", "--ancestors", "A").out
    assert all(words in text for _, words in FLAWS.values())
