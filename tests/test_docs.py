"""Runs the examples in the README and the manual, each page in a folder of its own.

In a `console` block, each `$` line is run. The lines under it must be lines of its output, in that
order, where `…` stands for anything; `$ echo $?` shows the last exit status. A block with
`title="PATH"` is written to that file. A `pycon` block is a doctest, and a `python` block is run.
"""

import doctest
import re
import shutil
from pathlib import Path

import pytest

from tests.folders import ROOT
from tests.shell import run_command

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^( *)(`{3,})(\w*)([^\n]*)\n(.*?)^\1\2$", re.MULTILINE | re.DOTALL)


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
    """Standard error follows standard output here, so a warning may be shown anywhere."""
    real = [" ".join(line.split()) for line in output.split("\n")]
    missing, position = [], 0
    for line in filter(str.strip, shown):
        pattern = ".*".join(re.escape(" ".join(part.split())) for part in line.split("…"))
        found = [at for at, each in enumerate(real) if re.fullmatch(pattern, each)]
        if later := [at for at in found if at >= position]:
            position = position if line.startswith("warning: ") else later[0]
        elif not (found and line.startswith("warning: ")):
            missing.append(line)
    return missing


@pytest.fixture
def project(tmp_path, monkeypatch):
    for folder in ("examples", "rules"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    "page",
    [p for p in PAGES if any(block[0] in ("console", "pycon", "python") for block in blocks_of(p))],
    ids=name_of,
)
def test_examples_run_as_shown(page, project, cli):
    names, status = {}, None
    for language, info, body in blocks_of(page):
        if title := re.search(r'title="([^"]+)"', info):
            Path(title[1]).parent.mkdir(parents=True, exist_ok=True)
            Path(title[1]).write_text(body, "utf-8")
        elif language == "console":
            for command, shown in commands_in(body):
                if command == "echo $?":
                    assert str(status) == shown[0]
                    continue
                status, output = run_command(command, cli)
                shows_failure = any(line.startswith("error: ") for line in shown)
                assert status in (0, 1) or shows_failure, f"$ {command}\n{output}"
                assert lines_not_in(output, shown) == [], f"$ {command}\n{output}"
        elif language == "python":
            exec(compile(body, str(page), "exec"), names)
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
    assert lines_not_in("a\nb", ["b", "a"]) == ["a"]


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
