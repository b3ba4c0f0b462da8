"""JSON objects that know their line, and check the type of what is taken from them."""

import json
import re
from collections.abc import Iterator
from typing import Any

from ontologic.support.errors import InputError

_BRACES = re.compile(r'"[^"\\]*+(?:\\.[^"\\]*+)*+"|([{}])', re.DOTALL)
_SURROGATE = re.compile("[\ud800-\udfff]")


class Node(dict[str, Any]):
    """A key whose value is null counts as absent. Errors have a line, and no file."""

    line = 0

    def error(self, cause: str) -> InputError:
        return InputError(cause, None, self.line)

    def text(self, key: str) -> str:
        return self.as_text(self.get(key), key)

    def as_text(self, value: object, key: str) -> str:
        if value is None:
            raise self.error(f"this object lacks {key}")
        if isinstance(value, bool | int):
            return json.dumps(value)
        if not isinstance(value, str):
            raise self.error(f"{key} must be a string")
        if _SURROGATE.search(value):
            raise self.error(f"{key} holds half of a surrogate pair")
        return value

    def listed(self, key: str) -> list[Any]:
        """A lone value counts as a list of one."""
        value = self.get(key, [])
        return value if isinstance(value, list) else [value]

    def child(self, key: str) -> "Node":
        value = self.get(key)
        if not isinstance(value, Node):
            raise self.error(f"{key} must be an object")
        return value

    def children(self, key: str) -> list["Node"]:
        if not all(isinstance(value, Node) for value in self.listed(key)):
            raise self.error(f"{key} must be a list of objects")
        return self.listed(key)


def parse_nodes(text: str) -> Node:
    lines = _opening_lines(text)

    def node(pairs: list[tuple[str, Any]]) -> Node:
        made = Node(pairs)
        made.line = next(lines)
        if len(made) < len(pairs):
            keys = [key for key, _ in pairs]
            repeated = next(
                key for key, kept in zip(keys, [*made, None], strict=False) if key != kept
            )
            raise made.error(f"this object has the key {repeated!r} twice")
        for key in [key for key, value in pairs if value is None]:
            del made[key]
        return made

    try:
        root = json.loads(text, object_pairs_hook=node, parse_float=str, strict=False)
    except json.JSONDecodeError as error:
        cause = f"not valid JSON: {error.msg.lower()} (column {error.colno})"
        raise InputError(cause, None, error.lineno) from None
    except RecursionError:
        raise InputError("the JSON is nested too deeply") from None
    except ValueError:
        raise InputError("a number has too many digits") from None
    if not isinstance(root, Node):
        raise InputError("expected a JSON object", None, 1)
    return root


def _opening_lines(text: str) -> Iterator[int]:
    """The first line of each object, in the order in which they close, as the decoder sees them."""
    open_lines, line, position = [], 1, 0
    for found in _BRACES.finditer(text):
        if found[1] == "{":
            line += text.count("\n", position, found.start())
            position = found.start()
            open_lines.append(line)
        elif found[1]:
            yield open_lines.pop()
