"""Runs the examples in the README and the manual, each page in a folder of its own.

In a `console` block, each `$` line is run, and each line under it must be a line of its output,
where `…` stands for anything. A block with `title="PATH"` is written to that file. A `pycon` block
is a doctest.
"""

import doctest
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.folders import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^( *)(`{3,})(\w*)([^\n]*)\n(.*?)^\1\2$", re.MULTILINE | re.DOTALL)
NEEDS_SHELL = re.compile(r"[|<>&;$*`]")
QUOTED = re.compile(r"'[^']*'|\"[^\"$`]*\"")


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def blocks_of(page):
    for indent, _, language, info, body in BLOCK.findall(page.read_text("utf-8")):
        yield language, info, re.sub(rf"(?m)^{indent}", "", body)


def commands_in(block):
    for part in re.split(r"(?m)^\$ ", block.replace("\\\n", " "))[1:]:
        command, *shown = part.split("\n")
        yield command, shown


def lines_not_in(output, shown):
    real = [" ".join(line.split()) for line in output.split("\n")]
    missing = []
    for line in filter(str.strip, shown):
        pattern = ".*".join(re.escape(" ".join(part.split())) for part in line.split("…"))
        if not any(re.fullmatch(pattern, each) for each in real):
            missing.append(line)
    return missing


def run_command(command, cli):
    if command.startswith("ontologic ") and not NEEDS_SHELL.search(QUOTED.sub("", command)):
        status, out, err = cli(*shlex.split(command, comments=True)[1:])
        return status, f"{out}\n{err}"
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    done = subprocess.run(
        ["bash", "-c", command],
        env={**os.environ, "PATH": path},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        timeout=300,
    )
    return done.returncode, f"{done.stdout}\n{done.stderr}"


@pytest.fixture
def project(tmp_path, monkeypatch):
    for folder in ("examples", "rules"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    "page",
    [p for p in PAGES if any(block[0] in ("console", "pycon") for block in blocks_of(p))],
    ids=name_of,
)
def test_examples_run_as_shown(page, project, cli):
    names = {}
    for language, info, body in blocks_of(page):
        if title := re.search(r'title="([^"]+)"', info):
            Path(title[1]).parent.mkdir(parents=True, exist_ok=True)
            Path(title[1]).write_text(body, "utf-8")
        elif language == "console":
            for command, shown in commands_in(body):
                status, output = run_command(command, cli)
                shows_failure = any(line.startswith("error: ") for line in shown)
                assert status in (0, 1) or shows_failure, f"$ {command}\n{output}"
                assert lines_not_in(output, shown) == [], f"$ {command}\n{output}"
        elif language == "pycon":
            test = doctest.DocTestParser().get_doctest(body, names, page.name, str(page), 0)
            runner = doctest.DocTestRunner(
                verbose=False, optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
            )
            failures = []
            runner.run(test, out=failures.append, clear_globs=False)
            assert not failures, "".join(failures)
            names = test.globs


def test_a_wrong_line_is_noticed():
    assert lines_not_in("12 errors\na  b c", ["2 errors", "a … c", "…", ""]) == ["2 errors"]


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_to_files(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text("utf-8")))
    targets = re.findall(r"\]\((?![a-z]+:)([^)#\s]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize(("command", "page"), [("list", "checks"), ("vocabulary", "vocabulary")])
def test_generated_pages_are_current(command, page, cli):
    arguments = ["rules", command, "--format", "markdown"]
    hint = f"run: ontologic {' '.join(arguments)} -o docs/{page}.md"
    written = (ROOT / "docs" / f"{page}.md").read_text("utf-8")
    assert cli(*arguments, "--no-config").out == written, hint
