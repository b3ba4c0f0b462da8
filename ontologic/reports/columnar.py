"""TSV, CSV and JSON written a column at a time, several times quicker than a row at a time."""

import json
from collections.abc import Iterable, Sequence
from json.encoder import encode_basestring_ascii
from typing import NamedTuple, TextIO

from ontologic.datalog.symbols import Codes, Symbols
from ontologic.services.checks.text_columns import Column, Segment, escaped, whole_text, worded


class Raw(NamedTuple):
    """A JSON value that is already encoded, as segments of text."""

    segments: Sequence[Segment]


def write_rows(
    stream: TextIO, cells: Sequence[Sequence[Segment]], count: int, separator: str
) -> None:
    """Write `count` rows of TSV or CSV. Each cell is a list of segments, made safe by `cell`.

    CSV quotes every field, which keeps it whole where a spreadsheet splits at semicolons too.
    """
    if separator == ",":
        cells = [['"', *escaped(each, lambda text: text.replace('"', '""')), '"'] for each in cells]
    segments = [segment for each in cells for segment in (separator, *each)][1:]
    stream.writelines(whole_text([*segments, "\n"], count))


def json_scalar(value: object) -> str:
    """An integer, null or string in JSON."""
    if isinstance(value, int):
        return str(value)
    return "null" if value is None else encode_basestring_ascii(str(value))


def json_values(symbols: Symbols, codes: Codes) -> Column:
    """A column with each value as a JSON number or string."""
    return worded(codes, lambda distinct: list(map(json_scalar, symbols.decode_all(distinct))))


def json_string(segments: Sequence[Segment]) -> Raw:
    """The segments together as one JSON string."""
    return Raw(['"', *escaped(segments, lambda text: encode_basestring_ascii(text)[1:-1]), '"'])


def write_records(stream: TextIO, batches: Iterable[tuple[object, int]]) -> None:
    """Write a JSON array with a record on each line.

    A batch is the shape of its records, and their count. A shape is what `json` takes, but may
    hold a Raw, or a Column of JSON texts.
    """
    opened = False
    for shape, count in batches:
        for text in whole_text([",\n", *_segments(shape)], count):
            stream.write(text if opened else f"[{text[1:]}")
            opened = True
    stream.write("\n]" if opened else "[]")


def _segments(shape: object) -> Sequence[Segment]:
    match shape:
        case Raw(segments):
            return segments
        case Column(owners=None):
            return [shape]
        case Column():
            return ["[", shape._replace(separator=", "), "]"]
        case list():
            return [
                "[",
                *[segment for each in shape for segment in (", ", *_segments(each))][1:],
                "]",
            ]
        case dict():
            members = [(", ", f"{json.dumps(key)}: ", *_segments(shape[key])) for key in shape]
            return ["{", *[segment for member in members for segment in member][1:], "}"]
    return [json.dumps(shape)]
