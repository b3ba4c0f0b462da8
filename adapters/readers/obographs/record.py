"""The JSON objects of OBO Graphs, in which nearly every key is optional."""

from ..json_input import Node


class Record(Node):
    """A graph, or any object in one."""

    __slots__ = ()

    def identifier(self, key: str) -> str:
        """The id under a key that must be there."""
        return self.as_identifier(self.get(key), key)

    def as_identifier(self, value: object, key: str) -> str:
        """A value found under a key, as an id without the spaces around it."""
        identifier = self.as_text(value, key).strip()
        if not identifier:
            raise self.error(f"{key} holds an empty id")
        return identifier

    def optional(self, key: str) -> str | None:
        """The string under a key, if there is one."""
        return self.as_text(self[key], key) if key in self else None

    def texts(self, key: str) -> list[str]:
        """The strings under a key."""
        return [self.as_text(value, key) for value in self.listed(key)] if key in self else []

    def record(self, key: str) -> "Record":
        """The object under a key, or an empty one."""
        return self.child(key) if self.get(key) else Record()

    def _encodable(self, text: str, key: str) -> str:
        # JSON can spell half of a surrogate pair, which nothing could write out again.
        return text.encode(errors="replace").decode()
