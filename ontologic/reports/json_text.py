"""JSON written a column at a time, which is several times quicker than an object at a time."""

import json
from collections.abc import Iterable, Mapping
from json.encoder import encode_basestring_ascii as quoted
from typing import TextIO

import numpy as np

from ontologic.symbols import Codes, Symbols

__all__ = ["coded", "objects", "optional", "quoted", "write_items"]


def coded(symbols: Symbols, codes: Codes) -> list[str]:
    """Each value as a JSON number or string."""
    distinct, inverse = np.unique(codes, return_inverse=True)
    values = symbols.decode_all(distinct)
    texts = [str(each) if isinstance(each, int) else quoted(str(each)) for each in values]
    column: list[str] = np.array(texts, object)[inverse].tolist()
    return column


def optional(column: Iterable[str | int | None]) -> list[str]:
    return [
        quoted(each) if isinstance(each, str) else "null" if each is None else str(each)
        for each in column
    ]


def objects(shape: Mapping[str, object], count: int) -> list[str]:
    """`count` objects. In the shape, a list is a column of JSON texts, and a tuple an array."""
    columns: list[list[str]] = []

    def template(node: object) -> str:
        if isinstance(node, list):
            columns.append(node)
            return "%s"
        if isinstance(node, tuple):
            return f"[{', '.join(map(template, node))}]"
        if isinstance(node, dict):
            return f"{{{', '.join(f'{template(k)}: {template(v)}' for k, v in node.items())}}}"
        return json.dumps(node).replace("%", "%%")

    text = template(shape)
    return list(map(text.__mod__, zip(*columns, strict=True))) if columns else [text % ()] * count


def write_items(stream: TextIO, batches: Iterable[list[str]]) -> None:
    """An array, with an item on each line."""
    opening = "[\n"
    for batch in filter(None, batches):
        stream.write(opening)
        stream.write(",\n".join(batch))
        opening = ",\n"
    stream.write("[]" if opening[0] == "[" else "\n]")
