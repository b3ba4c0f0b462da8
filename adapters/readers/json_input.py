"""JSON from a user: objects that know their line, and check the type of what is taken from them."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Self, TypeVar

from ontologic.loading.source import Source
from ontologic.support.errors import InputError

_NEXT_BRACE = re.compile(r'[^"{}]*+(?:"[^"\\]*+(?:\\.[^"\\]*+)*+"[^"{}]*+)*+([{}])', re.DOTALL)
_SURROGATE = re.compile("[\ud800-\udfff]")


class Node(dict[str, Any]):
    """A JSON object. A key whose value is null counts as absent."""

    __slots__ = ("line",)
    line: int

    def error(self, cause: str) -> InputError:
        """An error about this object, to which `json_document` adds the file and the path."""
        return _NodeError(cause, self)

    def text(self, key: str) -> str:
        """The string under a key that must be there."""
        return self.as_text(self.get(key), key)

    def as_text(self, value: object, key: str) -> str:
        """A value found under a key, as a string. A number or a truth value is spelt out."""
        if value is None:
            raise self.error(f"this object lacks {key}")
        if isinstance(value, str):
            return value if value.isascii() else self._encodable(value, key)
        if not isinstance(value, int):
            raise self.error(f"{key} must be a string")
        return json.dumps(value)

    def listed(self, key: str) -> list[Any]:
        """The values under a key. A lone value counts as a list of one."""
        value = self.get(key, [])
        return value if isinstance(value, list) else [value]

    def child(self, key: str) -> Self:
        """The object under a key that must be there."""
        value = self.get(key)
        if not isinstance(value, type(self)):
            raise self.error(f"{key} must be an object")
        return value

    def children(self, key: str) -> list[Self]:
        """The objects under a key."""
        if key not in self:
            return []
        values = self.listed(key)
        for value in values:
            if not isinstance(value, Node):
                raise self.error(f"{key} must be a list of objects")
        return values

    def _encodable(self, text: str, key: str) -> str:
        if _SURROGATE.search(text):
            raise self.error(f"{key} holds half of a surrogate pair")
        return text


class _NodeError(InputError):
    """An error that remembers the object at fault."""

    def __init__(self, cause: str, node: Node) -> None:
        super().__init__(cause, None, node.line)
        self.node = node


N = TypeVar("N", bound=Node)


@contextmanager
def json_document(source: Source, kind: type[N]) -> Iterator[N]:
    """The root of a file whose objects become `kind`. Errors in the block get their place."""
    root = None
    try:
        root = parse_json(source.text(), kind)
        if not isinstance(root, kind):
            raise InputError("expected a JSON object", None, 1)
        yield root
    except InputError as error:
        # A file of one long line needs more than the line's number.
        path = _path(root, error.node) if isinstance(error, _NodeError) else ""
        cause = f"{error.cause} (at {path})" if path else error.cause
        raise InputError(cause, error.file or source.name, error.line) from None


def parse_json(text: str, kind: type[N], verbatim: bool = False) -> Any:
    """A JSON value. Unless `verbatim`, nulls in objects are dropped and fractions stay text."""
    lines = _opening_lines(text)

    def node(pairs: list[tuple[str, Any]]) -> N:
        made = kind(pairs)
        made.line = next(lines)
        if len(made) < len(pairs):
            kept = [*made, None]
            repeated = next(key for at, (key, _) in enumerate(pairs) if key != kept[at])
            raise made.error(f"this object has the key {repeated!r} twice")
        if not verbatim and None in made.values():
            for key in [key for key, value in pairs if value is None]:
                del made[key]
        return made

    try:
        fraction = float if verbatim else str
        return json.loads(text, object_pairs_hook=node, parse_float=fraction, strict=False)
    except json.JSONDecodeError as error:
        cause = f"{error.msg.lower()} (column {error.colno})"
        if not text[error.pos :].strip() or error.msg.startswith("Unterminated"):
            cause = "it ends too soon; is it truncated?"
        raise InputError(f"not valid JSON: {cause}", None, error.lineno) from None
    except RecursionError:
        raise InputError("the JSON is nested too deeply") from None
    except ValueError:
        raise InputError("a number has too many digits") from None


def _opening_lines(text: str) -> Iterator[int]:
    """The first line of each object, in the order in which they close, as the decoder sees them."""
    open_lines, line, position = [], 1, 0
    for found in _NEXT_BRACE.finditer(text):
        if found[1] == "{":
            end = found.end()
            line += text.count("\n", position, end)
            position = end
            open_lines.append(line)
        else:
            yield open_lines.pop()


def _path(root: Node | None, wanted: Node) -> str:
    """The way from the root to an object, such as `graphs[0].edges[7]`."""
    pending: list[tuple[str, object]] = [("", root)]
    while pending:
        path, value = pending.pop()
        if value is wanted:
            return path.removeprefix(".")
        if isinstance(value, dict):
            pending += [(f"{path}.{key[:60]}", inner) for key, inner in value.items()]
        elif isinstance(value, list):
            pending += [(f"{path}[{at}]", inner) for at, inner in enumerate(value)]
    return ""
