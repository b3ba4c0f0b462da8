"""Symbols, facts and compiled programs that several threads share."""

import gc
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import ontologic
from ontologic.datalog.symbols import Name, Symbols
from ontologic.support.gc import collector_paused


@pytest.fixture
def threads():
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    with ThreadPoolExecutor(4) as pool:
        yield pool
    sys.setswitchinterval(usual)


def test_threads_get_the_same_code_for_a_value_and_can_decode_it_at_once(threads):
    symbols = Symbols()

    def encode(thread):
        codes = []
        for batch in range(300):
            # A Name is hashed by Python code, which lets another thread in.
            values = [kind(f"v{batch}_{n}") for n in range(10) for kind in (str, Name)]
            new = symbols.encode_strings(values) if thread % 2 else map(symbols.encode, values)
            codes += map(int, new)
            assert list(map(symbols.decode, codes[-20:])) == values
        return codes

    first, *others = threads.map(encode, range(4))
    assert others == [first] * 3
    assert len(symbols) == 1 + 6000


@pytest.mark.parametrize("engine", ["native", "clingo", "sqlite"])
def test_threads_ask_one_ontology(threads, tmp_path, engine):
    path = tmp_path / "terms.obo"
    path.write_text("".join(f"[Term]\nid: T:{n}\nname: name {n}\n\n" for n in range(300)))
    loaded = ontologic.load(path)

    def ask(mark):
        rule = f'out(U) :- label(_, L), U = @concat(L, "{mark}").'
        return set(ontologic.query(loaded, "out", text=rule, engine=engine))

    assert list(threads.map(ask, "abcd")) == [
        {(f"name {n}{mark}",) for n in range(300)} for mark in "abcd"
    ]


def test_the_collector_is_on_after_overlapping_pauses(threads):
    def pause(_):
        for _ in range(2000):
            with collector_paused():
                pass

    list(threads.map(pause, range(4)))
    assert gc.isenabled()
