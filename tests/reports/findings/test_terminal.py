import os
import re
import sys

import pytest

from ontologic.reports.screen import Screen
from ontologic.reports.tables import text_table
from ontologic.support import files
from ontologic.support.text import text_width
from tests.services.checks.support import obo, write

# A cycle, a redundant edge and a non-lattice pair.
FAULTS = "Y<Z Z<Y Q<P R<Q R<P C<A C<B D<A D<B"
LABELS = {"R": "ウイルス性肺炎" * 6, "Q": "disease of the lower respiratory tract " * 2 + "proper"}


@pytest.fixture
def on_terminal(cli, monkeypatch):
    """The lines that a command shows on a terminal."""

    def show(*arguments, columns=50, colour=False):
        with monkeypatch.context() as patch:
            patch.setattr(files._Borrowed, "isatty", lambda self: True)
            patch.setenv("COLUMNS", str(columns))
            patch.setenv("TERM", "xterm")
            patch.setenv("NO_COLOR", "" if colour else "1")
            return cli(*arguments).out.splitlines()

    return show


@pytest.fixture
def check():
    write("ontologic.toml", 'only = ["cycle", "redundant-is-a", "non-lattice"]\n')
    return "check", obo("my terms.obo", FAULTS, LABELS)


def headings(lines):
    return [line.split(" (")[0] for line in lines if re.match(r"(error|warning|info): ", line)]


def test_errors_the_table_and_the_verdict_come_last(on_terminal, check):
    lines = on_terminal(*check, columns=80)
    assert headings(lines) == ["warning: redundant-is-a", "error: cycle"]
    assert lines[-6:] == [
        "info    1 non-lattice",
        "warning 1 redundant-is-a",
        "error   1 cycle",
        "",
        "See the rest with --all, --only non-lattice --all, or --format tsv.",
        "1 error, 1 warning, 1 info from 3 checks.",
    ]


@pytest.mark.parametrize("flags", ["--all", "--limit 1", "--fail-on info", "--only non_lattice"])
def test_info_is_listed_when_asked_for(on_terminal, check, flags):
    assert headings(on_terminal(*check, *flags.split()))[0] == "info: non-lattice"


@pytest.mark.parametrize("columns", [30, 47, 80])
def test_findings_fit_and_keep_their_words(on_terminal, cli, check, columns):
    lines = on_terminal(*check, "--all", columns=columns)
    assert max(map(text_width, lines)) <= columns
    piped = [line for line in cli(*check).out.splitlines() if line.startswith("  my terms.obo:")]
    assert len(piped) == 3
    for finding in piped:
        assert any(line.startswith(finding.split(": ")[0] + ":") for line in lines)
        assert finding.replace(" ", "") in "".join(lines).replace(" ", "")
        assert set(filter(str.isascii, finding.split())) <= set(" ".join(lines).split())


def test_colour_adds_nothing_else(on_terminal, check):
    coloured = on_terminal(*check, colour=True)
    assert "\x1b[1;31merror: cycle (1)\x1b[0m" in coloured
    assert [re.sub(r"\x1b\[[\d;]+m", "", line) for line in coloured] == on_terminal(*check)


def test_a_pipe_ignores_the_width(cli, check, monkeypatch):
    whole = cli(*check).out
    monkeypatch.setenv("COLUMNS", "30")
    assert cli(*check).out == whole


@pytest.mark.parametrize("flags", ["--suggest", "--pair X:A X:B"])
def test_the_lattice_study_fits(on_terminal, flags):
    file = obo("x.obo", "C<A C<B D<A D<B", {"C": LABELS["Q"]})
    assert max(map(text_width, on_terminal("lattice", file, *flags.split()))) <= 50


def test_a_diff_fits(on_terminal, check):
    lines = on_terminal("diff", obo("old.obo", "Q<P"), check[1])
    assert 40 < max(map(text_width, lines)) <= 50


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_the_width_is_the_terminal_s_own(monkeypatch):
    import termios

    monkeypatch.delenv("COLUMNS", raising=False)
    leader, follower = os.openpty()
    termios.tcsetwinsize(follower, (24, 61))
    with open(leader), open(follower, "w") as stream:
        assert Screen.of(stream).width == 61


def merged(own, foreign):
    terms = [f"FBbt:{n}" for n in range(own)] + [f"GO:{n}" for n in range(foreign)]
    stanzas = "".join(f"\n[Term]\nid: {term}\n" for term in terms)
    return "check", write("x.obo", f"ontology: fbbt\n{stanzas}"), "--only", "missing-label"


def test_a_base_iri_is_suggested_for_merged_imports(on_terminal, cli):
    base = "http://purl.obolibrary.org/obo/FBbt_"
    advice = f"account for 3 of 5 findings. Leave them out with --base-iri {base}"
    assert advice in " ".join(on_terminal(*merged(2, 3)))
    assert advice in cli(*merged(2, 3)).out
    assert "Not counted: 3 about imported terms." in cli(*merged(2, 3), "--base-iri", base).out


def test_no_base_iri_is_suggested_without_cause(cli):
    assert "--base-iri" not in cli(*merged(3, 3)).out
    assert "--base-iri" not in cli(*merged(0, 3)).out
    assert "--base-iri" not in cli(*merged(2, 3), "--include-imports").out
    assert "--base-iri" not in cli(*merged(2, 3), "--base-iri", "GO:").out


@pytest.mark.parametrize("command", ["lattice", "evolution"])
def test_a_wide_table_goes_on_below(on_terminal, cli, command):
    def figures(lines):
        rows = (line for line in lines if line.startswith(("Total  ", "x.obo  ")))
        return [word for line in rows for word in line.split()]

    file = obo("x.obo", "C<A C<B D<A D<B")
    narrow = [line for line in on_terminal(command, file, columns=40) if "  " in line]
    assert max(map(len, narrow)) <= 40
    name, *whole, _time = figures(cli(command, file).out.splitlines())
    assert [each for each in figures(narrow) if each != name][:-1] == whole


def test_a_long_name_stands_above_its_figures():
    rows = [["material anatomical entity", 1229], ["肺炎", 3]]
    assert text_table(["Name", "All\npairs"], rows, 20).splitlines() == [
        "        All",
        "Name  pairs",
        "material anatomical",
        "entity",
        "      1,229",
        "肺炎      3",
    ]
