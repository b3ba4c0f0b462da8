"""Text that stays text: on a terminal, in a spreadsheet and in a sentence."""

import re
import unicodedata

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")
_FORMULA = re.compile(r'[=+@"]|-(?!\d+(\.\d+)?$)')
_MAY_BE_FORMULA = re.compile(r'\n[=+@"-]')
_PRINTABLE = bytes(range(0x20, 0x7F))


def printable(text: str) -> str:
    """One line that a terminal shows as it is: control characters are spelt out."""
    if text.isprintable():
        return text
    return _CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def text_width(text: str) -> int:
    """The columns that text takes on a terminal: two for a wide character, none for an accent.

    >>> text_width("肺炎"), text_width("e\N{COMBINING ACUTE ACCENT}")
    (4, 1)
    """
    if text.isascii():
        return len(text)
    spacing = (each for each in text if unicodedata.category(each) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(each) in "WF" else 1 for each in spacing)


def cell(value: object) -> str:
    """A TSV or CSV field that a spreadsheet takes as text: what starts a formula gets a quote."""
    text = printable(str(value))
    return "'" + text if _FORMULA.match(text) else text


def cells(texts: list[str]) -> list[str]:
    """The `cell` of each text. One look at them all shows that most need no change."""
    found: list[str] = []
    for start in range(0, len(texts), 500):
        lines = "\n".join(["", *(batch := texts[start : start + 500])])
        is_plain = len(lines.encode(errors="surrogatepass").translate(None, _PRINTABLE)) == len(
            batch
        )
        found += batch if is_plain and not _MAY_BE_FORMULA.search(lines) else map(cell, batch)
    return found


def counted(number: int, noun: str, plural: str = "") -> str:
    """A number with its noun.

    >>> counted(1, "edge"), counted(1200, "class", "classes")
    ('1 edge', '1,200 classes')
    """
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"
