"""Tables and nested tuples as bytes, with no loop in Python over their elements."""

import json
from collections.abc import Iterator, Sequence
from itertools import chain, compress, islice, repeat
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.symbols import FIRST_NEGATIVE, Name, Symbols
from ontologic.datalog.table import Table

Arrays = list[NDArray[Any]]


def pack(data: Any, arrays: Arrays) -> bytes:
    layout = [(each.dtype.itemsize, each.shape) for each in arrays]
    text = json.dumps([layout, data], separators=(",", ":")).encode()
    return b"".join([len(text).to_bytes(8), text, *(each.tobytes() for each in arrays)])


def unpack(content: bytes) -> tuple[Any, Arrays]:
    offset = 8 + int.from_bytes(content[:8])
    layout, data = json.loads(content[8:offset])
    arrays = []
    for width, shape in layout:
        flat = np.frombuffer(content, f"i{int(width)}", int(np.prod(shape)), offset)
        arrays.append(flat.reshape(shape).copy())
        offset += flat.nbytes
    return data, arrays


def pack_tables(tables: dict[str, Table], symbols: Symbols) -> bytes:
    """With symbols of their own, so that they do not depend on what else a command computed."""
    used = np.zeros(len(symbols), bool)
    for table in tables.values():
        used[table.codes[_are_entries(table.codes)]] = True
    local = np.cumsum(used, dtype=np.int32)
    values: list[Any] = list(compress(symbols.values, used.tolist()))
    plain = set(map(type, values)) <= {str}
    if not plain:
        values = [[value.text] if isinstance(value, Name) else value for value in values]
    arrays: Arrays = []
    for table in tables.values():
        arrays.append(_recoded(table.codes, local))
        arrays += [] if table.places is None else [table.places]
    placed = {name: table.places is not None for name, table in tables.items()}
    return pack([placed, plain, values], arrays)


def unpack_tables(content: bytes, symbols: Symbols) -> dict[str, Table]:
    (placed, plain, values), arrays = unpack(content)
    if not plain:
        values = [Name(*value) if isinstance(value, list) else value for value in values]
    codes = np.insert(symbols.encode_strings(values), 0, 0)
    rest = iter(arrays)
    return {
        name: Table(_recoded(next(rest), codes), symbols, next(rest) if has_places else None)
        for name, has_places in placed.items()
    }


def _are_entries(codes: NDArray[Any]) -> NDArray[np.bool_]:
    return (codes > 0) & (codes < FIRST_NEGATIVE)


def _recoded(codes: NDArray[Any], new: NDArray[np.int32]) -> NDArray[np.int32]:
    entries = _are_entries(codes)
    return np.where(entries, new[np.where(entries, codes, 0)], codes).astype(np.int32)


class _Leaves(dict[Any, int]):
    def __missing__(self, value: Any) -> int:
        self[value] = len(self)
        return len(self) - 1


def flatten(items: Sequence[Any]) -> tuple[list[Any], Arrays]:
    """Nested tuples of strings and numbers, a depth at a time: each is a leaf, or ~its length."""
    leaves = _Leaves()
    levels: Arrays = []
    while items:
        nested = np.fromiter(map(isinstance, items, repeat(tuple)), bool, len(items))
        tuples = list(compress(items, nested.tolist()))
        level = np.empty(len(items), np.int32)
        level[nested] = ~np.fromiter(map(len, tuples), np.int32, len(tuples))
        plain = compress(items, (~nested).tolist())
        level[~nested] = np.fromiter(map(leaves.__getitem__, plain), np.int32)
        levels.append(level)
        items = list(chain.from_iterable(tuples))
    return list(leaves), levels


def unflatten(leaves: list[Any], levels: Arrays) -> list[Any]:
    items: list[Any] = []
    for level in reversed(levels):
        nested = level < 0
        tuples = map(tuple, map(islice, repeat(iter(items)), (~level[nested]).tolist()))
        plain = map(leaves.__getitem__, level[~nested].tolist())
        kinds: tuple[Iterator[Any], ...] = (plain, tuples)
        items = list(map(next, map(kinds.__getitem__, nested.tolist())))
    return items
