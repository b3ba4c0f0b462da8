import doctest
from itertools import combinations
from xml.etree import ElementTree

import pytest

from ontologic import load
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.base import KnowledgeBase
from ontologic.reports.drawing.fragments import fragment_dot, fragment_svg
from ontologic.reports.drawing.layout import layered
from ontologic.services.lattice import naming
from ontologic.services.lattice.fragments import study_pair
from ontologic.services.lattice.suggestions import suggest
from tests.hierarchies import Order, random_edges, write_obo
from tests.lattices import fragments

OPTIONS = RunOptions(jobs=1)


def between(order, lower, upper):
    return sorted(
        {n for low in lower for n in order.above[low] if order.above[n] & set(upper)} | set(upper)
    )


@pytest.mark.parametrize("seed", range(12))
def test_fragments_and_concepts_are_those_of_the_definitions(seed, tmp_path):
    edges = random_edges(seed, size=20, cycles=seed % 4 == 0)
    up = Order(edges)
    down = up.flipped()
    ontology = load(write_obo(tmp_path / "a.obo", edges))
    pairs = [pair for pair in up.pairs() if len(down.upper_bounds(*pair)) > 1]
    concepts = set()
    for pair, fragment in zip(pairs, fragments(ontology, pairs), strict=True):
        bounds = sorted(down.upper_bounds(*pair))
        parents = sorted(up.upper_bounds(*bounds))
        inside = between(up, bounds, pair)
        assert (fragment.bounds, fragment.classes) == (bounds, inside)
        assert fragment.edges == [(c, p) for c in inside for p in inside if p in up.parents(c)]
        assert fragment.concept[1:] == (parents, bounds)
        concepts.add((tuple(parents), tuple(bounds)))
        ElementTree.fromstring(fragment_svg(fragment, {}))
    suggested = suggest(KnowledgeBase(ontology, OPTIONS), use_names=False).missing_concepts
    assert sorted((tuple(c.parents), tuple(c.children)) for _, _, c in suggested) == sorted(
        concepts
    )
    assert [each.size for each in suggested] == sorted(each.size for each in suggested)

    for pair in up.pairs()[::41]:
        study = study_pair(KnowledgeBase(ontology, OPTIONS), pair, "direct")
        upper, lower, fragment = study.upper_bounds, study.lower_bounds, study.fragment
        assert (set(upper), set(lower)) == (up.upper_bounds(*pair), down.upper_bounds(*pair))
        assert set(fragment.classes) == {*between(up, pair, upper), *pair}
        if len(upper) > 1:
            assert fragment.concept[1:] == (upper, sorted(down.upper_bounds(*upper)))
        else:
            assert fragment.concept is None


def lexical(tmp_path, *names, tops=("fracture", "injury of femur")):
    labels = {f"EX:{number}": name for number, name in enumerate([*tops, *names])}
    edges = [(child, parent) for child in list(labels)[2:] for parent in list(labels)[:2]]
    ontology = load(write_obo(tmp_path / "a.obo", edges, labels))
    found = suggest(KnowledgeBase(ontology, OPTIONS)).missing_is_a
    return [(labels[each.child], labels[each.parent]) for each in found]


def test_words_of_ancestors_in_the_fragment_count(tmp_path):
    assert lexical(tmp_path, "Stress break", "fracture of femur") == [
        ("Stress break", "fracture of femur")
    ]


def test_a_suggestion_that_others_imply_is_left_out(tmp_path):
    labels = {"EX:1": "lesion", "EX:2": "hip sign", "EX:3": "hip cyst", "EX:4": "deep hip cyst"}
    labels["EX:5"] = "cyst"
    edges = [
        ("EX:5", "EX:1"),
        ("EX:3", "EX:5"),
        ("EX:3", "EX:2"),
        ("EX:4", "EX:1"),
        ("EX:4", "EX:2"),
    ]
    found = suggest(KnowledgeBase(load(write_obo(tmp_path / "a.obo", edges, labels)), OPTIONS))
    assert [each[2:] for each in found.missing_is_a] == [("EX:4", "EX:3")]


@pytest.mark.parametrize(
    "names",
    [
        ("open fracture of femur", "fracture of femur, not open"),
        ("fracture of femur", "fracture of femur or tibia"),
        ("fracture of femur", "fracture of femur and tibia"),
        ("fracture of femur", "femur fracture"),
    ],
)
def test_no_is_a_from_negations_conjunctions_or_the_same_words(tmp_path, names):
    assert lexical(tmp_path, *names) == []


def test_an_ancestor_lends_no_opposite_word(tmp_path):
    tops = "positive control", "gene process"
    assert lexical(tmp_path, "slow control", "positive gene control", tops=tops)
    assert not lexical(tmp_path, "negative control", "positive gene control", tops=tops)


@pytest.mark.parametrize(
    ("parents", "children", "name"),
    [
        (["Tissue specimen (specimen)", "Specimen from trunk (specimen)"], ["X (specimen)"],
         "Tissue specimen from trunk (specimen)"),
        (["regulation of cell growth", "negative regulation of growth"], ["x"],
         "negative regulation of cell growth"),
        (["DNA repair", "mitochondrial DNA"], ["x"], "mitochondrial DNA repair"),
        (["heart valve", "lung valve"], ["x"], None),
        (["cat", "pet"], ["x"], None),
        (["", "pet"], ["x"], None),
    ],
)  # fmt: skip
def test_names(parents, children, name):
    assert naming.merged_name(parents, children) == name


def test_the_naming_example():
    assert doctest.testmod(naming) == (0, 1)


@pytest.mark.parametrize("seed", range(10))
def test_boxes_do_not_overlap_and_parents_are_above(seed):
    edges = random_edges(seed, size=25)
    widths = {name: 30 + 5 * int(name[-2:]) for edge in edges for name in edge}
    places, _, width = layered(widths, edges)
    assert all(places[child][1] > places[parent][1] for child, parent in edges)
    assert all(widths[n] / 2 <= x <= width - widths[n] / 2 for n, (x, _) in places.items())
    for one, other in combinations(widths, 2):
        if places[one][1] == places[other][1]:
            assert abs(places[one][0] - places[other][0]) >= (widths[one] + widths[other]) / 2


def test_labels_stay_text_in_drawings():
    ontology = load("examples/specimen.obo")
    (fragment,) = fragments(ontology, [("EX:0003", "EX:0002")])
    labels = {"EX:0002": '<b>"]&\\\x1b\uffff'}
    texts = ElementTree.fromstring(fragment_svg(fragment, labels)).itertext()
    assert '<b>"]&\\\\x1b\ufffd' in texts
    assert 'label="<b>\\"]&amp;\\\\\\\\x1b' in fragment_dot(fragment, labels)
