"""TSV, CSV and JSON written a column at a time, several times quicker than a row at a time."""

import json
from collections.abc import Iterable, Sequence
from json.encoder import encode_basestring_ascii
from typing import NamedTuple, TextIO

from ontologic.datalog.symbols import Codes, Symbols
from ontologic.services.checks.text_columns import Column, Part, escaped, whole_text, worded


class Raw(NamedTuple):
    """Parts that together are one JSON value."""

    parts: Sequence[Part]


def write_rows(stream: TextIO, cells: Sequence[Sequence[Part]], count: int, separator: str) -> None:
    """Write `count` rows of TSV or CSV. Each cell is a sequence of pieces, made safe by `cell`.

    CSV quotes every field, which keeps it whole where a spreadsheet splits at semicolons too.
    """
    if separator == ",":
        cells = [['"', *escaped(each, lambda text: text.replace('"', '""')), '"'] for each in cells]
    parts = [part for each in cells for part in (separator, *each)][1:]
    stream.writelines(whole_text([*parts, "\n"], count))


def json_scalar(value: object) -> str:
    """An integer, null or string in JSON."""
    if isinstance(value, int):
        return str(value)
    return "null" if value is None else encode_basestring_ascii(str(value))


def json_values(symbols: Symbols, codes: Codes) -> Column:
    """Each value as a JSON number or string."""
    return worded(codes, lambda distinct: list(map(json_scalar, symbols.decode_all(distinct))))


def json_string(parts: Sequence[Part]) -> Raw:
    """The pieces together as one JSON string."""
    return Raw(['"', *escaped(parts, lambda text: encode_basestring_ascii(text)[1:-1]), '"'])


def write_records(stream: TextIO, batches: Iterable[tuple[object, int]]) -> None:
    """Write a JSON array with a record on each line.

    A batch is the shape of its records, and their count. A shape is what `json` takes, but may
    hold a Raw, or a Column of JSON texts.
    """
    opened = False
    for shape, count in batches:
        for text in whole_text([",\n", *_parts(shape)], count):
            stream.write(text if opened else f"[{text[1:]}")
            opened = True
    stream.write("\n]" if opened else "[]")


def _parts(shape: object) -> Sequence[Part]:
    match shape:
        case Raw(parts):
            return parts
        case Column(owners=None):
            return [shape]
        case Column():
            return ["[", shape._replace(separator=", "), "]"]
        case list():
            return ["[", *[part for each in shape for part in (", ", *_parts(each))][1:], "]"]
        case dict():
            members = [(", ", f"{json.dumps(key)}: ", *_parts(shape[key])) for key in shape]
            return ["{", *[part for member in members for part in member][1:], "}"]
    return [json.dumps(shape)]
