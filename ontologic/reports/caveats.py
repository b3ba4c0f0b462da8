"""The one way in which a written result says that it may be incomplete."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from ontologic.facts.el.coverage import CAVEAT
from ontologic.reports.screen import Screen
from ontologic.support.files import File, atomic_file, text_output
from ontologic.support.text import printable

SUFFIX = ".caveat"  # of the file beside a result whose format has no room for one

_FIXED = ("tsv", "csv", "closure", "discovery")
_PROSE = ("text", "summary", "tree")
_COMMENTS = {
    **dict.fromkeys(("functional", "turtle", "nt", "sparql"), "# {}\n"),
    "dot": "// {}\n",
    "svg": "<!-- {} -->\n",
}


@contextmanager
def result_output(output: File | None, format: str, caveat: str) -> Iterator[TextIO]:
    """Like `text_output`, with the caveat as a last line, a comment, or a file beside the output.

    Formats with a structure of their own, such as JSON, have a place for it: see `caveat_field`.
    """
    with text_output(output) as stream:
        yield stream
        if caveat and format in _PROSE:
            stream.write(f"\n{Screen.of(stream).paragraph(caveat)}")
        elif caveat and format in _COMMENTS:
            # An XML comment cannot hold two hyphens.
            stream.write(_COMMENTS[format].format(printable(caveat).replace("--", "- -")))
    if format in _FIXED and output and str(output) != "-" and os.path.isfile(output):
        _write_beside(Path(f"{os.fspath(output)}{SUFFIX}"), caveat)


def caveat_field(caveat: str) -> dict[str, str]:
    """What a JSON document gains, if it has a caveat."""
    return {"caveat": caveat} if caveat else {}


def _write_beside(path: Path, caveat: str) -> None:
    """Writes the caveat, or removes that of an earlier run. Any other file is left as it is."""
    if os.path.lexists(path) and not _is_caveat(path):
        return
    if caveat:
        with atomic_file(path) as stream:
            stream.write(f"{printable(caveat)}\n".encode())
    elif os.path.lexists(path):
        path.unlink()


def _is_caveat(path: Path) -> bool:
    return path.is_file() and path.read_bytes().startswith(CAVEAT.encode())
