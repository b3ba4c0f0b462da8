"""Applies an @function to whole columns of codes."""

import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from itertools import chain, compress, repeat
from operator import ne
from typing import Any

import numpy as np

from ontologic.datalog.joins import Rows
from ontologic.datalog.language import text_functions as text
from ontologic.datalog.language.functions import call_function, functions, is_built_in
from ontologic.datalog.symbols import Codes, Symbols, Value, number_codes

_SEARCH, _SUBSTITUTE = re.Pattern.search, re.Pattern.sub
# What built-in functions do to columns of strings, with no Python code run for each.
_ON_STRINGS: dict[object, Callable[..., Iterable[Any]]] = {
    text.lower: lambda texts: map(str.lower, texts),
    text.upper: lambda texts: map(str.upper, texts),
    text.trim: lambda texts: map(str.strip, texts),
    text.length: lambda texts: map(len, texts),
    text.words: lambda texts: map(text.WORD.findall, map(str.lower, texts)),
    text.replace: lambda texts, patterns, new: map(_SUBSTITUTE, _compiled(patterns), new, texts),
    text.concat: lambda *columns: map("".join, zip(*columns, strict=True)),
}
_TESTS: dict[object, Callable[..., Iterable[bool]]] = {
    text.starts_with: lambda texts, starts: map(str.startswith, texts, starts),
    text.ends_with: lambda texts, ends: map(str.endswith, texts, ends),
    text.contains: lambda texts, parts: map(str.__contains__, texts, parts),
    text.matches: lambda texts, patterns: map(bool, map(_SEARCH, _compiled(patterns), texts)),
}


def call_on_columns(
    name: str, constants: Sequence[Value | None], rows: Codes, symbols: Symbols
) -> tuple[Rows, Codes]:
    """All the values of a function, each with the number of its row.

    `rows` has a column for each argument that `constants` leaves as None.
    """
    varying = map(symbols.decode_all, rows.T)
    columns = [next(varying) if each is None else [each] * len(rows) for each in constants]
    results, owners = _results(name, columns), np.arange(len(rows))
    if isinstance(results, np.ndarray):
        return owners, number_codes(results)
    if type(results[0]) in (list, tuple):
        owners = np.repeat(owners, np.fromiter(map(len, results), np.intp, len(results)))
        results = list(chain.from_iterable(results))
    kinds = set(map(type, results))
    if kinds == {str}:
        if constants[0] is not None or len(results) != len(rows):
            return owners, symbols.encode_strings(results)
        # Often a text comes back as it is, and then its code is known.
        codes, texts = rows[owners, 0], map(columns[0].__getitem__, owners.tolist())
        is_new = bytes(map(ne, results, texts))
        new = symbols.encode_strings(list(compress(results, is_new)))
        codes[np.frombuffer(is_new, np.bool_)] = new
        return owners, codes
    if kinds <= {bool, int} and min(results, default=0) >= 0:
        return owners, number_codes(np.array(results, np.int32))
    return owners, np.fromiter(map(symbols.encode, results), np.int32, len(results))


def _compiled(patterns: list[str]) -> Iterable[re.Pattern[str]]:
    if patterns.count(patterns[0]) == len(patterns):
        return repeat(text.compiled(patterns[0]))
    return map(text.compiled, patterns)


def _results(name: str, columns: list[list[Value]]) -> list[Any] | Codes:
    """For each row a value or, for each row, a sequence of values. Truth comes as an array."""
    function = functions()[name]
    with suppress(Exception):  # at a value that is no string, or as the calls below will report
        if function in _TESTS:
            return np.frombuffer(bytes(_TESTS[function](*columns)), np.int8)
        if function in _ON_STRINGS:
            return list(_ON_STRINGS[function](*columns))
    with suppress(Exception):
        if is_built_in(name):
            found = list(map(function, *columns))
            if set(map(type, found)) in ({str}, {list}):
                return found
            return [() if x is None else x if type(x) is list else (x,) for x in found]
    return list(map(call_function, repeat(name), zip(*columns, strict=True)))
