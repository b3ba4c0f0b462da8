"""What classify, subsumes, explain and module share, as commands and from Python."""

import json
import shutil
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

import ontologic
from ontologic import Explainer, OntologicWarning
from ontologic.datalog.options import RunOptions
from tests.folders import EXAMPLES
from tests.services.classification.support import write_axioms

AMPUTATION = EXAMPLES / "amputation.ofn"
SUB, SUPER = "AmpOfFinger", "AmpOfHand"
SWRL = "DLSafeRule(Body(ClassAtom(:A Variable(:x)) BuiltInAtom(:f Variable(:v))) Head())"


@pytest.fixture
def project(tmp_path, monkeypatch):
    shutil.copy(AMPUTATION, tmp_path / "a.ofn")
    (tmp_path / "ontologic.toml").write_text('inputs = ["a.ofn"]\n')
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize(
    "words",
    [
        ["classify"],
        ["subsumes", SUPER, SUB],
        ["explain", SUB, SUPER],
        ["explain", "--unsatisfiable"],
        ["module", SUB, "HandS"],
    ],
    ids=" ".join,
)
def test_the_files_default_to_the_projects(cli, project, words):
    found = cli(*words)
    assert found.status == 0
    assert found.out.replace(f"{project}/", "") == cli(words[0], "a.ofn", *words[1:]).out
    assert cli(*words, "--no-config").status == 2


@pytest.mark.parametrize("command", ["subsumes", "explain"])
def test_sub_and_super_mean_the_same_in_both(cli, command):
    assert cli(command, AMPUTATION, "--sub", SUB, "--super", SUPER).status == 0
    assert cli(command, AMPUTATION, "--sub", SUPER, "--super", SUB).status == 1


@pytest.mark.parametrize(
    "words",
    [
        ["classify", "-o", "x.obo"],
        ["classify", "--root", "Amp", "-o", "x.json"],
        ["subsumes", SUPER, SUB, "-o", "x.tsv"],
        ["explain", SUB, SUPER, "-o", "x.xlsx"],
        ["module", SUB, "-o", "x.json"],
    ],
    ids=" ".join,
)
def test_a_suffix_of_another_format_is_refused(cli, project, words):
    status, _, err = cli(*words)
    assert status == 2 and "cannot write" in err
    assert not (project / words[-1]).exists()


def test_python_writes_what_the_commands_do(cli, project):
    ontology = ontologic.load("a.ofn")
    explainer, taxonomy = Explainer(ontology), ontologic.classify(ontology)
    explanation = explainer.explain(SUB, SUPER, all=True, repairs=True)
    for result, words, suffix, format in [
        (taxonomy, ["classify"], "json", None),
        (taxonomy, ["classify", "--format", "closure"], "tsv", "closure"),
        (ontologic.subsumes(ontology, SUPER, SUB), ["subsumes", SUPER, SUB], "json", None),
        (explanation, ["explain", SUB, SUPER, "--all", "--repairs"], "md", None),
        (explainer.module(SUB), ["module", SUB], "ttl", None),
    ]:
        ours, theirs = project / f"python.{suffix}", project / f"command.{suffix}"
        ontologic.write(result, ours, format=format)
        assert cli(words[0], "a.ofn", *words[1:], "-o", theirs).status == 0
        assert ours.read_text() == theirs.read_text() != ""
        with pytest.raises(ontologic.OntologicError, match="is an input"):
            ontologic.write(result, "a.ofn")
    assert json.loads((project / "command.json").read_text())["outcome"] == "subsumes"


def test_a_subsumption_is_false_where_it_is_not_entailed():
    answer = ontologic.subsumes([AMPUTATION], super=SUB, sub=SUPER)
    assert not answer and answer.outcome == "subsumed-by"


@pytest.mark.filterwarnings("ignore:skipped")
@pytest.mark.parametrize("axiom", ["SubClassOf(:A ObjectUnionOf(:B :D))", SWRL])
def test_every_incomplete_result_warns(tmp_path, axiom):
    ontology = ontologic.load(
        write_axioms(tmp_path, f"SubClassOf(:A :C) SubClassOf(:B :C) {axiom}")
    )
    explainer = Explainer(ontology, RunOptions(jobs=1))
    for ask in (
        lambda: ontologic.classify(ontology),
        lambda: ontologic.subsumes(ontology, "B", "A"),
        lambda: explainer.explain("A", "B"),
        lambda: explainer.explain("A", "C"),
    ):
        with pytest.warns(OntologicWarning, match="may be incomplete") as caught:
            ask()
        assert len(caught) == 1


def test_a_list_that_is_cut_short_warns(tmp_path):
    file = write_axioms(tmp_path, "SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:A :C)")
    with pytest.warns(OntologicWarning, match="justifications was cut short"):
        Explainer(file).explain("A", "C", all=True, limit=1)


def test_each_request_has_the_whole_timeout(monkeypatch):
    explainer = Explainer(AMPUTATION, timeout=1000)
    assert explainer.explain(SUB, SUPER).entailed
    clock = time.monotonic
    monkeypatch.setattr(time, "monotonic", lambda: clock() + 2000)
    assert explainer.options.deadline.has_passed()
    assert explainer.explain(SUB, SUPER, repairs=True).repairs[0].lost == 1


def test_explainers_in_threads_share_an_ontology():
    def proof(ontology):
        return Explainer(ontology).explain(SUB, "site some HandS", repairs=True).as_json()

    shared = ontologic.load(AMPUTATION, no_cache=True)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(proof, [shared] * 4)) == [proof(AMPUTATION)] * 4
