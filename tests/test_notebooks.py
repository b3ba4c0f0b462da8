import gzip
import io
import pickle
import shutil
import subprocess
import sys

import pytest

import ontologic
from tests.folders import ROOT

pandas = pytest.importorskip("pandas")

CLINIC = ROOT / "examples/clinic.obo"
RELEASE = ROOT / "rules/checks/examples/released-is-a.release"
MARKUP = '<img src=x onerror="alert(1)"> & $x$'


def edges(source, **options):
    return list(ontologic.query(source, "is_a", **options))


def results(source):
    ontology = ontologic.load(source)
    report = ontologic.check(ontology, only=["redundant-is-a", "unsatisfiable"])
    return report, ontologic.query(ontology, "is_a"), ontologic.classify(ontology)


def test_numbers_in_a_frame_stay_the_ids_that_they_were():
    frame = pandas.DataFrame({"code": [1, 900000000000207008], "up": [None, 1]}).set_index("code")
    assert edges(frame, column={"id": "code", "parent": "up"}) == [("900000000000207008", "1")]


def test_an_id_that_a_float_has_rounded_is_refused():
    frame = pandas.DataFrame({"id": [900000000000207008, 2], "parent": [None, 900000000000207008]})
    with pytest.raises(ontologic.OntologicError, match="<data frame>:3"):
        ontologic.load(frame)


def test_edges_may_be_any_listing_and_may_join_files():
    assert edges(zip("ab", "bc", strict=True)) == [("a", "b"), ("b", "c")]
    assert edges([("a", "is_a", "b"), ("a", "part_of", "c")]) == [("a", "b")]
    assert ("EX:1", "CLINIC:0000103") in edges([[("EX:1", "CLINIC:0000103")], CLINIC])


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ([("a", "b"), ("c",)], "<edges>:2: edges must"),
        ([("a", "b", {})], "<edges>:1: edges must"),
        ([], "cannot load a list"),
        (["a.obo", "b.obo"], "cannot load a list"),
        (pandas.DataFrame({"x": ["a"], "y": ["b"]}), "which columns"),
        (pandas.DataFrame({"child": [], "parent": []}), "no rows"),
        (io.StringIO(), "empty"),
        (io.TextIOWrapper(io.BytesIO(b"\xff"), "utf-8"), "cannot read the open file"),
    ],
)
def test_bad_objects(given, cause):
    with pytest.raises(ontologic.OntologicError, match=cause):
        ontologic.load(given)


def test_an_open_file_is_read_from_where_it_stands(tmp_path):
    with CLINIC.open() as text:
        assert edges(text) == edges(io.BytesIO(gzip.compress(CLINIC.read_bytes()))) == edges(CLINIC)
    path = tmp_path / "a.tsv"
    path.write_text("EX:1\tEX:2\nEX:3\tEX:4\n")
    assert len(edges(path)) == 2
    with path.open("rb") as rest:
        rest.readline()
        assert edges(rest) == [("EX:3", "EX:4")]


def test_text_stays_text_in_html():
    terms = {"id": ["EX:1", "EX:2", "EX:3"], "label": ["a", "b", MARKUP]}
    for result in results(pandas.DataFrame(terms | {"parent": [None, "a", ["a", "b"]]})):
        page = result._repr_html_()
        assert "&lt;img src=x" in page and "<img" not in page
        assert len(repr(result)) < 60


def test_empty_results_keep_their_columns():
    report, _, taxonomy = results([("a", "b")])
    assert report.to_pandas().shape == (0, 7)
    assert list(taxonomy.to_pandas("unsatisfiable")) == ["class", "class label"]
    assert list(ontologic.query([("a", "b")], "relation").to_pandas()) == [
        "Subject",
        "Role",
        "Filler",
    ]


@pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")
@pytest.mark.parametrize("kind", ["obo", "zip"])
def test_a_pickle_outlives_its_files(tmp_path, kind):
    path = tmp_path / f"a.{kind}"
    if kind == "zip":
        shutil.make_archive(tmp_path / "a", "zip", RELEASE)
    else:
        shutil.copy(CLINIC, path)
    originals = [*results(path), *results(path)]  # read, and then from the cache
    pickles = list(map(pickle.dumps, originals))
    path.unlink()
    copies = list(map(pickle.loads, pickles))
    for original, copy in zip(originals, copies, strict=True):
        assert copy.to_pandas().equals(original.to_pandas())
        assert copy._repr_html_() == original._repr_html_()
    for at in (2, 5):
        assert len(copies[at].to_pandas("closure")) >= len(copies[at].to_pandas()) > 0
        assert (
            ontologic.check(copies[at].ontology).findings
            == ontologic.check(originals[at].ontology).findings
        )


@pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")
@pytest.mark.parametrize(
    "name",
    [
        "examples/clinic.obo",
        "examples/amputation.ofn",
        "examples/amoxicillin.omn",
        "examples/amoxicillin.json",
        "examples/umls",
        "rules/checks/examples/clashing-labels.ttl",
    ],
)
def test_an_ontology_can_be_pickled_before_and_after_use(name):
    ontology = ontologic.load(ROOT / name, no_cache=True)
    before = pickle.dumps(ontology)
    findings = ontologic.check(ontology).findings
    for each in before, pickle.dumps(ontology):
        assert ontologic.check(pickle.loads(each)).findings == findings


def test_pandas_is_imported_only_when_it_is_used():
    program = """if True:
        import sys, ontologic
        answer = ontologic.query([("a", "b")], "is_a")
        answer._repr_html_()
        assert "pandas" not in sys.modules
        sys.modules["pandas"] = None
        answer.to_pandas()"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert "pip install 'ontologic[pandas]'" in done.stderr
