"""ELK's own test cases, and its taxonomies of real ontologies."""

import gzip
from hashlib import sha256
from itertools import product

import pytest

from ontologic import Explainer, classify, load
from ontologic.ontology.model import LOGICS
from ontologic.ontology.owl.render import full_iris
from ontologic.services.classification.export import inferred_axioms
from tests.folders import CORPUS

pytestmark = pytest.mark.corpus
CASES = sorted((CORPUS / "conformance/elk").rglob("*.*taxonomy"))
# HermiT confirms these rows. They come from unions, and from the conjuncts of axioms that ELK drops
# because another conjunct is beyond EL. Each is their number, and the start of their SHA-256.
BEYOND_ELK = {"CoreOntology": (57, "be16749e2402868a"), "envo": (1, "64850cf5d2c5a828")}
# In ENVO a union puts nephric duct between these two.
UBERON = "http://purl.obolibrary.org/obo/UBERON_"
NO_LONGER_DIRECT = {"envo": {f"{UBERON}0003060\tparent\t{UBERON}0012275"}}
OWL = "<http://www.w3.org/2002/07/owl#"
CLASSES = ("SubClassOf", "EquivalentClasses", f"{OWL}Thing>", f"{OWL}Nothing>")
ROLES = (
    "SubObjectPropertyOf",
    "EquivalentObjectProperties",
    f"{OWL}topObjectProperty>",
    f"{OWL}bottomObjectProperty>",
)


def view(axioms, prefixes, vocabulary):
    """Groups of equivalent entities, with the direct edges and types that lead to them."""
    sub, equivalent, top, bottom = vocabulary
    iri = full_iris(prefixes)
    axioms = [(kind, *map(iri, names)) for kind, *names in axioms]
    groups = {}
    for kind, *names in axioms:
        if kind == equivalent or (kind, *names) == (sub, top, bottom):
            merged = frozenset(names).union(*(groups.get(name, ()) for name in names))
            groups |= dict.fromkeys(merged, merged)

    def group(name):
        return groups.get(name, {name})

    if top in group(bottom):
        return "inconsistent"
    edges = {
        pair
        for kind, *names in axioms
        if kind == sub and top not in group(names[1])
        for pair in product(*map(group, names))
    }
    types = {
        (name, names[1])
        for kind, *names in axioms
        if kind == "ClassAssertion"
        for name in group(names[0])
        if top not in group(name)
    }
    return {each for each in groups.values() if len(each) > 1}, edges, types


def test_all_the_cases_are_found():
    suffixes = [case.suffix for case in CASES]
    counts = [suffixes.count(f".{kind}taxonomy") for kind in ("", "property", "instance")]
    assert counts == [66, 11, 5]


@pytest.mark.parametrize("engine", ["native", "clingo"])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_elk_case(case, engine):
    vocabulary = ROLES if case.suffix == ".propertytaxonomy" else CLASSES
    expected_file = load(case, input_format="functional")
    expected = view(expected_file.axioms.items, expected_file.prefixes, vocabulary)
    taxonomy = classify(case.with_suffix(".owl"), engine=engine)
    assert taxonomy.consistent == (expected != "inconsistent")
    if taxonomy.consistent:
        found = view(inferred_axioms(taxonomy), taxonomy.ontology.prefixes, vocabulary)
        compared = 3 if case.suffix == ".instancetaxonomy" else 2
        assert found[:compared] == expected[:compared]
    else:
        assert taxonomy.unsatisfiable == taxonomy.classes


@pytest.mark.parametrize(
    "file",
    [
        "formats/go-nucleus.ofn",
        "formats/go-nucleus.owl",
        "real/CoreOntology.ofn.gz",
        "real/cl-blood_and_immune_upper_slim.owl.gz",
        "real/envo.obo.gz",
        "real/fly_anatomy.obo.gz",
        "real/galen-el.nt.gz",
        "real/go-2014-10-27.obo.gz",
    ],
)
def test_the_rows_are_elks(cli, data, file):
    name = file.split("/")[1].split(".")[0]
    expected = gzip.decompress((data / f"expected/{name}.elk.tsv.gz").read_bytes()).decode()
    found = cli(
        "classify", data / file, "--format", "tsv", "--iris", "--ignore-imports", "--logic", "el"
    )
    assert found.status == 0
    expected_rows, rows = expected.splitlines(), found.out.splitlines()
    assert (rows[0], len(rows)) == (expected_rows[0], len(set(rows)))
    assert set(expected_rows) - set(rows) == NO_LONGER_DIRECT.get(name, set())
    beyond = sorted(set(rows) - set(expected_rows))
    digest = sha256("\n".join(beyond).encode()).hexdigest()[:16]
    assert ((len(beyond), digest) if beyond else None) == BEYOND_ELK.get(name), beyond


@pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")
def test_inverses_give_envo_the_rows_that_hermit_has_and_elk_lacks(data):
    envo = load(data / "real/envo.obo.gz")
    extended, el = (set(classify(envo, logic=logic).pairs("closure")) for logic in LOGICS)
    _, *lines = (data / "expected/envo.hermit-beyond-elk.tsv").read_text().splitlines()
    assert extended == el | {tuple(line.split("\t")) for line in lines}
    wadi = Explainer(envo).explain("ENVO:00000031", "CARO:0000003")
    assert "InverseObjectProperties" in {each.axiom[0] for each in wadi.justifications[0].axioms}
