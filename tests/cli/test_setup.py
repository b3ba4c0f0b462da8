"""The set-up that all commands share, tried on each of them."""

import os
import shlex
from pathlib import Path

import pytest
import typer

from ontologic.cli.app import build_app
from tests.services.checks.support import obo, write

# A use of each command that reads an ontology, with the files left to the project.
USES = {
    "check": "check --only cycle --format text",
    "diff": "diff main.obo --only cycle --format text",
    "suggest": "suggest --format text",
    "fix": "fix",
    "query": "query --show is_a --format text",
    "why": "why is_a(X:B,X:A) --format text",
    "classify": "classify --format summary",
    "subsumes": "subsumes --sub X:B --super X:A --format text",
    "explain": "explain --sub X:B --super X:A --format text",
    "module": "module X:B --format functional",
    "lattice": "lattice --format text",
    "evolution": "evolution main.obo main.obo --only cycle --format text",
    "numi": "numi X:B X:C --format text",
    "bench": "bench --engines native --tasks closure --repeats 1 --format text",
    "store": "store",
}
READ = ["main.obo", "imported.obo", "catalog-v001.xml", "ontologic.toml"]


def commands():
    for name in typer.main.get_command(build_app([])).commands:
        command = typer.main.get_command(build_app([name])).commands[name]
        members = getattr(command, "commands", {"": command})
        yield from ((f"{name} {member}".strip(), each) for member, each in members.items())


FLAGS = {name: {flag for p in each.params for flag in p.opts} for name, each in commands()}
WRITING = [name for name in USES if "--output" in FLAGS[name]]


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    (tmp_path / ".git").mkdir()
    monkeypatch.chdir(tmp_path)
    imports = "import: http://example.org/imported.obo\nimport: http://example.org/absent.obo"
    obo("main.obo", "B<A C<B C<A", header=imports)
    obo("imported.obo", "A<Z")
    entry = '<uri name="http://example.org/imported.obo" uri="imported.obo"/>'
    write("catalog-v001.xml", f"<catalog>{entry}</catalog>")
    write("ontologic.toml", 'inputs = ["main.obo"]\n[load]\nignore-imports = true\n')


def assert_refused(cli, *arguments):
    before = {path: path.read_bytes() for path in Path().rglob("*.*") if path.is_file()}
    status, _, err = cli(*arguments)
    assert status == 2, (arguments, err)
    assert {path: path.read_bytes() for path in Path().rglob("*.*") if path.is_file()} == before
    return err


def test_every_command_that_reads_an_ontology_is_tried_here():
    assert {name for name, flags in FLAGS.items() if "--catalog" in flags} == set(USES)


@pytest.mark.parametrize("name", FLAGS)
def test_help_is_short_to_ask_for_and_shared_flags_come_together(name, cli):
    status, out, _ = cli(*name.split(), "-h")
    assert status == 0 and out.startswith(f"Usage: ontologic {name}")
    if "--engine" in FLAGS[name]:
        assert "\nEngine:\n" in out and {"--jobs", "--timings", "--config"} <= FLAGS[name]


@pytest.mark.parametrize("name", USES)
def test_it_reads_the_projects_inputs_and_load_options(name, cli):
    status, _, err = cli(*shlex.split(USES[name]))
    assert status == 0 and "ignored the unresolved import" in err, err
    write("ontologic.toml", 'inputs = ["main.obo"]\n')
    assert "cannot resolve the import" in assert_refused(
        cli, *shlex.split(USES[name]), *(["--replace"] if name == "store" else [])
    )


@pytest.mark.parametrize("name", WRITING)
def test_no_output_lands_on_a_file_that_the_run_reads(name, cli):
    os.symlink("imported.obo", "link.txt")
    os.link("main.obo", "hard.txt")
    for target in [*READ, "link.txt", "hard.txt"]:
        assert_refused(cli, *shlex.split(USES[name]), "-o", target)
    assert "is an input" in assert_refused(cli, *shlex.split(USES[name]), "-o", "link.txt")


@pytest.mark.parametrize(
    "use",
    [
        USES["evolution"] + " --chart",
        USES["bench"] + " --json",
        USES["bench"] + " --chart",
        USES["numi"] + " --export",
        USES["check"] + " --write-baseline",
        "store --replace --database",
    ],
)
def test_no_side_output_lands_on_a_file_that_the_run_reads(use, cli):
    for target in READ:
        assert_refused(cli, *shlex.split(use), target)
    if not use.startswith("store"):
        assert "two outputs" in assert_refused(cli, *shlex.split(use), "new.txt", "-o", "new.txt")


@pytest.mark.parametrize("name", [name for name in FLAGS if {"--rules", "--output"} <= FLAGS[name]])
def test_no_output_lands_on_a_rule_file(name, cli):
    os.symlink(write("own/mine.lp", "%! check: mine\nmine(X) :- class(X).\n"), "link.txt")
    use = USES.get(name, name) + (" --to sql" if name == "rules translate" else "")
    assert "is an input" in assert_refused(
        cli, *shlex.split(use), "--rules", "own", "-o", "link.txt"
    )


@pytest.mark.parametrize("name", WRITING)
def test_a_suffix_gets_its_format_or_a_refusal(name, cli):
    use = shlex.split(USES[name].partition(" --format")[0])
    for suffix in "obo", "xlsx":
        assert f"cannot write a .{suffix} file" in assert_refused(cli, *use, "-o", f"out.{suffix}")
    status = cli(*use, "-o", "out.json").status
    assert Path("out.json").read_text()[0] == "{" if status == 0 else not Path("out.json").exists()
