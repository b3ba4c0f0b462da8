"""Tables that carry their own values, to store them or to send them to another process.

The byte format is the length of a JSON text, that text, and then integer arrays, so reading it
runs no code. It is for caches: it uses the machine's byte order and has no version.

>>> symbols = Symbols()
>>> edges = Table(symbols.encode_rows([("a", 1)], 2), symbols)
>>> tables, extra = from_bytes(to_bytes({"edge": edges}, symbols, {"total": 1}), Symbols())
>>> list(tables["edge"]), extra
([('a', 1)], {'total': 1})
"""

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from math import prod
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.symbols import FIRST_NEGATIVE, Codes, Name, Symbols, Value
from ontologic.datalog.table import Table

Arrays: TypeAlias = list[NDArray[Any]]
# What reading bytes of the wrong shape may raise.
MALFORMED = (ArithmeticError, AttributeError, LookupError, StopIteration, TypeError, ValueError)


class Portable(NamedTuple):
    """Tables with only the values that they use. The codes are those of `Symbols(values)`."""

    values: list[Value]
    codes: dict[str, Codes]

    def tables(self, symbols: Symbols) -> dict[str, Table]:
        """The tables, coded by some symbols, which gain the values that they lack."""
        entries: list[Any] = self.values  # none is a number with a code of its own
        recoded = np.insert(symbols.encode_strings(entries), 0, 0)
        return {name: Table(_mapped(codes, recoded), symbols) for name, codes in self.codes.items()}


def portable(tables: Mapping[str, Table], symbols: Symbols) -> Portable:
    """The tables, independent of whatever else their symbols hold."""
    used = np.zeros(len(symbols) + 1, np.bool_)
    for table in tables.values():
        used[table.codes.clip(0, len(used) - 1)] = True
    used[0] = used[-1] = False  # where numbers were clipped to
    renumbered = np.cumsum(used, dtype=np.int32)
    values = symbols.decode_all(np.flatnonzero(used).astype(np.int32))
    return Portable(values, {name: _mapped(t.codes, renumbered) for name, t in tables.items()})


def to_bytes(tables: Mapping[str, Table], symbols: Symbols, extra: Any = None) -> bytes:
    """Tables with their values and places, and any JSON data, as bytes."""
    values, codes = portable(tables, symbols)
    places = {name: table.places for name, table in tables.items() if table.places is not None}
    joined = _joined(values)
    spelt = [] if joined else [[v.text] if isinstance(v, Name) else v for v in values]
    arrays: Arrays = [np.frombuffer(joined, np.int8), *codes.values(), *places.values()]
    return pack([list(codes), list(places), spelt, extra], arrays)


def from_bytes(content: bytes, symbols: Symbols) -> tuple[dict[str, Table], Any]:
    """The tables and the data of `to_bytes`. Other bytes raise one of MALFORMED."""
    (names, placed, spelt, extra), (joined, *arrays) = unpack(content)
    values: list[Any] = [Name(*value) if isinstance(value, list) else value for value in spelt]
    if len(joined):
        values = str(joined.data, "utf-8", "surrogatepass").split("\0")
    codes = dict(zip(names, arrays[: len(names)], strict=True))
    places = dict(zip(placed, arrays[len(names) :], strict=True))
    tables = Portable(values, codes).tables(symbols)
    return {name: Table(t.codes, symbols, places.get(name)) for name, t in tables.items()}, extra


def _joined(values: list[Any]) -> bytes:
    """Strings between NULs, which is far quicker than JSON. Empty if the values do not allow it."""
    with suppress(TypeError):
        joined = "\0".join(values).encode(errors="surrogatepass")
        if np.count_nonzero(np.frombuffer(joined, np.int8)) == len(joined) - len(values) + 1:
            return joined
    return b""


def pack(data: Any, arrays: Sequence[NDArray[Any]]) -> bytes:
    """JSON data and arrays of signed integers as bytes."""
    layout = [(each.dtype.itemsize, each.shape) for each in arrays]
    text = json.dumps([layout, data], separators=(",", ":")).encode()
    return b"".join([len(text).to_bytes(8), text, *(each.ravel().data for each in arrays)])


def unpack(content: bytes) -> tuple[Any, Arrays]:
    """The data and the arrays of `pack`."""
    offset = 8 + int.from_bytes(content[:8])
    layout, data = json.loads(content[8:offset])
    arrays = []
    for width, shape in layout:
        flat = np.frombuffer(content, f"i{int(width)}", prod(shape), offset)
        arrays.append(flat.reshape(shape).copy())
        offset += flat.nbytes
    return data, arrays


def _mapped(codes: Codes, mapping: Codes) -> Codes:
    """Numbers keep their codes, which are the same under any symbols."""
    mapped = mapping.take(codes, mode="clip")
    np.copyto(mapped, codes, where=(codes < 0) | (codes >= FIRST_NEGATIVE))
    return mapped
