import json
import zipfile
from collections import Counter

import pytest

from ontologic import load
from ontologic.ontology import sctid
from ontologic.services.generation.clinical import clinical_terminology
from ontologic.services.generation.random_dag import random_edges
from ontologic.services.generation.words import word


@pytest.mark.parametrize("shape", [(500, 700, 2, 5), (1, 0, 1, 1), (12, 66, 1, 1), (40, 39, 3, 3)])
def test_a_random_dag_has_the_size_asked_for_and_no_cycle(shape):
    nodes, edges, fewest, most = shape
    rows = random_edges(*shape).tolist()
    assert len(rows) == len(set(map(tuple, rows))) == edges
    assert all(0 <= parent < child < nodes for child, parent in rows)
    tree = rows[: nodes - 1]
    assert [child for child, _ in tree] == list(range(1, nodes))
    families = list(Counter(parent for _, parent in tree).values())
    assert all(fewest <= size <= most for size in families[:-1])


@pytest.mark.parametrize(
    ("arguments", "name"),
    [(["dag"], "x.tsv"), (["dag"], "x.ofn"), (["clinical", "--concepts", 300], "x.zip")],
)
def test_the_seed_alone_decides_the_bytes(cli, tmp_path, arguments, name):
    def made(seed):
        assert cli("generate", *arguments, "--seed", seed, "-o", tmp_path / name).status == 0
        return (tmp_path / name).read_bytes()

    assert made(1) == made(1) != made(2)


def test_every_format_of_a_dag_holds_the_same_edges(cli, tmp_path):
    expected = {(f"n:{child}", f"n:{parent}") for child, parent in random_edges(50, 70, 2, 5)}
    for name in ("x.tsv", "x.ofn", "x.ttl"):
        cli("generate", "dag", "--nodes", 50, "--edges", 70, "-o", tmp_path / name)
        assert set(load(tmp_path / name).facts.table("is_a")) == expected


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("dag --nodes 10 --edges 46", "from 9 to 45"),
        ("dag --nodes 10 --edges 8", "from 9 to 45"),
        ("dag --nodes 0", "--nodes must be"),
        ("dag --min-children 0", "at least 1"),
        ("dag --min-children 6", "at most --max-children"),
        ("dag --format rf2", "there are: tsv, functional, turtle"),
        ("dag -o x.obo", "cannot write a .obo file"),
        ("clinical --concepts 10", "at least 200"),
    ],
)
def test_impossible_requests_are_refused(cli, arguments, message):
    outcome = cli("generate", *arguments.split())
    assert outcome.status == 2 and message in outcome.err


@pytest.mark.parametrize("concepts", [200, 201, 2500])
def test_a_terminology_has_exactly_its_concepts_each_with_its_own_label(concepts):
    ontology = clinical_terminology(concepts)
    labels = ontology.annotations
    assert len(set(labels.subjects)) == len(set(labels.values)) == len(labels) == concepts


def test_a_release_holds_the_axioms_and_an_is_a_that_agrees_with_them(cli, tmp_path):
    for name in ("x.zip", "x.ofn"):
        cli("generate", "clinical", "--concepts", 1500, "-o", tmp_path / name)
    release, owl = load(tmp_path / "x.zip"), load(tmp_path / "x.ofn")
    assert not release.warnings and not release.skipped
    assert release.axioms.items == owl.axioms.items
    assert release.terms.labels == owl.terms.labels
    summary = json.loads(cli("check", tmp_path / "x.zip", "--format", "json").out)["summary"]
    assert summary["classes"] == 1500
    assert {id for id, count in summary["findings"].items() if count} == {"non-lattice"}
    assert summary["findings"]["released-is-a"] == 0
    with zipfile.ZipFile(tmp_path / "x.zip") as archive:
        lines = [line for n in archive.namelist() for line in archive.read(n).splitlines()[1:]]
    assert len({line.split(b"\t")[0] for line in lines}) == len(lines)


def test_check_digits_are_those_of_real_identifiers():
    for known in (sctid.ROOT, sctid.IS_A, sctid.ROLE_GROUP, sctid.INFERRED, sctid.GB_ENGLISH):
        assert sctid.with_check_digit(str(known)[:-1]) == str(known)


def test_words_differ_where_they_grow_a_syllable():
    words = [word(number) for number in (*range(2000), *range(342_000, 344_000))]
    assert len(set(words)) == len(words)
