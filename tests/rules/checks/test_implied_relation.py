from itertools import combinations, product
from random import Random

import ontologic

CLASSES, ROLES = range(6), "rst"


def random_case(seed):
    """Is-a edges that point down in number, relations in any direction, and two chains."""
    random = Random(seed)
    is_a = {(b, a) for a, b in random.sample(list(combinations(CLASSES, 2)), 2)}
    edges = {
        (random.choice(CLASSES), random.choice(ROLES), random.choice(CLASSES)) for _ in range(9)
    }
    chains = [tuple(random.choices(ROLES, k=3)) for _ in range(2)]
    return is_a, edges, chains


def entailed(is_a, edges, chains):
    while True:
        more = {(child, r, b) for (child, p), (a, r, b) in product(is_a, edges) if p == a}
        more |= {(a, r, p) for (child, p), (a, r, b) in product(is_a, edges) if child == b}
        for (a, r, b), (c, s, d) in product(edges, edges):
            more |= {(a, t, d) for *links, t in chains if links == [r, s] and b == c}
        if more <= edges:
            return edges
        edges = edges | more


def test_each_reported_relation_follows_from_the_others(tmp_path):
    cases, lines = [random_case(seed) for seed in range(150)], []
    for n, (is_a, edges, chains) in enumerate(cases):
        lines += [f"SubClassOf(:{n}_{a} :{n}_{b})" for a, b in is_a]
        lines += [
            f"SubClassOf(:{n}_{a} ObjectSomeValuesFrom(:{n}_{r} :{n}_{b}))" for a, r, b in edges
        ]
        lines += [
            f"SubObjectPropertyOf(ObjectPropertyChain(:{n}_{r} :{n}_{s}) :{n}_{t})"
            for r, s, t in chains
        ]
    text = "\n".join(["Prefix(:=<http://example.org/>) Ontology(", *lines, ")"])
    (path := tmp_path / "chains.ofn").write_text(text)
    by_chain = 0
    for finding in ontologic.check(path, only=["implied-relation"]):
        is_a, edges, chains = cases[int(finding.subject[1:-2])]
        subject, role, filler = (finding.arguments[k][-1] for k in ("Subject", "Role", "Filler"))
        edge = int(subject), role, int(filler)
        assert edge in entailed(is_a, edges - {edge}, chains), finding.message
        if edge not in entailed(is_a, edges - {edge}, []):
            by_chain += 1
    assert by_chain > 5
