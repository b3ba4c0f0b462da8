"""Chooses the reader for a source, by its content."""

from ontologic.loading.protocols import READERS
from ontologic.loading.source import HEAD_BYTES, Source
from ontologic.support.errors import InputError


def choose_reader(source: Source, chosen: str | None) -> tuple[str, Source]:
    """The reader's name, and what it is to read: an archive of one file stands for that file."""
    if source.rows is not None or (chosen in (None, "table") and source.is_workbook):
        return "table", source
    if source.is_archive:
        if not source.members:
            raise InputError("there is no file in it", source.name)
        if name := _format_of(source, [chosen] if chosen else None):
            return name, source
        if len(source.members) > 1:
            cause = f"holds {len(source.members)} files but no {chosen or 'RF2 or UMLS'} release"
            raise InputError(f"{cause}; name the ontology files themselves", source.name)
        return choose_reader(source.members[0], chosen)
    if chosen in (None, "store") and _format_of(source, ["store"]):
        return "store", source  # which is not text either
    if not source.is_url and source.graph is None:
        source.refuse_wrong_file_type()
        if not source.head.strip() and len(source.start) < HEAD_BYTES:
            raise InputError("the file is empty", source.name)
    name = chosen or _format_of(source)
    if name:
        return name, source
    if source.is_url:
        cause = "not a store's URL; nothing is downloaded, so save the ontology as a file"
    elif "\0" in source.head:
        cause = "the file is not text, or is damaged: it holds NUL characters"
    else:
        cause = (
            f"not in a known ontology format (it starts with {source.head.lstrip()[:40]!r});"
            " name one with --input-format, or give a table a header with `child` and `parent`"
        )
    raise InputError(cause, source.name)


def _format_of(source: Source, among: list[str] | None = None) -> str | None:
    # Almost any text could be a table, so that reader is asked last.
    for name in among or sorted(READERS.names, key=lambda name: name == "table"):
        if READERS.new(name).recognises(source):
            return name
    return None
