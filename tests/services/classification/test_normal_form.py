"""The necessary normal form against its definition, and the rows that it gives a release."""

import os
import random
import zipfile
from collections import Counter
from itertools import groupby

import pytest

import ontologic
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.base import KnowledgeBase
from ontologic.ontology import sctid
from ontologic.support.errors import InputError, UsageError
from tests.adapters.readers.rf2.support import NEW, OLD, ROOT, A, B, C, D, Release, base, read

pytestmark = pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")
SITE, DIRECT_SITE, CAUSE, PART, MODIFIES, DOSE, LOW_DOSE = range(200001, 200008)
UNDER = {(DIRECT_SITE, SITE), (LOW_DOSE, DOSE)}
CHAINS = [(CAUSE, MODIFIES, CAUSE), (PART, PART, PART), (DIRECT_SITE, PART, SITE)]
ROLE_AXIOMS = {
    DIRECT_SITE: f"SubObjectPropertyOf(:{DIRECT_SITE} :{SITE})",
    LOW_DOSE: f"SubDataPropertyOf(:{LOW_DOSE} :{DOSE})",
    CAUSE: f"SubObjectPropertyOf(ObjectPropertyChain(:{CAUSE} :{MODIFIES}) :{CAUSE})",
    PART: f"TransitiveObjectProperty(:{PART})",
    SITE: f"SubObjectPropertyOf(ObjectPropertyChain(:{DIRECT_SITE} :{PART}) :{SITE})",
}


def restriction(kind, value):
    if kind in (DOSE, LOW_DOSE):
        return f'DataHasValue(:{kind} "{value[1:]}"^^xsd:decimal)'
    return f"ObjectSomeValuesFrom(:{kind} :{value})"


def all_of(parts):
    return parts[0] if len(parts) == 1 else f"ObjectIntersectionOf({' '.join(parts)})"


def expression(parent, *groups):
    """A group is a list of pairs; a bare pair is an ungrouped attribute."""
    parts = [
        f"ObjectSomeValuesFrom(:{sctid.ROLE_GROUP} {all_of([restriction(*a) for a in group])})"
        if isinstance(group, list)
        else restriction(*group)
        for group in groups
    ]
    return all_of([f":{parent}", *parts])


def random_release(chance):
    """A release with arbitrary inferred rows, and the groups that each concept states."""
    values, findings = list(range(300001, 300009)), list(range(400001, 400011))
    release, stated = Release(), {}
    release.concepts(ROOT, *values, *findings, *range(SITE, LOW_DOSE + 1))
    for role, axiom in ROLE_AXIOMS.items():
        release.axiom(role, axiom)

    def attribute():
        kind = chance.choice([SITE, SITE, DIRECT_SITE, CAUSE, CAUSE, DOSE, LOW_DOSE])
        return kind, chance.choice(["#1", "#2.5"] if kind in (DOSE, LOW_DOSE) else values)

    def some_groups():
        return [
            [attribute() for _ in range(chance.randint(1, 3))] for _ in range(chance.randint(0, 2))
        ]

    for family in values, findings:
        for position, concept in enumerate(family):
            earlier = family[:position] or [ROOT]
            for _ in range(chance.choice([1, 1, 2])):
                groups = some_groups()
                if family is values:
                    kinds = chance.choices([PART, MODIFIES], k=chance.randint(0, 2))
                    groups = [(kind, chance.choice(earlier)) for kind in kinds]
                kind = chance.choice(
                    ["SubClassOf", "EquivalentClasses"] if groups else ["SubClassOf"]
                )
                said = expression(chance.choice(earlier), *groups)
                release.axiom(concept, f"{kind}(:{concept} {said})")
                stated.setdefault(concept, []).extend(groups)
            for _ in range(chance.randint(0, 4)):
                kind = chance.choice([sctid.IS_A, SITE, CAUSE])
                state = {"active": chance.choice([0, 1, 1])}
                release.link(concept, chance.choice(values), kind, chance.randint(0, 2), **state)
    target = chance.choice(findings)
    release.axiom(target, f"SubClassOf({expression(findings[0], [attribute()])} :{target})")
    return release, stated


class BruteForce:
    """The normal form as its definition reads, given the subsumptions."""

    def __init__(self, stated, subsumptions):
        self.stated, self.subsumptions = stated, subsumptions

    def is_a(self, one, other):
        return one == other or (one, other) in self.subsumptions or (one, other) in UNDER

    def inherited(self, concept):
        groups = [g for other, own in self.stated.items() if self.is_a(concept, other) for g in own]
        return [frozenset(group if isinstance(group, list) else [group]) for group in groups]

    def implies(self, one, other):
        if self.is_a(one[0], other[0]) and self.is_a(one[1], other[1]):
            return True
        reached, waiting = set(), [one]
        for kind, value in waiting:
            for step, end in (pair for group in self.inherited(value) for pair in group):
                for first, second, implied in CHAINS:
                    if self.is_a(kind, first) and step == second and (implied, end) not in reached:
                        reached.add((implied, end))
                        waiting.append((implied, end))
                    if (first, second) == (DIRECT_SITE, PART) == (kind, step):
                        waiting += [] if (kind, end) in waiting else [(kind, end)]
        return any(kind == other[0] and self.is_a(end, other[1]) for kind, end in reached)

    def covers(self, group, other):
        return all(any(self.implies(one, each) for one in group) for each in other)

    def require(self, concept, groups):
        """The groups are stated ones, imply all that is inherited, and hold nothing twice."""
        inherited = self.inherited(concept)
        for group in groups:
            assert any(group <= each for each in inherited)
            assert not any(a != b and self.implies(a, b) for a in group for b in group)
            assert sum(self.covers(other, group) for other in groups) == 1
        assert all(any(self.covers(group, each) for group in groups) for each in inherited)


def plain(table):
    return [
        tuple(int(v[6:]) if str(v).startswith("SCTID:") else v for v in row)
        for row in table.sorted()
    ]


@pytest.mark.parametrize("seed", range(int(os.environ.get("ONTOLOGIC_TEST_SEEDS", "8"))))
def test_random_releases_get_the_normal_form_and_then_settle(tmp_path, seed):
    release, stated = random_release(random.Random(seed))
    folder = release.write(tmp_path / "release")
    ontologic.write(ontologic.relationship_changes(read(folder)), tmp_path / "changes.zip")
    applied = read(folder, tmp_path / "changes.zip")
    assert ontologic.relationship_changes(applied).rows == []

    knowledge = KnowledgeBase(applied, RunOptions(engine="clingo"))
    found = knowledge.run(["inferred_subclass", "normal_attribute"])
    oracle = BruteForce(stated, set(plain(found["inferred_subclass"])))
    released = plain(applied.facts.table("released_attribute"))
    groups = {concept: [] for concept in stated}
    for (concept, number), rows in groupby(released, lambda row: row[:2]):
        pairs = [row[2:] for row in rows]
        groups[concept] += [frozenset(pairs)] if number else [frozenset([p]) for p in pairs]
    for concept in stated:
        oracle.require(concept, groups[concept])
    ungrouped = [(row[0], *row[2:]) for row in released]
    assert Counter(ungrouped) == Counter((r[0], *r[2:]) for r in plain(found["normal_attribute"]))


def changes_of(release, folder):
    """For D, whose axiom and rows a test gives."""
    release.concepts(D, SITE, CAUSE, DOSE)
    rows = ontologic.relationship_changes(read(release.write(folder))).rows
    return {
        (row.id and int(row.id[6:]), row.active, row.group, int(row.type[6:]), row.value)
        for row in rows
        if row.source == sctid.term(D)
    }


def test_ids_and_group_numbers_are_kept_where_they_can_be(tmp_path):
    release = base()
    groups = [(SITE, B), (CAUSE, C)], [(CAUSE, B), (DOSE, "#0.50")], [(SITE, C)]
    release.axiom(D, f"SubClassOf(:{D} {expression(ROOT, *groups)})")
    release.link(D, ROOT, id=10, active=0, time=OLD)
    release.link(D, ROOT, id=11, active=0, time=NEW)
    release.link(D, B, SITE, 7, id=12)
    release.link(D, C, CAUSE, 7, id=13)
    release.link(D, C, CAUSE, 7, id=14)
    release.link(D, B, CAUSE, 4, id=15)
    release.link(D, C, SITE, 0, id=16)
    assert changes_of(release, tmp_path) == {
        (11, True, 0, sctid.IS_A, sctid.term(ROOT)),  # the latest inactive row comes back
        (14, False, 7, CAUSE, sctid.term(C)),
        (None, True, 4, DOSE, "#0.5"),
        (16, True, 1, SITE, sctid.term(C)),
    }


def test_what_relationships_cannot_hold_is_reported(tmp_path):
    release = base()
    nested = f"ObjectSomeValuesFrom(:{SITE} {expression(B, (CAUSE, C))})"
    release.axiom(D, f"SubClassOf(:{D} {nested})")
    with pytest.warns(ontologic.OntologicWarning, match=f"{D} states what no relationship can"):
        assert changes_of(release, tmp_path / "nested") == set()
    release = base()
    release.link(D, A)
    with pytest.warns(ontologic.OntologicWarning, match=f"{D} has no axiom"):
        assert changes_of(release, tmp_path / "bare") == set()


def test_no_rows_are_retired_for_lack_of_a_normal_form(tmp_path):
    release = base()
    release.axiom(B, f"DisjointClasses(:{A} :{B})")
    with pytest.raises(InputError, match=f"{B} is unsatisfiable"):
        changes_of(release, tmp_path / "unsatisfiable")
    del release.rows["owl"]
    with pytest.raises(InputError, match="no OWL axiom"):
        changes_of(release, tmp_path / "bare")
    (tmp_path / "other.obo").write_text("[Term]\nid: X:1\n")
    with pytest.raises(UsageError, match="need a SNOMED CT release"):
        ontologic.relationship_changes(tmp_path / "other.obo")


def test_the_command_writes_a_delta_with_both_files(tmp_path, cli):
    assert cli("classify", base().write(tmp_path / "r"), "-o", tmp_path / "out.zip").status == 0
    with zipfile.ZipFile(tmp_path / "out.zip") as archive:
        plain_rows, values = (
            archive.read(f"Delta/Terminology/sct2_{name}_Delta_Classification_{OLD}.txt").decode()
            for name in ("Relationship", "RelationshipConcreteValues")
        )
    end = f"0\t{sctid.IS_A}\t{sctid.INFERRED}\t{sctid.EXISTENTIAL}"
    assert plain_rows.split("\r\n")[1:] == [
        f"\t\t1\t\t{C}\t{A}\t{end}",
        f"3\t\t0\t\t{C}\t{ROOT}\t{end}",
        "",
    ]
    assert values.split()[4:6] == ["sourceId", "value"] and values.count("\n") == 1
