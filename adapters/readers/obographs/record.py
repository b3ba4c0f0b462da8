"""JSON objects whose fields are checked as they are read."""

import json
from typing import Any

from ontologic.loading.source import Source
from ontologic.support.errors import InputError


class Record:
    """JSON keeps no lines, so an error gives the path, such as graphs[0].edges[7].sub."""

    __slots__ = ("fields", "file", "path")

    def __init__(self, fields: Any, file: str, path: str) -> None:
        if not isinstance(fields, dict):
            raise InputError(f"{path.rstrip('.') or 'the document'} must be an object", file)
        self.fields: dict[str, Any] = fields
        self.file, self.path = file, path

    def error(self, key: str, cause: str) -> InputError:
        return InputError(f"{self.path}{key} {cause}", self.file)

    def text(self, key: str) -> str:
        text = self.optional(key)
        if not text:
            raise self.error(key, "is missing")
        return text

    def optional(self, key: str) -> str | None:
        value = self.fields.get(key)
        return None if value is None else self._string(key, value)

    def texts(self, key: str) -> list[str]:
        return [self._string(key, value) for value in self._list(key)]

    def record(self, key: str) -> "Record":
        return Record(self.fields.get(key) or {}, self.file, f"{self.path}{key}.")

    def records(self, key: str, required: bool = False) -> list["Record"]:
        values = self._list(key)
        if required and not values:
            raise self.error(key, "is missing or empty")
        return [Record(v, self.file, f"{self.path}{key}[{at}].") for at, v in enumerate(values)]

    def _list(self, key: str) -> list[Any]:
        values = self.fields.get(key)
        if values is not None and not isinstance(values, list):
            raise self.error(key, "must be a list")
        return values or []

    def _string(self, key: str, value: Any) -> str:
        if not isinstance(value, str):
            raise self.error(key, "must be text")
        # JSON can spell half of a surrogate pair, which nothing could write out again.
        return value if value.isascii() else value.encode(errors="replace").decode()


def parse(source: Source) -> Record:
    try:
        return Record(json.loads(source.text(), strict=False), source.name, "")
    except json.JSONDecodeError as error:
        cut = not error.doc[error.pos :].strip() or error.msg.startswith("Unterminated")
        cause = "it ends too soon; is it truncated?" if cut else error.msg
        raise InputError(f"not valid JSON: {cause}", source.name, error.lineno) from None
    except RecursionError:
        raise InputError("the JSON is nested too deeply", source.name) from None
    except ValueError:
        raise InputError("not valid JSON: a number is too long", source.name) from None
