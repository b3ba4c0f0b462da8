"""What loading puts off is filled in once, and whole, however many threads ask for it."""

import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier
from types import SimpleNamespace

import numpy as np
import pytest

import ontologic
from ontologic.ontology.annotations import Annotations, Coded, CodedAssertions
from ontologic.ontology.model import LABEL, STRING
from tests.adapters.readers.rf2.support import ROOT, Release

THREADS, TERMS = 4, 2100


@pytest.fixture(autouse=True)
def frequent_switches(tmp_path, monkeypatch):
    monkeypatch.setenv("ONTOLOGIC_CACHE", str(tmp_path / "cache"))
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    yield
    sys.setswitchinterval(usual)


def at_once(work):
    start = Barrier(THREADS)

    def run(_):
        start.wait()
        return work()

    with ThreadPoolExecutor(THREADS) as pool:
        return list(pool.map(run, range(THREADS)))


@pytest.mark.parametrize("earlier_loads", [0, 1, 2])
def test_every_thread_sees_all_the_annotations(tmp_path, earlier_loads):
    path = tmp_path / "t.obo"
    path.write_text("".join(f'[Term]\nid: T:{n}\nsynonym: "s" EXACT []\n' for n in range(TERMS)))
    for number in range(earlier_loads):
        earlier = ontologic.load(path)
        if number:
            len(earlier.annotations)
    ontology = ontologic.load(path)

    def work():
        synonyms = len(ontology.annotations.select({"oboInOwl:hasExactSynonym"}))
        return synonyms, id(ontology.annotations), id(ontology.axioms), id(ontology.facts)

    assert set(at_once(work)) == {(TERMS, *work()[1:])}


def test_deferred_axioms_are_parsed_once(tmp_path):
    release = Release()
    release.concepts(ROOT, *range(100001, 100001 + TERMS))
    for concept in range(100001, 100001 + TERMS):
        release.link(concept, ROOT)
        release.axiom(concept, f"SubClassOf(:{concept} :{ROOT})")
    for name, text in release.files().items():
        (tmp_path / "rf2" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "rf2" / name).write_text(text)
    axioms = ontologic.load(tmp_path / "rf2", no_cache=True).axioms
    seen = at_once(lambda: axioms.items)
    assert all(items is axioms.items and len(items) == TERMS for items in seen)


def test_an_interrupted_decoder_leaves_no_half():
    notes, interruptions = Annotations(), [KeyboardInterrupt]

    def own(only_notable):
        if interruptions:
            raise interruptions.pop()
        return {}

    columns = ["X:1", "X:2"], [LABEL] * 2, ["one", "two"], [STRING] * 2
    coded = CodedAssertions(list(map(Coded.of, columns)), np.array([1, 2]), own)
    notes.defer(SimpleNamespace(properties={LABEL}, coded=lambda: coded))
    with pytest.raises(KeyboardInterrupt):
        len(notes)
    assert (notes.values, list(notes.places)) == (["one", "two"], [1, 2])
