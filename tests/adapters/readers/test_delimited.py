import random

import pytest

from ontologic.adapters.readers.delimited import Rows
from ontologic.support.errors import InputError


def rows_of(fields):
    block = "".join(f"9\t{field}\t9\n" for field in fields).encode()
    return Rows(block, b"\t", ["before", "value", "after"], "f", 1)


def test_numbers_of_every_length_are_those_that_python_reads():
    chance = random.Random(1)
    fields = ["".join(chance.choices("0123456789", k=1 + n % 18)) for n in range(2000)]
    fields += ["9" * 18, "0"]
    assert rows_of(fields).numbers("value").tolist() == list(map(int, fields))


@pytest.mark.parametrize("position", [0, 1, 2, 8, 9, 10, 16])
def test_no_other_character_passes_for_a_digit(position):
    for character in {*map(chr, range(35, 256)), "٣"} - {*"0123456789\x85\xa0"}:
        with pytest.raises(InputError, match="f:2: value is"):
            rows_of(["1", "1" * position + character + "1" * (16 - position)]).numbers("value")
