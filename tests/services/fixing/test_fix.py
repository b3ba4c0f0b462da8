import bz2
import gzip
import lzma
import os
import random
import shutil
import subprocess

import pytest

import ontologic
from ontologic.services.fixing import fix as fixing
from ontologic.support.errors import InputError

OBO = """format-version: 1.4
! a comment: é
[Term]
id: X:2
is_a: X:1

[Term]
id: X:3
«  is_a:   X:1   ! première
»is_a: X:2
«is_a: X:1
»is_a: X:1 {source="kept"}
is_a: X:1 {gci_relation="part_of", gci_filler="X:2"}

[Typedef]
id: part_of

[Term]
id: X:4
«is_a: \\
  X:2
»is_a: X:3
«is_a: X:1»"""
START = "Prefix(:=<http://e.org/#>)\nOntology( # é\nSubClassOf(:B :A) SubClassOf(:C :B)\n"


def both(marked):
    """The text with and without what is between « and »."""
    pieces = marked.replace("»", "«").split("«")
    return "".join(pieces), "".join(pieces[::2])


@pytest.mark.parametrize("marked", [OBO, START + "«SubClassOf(\n:C\n:A)\n»)\n"], ids=["obo", "ofn"])
@pytest.mark.parametrize(
    ("encoding", "line_end", "options"),
    [
        ("utf-8", "\n", ()),
        ("utf-8-sig", "\r\n", ()),
        ("utf-16", "\r\n", ()),
        ("utf-16-be", "\n", ()),
        ("utf-32", "\n", ()),
        ("cp1252", "\n", ()),
        ("mac-roman", "\r", ("--encoding", "mac-roman")),
    ],
)
def test_every_other_byte_stays(fixed, marked, encoding, line_end, options):
    before, after = (text.replace("\n", line_end).encode(encoding) for text in both(marked))
    assert fixed(before, *options) == after


@pytest.mark.parametrize("module", [gzip, bz2, lzma])
def test_a_compressed_file_stays_compressed(fixed, module):
    before, after = both(OBO)
    assert module.decompress(fixed(module.compress(before.encode()))) == after.encode()


@pytest.mark.parametrize(
    "marked",
    [
        "«\tSubClassOf(:C :A)  SubClassOf(:C <http://e.org/#A>) \r\n»)",
        "SubClassOf(:D :A)«SubClassOf(:C :A)»SubClassOf(:E :A))",
        "«SubClassOf(:C :A)» # the comment stays\n)",
        "«SubClassOf(:C» # and so does this one\n«  :A)\n»)",
        "«SubClassOf (\n\n:C :A\n)»)",
        '# SubClassOf(:C :A)\nAnnotationAssertion(:p :C "\\"\nSubClassOf(:C :A)\n")\n'
        "SubClassOf(:D#x :A) «SubClassOf(:C :A)»)",
        'SubClassOf(Annotation(:p "kept") :C :A)\n«SubClassOf(:C :A)\n»)',
        "SubClassOf(:C ObjectIntersectionOf(«:A »:D ObjectHasSelf(:r)))\n)",
        "SubClassOf(:C ObjectIntersectionOf(:D« :A» :E))\n)",
        "SubClassOf(:C ObjectIntersectionOf(\n :D\n« :A\n» :E\n))\n)",
        "SubClassOf(:C «ObjectIntersectionOf(»ObjectSomeValuesFrom(:r :A)« :A)»)\n)",
        "SubClassOf(:C «ObjectIntersectionOf(ObjectIntersectionOf(:A :A) »:D«)»)\n)",
        "SubClassOf(:C «ObjectIntersectionOf(:A »:D«)»)«SubClassOf(:C :A)»\n)",
        "«SubClassOf(:C ObjectIntersectionOf(:A :A))\n»)",
        "EquivalentClasses(:C ObjectIntersectionOf(:A :D))\n)",
    ],
)
def test_functional_syntax_loses_only_the_edge(fixed, marked):
    before, after = both(START + marked)
    assert fixed(before.encode()).decode() == after


def test_annotated_edges_go_only_when_asked(fixed):
    before, after = both(START + '«SubClassOf(Annotation(:p ")"@en) :C :A)\n»)')
    assert fixed(before.encode()) == before.encode()
    assert fixed(before.encode(), "--annotated") == after.encode()
    assert b"kept" not in fixed(both(OBO)[0].encode(), "--annotated")


def test_imports_count_but_are_not_edited(fixed, cli, tmp_path):
    imported = START + "SubClassOf(:C :A))"
    (tmp_path / "i.ofn").write_text(imported, "utf-8")
    start = f"Prefix(:=<http://e.org/#>) Ontology(Import(<{(tmp_path / 'i.ofn').as_uri()}>)\n"
    before, after = both(start + "SubClassOf(:D :C)\n«SubClassOf(:D :A)\n»)")
    assert fixed(before.encode()) == after.encode()
    assert (tmp_path / "i.ofn").read_text("utf-8") == imported
    assert "kept 1 edge in imported files" in cli("fix", tmp_path / "o").err


def reachable(edges):
    pairs = set(edges)
    while more := {(a, d) for a, b in pairs for c, d in edges if b == c} - pairs:
        pairs |= more
    return pairs


@pytest.mark.parametrize("seed", range(12))
def test_random_graphs_keep_their_closure_and_their_cycles(fixed, seed):
    chance = random.Random(seed)
    edges = {tuple(sorted(chance.sample(range(12), 2))) for _ in range(22)}
    edges |= {(chance.randrange(12), chance.randrange(12)) for _ in range(seed % 4)}
    above = reachable(edges)

    def under(low, high):
        return (low, high) in above and (high, low) not in above

    kept = {(a, b) for a, b in edges if not any(under(a, c) and under(c, b) for c in range(12))}
    assert reachable(kept) == above

    def text(some):
        lines = (f"SubClassOf(<x:{a}> <x:{b}>)\n" for a, b in sorted(some))
        return f"Ontology(\n{''.join(lines)})".encode()

    assert fixed(text(edges)) == text(kept)


@pytest.mark.skipif(not shutil.which("patch"), reason="patch is not on PATH")
@pytest.mark.parametrize(
    "marked",
    [
        OBO,
        OBO.replace("\n", "\r\n"),
        START + "«SubClassOf(:C\n:A)» #\n\n\n\n\n\n\n\n«SubClassOf(:C :A)»)",
    ],
)
def test_the_diff_changes_nothing_and_patch_takes_it(cli, tmp_path, marked):
    before, after = (text.encode() for text in both(marked))
    (tmp_path / "o").write_bytes(before)
    assert cli("fix", tmp_path / "o", "-o", tmp_path / "diff").status == 0
    assert (tmp_path / "o").read_bytes() == before
    subprocess.run(["patch", "--binary", "--fuzz=0", "o", "diff"], cwd=tmp_path, check=True)
    assert (tmp_path / "o").read_bytes() == after


def test_the_diff_holds_no_terminal_escape(cli, tmp_path):
    (tmp_path / "o").write_text(START + "SubClassOf(:C :A) # \x1b[2J\n)", "utf-8")
    assert "-SubClassOf(:C :A) # \\x1b[2J\n" in cli("fix", tmp_path / "o").out


@pytest.mark.parametrize(
    ("name", "faulty", "message"),
    [
        ("_CUTTERS", {"functional": lambda *_: {2: [(0, 3)]}}, "would not be readable"),
        ("_CUTTERS", {"functional": lambda *_: {2: [(41, 58)]}}, "would change other axioms"),
        ("_statements", lambda *_: {0: {":A"}}, "would change the closure"),
    ],
)
def test_a_wrong_edit_is_never_written(cli, tmp_path, monkeypatch, name, faulty, message):
    (tmp_path / "o").write_text(START + "SubClassOf(:C :A))", "utf-8")
    monkeypatch.setattr(fixing, name, faulty)
    outcome = cli("fix", tmp_path / "o", "--write")
    assert outcome.status == 3 and message in outcome.err
    assert (tmp_path / "o").read_text("utf-8") == START + "SubClassOf(:C :A))"


def test_work_saved_meanwhile_is_not_lost(tmp_path):
    (tmp_path / "o").write_text(both(OBO)[0], "utf-8")
    fix = ontologic.fix(tmp_path / "o")
    (tmp_path / "o").write_text("newer")
    with pytest.raises(InputError, match="changed while"):
        fix.apply()
    assert [file.read_text() for file in tmp_path.iterdir()] == ["newer"]


def suppressing(folder, rule, term):
    (folder / "o.obo").write_text(
        "[Term]\nid: X:2\nis_a: X:1\n\n"
        "[Term]\nid: X:3\nname: arm\nis_a: X:1\nis_a: X:2\n\n"
        "[Term]\nid: X:4\nis_a: X:1\nis_a: X:2\n"
    )
    (folder / "ontologic.toml").write_text(
        f'inputs = ["o.obo"]\n[[suppress]]\nrule = "{rule}"\nterm = "{term}"\nreason = "billing"\n'
    )
    return folder / "o.obo", folder / "ontologic.toml"


@pytest.mark.parametrize("term", ["X:3", "arm"])
def test_a_suppressed_edge_stays(cli, tmp_path, term):
    file, config = suppressing(tmp_path, "redundant-is-a", term)
    before = file.read_text()
    assert (
        "kept 1 edge that the project suppresses" in cli("fix", "--write", "--config", config).err
    )
    assert file.read_text() == before.replace("X:4\nis_a: X:1\n", "X:4\n")


def test_only_suppressions_of_redundancy_keep_an_edge(cli, tmp_path):
    file, config = suppressing(tmp_path, "cycle", "X:3")
    assert ontologic.fix(config=config).removed == {("X:3", "X:1"), ("X:4", "X:1")}
    suppressing(tmp_path, "redundant-is-b", "X:3")
    before = file.read_text()
    outcome = cli("fix", "--write", "--config", config)
    assert outcome.status == 2 and "ontologic.toml:2" in outcome.err and file.read_text() == before


def test_the_file_keeps_its_owner_and_mode(tmp_path):
    file, _ = suppressing(tmp_path, "cycle", "X:3")
    owner = (
        (4321, 4322) if os.geteuid() == 0 else (os.geteuid(), max([os.getegid(), *os.getgroups()]))
    )
    os.chown(file, *owner)
    file.chmod(0o640)
    assert ontologic.fix(file, write=True).applied
    after = file.stat()
    assert (after.st_uid, after.st_gid, after.st_mode & 0o777) == (*owner, 0o640)


def test_refusals(cli, tmp_path):
    (tmp_path / "t.tsv").write_text("child\tparent\na\tb\n")
    assert "not table" in cli("fix", tmp_path / "t.tsv").err
    (tmp_path / "o.obo").write_text(both(OBO)[0], "utf-8")
    cli("store", tmp_path / "o.obo", "--database", tmp_path / "o.sqlite")
    assert "not a store" in cli("fix", tmp_path / "o.sqlite").err
    assert "a single file" in cli("fix", tmp_path).err
    assert "use --write" in cli("fix", tmp_path / "t.tsv", "-o", tmp_path / "t.tsv").err


@pytest.mark.corpus
def test_go_loses_its_redundant_lines_and_nothing_else(cli, data, tmp_path):
    before = gzip.decompress((data / "real/go-2014-10-27.obo.gz").read_bytes())
    (tmp_path / "go.obo").write_bytes(before)
    assert "closure stays 540,366" in cli("fix", tmp_path / "go.obo", "--write").err
    after = (tmp_path / "go.obo").read_bytes()
    remaining, removed = after.splitlines(keepends=True)[::-1], []
    for line in before.splitlines(keepends=True):
        remaining.pop() if remaining and line == remaining[-1] else removed.append(line)
    assert not remaining and len(removed) == 1027
    assert all(line.startswith(b"is_a: ") for line in removed)
    assert "nothing to remove" in cli("fix", tmp_path / "go.obo", "--write").err
    assert (tmp_path / "go.obo").read_bytes() == after
