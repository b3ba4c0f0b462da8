"""The machine code that scans texts agrees with Python's string methods."""

import random
import re

import numpy as np
import pytest

from ontologic.adapters.readers.spans import Spans, Text, Vocabulary


def random_lines(rng, count):
    return ["".join(rng.choices('ab"\\é ', k=rng.randrange(20))) for _ in range(count)]


def lines_of(lines):
    text = Text(f"{line}\n".encode() for line in lines)
    return text, Spans(text.line_starts[:-1], text.line_starts[1:] - 1)


def test_a_vocabulary_numbers_the_words_of_several_texts():
    rng, vocabulary, expected = random.Random(1), Vocabulary(), {}
    for count in 0, 1, 5000, 300, 20_000:
        lines = random_lines(rng, count)
        numbers = vocabulary.numbers(*lines_of(lines)).tolist()
        assert numbers == [expected.setdefault(line, len(expected)) for line in lines]
        assert vocabulary.words == list(expected)


@pytest.mark.parametrize(("escapes", "pattern"), [(False, r'[^"]*'), (True, r'(?:[^"\\]|\\.)*')])
def test_a_span_ends_at_a_stop_or_with_its_line(escapes, pattern):
    lines = random_lines(random.Random(2), 2000)
    text, (starts, _) = lines_of(lines)
    found = text.pieces(Spans(starts, text.until(starts, b'"', escapes)))
    assert found == [re.match(pattern, line)[0] for line in lines]
    assert text.has(starts, b"ab").tolist() == [line.startswith("ab") for line in lines]


def test_nothing_is_read_beyond_the_text():
    text, far = Text([b"ab\n"]), np.array([10**9])
    assert text.until(far, b"a").tolist() == [3] and not text.has(far, b"ab").any()
    with pytest.raises(AssertionError):
        text.pieces(Spans(np.array([0]), far))
