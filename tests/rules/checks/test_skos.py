import random
from itertools import product

import pytest

import ontologic
from ontologic.loading.source import Source

HEAD = """@prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix : <http://example.org/> .
@prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix cc: <http://creativecommons.org/ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
"""
HEADER_CHECKS = [f"missing-ontology-{field}" for field in ("title", "description", "license")]


def found(turtle, **options):
    return ontologic.check(Source.of_text(HEAD + turtle, "a.ttl"), **options)


def closure(pairs):
    while more := {(a, d) for (a, b), (c, d) in product(pairs, pairs) if b == c} - pairs:
        pairs |= more
    return pairs


def test_integrity_conditions_agree_with_brute_force():
    dice, triples, related, clashes = random.Random(0), [], set(), set()
    for graph in range(60):
        names = [f":g{graph}n{number}" for number in range(8)]
        keys = ("broader", "related", "exactMatch", "narrowMatch")
        links = {key: {tuple(dice.sample(names, 2)) for _ in range(4)} for key in keys}
        triples += [f"{a} skos:{key} {b} ." for key in keys for a, b in links[key]]
        back = {key: {(b, a) for a, b in links[key]} for key in keys}
        above = closure(links["broader"] | back["narrowMatch"])
        related |= above & (links["related"] | back["related"])
        clashes |= closure(links["exactMatch"] | back["exactMatch"]) & links["narrowMatch"]
    groups = found("\n".join(triples), only=["related-to-broader", "clashing-mappings"]).groups
    assert related and set(groups["related-to-broader"].table) == related
    assert clashes and {(a, b) for a, _, b in groups["clashing-mappings"].table} == clashes


def test_a_thesaurus_that_holds_the_skos_schema_is_checked_too():
    report = found(
        """skos:Concept a owl:Class . skos:related a owl:ObjectProperty .
        :a a skos:Concept; skos:prefLabel "a"; skos:broader :b; skos:related :b .
        :b a skos:Concept; skos:prefLabel "b" ."""
    )
    assert [each.rule for each in report if each.severity != "info"] == ["related-to-broader"]


def test_checks_for_owl_still_run_on_a_thesaurus(tmp_path):
    (tmp_path / "own.lp").write_text('%! check: own\n%! formats: owl\nown(C) :- is_a(C, ":b").')
    report = found(":a skos:broader :b . :a owl:disjointWith :b .", rules=tmp_path / "own.lp")
    assert {"own", "unsatisfiable"} <= {each.rule for each in report}
    assert "missing-label" in report.left_out


@pytest.mark.parametrize(
    ("subject", "missing"),
    [
        (":o a owl:Ontology", 0),
        (":s a skos:ConceptScheme", 0),
        ("<http://purl.obolibrary.org/obo/ex.owl> a owl:Ontology", 3),
    ],
)
def test_a_header_outside_obo_may_use_other_properties(subject, missing):
    turtle = f'{subject}; rdfs:label "Pots"; rdfs:comment "On pots."; cc:license :free .'
    assert len(found(turtle, only=HEADER_CHECKS)) == missing


def test_owl_outside_obo_has_its_own_definitions_and_deprecation():
    report = found(
        """:o a owl:Ontology . :A a owl:Class; skos:definition "A pot." .
        :B a owl:Class; rdfs:label "b"; owl:deprecated true .
        :C a owl:Class; rdfs:label "Obsolete" .""",
        only=["missing-definition", "missing-obsolete-label", "misused-obsolete-label"],
    )
    assert [each.subject for each in report] == [":C"]
