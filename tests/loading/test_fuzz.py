"""Mutated files load, or are refused with a message. Set ONTOLOGIC_TEST_ROUNDS for more rounds."""

import gzip
import io
import json
import os
import random
import zipfile
from pathlib import Path

import pytest

import ontologic
from ontologic.loading.catalog import Catalog
from ontologic.support.errors import InputError

ROUNDS = int(os.environ.get("ONTOLOGIC_TEST_ROUNDS", "150"))
OBO = rb"""format-version: 1.4
ontology: t
idspace: Y http://example.org/y/
subsetdef: slim "Slim"
synonymtypedef: ABBR "Short" EXACT
default-namespace: home
owl-axioms: Ontology(\nSubClassOf(<http://example.org/y/1> <http://example.org/y/2>))
[Term]
id: X:1
name: one {a="b"} ! c
alt_id: X:9
subset: slim
def: "a \"b\"" [A:1 "c", B:2]
synonym: "s" EXACT ABBR [] {A:1="x"}
xref: A:1 "d"
property_value: P:1 "3" xsd:integer
is_a: X:9 {gci_relation="r", gci_filler="Y:1"}
intersection_of: X:2
intersection_of: r X:3 {cardinality="2"}
[Typedef]
id: r
xref: RO:1
holds_over_chain: r r
is_transitive: true
[Instance]
id: I:1
instance_of: X:1
"""
META = {
    "definition": {"val": "d", "xrefs": ["A:1"]},
    "synonyms": [{"pred": "hasExactSynonym", "val": "s"}],
    "basicPropertyValues": [{"pred": "P:1", "val": "v"}],
}
GRAPH = {
    "nodes": [{"id": "X:1", "type": "CLASS", "lbl": "a", "meta": META}],
    "edges": [{"sub": "X:1", "pred": "is_a", "obj": "X:2"}],
    "logicalDefinitionAxioms": [{"definedClassId": "X:1", "genusIds": ["X:2", "X:3"]}],
}
ZIP = io.BytesIO()
with zipfile.ZipFile(ZIP, "w", zipfile.ZIP_DEFLATED) as archive:
    archive.writestr(zipfile.ZipInfo("a/b.obo"), OBO[:200])
SEEDS = {
    "obo": OBO,
    "obo.gz": gzip.compress(OBO, mtime=0),
    "utf16": OBO.decode().encode("utf-16"),
    "zip": ZIP.getvalue(),
    "csv": b'title\nchild,label,parent\nX:1,"a, b",X:2\nb c,,http://example.org/d\n',
    "json": json.dumps({"graphs": [GRAPH]}).encode(),
}
PIECES = [bytes([byte]) for byte in b'\0\t\n\r "!{}[]\\:,=/.\xff'] + [
    b"\\\n",
    b"null",
    b"[]",
    b'""',
]


def mutations(seed):
    chance = random.Random(1)
    for _ in range(ROUNDS):
        data = bytearray(seed)
        for _ in range(chance.randint(1, 3)):
            at, other = chance.randrange(len(data) + 1), chance.randrange(len(seed))
            piece = chance.choice([b"", *PIECES, seed[other : other + 20], chance.randbytes(1)])
            data[at : at + chance.choice([0, 1, len(piece), 8])] = piece
        yield bytes(data)


@pytest.mark.parametrize("kind", SEEDS)
def test_mutated_files(tmp_path, kind):
    path, refused = tmp_path / f"mutant.{kind}", 0
    for content in mutations(SEEDS[kind]):
        path.write_bytes(content)
        try:
            ontology = ontologic.load(path, no_cache=True)
        except InputError as error:
            assert error.file.startswith(str(path))
            refused += 1
            continue
        warnings = list(ontology.warnings)
        assert len(ontology.annotations) >= len(ontology.terms.labels)
        assert ontology.warnings == warnings
        prefixes = ontology.prefixes
        for name in ontology.facts.table("entity").column(0):
            assert prefixes.contract(prefixes.expand(name)) == name
    assert refused


def test_mutated_catalogs(tmp_path):
    seed = b'<?xml version="1.0"?><catalog xml:base="file:a/"><uri name="i" uri="b%20c"/></catalog>'
    path, found = tmp_path / "catalog.xml", 0
    for content in mutations(seed):
        path.write_bytes(content)
        try:
            found += Catalog(str(path)).find("i") == str(Path(tmp_path, "a/b c"))
        except InputError as error:
            assert error.file.startswith(str(path))
    assert found
