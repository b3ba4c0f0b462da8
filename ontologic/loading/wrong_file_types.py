"""Names what a file is, when it is something that often stands in an ontology's place."""

import re

_BINARY = {
    b"%PDF-": "a PDF document",
    b"\xd0\xcf\x11\xe0": "an Excel or Word document, not text",
    b"\x28\xb5\x2f\xfd": "compressed with Zstandard; unpack it first",
    b"7z\xbc\xaf": "a 7-Zip archive; unpack it first",
    b"\x1f\x8b": "compressed twice; unpack it once",
    b"PK\x03\x04": "a zip inside another archive; unpack it first",
    b"SQLite format 3": "a SQLite database, not text",
    b"{\\rtf": "rich text (RTF); save it as plain text",
}
_HTML = re.compile(
    r"\s*+(?:<\?xml[^>]*>\s*+)?(?:<!--.*?-->\s*+)*+<(?:!doctype\s+html|html|head|body)[\s>]",
    re.I | re.S,
)
_SERVER_ERROR = re.compile(
    r"\s*+(?:[45]\d\d:? [A-Z][A-Za-z ]+\s*$|(?:<\?xml[^>]*>\s*+)?<Error>\s*+<Code>)"
)


def wrong_file_type(start: bytes, head: str) -> str | None:
    """What is wrong with a file's type, if anything, from its first bytes and their text."""
    for mark, what in _BINARY.items():
        if start.startswith(mark):
            return f"the file is {what}"
    if start[257:262] == b"ustar" and b"\0" in start[:257]:
        return "the file is a tar archive; unpack it first"
    if start[8:13] == b"DUCK@":
        return "the file is a DuckDB database, not text"
    if head.startswith("version https://git-lfs."):
        return "the file is a Git LFS pointer, not the content; run `git lfs pull`"
    if _HTML.match(head):
        title = re.search(r"<title>\s*([^<]{1,80}?)\s*<", head, re.I)
        page = f"an HTML page ({title[1]!r})" if title else "an HTML page"
        return f"the file is {page}; the download may have failed, or was not of the raw file"
    if _SERVER_ERROR.match(head):
        return "the file is a server's error message; the download failed"
    return None
