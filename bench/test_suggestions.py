"""How many is-a suggestions for one release of GO hold in a later one, against chance.

A pair holds if the later release has it in its is-a closure. Chance is the share that hold among
all ordered incomparable pairs from the same fragments, which is what a random draw would expect.
The rules were tuned on 2013 → 2014 only.
"""

from itertools import permutations

import pytest

from bench.harness import note, real
from ontologic import load
from ontologic.knowledge.base import KnowledgeBase
from ontologic.services.lattice.fragments import by_pair
from ontologic.services.lattice.suggestions import suggest


def derived(ontology, name):
    return KnowledgeBase(ontology).run([name])[name]


@pytest.mark.parametrize(
    ("old", "new"), [("go-2013-07-13", "go-2014-10-27"), ("go-2014-10-27", "go-basic-2021")]
)
def test_suggestions_against_chance(benchmark, old, new):
    ontology = load(real(f"{old}.obo"))
    found = benchmark.pedantic(suggest, [KnowledgeBase(ontology)], rounds=1).missing_is_a
    before = set(derived(ontology, "ancestor"))
    after = set(derived(load(real(f"{new}.obo")), "ancestor"))
    classes = by_pair(derived(ontology, "fragment_class"))
    suggested = [(each.child, each.parent) for each in found]
    candidates = {
        pair
        for fragment in {each.pair for each in found}
        for pair in permutations(classes[fragment], 2)
        if pair not in before and pair[::-1] not in before
    }
    assert suggested and candidates.issuperset(suggested)

    held, by_chance = len(after.intersection(suggested)), len(after & candidates)
    share, chance = held / len(suggested), by_chance / len(candidates)
    note(
        f"is-a suggestions, {old} → {new}: {held:,} of {len(suggested):,} hold ({share:.1%}), "
        f"against {by_chance:,} of {len(candidates):,} pairs ({chance:.2%}), "
        f"{share / chance:.1f} times"
    )
