import gzip
import random

import pytest
from selenium.webdriver import Keys

import ontologic
from tests.lattices import fragments
from tests.services.checks.support import EDGES, obo, write

pytestmark = pytest.mark.browser
DIAMOND = "C<A C<B D<A D<B"


def test_a_redundant_edge_stands_beside_its_path(page_of):
    page = page_of(obo("x.obo", "B<A C<B D<C D<A"), "--only", "redundant-is-a")
    assert page.arrows(".fault") == [("D", "A")]
    assert page.arrows(":not(.fault)") == [("B", "A"), ("C", "B"), ("D", "C")]


@pytest.mark.parametrize("cycle", ["A<A", "A<B B<A", "A<B B<C C<A", "A<B B<A B<B B<C C<A C<D D<B"])
def test_a_cycle_has_just_its_own_edges(page_of, cycle):
    page = page_of(obo("x.obo", f"{cycle} E<A A<F F<G G<F"), "--only", "cycle")
    assert page.arrows() == sorted(tuple(edge.split("<")) for edge in cycle.split())


@pytest.mark.parametrize("check", ["non-lattice", "missing-concept"])
def test_the_suggested_concept_is_named_and_dashed(page_of, check):
    labels = {"A": "specimen from trunk", "B": "tissue specimen"}
    page = page_of(obo("x.obo", DIAMOND, labels), "--only", check)
    assert page.boxes(".suggested") == ["tissue specimen from trunk"]
    assert page.arrows(".suggested") == [
        ("C", "trunk"),
        ("D", "trunk"),
        ("trunk", "A"),
        ("trunk", "B"),
    ]
    dashes = page.each(".canvas rect, .canvas .line", "getComputedStyle(e).strokeDasharray")
    assert len(dashes) - dashes.count("none") == 1 + 4


def test_a_name_that_a_parent_has_is_pointed_out(page_of):
    file = obo("x.obo", DIAMOND, {"A": "viral pneumonia", "B": "pneumonia"})
    assert "A parent has this name" in page_of(file, "--only", "non-lattice").text("figcaption")


def drawn_and_derived(page, fragment):
    """A whole fragment as the page draws it, and as the rules give it."""

    def short(name):
        return name.split(":")[1]

    if page.texts("figcaption button"):
        page.click("figcaption button")
    inside, concept = set(map(short, fragment.classes)), fragment.concept
    last = (concept.label or "concept").replace(":", " ").split()[-1]
    suggested = [(last, short(each)) for each in concept.parents]
    suggested += [(short(each), last) for each in concept.children]
    solid = page.arrows(":not(.suggested, .indirect)")
    drawn = [edge for edge in solid if inside >= set(edge)], page.arrows(".suggested")
    return drawn, (sorted((short(a), short(b)) for a, b in fragment.edges), sorted(suggested))


@pytest.mark.parametrize("seed", range(3))
def test_fragments_are_those_of_the_rules(page_of, seed):
    chance = random.Random(seed)
    edges = [f"{n}<{p}" for n in range(6, 32) for p in chance.sample(range(n), 2)]
    file = obo("x.obo", " ".join([*edges, "8<40 40<8"]))
    report = ontologic.check(file, only="non-lattice", engine="clingo")
    pairs = [(each.arguments["First"], each.arguments["Second"]) for each in report][:10]
    assert len(pairs) > 5
    page = page_of(file, "--only", "non-lattice")
    for fragment in fragments(report.ontology, pairs):
        drawn, derived = drawn_and_derived(page, fragment)
        assert drawn == derived
        page.press("/", Keys.ENTER, Keys.DOWN)


def test_a_large_fragment_starts_as_an_outline(page_of):
    edges = " ".join(f"m{n}<A {n}<m{n} {n}<B" for n in range(9))
    page = page_of(obo("x.obo", edges), "--only", "non-lattice")
    assert page.boxes(".bound") == ["5 more bounds", *(f"term {n} X:{n}" for n in range(4))]
    assert page.arrows(".indirect") == [(str(n), "A") for n in range(4)]
    page.click("figcaption button")
    assert (len(page.boxes(":not(.suggested)")), page.arrows(".indirect")) == (20, [])
    assert "X:8" not in page.text("#detail .message")
    page.click("#detail .more")
    assert "X:8" in page.text("#detail .message")


def test_a_missing_is_a_is_dashed(page_of):
    labels = {"C": "acute viral pneumonia", "D": "viral pneumonia"}
    page = page_of(obo("x.obo", DIAMOND, labels), "--only", "missing-is-a")
    assert page.arrows(".suggested") == [("C", "D")]


def ofn(*axioms):
    return write("x.ofn", "\n".join(["Prefix(x:=<http://x/>) Ontology(", *axioms, ")"]))


def test_pictures_follow_the_inferred_hierarchy(page_of):
    both = [f"SubClassOf(x:{each} ObjectIntersectionOf(x:M x:B))" for each in "CD"]
    file = ofn(
        "EquivalentClasses(x:A ObjectSomeValuesFrom(x:r x:F))",
        *both,
        "SubClassOf(x:M ObjectSomeValuesFrom(x:r x:F))",
    )
    page = page_of(file, "--only", "non-lattice", "--inferred", view="finding=2")
    assert page.arrows(":not(.suggested)") == [
        ("C", "B"),
        ("C", "M"),
        ("D", "B"),
        ("D", "M"),
        ("M", "A"),
    ]


def test_pictures_follow_a_relation(page_of):
    edges = [
        f"SubClassOf(x:{e[0]} ObjectSomeValuesFrom(x:r x:{e[2]}))"
        for e in ["A<B", "B<A", "C<A", "C<E", "D<A", "D<E"]
    ]
    page = page_of(ofn("TransitiveObjectProperty(x:r)", *edges), "--relation", "x:r")
    assert page.arrows() == [("A", "B"), ("B", "A")]
    assert "x:r" in page.text("figcaption")
    page.press(Keys.ESCAPE, Keys.END)
    assert page.arrows(":not(.suggested)") == [("C", "A"), ("C", "E"), ("D", "A"), ("D", "E")]


def test_an_unsatisfiable_class_has_its_justification(page_of, monkeypatch):
    monkeypatch.setattr("ontologic.reports.findings.html.pictures._JUSTIFIED", 1)
    axioms = ["SubClassOf(x:C x:A)", "SubClassOf(x:C x:B)", "DisjointClasses(x:A x:B)"]
    file = ofn(*axioms, "SubClassOf(x:D x:C)")
    page = page_of(file, "--only", "unsatisfiable")
    assert sorted(each.split(":")[-1] for each in page.boxes(":not(.fault)")) == ["2", "3", "4"]
    assert page.boxes(".fault") == ["x:C can have no members x:C SubClassOf owl:Nothing"]
    assert page.texts("#detail ol li")
    page.press(Keys.ESCAPE, Keys.DOWN)
    assert "ontologic explain FILE x:D owl:Nothing" in page.text("#detail")
    page = page_of(file, "--only", "unsatisfiable", "--all", view="finding=2")
    assert len(page.boxes(":not(.fault)")) == 4


def test_an_inconsistent_ontology_has_its_justification(page_of):
    file = ofn("ClassAssertion(x:A x:i)", "SubClassOf(x:A owl:Nothing)", "SubClassOf(x:B x:C)")
    assert len(page_of(file, "--only", "unsatisfiable").boxes(":not(.fault)")) == 2


def test_a_replaced_check_has_no_picture(page_of):
    rules = write("own.lp", "%! check: redundant-is-a\nmine(X) :- class(X).\n")
    page = page_of(obo("x.obo", EDGES), "--rules", rules, "--only", "redundant-is-a")
    assert (len(page.texts("#list li")), page.texts("figure")) == (4, [])


OWN = {
    "edge(Low, High)": ('mine(Low, High) :- is_a(Low, High), Low = "X:D".', [("D", "A")]),
    "shortcut(way)": (
        "%! detail: way = step(N, Position, Class)\n"
        'mine(N) :- N = 1.\nstep(1, 1, "X:C"). step(1, 2, "X:B"). step(1, 3, "X:A").',
        [("B", "A"), ("C", "A"), ("C", "B")],
    ),
    "cycle(ring)": (
        '%! detail: ring = is_a(Class, Parent)\nmine(Class) :- Class = "X:E".',
        [("E", "E")],
    ),
    "fragment(One, Other, under)": (
        "%! detail: under = below(One, Other, Class)\n"
        'mine(N, Other, One) :- N = 1, One = "X:A", Other = "X:B".\n'
        "below(One, Other, Class) :- is_a(Class, One), is_a(Class, Other).",
        [(low, high) for low in "CD" for high in ("A", "B", "trunk")]
        + [("trunk", "A"), ("trunk", "B")],
    ),
}


def own_page(page_of, picture, rules):
    file = write("own.lp", f"%! check: mine\n%! picture: {picture}\n{rules}\n")
    labels = {"A": "specimen from trunk", "B": "tissue specimen"}
    return page_of(obo("x.obo", f"{DIAMOND} E<E", labels), "--rules", file, "--only", "mine")


@pytest.mark.parametrize("picture", OWN)
def test_a_check_of_ones_own_declares_a_picture(page_of, picture):
    rules, arrows = OWN[picture]
    assert own_page(page_of, picture, rules).arrows() == arrows


@pytest.mark.parametrize("picture", ["cycle(none)", "fragment(N, N, none)", "justification(N)"])
def test_a_finding_with_nothing_to_draw_is_still_shown(page_of, picture):
    page = own_page(page_of, picture, "%! detail: none = is_a(N, Parent)\nmine(N) :- N = 1.")
    assert (page.text("#detail h2"), page.texts("figure")) == ("1", [])


@pytest.mark.corpus
def test_go_cellular_components(page_of, data):
    text = gzip.decompress((data / "real/go-2014-10-27.obo.gz").read_bytes()).decode()
    stanzas = [each for each in text.split("\n\n") if "\nnamespace: cellular_component" in each]
    file = write("go.obo", "\n\n".join(["format-version: 1.2", *stanzas]) + "\n")
    report = ontologic.check(file, only="non-lattice")
    page = page_of(file, "--only", "non-lattice")
    assert len(report) > 500
    assert page.counts("checks") == {"non-lattice": len(report)}
    page.press(Keys.ESCAPE, Keys.END)
    assert page.text("#status").endswith(f"–{len(report):,} of {len(report):,} findings")
    assert len(page.each("body *", "0")) < 2000

    pairs = [(each.subject, each.arguments["Second"]) for each in report.findings[:3]]
    for row, fragment in enumerate(fragments(report.ontology, pairs)):
        page.press(Keys.ESCAPE, Keys.HOME, *[Keys.DOWN] * row)
        drawn, derived = drawn_and_derived(page, fragment)
        assert drawn == derived
