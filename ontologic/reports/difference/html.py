"""A diff as one HTML page, which has no script and requests nothing."""

from base64 import b64encode
from collections.abc import Iterable
from hashlib import sha256
from html import escape
from importlib.resources import files
from typing import TextIO

from ontologic.reports.difference import outline
from ontologic.reports.difference.outline import ADDED, REMOVED, Entry, Section
from ontologic.services.diff.compare import Diff
from ontologic.support.text import printable

_SHOWN, _DETAILS = 500, 30
_OPEN_ENTRIES = 25  # a longer list starts closed, unless it is the first
_SIGNS = {ADDED: "added", REMOVED: "removed", "": ""}


def write(diff: Diff, stream: TextIO) -> None:
    """Write the page, in the theme of the report of `check`."""
    theme = files("ontologic.reports.findings.html") / "page" / "theme.css"
    style = theme.read_text("utf-8") + (files(__package__) / "page.css").read_text("utf-8")
    digest = b64encode(sha256(style.encode()).digest()).decode()
    policy = f"default-src 'none'; style-src 'sha256-{digest}'; img-src data:; base-uri 'none'"
    title, sections = _text(outline.title(diff)), outline.sections(diff, _SHOWN, _DETAILS)
    stream.write(
        f'<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">\n'
        f'<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<link rel="icon" href="data:,">\n<title>{title}</title>\n<style>{style}</style>\n'
        f'<header>\n<h1><span class="brand">ontologic</span> {title}</h1>\n'
        + "".join(f"<p>{sentence}</p>\n" for sentence in outline.summary(diff))
        + (diff.caveat and f'<p class="caveat">{_text(diff.caveat)}</p>\n')
        + "</header>\n<main>\n"
    )
    stream.writelines(_section(each, each is sections[0]) for each in sections)
    stream.write("</main>\n</html>\n")


def _section(section: Section, is_first: bool) -> str:
    state = " open" if is_first or section.total <= _OPEN_ENTRIES else ""
    more = [Entry(f"… and {section.rest:,} more, which --all shows")] if section.rest else []
    heading = f'<h2>{section.title} <span class="quiet">{section.total:,}</span></h2>'
    entries = _list([*section.entries, *more])
    return f'<details class="section"{state}><summary>{heading}</summary>{entries}</details>\n'


def _list(entries: Iterable[Entry]) -> str:
    return f"<ul>\n{''.join(map(_item, entries))}</ul>"


def _item(entry: Entry) -> str:
    sign = entry.sign and f'<b class="sign" title="{_SIGNS[entry.sign]}">{entry.sign}</b>'
    place = entry.place and f' <span class="place">{_text(entry.place)}</span>'
    below = _list(entry.details) if entry.details else ""
    if entry.note and below:
        below = f'<details><summary class="note">{entry.note}</summary>{below}</details>'
    elif entry.note:
        below = f'<p class="note">{entry.note}</p>'
    text = f'<span class="text">{_text(entry.text)}</span>'
    return f'<li class="{_SIGNS[entry.sign]}">{sign}{text}{place}{below}</li>\n'


def _text(text: str) -> str:
    return escape(printable(text))
