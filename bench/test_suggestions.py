"""How many is-a suggestions for one release hold in a later one, and how long `suggest` takes.

A pair holds if the later release has it in its closure. For the lattice's suggestions, chance is
the share that hold among all ordered incomparable pairs from the same fragments, which is what a
random draw would expect. docs/benchmarks.md says which releases the rules were tuned on.
"""

from itertools import permutations
from pathlib import Path

import pytest

from bench.harness import ROUNDS, compare, measure, note, ontologic, real, typical
from ontologic import load, suggest
from ontologic.knowledge.base import KnowledgeBase
from ontologic.services.lattice import suggestions as lattice
from ontologic.services.lattice.fragments import by_pair

GO = [("go-2013-07-13", "go-2014-10-27"), ("go-2014-10-27", "go-basic-2021")]


def derived(ontology, name):
    return KnowledgeBase(ontology).run([name])[name]


def note_best_hundred(benchmark, old, new):
    """An edge whose term has since been merged or made obsolete counts as a miss."""
    found = benchmark.pedantic(suggest, [old], {"ignore_imports": True}, rounds=1)
    later = load(new, ignore_imports=True)
    after = set(derived(later, "known_above"))
    live = {term for (term,) in set(derived(later, "class")) - set(derived(later, "obsolete"))}
    gone = sum(not live.issuperset((edge.child, edge.parent)) for edge in found)
    held = [edge for edge in found if (edge.child, edge.parent) in after]
    entailed = [edge for edge in found if edge.evidence[0].kind == "entailed"]
    assert after
    note(
        f"suggest, {old.name} → {new.name}: {len(held)} of the best {len(found)} hold, among them "
        f"{len(set(held) & set(entailed))} of the {len(entailed)} that the old axioms entail; "
        f"{gone} name a term that has gone"
    )


@pytest.mark.parametrize(("old", "new"), GO)
def test_best_hundred_for_go(benchmark, old, new):
    note_best_hundred(benchmark, real(f"{old}.obo"), real(f"{new}.obo"))


def test_best_hundred_for_your_releases(benchmark, pytestconfig):
    if not (releases := pytestconfig.getoption("--releases")):
        pytest.skip("give two files with --releases OLD NEW")
    note_best_hundred(benchmark, *map(Path, releases))


def test_time_against_check(benchmark):
    """They take turns. Nothing is cached but compiled rules."""
    arguments = real("go-2014-10-27.obo"), "--no-cache", "--timings"
    checks = []

    def one_turn_each():
        checks.append(ontologic("check", *arguments))
        return ontologic("suggest", *arguments)

    ours = measure(benchmark, one_turn_each, 2 * ROUNDS - 1)
    assert "The best 100 of" in ours.out
    title = f"the default check of GO, against suggest ({ours.spread})"
    compare(title, typical(checks[1:]).seconds, ours.seconds)


@pytest.mark.parametrize(("old", "new"), GO)
def test_suggestions_against_chance(benchmark, old, new):
    ontology = load(real(f"{old}.obo"))
    found = benchmark.pedantic(lattice.suggest, [KnowledgeBase(ontology)], rounds=1).missing_is_a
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
