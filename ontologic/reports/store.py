"""The result of `store`, as one line."""

from ontologic.services.queries.store import Stored
from ontologic.support.files import File, text_output
from ontologic.support.text import printable

FORMATS = ("text",)


def write_stored(stored: Stored, output: File | None, format: str = "text") -> None:
    """Writes where the store is, and how much it holds."""
    with text_output(output) as stream:
        stream.write(
            f"{printable(stored.database)}: {stored.concepts:,} concepts, "
            f"{stored.relationships:,} relationships, "
            f"{stored.index_rows:,} index rows ({stored.transitive_index})\n"
        )
