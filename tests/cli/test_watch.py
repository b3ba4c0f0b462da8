"""`check --watch`. Each of a session's steps is taken while the command waits for a change."""

import os
from pathlib import Path

import pytest

from ontologic.support import watching
from tests.services.checks.support import obo, write

CHECK = '%! check: mine\n%! message: {{Class}} is mine\nmine(Class) :- is_a(Class, "X:{}").'


@pytest.fixture
def session(cli, capsys, tmp_path, monkeypatch):
    """Gives what was shown at the start, and after each step. Ctrl-C follows the last."""
    (tmp_path / ".git").mkdir()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(watching, "POLL_SECONDS", 0)
    wait = watching.Watched.wait

    def run(*steps):
        shown, waiting = [], list(steps)

        def step_and_wait(watched):
            shown.append("".join(capsys.readouterr()))
            if not waiting:
                raise KeyboardInterrupt
            waiting.pop(0)()
            assert watched.changed(), "the change would go unnoticed"
            return wait(watched)

        monkeypatch.setattr(watching.Watched, "wait", step_and_wait)
        assert cli("check", "--watch", "--engine", "clingo") == (0, "", "")
        return shown

    write("ontologic.toml", 'inputs = ["o.obo"]\nonly = ["redundant-is-a"]\n')
    return run


def test_it_shows_what_came_and_went_and_survives_what_editors_do(session):
    obo("o.obo", "B<A C<B C<A")
    start, half, deleted, renamed, same = session(
        lambda: write("o.obo", "format-version: 1.4\n[Term]\nid: X:B\n[Te"),
        lambda: os.remove("o.obo"),
        lambda: os.replace(obo(".o.obo.tmp", "B<A C<B D<B D<A"), "o.obo"),
        lambda: obo("o.obo", "D<B D<A B<A C<B"),
    )
    assert "redundant-is-a" in start and "X:C" in start
    assert half.startswith("\n[") and "] o.obo\n" in half
    assert "error: o.obo:4" in half and "error: o.obo: no such file" in deleted
    went, came = renamed.split("Findings that came (1)")
    assert "Findings that went (1)" in went and 'X:C "term C"' in went and "X:D" in came
    assert "No finding came or went" in same and "1 warning" in same


def test_the_configuration_and_rules_are_watched(session):
    obo("o.obo", "B<A C<B")
    write("ontologic.toml", "inputs = [")
    good = 'inputs = ["o.obo"]\nonly = ["mine"]\n'
    broken, unknown, made, mistyped, changed = session(
        lambda: write("ontologic.toml", good),
        lambda: write("checks/mine.lp", CHECK.format("A")),
        lambda: write("checks/mine.lp", CHECK.format("A")[:-5]),
        lambda: write("checks/mine.lp", CHECK.format("B")),
    )
    assert "not valid TOML" in broken and "error:" in unknown and "mine.lp:3" in mistyped
    assert 'X:B "term B" is mine' in made
    assert "- o.obo:4: warning: mine: X:B" in changed and "+ o.obo:9: warning: mine: X:C" in changed


def test_imports_and_catalogs_are_watched_before_they_exist(session):
    obo("o.obo", "C<B C<A", header="import: http://example.org/i.obo")
    catalog = '<catalog><uri name="http://example.org/i.obo" uri="imports/i.obo"/></catalog>'
    *failed, made, saved = session(
        lambda: write("catalog-v001.xml", catalog),
        lambda: obo("imports/i.obo", "B<Z"),
        lambda: obo("imports/i.obo", "B<A"),
    )
    assert all("cannot resolve the import" in each for each in failed)
    assert "No findings" in made and "imports/i.obo\n" in saved and "came (1)" in saved


def test_a_run_during_which_a_file_was_written_is_not_shown(session, monkeypatch):
    from ontologic.services.checks import check

    obo("o.obo", "B<A C<B C<A")
    real = check.check

    def overtaken(*arguments):
        report = real(*arguments)
        if len(report):
            obo("o.obo", "B<A C<B")
        return report

    monkeypatch.setattr(check, "check", overtaken)
    discarded, shown = session(lambda: None)
    assert discarded == "" and "No findings" in shown


def test_it_writes_no_file(cli, tmp_path):
    status, _, err = cli("check", "o.obo", "--watch", "-o", tmp_path / "out.txt")
    assert status == 2 and "--watch" in err and not Path(tmp_path / "out.txt").exists()
