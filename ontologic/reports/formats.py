"""The choice of an output format, by name or by the suffix of the file."""

from collections.abc import Collection
from pathlib import Path

from ontologic.support.errors import UsageError, one_of
from ontologic.support.files import File

# The suffixes that name a format, whether or not any command writes it.
_SUFFIXES = {
    "md": "markdown",
    "htm": "html",
    "gv": "dot",
    "ofn": "functional",
    "owl": "functional",
    "ttl": "turtle",
    "zip": "rf2",
    "rq": "sparql",
    "patch": "diff",
    **{
        suffix: suffix
        for suffixes in (
            "json jsonl jsonld sarif tsv csv markdown html svg dot diff sql sparql",
            "obo omn owx rdf xml nt n3 nq trig yaml yml toml lp",
            "xlsx xls ods docx pdf png jpg jpeg parquet sqlite duckdb db gz bz2 xz zst tar",
        )
        for suffix in suffixes.split()
    },
}


def choose_format(given: str | None, output: File | None, offered: Collection[str]) -> str:
    """The format that was asked for, or else that of the output's suffix, or else the first.

    >>> choose_format(None, "report.md", ["text", "markdown"])
    'markdown'
    >>> choose_format(None, "report.xlsx", ["text", "tsv"])
    Traceback (most recent call last):
    ontologic.support.errors.UsageError: cannot write a .xlsx file; the formats are text, tsv
    """
    word = (given or Path(output or "").suffix[1:]).lower()
    name = word if word in offered else _SUFFIXES.get(word, word)
    if given or name in offered:
        return one_of(name if name in offered else word, offered, "format")
    if word in _SUFFIXES:
        raise UsageError(f"cannot write a .{word} file; the formats are {', '.join(offered)}")
    return next(iter(offered))
