"""Each kind of evidence, what is left out, and the formats."""

import json
import random
from pathlib import Path

import pytest

import ontologic
from ontologic.datalog.language.text_functions import blanks, filling
from ontologic.knowledge.base import KnowledgeBase
from ontologic.support import files

# "sprain" gives "injury" three times in four.
SPRAINS = [f"{joint} sprain < {joint} injury" for joint in ("knee", "hip", "wrist")]
SPRAINS += ["ankle sprain", "ankle injury"]
MISSING = ("ankle sprain", "ankle injury")
BONES = [f"{bone} < bone" for bone in ("rib", "femur", "tibia")]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def term(label):
    return "X:" + label.replace(" ", "-")


def written(lines, clauses=()):
    """An OBO file of lines such as "child < parent", and of further (label, clause) pairs."""
    stanzas = {}
    for line in lines:
        child, *parents = line.split(" < ")
        stanzas.setdefault(child, []).extend(f"is_a: {term(each)}" for each in parents)
        stanzas |= {each: stanzas.get(each, []) for each in parents}
    for label, clause in clauses:
        stanzas.setdefault(label, []).append(clause)
    text = "".join(
        "\n".join(["[Term]", f"id: {term(label)}", f"name: {label}", *own, "\n"])
        for label, own in stanzas.items()
    )
    Path("o.obo").write_text(f"format-version: 1.4\n\n{text}[Typedef]\nid: of\n", "utf-8")
    return "o.obo"


def suggested(lines, clauses=(), **options):
    found = ontologic.suggest(written(lines, clauses), limit=0, **options)
    label = found.ontology.terms.labels
    return {(label[edge.child], label[edge.parent]): edge for edge in found}


def test_the_exception_to_a_change_of_words():
    (edge,) = suggested(SPRAINS).values()
    assert (edge.child, edge.parent) == tuple(map(term, MISSING))
    assert edge.reason == 'changing "sprain" to "injury" gives an ancestor in 3 of 4 cases'
    (evidence,) = suggested(SPRAINS, parameters={"analogy_weight": 100})[MISSING].evidence
    assert evidence.strength == 3 / (4 + 2)
    assert not suggested(SPRAINS, parameters={"analogy_weight": 0})


@pytest.mark.parametrize("weight", [101, "high"])
def test_a_weight_is_a_percentage(weight):
    with pytest.raises(ontologic.OntologicError, match="weight of lattice must be from 0 to 100"):
        suggested(SPRAINS, parameters={"lattice_weight": weight})


def test_a_lattice_fragment_is_evidence():
    lines = [f"{child} < {parent}" for child in ("red hot pan", "hot pan") for parent in "xy"]
    assert "lattice" in {each.kind for each in suggested(lines)["red hot pan", "hot pan"].evidence}


def test_a_defined_child_scores_less():
    definition = [("ankle sprain", f"intersection_of: {each}") for each in ("X:harm", "of X:ankle")]
    plain, defined = (suggested(SPRAINS, each)[MISSING].score for each in ([], definition))
    assert defined == pytest.approx(plain * 4 / 5, abs=0.001)


def test_dropped_words_count_once():
    lines = ["left big toe < big toe", "left big ear < big ear", "left big rib", "big rib"]
    edge = suggested(lines)["left big rib", "big rib"]
    assert edge.reason == 'dropping "left" gives an ancestor in 2 of 3 cases'


def test_nested_names_and_parallel_relations_agree():
    lines = [*BONES, "rib fracture < bone fracture", "femur fracture < bone fracture"]
    lines += ["tibia fracture < harm", "bone fracture < harm"]
    links = [
        (f"{x} fracture", f"relationship: of X:{x}") for x in ("rib", "femur", "tibia", "bone")
    ]
    by_name = suggested(lines)["tibia fracture", "bone fracture"]
    both = suggested(lines, links)["tibia fracture", "bone fracture"]
    assert by_name.reason == (
        'the names hold "tibia" and its ancestor "bone", and "_ fracture" follows is-a '
        "in 2 of 3 cases"
    )
    one, other = both.evidence
    assert {one.kind, other.kind} == {"nested names", "parallel relations"}
    assert both.score == pytest.approx(1 - (1 - one.strength) * (1 - other.strength), abs=0.002)


@pytest.mark.parametrize(
    "synonyms",
    [
        [(bone, 'synonym: "bone" BROAD []') for bone in ("rib", "ulna")],
        [("bone", f'synonym: "{bone}" NARROW []') for bone in ("rib", "ulna")],
    ],
)
def test_synonyms(synonyms):
    found = suggested([*BONES, "ulna"], synonyms)
    assert list(found) == [("ulna", "bone")]
    assert found["ulna", "bone"].reason.endswith("in 1 of 2 cases")


def test_what_definitions_entail_comes_first_unless_the_hierarchy_is_inferred():
    clauses = [("break", "intersection_of: X:harm"), ("break", "intersection_of: of X:bone")]
    clauses += [("crack", "relationship: of X:rib")]
    lines = [*SPRAINS, *BONES, "crack < harm"]
    found = suggested(lines, clauses)
    assert list(found) == [("crack", "break"), MISSING]
    assert found["crack", "break"].score == 1
    assert list(suggested(lines, clauses, inferred=True)) == [MISSING]


@pytest.mark.parametrize(
    ("lines", "clause"),
    [
        ([], ("ankle sprain", "disjoint_from: X:ankle-injury")),
        (["ankle sprain < a", "ankle injury < b"], ("a", "disjoint_from: X:b")),
        (["twist < ankle sprain"], ("twist", "disjoint_from: X:ankle-injury")),
        ([], ("ankle sprain", "relationship: of X:ankle-injury")),
        ([], ("ankle injury", "is_a: X:ankle-sprain")),
        ([], ("ankle injury", "is_obsolete: true")),
    ],
)
def test_what_is_ruled_out(lines, clause):
    assert MISSING in suggested(SPRAINS + lines)
    assert MISSING not in suggested(SPRAINS + lines, [clause])


def test_three_disjoint_classes():
    Path("d.ofn").write_text(
        "Prefix(X:=<http://purl.obolibrary.org/obo/X_>)\n"
        "Ontology(DisjointClasses(X:a X:ankle-sprain X:ankle-injury))"
    )
    assert not ontologic.suggest([written(SPRAINS), "d.ofn"])


def test_classes_that_are_left_out_are_counted():
    clauses = [("knee sprain", "disjoint_from: X:knee-injury")]
    with pytest.warns(ontologic.OntologicWarning, match="1 class that is unsatisfiable or on a"):
        suggested(SPRAINS, clauses)


def closure(edges):
    pairs = set(edges)
    while new := {(a, d) for a, b in pairs for c, d in edges if b == c} - pairs:
        pairs |= new
    return pairs


def test_the_list_has_no_cycle_and_nothing_that_better_suggestions_imply():
    for seed in range(15):
        draw, names = random.Random(seed), "abcdefgh"
        stated = {tuple(sorted(draw.sample(names, 2))) for _ in range(5)}
        pairs = {tuple(draw.sample(names, 2)) for _ in range(12)} - closure(stated)
        scores = {(term(a), term(b)): draw.randint(1, 4) for a, b in sorted(pairs)}
        base = KnowledgeBase(ontologic.load(written([*names, *map(" < ".join, stated)])))
        given = {"scored_is_a": [(*edge, score) for edge, score in scores.items()]}
        ranked = {(a, b) for a, b, _ in base.run(["ranked_is_a"], given)["ranked_is_a"]}

        known = {(term(a), term(b)) for a, b in stated}
        as_good = {edge: {e for e in scores if scores[e] >= scores[edge]} for edge in scores}
        acyclic = {edge for edge in scores if edge[::-1] not in closure(known | as_good[edge])}
        assert ranked == {
            edge
            for edge in acyclic
            if edge not in closure(known | as_good[edge] & acyclic - {edge})
        }
        assert all(a != b for a, b in closure(known | ranked))


def test_engines_agree():
    lines = [*SPRAINS, *BONES, "rib fracture < bone fracture", "tibia fracture"]
    assert len(suggested(lines)) == 2
    assert suggested(lines) == suggested(lines, engine="clingo")


def test_formats_and_limit(cli):
    file = written([*SPRAINS, "toe sprain", "toe injury"])
    header, *rows = (
        x.split("\t") for x in cli("suggest", file, "--format", "tsv").out.splitlines()
    )
    document = json.loads(cli("suggest", file, "--format", "json", "--limit", 1).out)
    (first,) = document["suggestions"]
    assert {"child", "parent", "score", "reason"} <= set(header)
    assert rows[0] == [str(first[column]) for column in header]
    assert document["total"] == len(rows) == 2
    assert "The best 1 of 2 suggestions" in cli("suggest", file, "--limit", 1).out
    with pytest.raises(ontologic.OntologicError, match="limit"):
        ontologic.suggest(file, limit=-1)


def test_text_fits_a_terminal(cli, monkeypatch):
    file = written([*SPRAINS, "toe sprain", "toe injury"])
    Path(file).write_text(Path(file).read_text() + "\n[Unknown]\nid: X:1\n")
    arguments = "suggest", file, "--limit", 1
    piped = cli(*arguments).out
    assert "The result may be incomplete" in piped
    monkeypatch.setattr(files._Borrowed, "isatty", lambda self: True)
    monkeypatch.setenv("COLUMNS", "30")
    shown = cli(*arguments).out
    assert max(map(len, shown.splitlines())) <= 30 < max(map(len, piped.splitlines()))
    assert shown.split() == piped.split()


def test_merging_the_template_adds_the_edges(cli):
    file = written(SPRAINS)
    assert cli("suggest", file, "--format", "template", "-o", "new.tsv").status == 0
    assert cli("subsumes", file, "--sub", MISSING[0], "--super", MISSING[1]).status == 1
    assert cli("subsumes", file, "new.tsv", "--sub", MISSING[0], "--super", MISSING[1]).status == 0
    assert cli("suggest", file, "new.tsv").out == "No suggestions.\n"


def test_a_frame_and_its_filling_give_the_text_back():
    for frame in blanks(text := "a b c a b", 2):
        assert frame.replace("_", filling(text, frame)).split() == text.split()
    assert [filling("a b", frame) for frame in ("c _", "a b", "a b _ b", 1)] == [None] * 4
