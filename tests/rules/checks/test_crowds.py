"""Terms that share a text cost a linear number of tuples, and each is still reported."""

from itertools import product

import pytest

import ontologic
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.base import KnowledgeBase
from ontologic.services.checks.catalogue import Catalogue
from ontologic.services.checks.evaluation import evaluate_checks

SHARING = ["duplicate-label", "duplicate-definition", "duplicate-exact-synonym"]
TEXTS = 'name: same\ndef: "Same." []\nsynonym: "same" EXACT []\n'


def term(number):
    return f"X:{number:05}"


def load(folder, texts):
    path = folder / "crowd.obo"
    stanzas = (f"[Term]\nid: {term(number)}\n{text}\n" for number, text in enumerate(texts))
    path.write_text("format-version: 1.4\n\n" + "".join(stanzas))
    return ontologic.load(path, no_cache=True)


def test_twice_the_terms_cost_twice_the_tuples_in_the_default_checks(tmp_path):
    catalogue = Catalogue({})
    checks = [catalogue[name] for name in catalogue.ids if catalogue[name].on_by_default]
    tuples = []
    for size in 1000, 2000:
        knowledge = KnowledgeBase(load(tmp_path, [TEXTS] * size), RunOptions(statistics=True))
        groups = evaluate_checks(knowledge, checks).groups
        assert [len(groups[name]) for name in SHARING] == [size] * 3
        tuples.append(sum(rule.tuples for rule in knowledge.monitor.rules))
    assert 1.5 * tuples[0] < tuples[1] < 2.1 * tuples[0]


@pytest.mark.parametrize("size", [50, 51])
def test_the_first_of_a_crowd_names_the_others_and_they_name_it(tmp_path, size):
    report = ontologic.check(load(tmp_path, [TEXTS] * size), only=SHARING)
    terms = list(map(term, range(size)))
    for name in SHARING:
        first, *rest = report.groups[name].detail("others")
        assert first == terms[1:]
        everyone = [[other for other in terms if other != each] for each in terms[1:]]
        assert rest == (everyone if size == 50 else [terms[:1]] * 50)


@pytest.mark.parametrize(("labels", "synonyms"), [(51, 50), (50, 51), (51, 51)])
def test_labels_pair_with_all_synonyms_unless_both_are_crowds(tmp_path, labels, synonyms):
    texts = ["name: same\n"] * labels + ['synonym: "same" EXACT []\n'] * synonyms
    report = ontologic.check(load(tmp_path, texts), only="duplicate-label-synonym")
    pairs = product(range(labels), range(labels, labels + synonyms))
    if labels == synonyms:
        pairs = [(one, other) for one, other in pairs if one == 0 or other == labels]
    found = {row[:2] for row in report.groups["duplicate-label-synonym"].table}
    assert found == {(term(one), term(other)) for one, other in pairs}
