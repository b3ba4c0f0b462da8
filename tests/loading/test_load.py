import gc

import pytest
import rdflib

import ontologic
from ontologic.datalog.options import Monitor
from ontologic.loading.load import load_files
from ontologic.loading.options import LoadOptions
from ontologic.support.errors import InputError


def write(path, name, *imports):
    path.parent.mkdir(exist_ok=True)
    header = "".join(f"import: {each}\n" for each in imports)
    path.write_text(f"ontology: http://example.org/{name}\n{header}[Term]\nid: X:{name}\n")
    return path


def catalog(path, entries):
    namespace = "urn:oasis:names:tc:entity:xmlns:xml:catalog"
    path.write_text(f'<catalog xmlns="{namespace}">{entries}</catalog>')
    return path


def classes(ontology):
    return sorted(ontology.facts.table("class").column(0))


def test_formats_merge_and_a_repeated_file_is_read_once(tmp_path):
    obo = write(tmp_path / "a.csv", "a")
    (tmp_path / "b.obo").write_text("child,parent\nX:b,X:a\n")
    graph = rdflib.Graph().parse(
        data=f"<http://purl.obolibrary.org/obo/X_c> <{rdflib.RDFS.subClassOf}>"
        " <http://purl.obolibrary.org/obo/X_b> .",
        format="nt",
    )
    ontology = ontologic.load(obo, tmp_path / "b.obo", obo, graph)
    assert len(ontology.documents) == 3
    assert set(ontology.facts.table("is_a")) == {("X:b", "X:a"), ("X:c", "X:b")}
    assert gc.isenabled()


@pytest.mark.parametrize(
    "entries",
    [
        '<uri name="http://example.org/b" uri="my%20imports/b"/>',
        '<group xml:base="my imports/"><uri name="http://example.org/b" uri="b"/></group>',
        '<rewriteURI uriStartString="http://example.org/" rewritePrefix="my imports/"/>',
    ],
)
def test_imports_through_a_catalog_and_in_a_cycle(tmp_path, entries):
    root = write(tmp_path / "a", "a", "http://example.org/b")
    write(tmp_path / "my imports/b", "b", "http://example.org/a", "c.obo")
    write(tmp_path / "my imports/c.obo", "c", "../a")
    chosen = catalog(tmp_path / "other.xml", entries)
    assert classes(ontologic.load(root, catalog=str(chosen))) == ["X:a", "X:b", "X:c"]
    chosen.rename(tmp_path / "catalog-v001.xml")
    assert [each.imported for each in ontologic.load(root).documents] == [False, True, True]


def test_an_unresolved_import(tmp_path):
    root = write(tmp_path / "a", "a", "http://example.org/b")
    catalog(tmp_path / "catalog-v001.xml", '<uri name="http://example.org/b" uri="gone.obo"/>')
    with pytest.raises(InputError, match="a:2: cannot resolve .*example.org/b .*gone.obo"):
        ontologic.load(root)
    (warning,) = ontologic.load(root, ignore_imports=True).warnings
    assert warning == f"{root}:2: ignored the unresolved import http://example.org/b"
    assert classes(ontologic.load(root, write(tmp_path / "b", "b"))) == ["X:a", "X:b"]


def test_a_malformed_catalog(tmp_path):
    with pytest.raises(InputError, match="c.xml:1: not a well-formed"):
        ontologic.load(write(tmp_path / "a", "a"), catalog=str(catalog(tmp_path / "c.xml", "<")))


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match="absent: no such file"):
        ontologic.load(tmp_path / "absent")


def test_a_repeated_flaw_hides_neither_other_flaws_nor_what_was_skipped(tmp_path):
    path = tmp_path / "a"
    path.write_text("[Term]\nid: X:1\n" + "def: a\n" * 100 + "name:\n[Other]\n")
    shown = []
    load_files([path], LoadOptions(), Monitor(warn=shown.append))
    assert len(shown) == 13
    assert "a:103: name" in shown[10] and "90 more" in shown[11]
    assert shown[12] == "skipped [Other] stanza: 1"
