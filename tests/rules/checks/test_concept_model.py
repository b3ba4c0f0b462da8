"""The group `mrcm`: violations planted in a generated release, and the fine print of the rules."""

import zipfile
from collections import Counter

import pytest

import ontologic
from ontologic.ontology import sctid
from tests.rf2_files import Release

pytestmark = pytest.mark.filterwarnings("ignore::ontologic.OntologicWarning")
MANDATORY, OPTIONAL = 723597001, 723598006
ALL, NEW, POSTCOORDINATED = 723596005, 723593002, 723595009
DOMAINS, ATTRIBUTES, RANGES, SCOPES = 723560006, 723561005, 723562003, 723563008
FINDING, ILL, SITE, HEART, VALVE, LUNG, AT, OURS = range(100001, 100009)


def found(source, **options):
    report = ontologic.check(source, only="mrcm", no_cache=True, **options)
    return Counter((each.rule.removeprefix("mrcm-"), int(each.subject[6:])) for each in report)


def test_each_planted_violation_is_found_and_the_sound_release_is_clean(cli, tmp_path):
    path = tmp_path / "sound.zip"
    cli("generate", "clinical", "--concepts", 1000, "-o", path)
    outcome = cli("check", path, "--only", "mrcm", "--fail-on", "info")
    assert (outcome.status, outcome.err) == (0, "")
    assert not found(path, stated=True) and not found(path, inferred=True)

    with zipfile.ZipFile(path) as archive:
        links, values = (
            [line.split("\t") for line in archive.read(name).decode().splitlines()[1:]]
            for name in archive.namelist()
            if "Relationship" in name
        )
    grouped = list({row[4]: row for row in links if row[6] != "0"}.values())[-5:]
    delta, expected = Release(), Counter()

    def plant(check, row, new=False, **changes):
        fields = {"source": row[4], "value": row[5], "group": row[6], "type": row[7]} | changes
        if str(fields["value"]).isdigit():
            fields["value"] = int(fields["value"])
        id = sctid.synthetic_id(10**6 + delta.count, "12") if new else row[0]
        delta.relate(**fields, id=id, time=20010101)
        expected[check, int(fields["source"])] += 1

    others = {row[5] for row in links if row[7] == grouped[3][7]} - {grouped[3][5]}
    plant("domain", grouped[0], new=True, source=sctid.MODEL_COMPONENT)
    plant("domain", grouped[0], new=True, type=sctid.OBJECT_ATTRIBUTE)
    plant("range", grouped[1], value=sctid.ROOT)
    plant("grouping", grouped[2], group=0)
    plant("cardinality", grouped[3], new=True, value=min(others))
    plant("value-type", grouped[4], new=True, value="#1", group=9)
    plant("range", values[0], value="#0")
    plant("value-type", values[1], value="#1.5")
    plant("value-type", values[2], value='"1"')
    plant("cardinality", values[3], new=True, value="#1000")
    plant("grouping", values[4], group=9)
    assert found([path, delta.write(tmp_path / "delta")]) == expected


def model(domain=f"<< {FINDING}", range=f"<< {SITE}", cardinality="0..*", **rule):
    """A release in which findings have AT, in groups, with a site as its value."""
    release = Release()
    release.concept(sctid.ROOT)
    for id, parent in {ILL: FINDING, HEART: SITE, VALVE: HEART, LUNG: SITE}.items():
        release.concept(id, parent)
    for id in (FINDING, SITE, AT):
        release.concept(id, sctid.ROOT)
    terms = rule.get("strength", MANDATORY), rule.get("content", ALL)
    release.add("domain", DOMAINS, FINDING, domain)
    release.add("attribute", ATTRIBUTES, AT, FINDING, 1, cardinality, "0..1", *terms)
    release.add("range", RANGES, AT, range, *terms)
    return release


@pytest.fixture
def check(tmp_path):
    return lambda release, **options: dict(found(release.write(tmp_path / "release"), **options))


def test_an_optional_rule_gives_advice(check):
    release = model(strength=OPTIONAL, cardinality="0..1")
    release.relate(LUNG, AT, HEART, 1)
    for group, value in enumerate([LUNG, ILL, "#1"]):
        release.relate(ILL, AT, value, group)
    assert check(release) == {("optional-rule", LUNG): 1, ("optional-rule", ILL): 4}


def test_a_rule_for_new_content_spares_older_concepts(check, tmp_path):
    release = model(content=NEW)
    release.relate(ILL, AT, ILL, 1)
    earlier = release.write(tmp_path / "earlier")
    for id, time in ((OURS, ""), (OURS + 1, 20000101)):
        release.concept(id, FINDING, time=time)
        release.relate(id, AT, ILL, 1)
    assert check(release) == {("range", OURS): 1}
    assert check(release, since=earlier) == {("range", OURS): 1, ("range", OURS + 1): 1}


def test_postcoordination_and_inactive_rules_allow_nothing(check):
    release = model(content=POSTCOORDINATED)
    release.add("attribute", ATTRIBUTES, AT, FINDING, 1, "0..*", "0..1", MANDATORY, ALL, active=0)
    release.relate(ILL, AT, ILL, 1)
    assert check(release) == {("domain", ILL): 1}


def test_a_module_follows_the_reference_sets_of_its_scope(check):
    release, own_ranges = model(), 200001
    release.add("range", own_ranges, AT, f"<< {LUNG}", MANDATORY, ALL)
    for module, ranges in ((sctid.MODEL_COMPONENT, RANGES), (200002, own_ranges)):
        for refset in (DOMAINS, ATTRIBUTES, ranges):
            release.add("scope", SCOPES, module, refset)
    release.concept(OURS, FINDING, module=200002)
    for id in (ILL, OURS):
        release.relate(id, AT, HEART, 1)
    assert check(release) == {("range", OURS): 1}


def test_cardinality_counts_the_values_that_are_not_redundant(check):
    release = model(domain=f"< {FINDING}", cardinality="1..1")
    for id, values in {OURS: [HEART, VALVE, VALVE], OURS + 1: [HEART, LUNG]}.items():
        release.concept(id, FINDING)
        for group, value in enumerate(values, 1):
            release.relate(id, AT, value, group)
    assert check(release) == {("cardinality", ILL): 1, ("cardinality", OURS + 1): 1}


@pytest.mark.parametrize(
    ("range", "inside", "outside", "mistyped"),
    [
        ("dec(>#0.5..#2 #7 #9..<#10)", "#0.51 #2.0 #7 #9", "#0.5 #2.01 #6 #8 #10", '"7"'),
        ("int(..<#-1 #3..)", "#-2 #3 #99999999999", "#-1 #2", "#3.5 true"),
        (r'str("a" "b\"c")', '"a" "b"c"', '"A"', "#1"),
        ("bool(TRUE)", "true", "false", "#1"),
        ("dec(*)", "#1", "", "true"),
    ],
)
def test_concrete_ranges(check, range, inside, outside, mistyped):
    release, expected = model(range=range), {}
    for rule, values in {"": inside, "range": outside, "value-type": mistyped}.items():
        for value in values.split():
            id = OURS + release.count
            release.concept(id, FINDING)
            release.relate(id, AT, value, 1)
            expected |= {(rule, id): 1} if rule else {}
    assert check(release) == expected


@pytest.mark.parametrize(
    ("fault", "subject"),
    [
        ({"domain": "<< ("}, FINDING),
        ({"domain": f"^ {SITE}"}, FINDING),
        ({"range": ""}, AT),
        ({"range": "dec(#1...#2)"}, AT),
        ({"range": f"<< {SITE} OR << 999999"}, AT),
        ({"cardinality": "2..1"}, AT),
    ],
)
def test_a_faulty_rule_is_a_finding_and_causes_no_others(check, fault, subject):
    release = model(**fault)
    release.relate(ILL, AT, "#5" if "#" in fault.get("range", "") else HEART, 1)
    assert check(release) == {("invalid-rule", subject): 1}


def test_what_was_not_checked_is_said_even_from_the_cache(cli, tmp_path):
    release = model(range="<<")
    faulty = release.write(tmp_path / "faulty")
    release.rows["range"].clear()
    partial = release.write(tmp_path / "partial")
    release.rows["domain"] = release.rows["attribute"] = []
    for folder, words in [
        (faulty, "only in part: see mrcm-invalid-rule"),
        (partial, "there is no MRCM attribute range reference set"),
        *[(release.write(tmp_path / "none"), "the concept model was not checked")] * 2,
    ]:
        assert cli("check", folder, "--only", "mrcm-range,mrcm-domain").err.count(words) == 1
    assert "not checked" not in cli("check", faulty, "--only", "mrcm", "--since", folder).err


@pytest.mark.corpus
def test_the_sample_of_the_mrcm_validator(data):
    sample = data / "conformance/mrcm/rf2TestFiles"
    assert found(sample)["range", 404684003] == 2
    assert found(sample, stated=True)["value-type", 375745004] == 1
