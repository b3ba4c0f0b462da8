import json

import pytest

from ontologic.services.proofs.why import parse_question
from ontologic.support.errors import UsageError
from tests.folders import EXAMPLES

AMPUTATION = EXAMPLES / "amputation.ofn"


@pytest.mark.parametrize(
    ("text", "parsed"),
    [
        ("p", ("p", ())),
        (
            ' p("a, \\"b\\"", GO:1 , two words,_). ',
            ("p", ('"a, \\"b\\""', "GO:1", "two words", "_")),
        ),
        ("redundant-is-a(<http://x/a,b>, 2)", ("redundant_is_a", ("<http://x/a,b>", "2"))),
    ],
)
def test_parses(text, parsed):
    assert parse_question(text) == (text, *parsed)


@pytest.mark.parametrize("text", ["", "P(a)", "p(a", "p(a,)", "p(,a)", 'p("a)', 'p("a" b)'])
def test_refuses(text):
    with pytest.raises(UsageError, match="is not a fact"):
        parse_question(text)


@pytest.mark.parametrize(
    "fact", ['ancestor(":FingerE", ":HandP")', "ancestor(entire finger, HandP)"]
)
def test_terms_by_id_or_label(cli, fact):
    status, out, _ = cli("why", AMPUTATION, fact)
    assert status == 0
    assert f'is_a(:FingerS "finger structure", :HandP "hand part")  [{AMPUTATION}:21]' in out


def test_a_wildcard_and_a_limit(cli):
    found = json.loads(
        cli("why", AMPUTATION, "ancestor(FingerE, _)", "--limit=2", "--format=json").out
    )
    assert found["matches"] == 5
    assert [proof["size"] for proof in found["proofs"]] == [2, 4]


def test_a_users_predicate_that_hides_a_built_in_one(cli):
    rule = "ancestor(C, N) :- is_a(C, P), N = #count { G : is_a(P, G) }."
    status, out, _ = cli("why", AMPUTATION, "ancestor(FingerE, 1)", "--rule", rule)
    assert status == 0 and out.startswith('ancestor(:FingerE "entire finger", 1)')


@pytest.mark.parametrize(
    ("fact", "status", "text"),
    [
        ("ancestor(HandP, FingerE)", 1, "does not hold"),
        ("ancestor(HandP)", 2, "takes 2 arguments"),
        ("ancestr(HandP, _)", 2, "did you mean ancestor"),
        ("ancestor(HandQ, _)", 2, "unknown term"),
    ],
)
def test_failures(cli, fact, status, text):
    outcome = cli("why", AMPUTATION, fact)
    assert outcome.status == status and text in outcome.out + outcome.err


@pytest.mark.parametrize(
    ("body", "warns"), [("class(C), not inferred_is_a(C, C)", True), ("class(C)", False)]
)
def test_a_proof_by_absence_warns_of_axioms_beyond_the_logic(cli, tmp_path, body, warns):
    file = tmp_path / "x.ofn"
    file.write_text("Prefix(:=<http://x/>) Ontology(SubClassOf(:B ObjectUnionOf(:A :A2)))")
    status, _, err = cli("why", file, 'mine(":B")', "--rule", f"mine(C) :- {body}.")
    assert (status, "ObjectUnionOf" in err) == (0, warns)
