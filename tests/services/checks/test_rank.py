import random

import pytest

import ontologic
from ontologic.support.errors import RuleError
from tests.services.checks.support import obo, write

RANKED = """%! check: listed
%! rank: {}
listed(Class) :- class(Class).
weight(Class, Weight) :- class(Class), is_a(Class, Parent), label(Parent, Weight).
"""


def test_findings_go_by_their_least_rank_and_without_one_last():
    file = obo("x.obo", "B<Q C<Q C<P D<A", {"P": "a", "A": "b", "Q": "c"})
    rules = write("own.lp", RANKED.format("weight(Class, Weight)"))
    group = ontologic.check(file, rules=rules, only=["listed"]).groups["listed"]
    assert "".join(name[-1] for name in group.subjects()) == "CDBAPQ"
    assert group.first(2).subjects() == group.subjects()[:2]


@pytest.mark.parametrize(
    ("header", "message"), [("Class", "a rank reads"), ("wieght(Class, W)", "did you mean weight")]
)
def test_a_wrong_rank_is_refused(header, message):
    with pytest.raises(RuleError, match=message):
        ontologic.check(obo("x.obo", "B<A"), rules=write("own.lp", RANKED.format(header)))


@pytest.mark.parametrize(("most", "exact_up_to"), [(1000, 30), (0, 5)])
def test_non_lattice_pairs_come_smallest_fragment_first(most, exact_up_to):
    draw = random.Random(1)
    edges = {f"{n:02}<{draw.randrange(n):02}" for n in range(1, 30) for _ in range(3)}
    file, limit = obo("x.obo", " ".join(sorted(edges))), {"most_measured_pairs": most}
    report = ontologic.check(file, only=["non-lattice"], parameters=limit)
    closure = set(report.derive(["ancestor"])["ancestor"])

    def size(finding):
        pair, bounds = list(finding.arguments.values())[:2], finding.details["bounds"]
        above = {upper for lower, upper in closure if lower in bounds}
        below = {lower for lower, upper in closure if upper in pair}
        return len({*pair, *bounds} | above & below)

    sizes = list(map(size, report))
    small = sorted(each for each in sizes if each <= exact_up_to)
    assert sizes[: len(small)] == small
    assert {4, 5, 6, 7} <= set(sizes)
