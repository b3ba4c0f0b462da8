"""The built-in `@functions`. Each has no value for an argument of the wrong type."""

from ontologic.symbols import Value


def lower(text: Value) -> str | None:
    """The text in lower case."""
    return text.lower() if isinstance(text, str) else None


def words(text: Value) -> list[str] | None:
    """Each word of the text, in lower case."""
    if not isinstance(text, str):
        return None
    return "".join(each if each.isalnum() else " " for each in text.lower()).split()


BUILT_IN = {function.__name__: function for function in (lower, words)}
