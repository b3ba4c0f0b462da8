import random
from itertools import combinations, islice

import pytest

from ontologic.datalog.deadline import Deadline
from ontologic.services.explanation.enumeration import OutOfTime, all_minas, all_repairs
from ontologic.services.explanation.extraction import from_trace, linear, logarithmic
from ontologic.services.explanation.graph import Inference, InferenceGraph

AXIOMS = range(7)


def follows(inferences, axioms, goal):
    holds = set()
    for _ in inferences:
        for conclusion, premises, axiom, _ in inferences:
            if holds.issuperset(premises) and (axiom is None or axiom in axioms):
                holds.add(conclusion)
    return goal in holds


def minimal_sets(test):
    found = []
    for size in range(len(AXIOMS) + 1):
        for subset in map(frozenset, combinations(AXIOMS, size)):
            if not any(smaller <= subset for smaller in found) and test(subset):
                found.append(subset)
    return found


def diamonds(count):
    inferences = [Inference(0, ())]
    for n in range(count):
        for way in 1, 2:
            inferences.append(Inference(3 * n + way, (3 * n,), 4 * n + way - 1))
            inferences.append(Inference(3 * n + 3, (3 * n + way,), 4 * n + way + 1))
    return InferenceGraph(inferences), 3 * count


@pytest.mark.parametrize("seed", range(150))
def test_agrees_with_brute_force_on_cyclic_graphs(seed):
    rng = random.Random(seed)
    inferences = [
        Inference(
            rng.randrange(6),
            tuple(rng.choices(range(6), k=rng.choice([0, 1, 1, 2]))),
            rng.choice([None, *AXIOMS]),
        )
        for _ in range(16)
    ]
    graph, everything = InferenceGraph(inferences), set(AXIOMS)
    minas = minimal_sets(lambda axioms: follows(inferences, axioms, 0))
    found = list(map(frozenset, all_minas(graph, 0, (), Deadline(None))))
    assert sorted(found, key=sorted) == sorted(minas, key=sorted)
    assert list(map(len, found)) == sorted(map(len, minas))
    assert (graph.proof(0) is not None) == bool(minas)
    for keep in [], [1]:
        repairs = minimal_sets(
            lambda gone, keep=keep: (
                not follows(inferences, everything - gone, 0)
                and all(follows(inferences, everything - gone, node) for node in keep)
            )
        )
        found = list(map(frozenset, all_repairs(graph, 0, keep, Deadline(None))))
        assert sorted(found, key=sorted) == sorted(repairs, key=sorted)
    if minas:
        common = frozenset.intersection(*minas)
        assert graph.indispensable(0, AXIOMS) == common
        assert set(map(frozenset, all_minas(graph, 0, common, Deadline(None)))) == set(minas)
        assert from_trace(graph, 0) in minas
        for extract in linear, logarithmic:
            assert extract(AXIOMS, lambda axioms: 0 in graph.derive(axioms)) in minas


def test_the_first_of_exponentially_many_come_at_once():
    graph, goal = diamonds(60)
    first = list(islice(all_minas(graph, goal, (), Deadline(None)), 20))
    assert {len(each) for each in first} == {120}
    assert len(set(map(frozenset, first))) == 20


def test_stops_at_the_deadline():
    graph, goal = diamonds(60)
    with pytest.raises(OutOfTime):
        for _ in all_minas(graph, goal, (), Deadline(0.05)):
            pass
