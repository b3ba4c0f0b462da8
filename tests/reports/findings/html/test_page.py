import re
from pathlib import Path

import pytest
from selenium.webdriver import Keys
from selenium.webdriver.support.wait import WebDriverWait

from tests.folders import EXAMPLES
from tests.reports.findings.html.page import Page
from tests.services.checks.support import EDGES, STRUCTURAL, obo, report_of, write

pytestmark = pytest.mark.browser
# 120 redundant edges under A, one under P, and a cycle under P.
TWO_ROOTS = "B<A Q<P R<Q R<P Y<Z Z<Y Z<P " + " ".join(f"{n:03}<A {n:03}<B" for n in range(120))
LABELS = [
    "<script>alert(1)</script>",
    "</script><img src=x>",
    "<!--<script>",
    "=SUM(1) $data &amp;",
]


@pytest.fixture
def page(page_of):
    return page_of(
        obo("x.obo", TWO_ROOTS, {"R": "Heart valve", "A": "term A", "P": "term P"}),
        "--only",
        STRUCTURAL,
    )


def test_messages_and_places_are_those_of_json(page_of, cli):
    findings = report_of(cli, EXAMPLES / "clinic.obo")["findings"]
    page = page_of(EXAMPLES / "clinic.obo")
    assert len(page.texts("#list li")) == len(findings) > 5
    page.press(Keys.ESCAPE)
    for finding in findings:
        assert page.text("#detail .message") == re.sub(
            r'(\S+:\S+) "(.*?)"', r"\2 \1", finding["message"]
        )
        assert page.text("#detail .meta") == "{severity} {rule} clinic.obo:{line}".format(**finding)
        page.press(Keys.DOWN)


def test_labels_stay_text(page_of):
    labels = [*LABELS, "\x1b[31mred\u202e"]
    axioms = [f'AnnotationAssertion(rdfs:label x:{n} "{text}")' for n, text in enumerate(labels)]
    axioms += [f"SubClassOf(x:{a} x:{b})" for a, b in ["10", "21", "32", "43", "40"]]
    axioms += ["DisjointClasses(x:0 x:4)"]
    file = write("<b>.ofn", "\n".join(["Prefix(x:=<http://x/>) Ontology(", *axioms, ")"]))
    page = page_of(file, "--only", "redundant-is-a,unsatisfiable", "--explain")
    assert LABELS[0] in " ".join(page.boxes())
    assert page.texts("img, h1 b") == []
    page.press(Keys.ESCAPE, Keys.END)
    shown = [*LABELS, r"\x1b[31mred\u202e"]
    assert page.boxes() == sorted(f"{text} x:{n}" for n, text in enumerate(shown))
    assert set(page.texts("#detail .label")) == set(shown)
    assert LABELS[0] in page.text("#detail pre")
    assert (page.browser.title, len(page.texts("script, img"))) == ("<b>.ofn · ontologic", 2)


def test_the_page_requests_nothing_and_its_policy_says_so(page):
    (policy,) = page.each("meta[http-equiv=Content-Security-Policy]", "e.content")
    assert policy.startswith("default-src 'none';")
    assert "unsafe" not in policy
    assert page.each("[src], [href]:not(a)", "e.src ?? e.href") == ["data:,"]
    assert re.findall(r"\w+://[\w.]+|url\(|@import", Path("report.html").read_text("utf-8")) == [
        "http://purl.obolibrary.org",  # where the terms link to
        "http://www.w3.org",  # the name of SVG's namespace
    ]


def test_the_keyboard_moves_through_pages(page):
    page.press("/", Keys.ENTER)
    for keys, position in [
        ([Keys.UP], 1),
        ([Keys.PAGE_DOWN], 51),
        ([Keys.UP], 50),
        ([Keys.END, Keys.DOWN], 122),
        ([Keys.ENTER, Keys.ESCAPE, Keys.HOME, Keys.DOWN], 2),
    ]:
        page.press(*keys)
        ((name, at),) = page.each("[aria-selected=true]", "[e.id, e.ariaPosInSet]")
        assert page.each("#list", "e.getAttribute('aria-activedescendant')") == [name]
        assert (int(at), page.focused()) == (position, "list")
    assert page.text("#detail h2") == "term 000 X:000"
    page.click("#next")
    assert page.text("#status") == "51–100 of 122 findings"


def test_tab_reaches_every_part_and_shows_where_it_is(page):
    visited = []
    for _ in range(14):
        page.press(Keys.TAB)
        visited.append(page.focused())
        marked = (
            ":focus:not(#list, [type=radio]), .choice:has(:focus), :focus > [aria-selected=true]"
        )
        assert page.each(marked, "getComputedStyle(e).outlineStyle") == ["solid"]
    stops = "open-summary theme checks hierarchies search reset list save previous next detail"
    assert visited[3:] == stops.split()


@pytest.mark.parametrize(
    ("search", "found"),
    [
        ("HEART", 1),
        ("valve heart", 1),
        ('"valve heart"', 0),
        ("x:11", 10),
        ("cycle", 1),
        ("(.*", 0),
        ("x.obo", 122),
    ],
)
def test_search(page, search, found):
    page.press("/", search)
    assert sum(page.counts("checks").values()) == found
    assert len(page.texts("#list li")) == min(found, 50)
    assert page.each("#none", "e.hidden") == [found > 0]


def test_filters_narrow_each_other(page):
    assert page.counts("hierarchies") == {"term A": 120, "term P": 2}
    page.click("#hierarchies label:last-child")
    assert page.counts("checks") == {"cycle": 1, "redundant-is-a": 1}
    page.click("#severities .warning")
    assert page.text("#detail h2") == "Heart valve X:R"
    page.click("#reset")
    assert page.text("#status") == "1–50 of 122 findings"


def test_the_summary_leads_to_its_findings(page):
    page.click("#open-summary")
    assert page.each("tbody tr", "[...e.children].map((cell) => cell.textContent)") == [
        ["cycle", "error", "1", "0", "1"],
        ["redundant-is-a", "warning", "121", "120", "1"],
    ]
    assert "Nothing found by 1 check: non-lattice." in page.text("#summary")
    page.click("tbody tr:last-child td:last-child button")
    assert (page.text("#detail h2"), page.focused()) == ("Heart valve X:R", "list")


def test_small_hierarchies_are_counted_together(page_of):
    edges = " ".join(f"b{n}<a{n} c{n}<b{n} c{n}<a{n}" for n in range(45))
    counts = page_of(obo("x.obo", edges), "--only", "redundant-is-a").counts("hierarchies")
    assert (len(counts), counts["5 others"]) == (41, 5)


def test_an_address_keeps_the_view(page):
    page.press("/", "x:11", Keys.ENTER, Keys.DOWN)
    view = page.browser.execute_async_script("setTimeout(() => arguments[0](location.hash), 300)")
    again = Page(page.browser, "report.html", view[1:])
    assert (again.text("#status"), again.text("#detail h2")) == (
        "1–10 of 10 findings",
        "term 111 X:111",
    )


def test_the_theme_changes(page):
    before = page.each("body", "getComputedStyle(e).backgroundColor")
    page.click("#theme")
    assert page.each("body", "getComputedStyle(e).backgroundColor") != before


def test_a_clean_report_says_so(page_of):
    page = page_of(obo("x.obo", EDGES), "--only", "cycle")
    assert page.text("#none:not([hidden])") == "The checks found nothing."


@pytest.mark.parametrize("limit", [0, 1])
def test_a_limit_is_announced(page_of, limit):
    page = page_of(obo("x.obo", EDGES), "--only", STRUCTURAL, "--limit", limit)
    assert f"lists {limit} of 2 findings" in page.text("#remarks")
    assert len(page.texts("#list li")) == limit


def test_only_terms_on_the_web_are_links(page_of):
    iris = ["http://purl.obolibrary.org/obo/GO_1", "https://x.example/a#b", "http://y.example/c"]
    iris += ["javascript:alert(1)", "urn:x:d"]
    axioms = [f"Declaration(Class(<{iri}>)) SubClassOf(<{iri}> owl:Thing)" for iri in iris]
    prefix = "Prefix(y:=<http://y.example/>) Ontology("
    page = page_of(write("x.ofn", "\n".join([prefix, *axioms, ")"])), "--only", "missing-label")
    page.press(Keys.ESCAPE)
    links = []
    for _ in iris:
        links += page.each("#detail h2 a", "e.href")
        page.press(Keys.DOWN)
    assert sorted(links) == sorted(iris[:3])
    assert page.each("#list a", "e.href") == []


def test_the_saved_list_is_the_tsv_of_the_filtered_findings(page_of, cli, browser):
    file = obo("x.obo", EDGES, {"A": "=SUM(1)", "B": "-1+1", "C": "肺炎\\t@x", "D": "@SUM(1)"})
    rules = write("own.lp", "%! check: named\n%! message: {Text}\nn(C, Text) :- label(C, Text).")
    checked = file, "--rules", rules, "--only", "named,redundant-is-a,missing-definition"
    page = page_of(*checked, view="severity=warning&search=-is-a")
    place = {"behavior": "allow", "downloadPath": str(Path.cwd())}
    browser.execute_cdp_cmd("Browser.setDownloadBehavior", place)
    header, *rows = cli("check", *checked, "--format", "tsv").out.splitlines()

    def saved():
        page.click("#save")
        path = Path("findings.tsv")
        WebDriverWait(browser, 30, 0.05).until(lambda _: path.exists() and path.stat().st_size)
        return path.replace("saved.tsv").read_text("utf-8").splitlines()

    assert saved() == [header, *(row for row in rows if row.startswith("redundant-is-a"))]
    page.click("#reset")
    assert saved() == [header, *rows]
    assert "\t'=SUM(1)\t'=SUM(1)\t" in "".join(rows)


def test_a_phone_shows_the_whole_width_and_the_tapped_finding(page_of, browser):
    phone = {"width": 390, "height": 844, "deviceScaleFactor": 1, "mobile": False}
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", phone)
    try:
        page = page_of(EXAMPLES / "clinic.obo")
        page.click("#list li:nth-child(2)")
        assert page.each("html", "e.scrollWidth <= e.clientWidth") == [True]
        assert page.each("#detail h2", "e.getBoundingClientRect().bottom < innerHeight") == [True]
    finally:
        browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})
