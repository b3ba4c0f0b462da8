"""OLD as a git revision."""

import json
import subprocess
from pathlib import Path

import pytest

from tests.services.checks.support import obo, write

IMPORT = "import: http://example.org/upper.obo"
EXACT = '<catalog><uri name="http://example.org/upper.obo" uri="../imports/{}.obo"/></catalog>'
REWRITE = """<catalog>
<rewriteURI uriStartString="http://example.org/" rewritePrefix="../imports/"/></catalog>"""


def git(*arguments):
    identity = "-c", "user.name=test", "-c", "user.email=test@example.org"
    done = subprocess.run(["git", *identity, *arguments], check=True, capture_output=True)
    return done.stdout


def commit():
    git("add", "-A")
    git("commit", "-m", "edit")


@pytest.fixture(autouse=True)
def repository(tmp_path, monkeypatch):
    (tmp_path / "repo").mkdir()
    monkeypatch.chdir(tmp_path / "repo")
    git("init", "-b", "main")
    obo("src/edit.obo", "B<A C<B", header=IMPORT)
    obo("imports/upper.obo", "A<Y")
    write("src/catalog-v001.xml", EXACT.format("upper"))
    commit()


@pytest.fixture
def diff(cli):
    def run(*arguments):
        return cli("diff", "--no-checks", "--format", "json", *arguments)

    return run


def causes(outcome):
    assert outcome.status == 0, outcome.err
    return [(each["file"], each["moves"]) for each in json.loads(outcome.out)["causes"]]


@pytest.mark.parametrize("catalog", [EXACT.format("upper"), REWRITE])
def test_imports_and_catalog_are_those_of_the_revision(diff, catalog):
    write("src/catalog-v001.xml", catalog + "\n")
    commit()
    Path("imports/upper.obo").unlink()
    obo("imports/moved.obo", "A<Z")
    write("src/catalog-v001.xml", EXACT.format("moved"))
    state = git("status", "--porcelain")
    expected = [("main:imports/upper.obo", 3), ("imports/moved.obo", 3)]
    assert causes(diff("main", "src/edit.obo")) == expected
    assert git("status", "--porcelain") == state


def test_ways_to_name_the_old_version(diff, monkeypatch):
    obo("src/edit.obo", "B<A C<A", header=IMPORT)
    commit()
    monkeypatch.chdir("src")
    write("ontologic.toml", 'inputs = ["edit.obo"]\n')
    for old in "HEAD~1", "HEAD~1:src/edit.obo", "HEAD~1:./edit.obo":
        assert causes(diff(old)) == [("HEAD~1:src/edit.obo", 1)]
    assert causes(diff("main@{now}", "edit.obo")) == []


def test_an_import_that_git_does_not_hold_is_read_as_it_is_with_a_warning(diff):
    git("rm", "--cached", "imports/upper.obo")
    git("commit", "-m", "untrack")
    outcome = diff("main", "src/edit.obo")
    assert causes(outcome) == [] and "upper.obo is not read from main" in outcome.err


def test_errors_name_the_revision(diff):
    obo("new.obo", "B<A")
    assert "main:new.obo: there is no such file" in diff("main", "new.obo").err
    assert "neither a file nor a revision" in diff("absent", "new.obo").err
    git("rm", "imports/upper.obo")
    git("commit", "-m", "break")
    status, _, err = diff("main:src/edit.obo", "new.obo")
    assert status == 2 and "main:src/edit.obo:2: cannot resolve the import" in err
    assert "no file main:imports/upper.obo" in err


def test_a_revision_is_never_an_option(diff):
    status, _, err = diff("--", "--output=made", "src/edit.obo")
    assert status == 2 and "neither a file nor" in err and not Path("made").exists()


def test_a_partial_clone_fetches_nothing(diff, monkeypatch):
    obo("src/edit.obo", "B<A")
    commit()
    git("config", "uploadpack.allowFilter", "true")
    git("clone", "--filter=blob:none", Path.cwd().as_uri(), "../partial")
    monkeypatch.chdir("../partial")
    status, _, err = diff("HEAD~1", "src/edit.obo")
    assert status == 2 and "nothing is fetched" in err
