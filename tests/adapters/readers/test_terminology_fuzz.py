"""A damaged release is read or refused with our own error, and never ends in a crash."""

import random
import shutil

import pytest

from ontologic import load
from ontologic.support.errors import OntologicError
from tests.folders import ROOT

SAMPLES = {
    "rf2": ROOT / "rules/checks/examples/released-is-a.release",
    "umls": ROOT / "examples/umls",
    "discovery": ROOT / "examples/amoxicillin.json",
}
PIECES = [*'\t|\n\r "#{}[](),:-.0é\\', "null", "1E+17", "9" * 30, "[]", "{}", "\ufeff", "\u2028"]


def mutated(data, chance):
    for _ in range(chance.randint(1, 3)):
        at, size = chance.randrange(len(data) + 1), chance.choice([0, 1, 1, 8, 60, 9999])
        other = chance.randrange(len(data) + 1)
        piece = chance.choice([b"", chance.choice(PIECES).encode(), data[other : other + 40]])
        data = data[:at] + piece + data[at + size :]
    return data


def survives(format, folder, seed):
    """Whether the damaged sample still loads."""
    chance, sample = random.Random(seed), SAMPLES[format]
    copy = folder / sample.name
    if sample.is_dir():
        shutil.copytree(sample, copy, dirs_exist_ok=True)
    victim = chance.choice(sorted(copy.iterdir())) if sample.is_dir() else copy
    victim.write_bytes(mutated((victim if sample.is_dir() else sample).read_bytes(), chance))
    level = chance.choice(["atom", "concept"])
    try:
        ontology = load(copy, no_cache=True, input_format=format, umls_level=level)
        for predicate in ("is_a", "stated_is_a", "label", "source", "is_a_like", "released_is_a"):
            ontology.facts.table(predicate)
    except OntologicError:
        return False
    return True


@pytest.mark.parametrize("format", SAMPLES)
def test_damage_never_crashes_a_reader(tmp_path, format):
    assert {survives(format, tmp_path, seed) for seed in range(200)} == {True, False}
