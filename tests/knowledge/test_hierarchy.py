import random

import pytest

from ontologic import check, load
from ontologic.knowledge.hierarchy import resolve_role
from tests.hierarchies import random_edges, write_obo

ROLES = """
[Typedef]
id: part_of
name: part of
xref: BFO:0000050
is_transitive: true
is_a: EX:overlaps

[Typedef]
id: EX:layer_of
is_a: part_of

[Typedef]
id: EX:overlaps
"""
PART_OF, LAYER_OF, OVERLAPS = "BFO:0000050", "EX:layer_of", "EX:overlaps"
BROADER = {LAYER_OF: PART_OF, PART_OF: OVERLAPS, OVERLAPS: OVERLAPS}


@pytest.mark.parametrize(
    "given", ["part_of", "part of", PART_OF, "http://purl.obolibrary.org/obo/BFO_0000050"]
)
def test_spellings_of_a_role(tmp_path, given):
    assert resolve_role(load(write_obo(tmp_path / "a.obo", [], more=ROLES)), given) == PART_OF


def test_audits_of_a_role_point_at_its_lines(tmp_path):
    pairs = [
        ("EX:1", "EX:2"),
        ("EX:2", "EX:3"),
        ("EX:1", "EX:3"),
        ("EX:4", "EX:5"),
        ("EX:5", "EX:4"),
    ]
    relations = [(part, "part_of", whole) for part, whole in pairs]
    file = write_obo(tmp_path / "a.obo", [("EX:3", "EX:1")], None, relations, ROLES)
    report = check(file, relation="part_of")
    assert (report.summary["closure"], report.summary["findings"]["cycle"]) == (5, 1)
    (finding,) = report.groups["redundant-is-a"]
    assert file.read_text().splitlines()[finding.line - 1] == "relationship: part_of EX:3"


def entailed(edges, relations):
    known = set(relations)
    while True:
        more = {(s, BROADER[role], f) for s, role, f in known}
        more |= {(c, role, f) for s, role, f in known for c, p in edges if p == s}
        more |= {(s, role, p) for s, role, f in known for c, p in edges if c == f}
        parts = [(s, f) for s, role, f in known if role == PART_OF]
        more |= {(s, PART_OF, f) for s, middle in parts for other, f in parts if other == middle}
        if more <= known:
            return known
        known |= more


@pytest.mark.parametrize("seed", range(16))
def test_implied_relations_follow_from_the_others(tmp_path, seed):
    chance, cycles = random.Random(seed), seed % 2
    pool = random_edges(seed, size=12, cycles=cycles)
    edges = [edge for edge in pool if chance.random() < 0.3]
    relations = {
        (child, chance.choice([PART_OF, *BROADER]), parent)
        for child, parent in pool * 2
        if chance.random() < 0.5
    }
    written = [(s, "part_of" if r == PART_OF else r, f) for s, r, f in sorted(relations)]
    report = check(
        write_obo(tmp_path / "a.obo", edges, None, written, ROLES), only="implied-relation"
    )
    found = {tuple(finding.arguments.values())[:3] for finding in report}
    assert entailed(edges, relations - found) == entailed(edges, relations)
    if not cycles:
        assert found == {each for each in relations if each in entailed(edges, relations - {each})}
