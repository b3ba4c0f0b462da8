"""The parts of a clause's value: words, quoted text, xrefs, qualifiers and the comment."""

import re
from collections.abc import Callable, Sequence
from typing import TypeAlias

from ..spans import Scan, Spans

Qualifiers: TypeAlias = Sequence[tuple[str, str]]
Xref: TypeAlias = tuple[str, str | None]  # id, description
Complain: TypeAlias = Callable[[str], None]

QUOTED = r'"[^"\\\n]*+(?:\\.[^"\\\n]*+)*+"'
_QUALIFIER = rf'\s*+([^\s={{}},"]++)\s*+=\s*+({QUOTED}|[^\s,{{}}"]++)\s*+,?'
_QUALIFIERS = re.compile(_QUALIFIER)
_ENDING = re.compile(rf"\s*+(?:\{{((?:{_QUALIFIER})*+)\s*+\}}\s*+)?(?:!.*)?")
_UNQUOTED = re.compile(r"(?:[^!{\\]++|\\.?)*+")
_TEXT = re.compile(rf"\s*+({QUOTED})")
_XREF_LIST = re.compile(rf'((?:[^\[!{{"\\]++|\\.)*+)(?:\[((?:[^\]"\\]++|\\.|{QUOTED})*+)\])?')
_XREF = re.compile(rf'((?:[^,"{{\\]++|\\.?)++)({QUOTED})?\s*+(?:\{{(?:[^}}"]++|{QUOTED})*+\}})?')
_DESCRIBED = re.compile(rf'((?:[^!{{"\\]++|\\.)*+)({QUOTED})?')
_ESCAPE = re.compile(r"\\(.)")
_ESCAPED = {"n": "\n", "t": "\t", "W": " "}
_MAY_BE_SPACE = bytes([*range(33), *range(128, 256)])
NOT_IN_AN_ID = _MAY_BE_SPACE + b"!{\\"  # in one that is read in bulk


class Flaw(Exception):
    """Something wrong with a clause. Whoever catches it knows the file."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        self.cause, self.line = cause, line


def ignore(cause: str) -> None:
    """Drops a complaint, about a value that is read again elsewhere."""


def is_plain(value: str) -> bool:
    """Whether a value has no comment, qualifier, escape or padding to remove."""
    return not ("!" in value or "{" in value or "\\" in value) and value.strip() == value != ""


def take_plain_text(scan: Scan) -> Spans:
    """Passes the values that `is_plain` accepts, if they also start and end in ASCII."""
    text = scan.take(b"!{\\")
    for at in text.starts, text.ends - 1:
        scan.fits &= ~Scan(scan.text, at).is_at(_MAY_BE_SPACE)
    return text


def unescape(text: str) -> str:
    """Text with its backslash escapes undone."""
    if "\\" not in text:
        return text
    return _ESCAPE.sub(lambda found: _ESCAPED.get(found[1], found[1]), text)


def _end(pattern: re.Pattern[str], value: str, start: int = 0) -> re.Match[str]:
    """Matches a pattern that accepts the empty string."""
    found = pattern.match(value, start)
    assert found
    return found


def ending(value: str, start: int) -> Qualifiers | None:
    """The qualifiers, if nothing but they and a comment stand from `start` on."""
    found = _ENDING.fullmatch(value, start)
    if not found:
        return None
    pairs = _QUALIFIERS.findall(found[1]) if found[1] else ()
    return [(key, unescape(text[1:-1] if text[0] == '"' else text)) for key, text in pairs]


def words(value: str) -> tuple[list[str], Qualifiers]:
    """The ids and the qualifiers of a logical clause."""
    if "{" not in value and "\\" not in value:
        return value.partition("!")[0].split(), ()
    end = _end(_UNQUOTED, value).end()
    qualifiers = ending(value, end)
    if qualifiers is None:
        raise Flaw(f'qualifiers must read {{name="value", …}}, not {value[end : end + 60]}')
    return list(map(unescape, value[:end].split())), qualifiers


def unquoted(value: str, complain: Complain) -> tuple[str, Qualifiers]:
    """The text and the qualifiers of a value without quotes.

    Braces that hold no qualifiers are text, as in the names of chemicals.
    """
    if "{" not in value and "\\" not in value:
        return value.partition("!")[0].strip(), ()
    end = _end(_UNQUOTED, value).end()
    while (qualifiers := ending(value, end)) is None:
        if _QUALIFIERS.match(value, end + 1):
            complain("malformed qualifiers are kept as text")
            return unescape(value.strip()), ()
        end = _end(_UNQUOTED, value, end + 1).end()
    return unescape(value[:end]).strip(), qualifiers


def described(value: str, complain: Complain) -> tuple[str, str | None, str, Qualifiers]:
    """Words, perhaps quoted text, and more words: an xref, a subsetdef, a property_value."""
    found = _end(_DESCRIBED, value)
    after, qualifiers = unquoted(value[found.end() :], complain)
    if after and not found[2]:
        if after[0] == '"':
            complain("a quote is not closed")
        whole, qualifiers = unquoted(value, ignore)
        return whole, None, "", qualifiers
    return unescape(found[1].strip()), found[2] and unescape(found[2][1:-1]), after, qualifiers


def cited(value: str, complain: Complain) -> tuple[str, list[str], list[Xref], Qualifiers]:
    """Quoted text, words and a list of xrefs: a definition or a synonym."""
    quoted = _TEXT.match(value)
    if quoted and (rest := _after_text(value, quoted.end())):
        return unescape(quoted[1][1:-1]), *rest
    value = value.strip()
    if not value.startswith('"'):
        complain("the text is not in quotes")
        return unquoted(value, ignore)[0], [], [], ()
    close = len(value)
    for _ in range(20):  # the closing quote is near the end, before the xrefs' own quotes
        close = value.rfind('"', 1, close)
        if close < 0:
            break
        if rest := _after_text(value, close + 1):
            complain("a quote inside the text is not escaped")
            return unescape(value[1:close]), *rest
    if quoted:
        complain("what follows the text is malformed, and is ignored")
        return unescape(quoted[1][1:-1]), value[quoted.end() :].split()[:1], [], ()
    complain("a quote is not closed")
    return unescape(value[1:]), [], [], ()


def _after_text(value: str, start: int) -> tuple[list[str], list[Xref], Qualifiers] | None:
    found = _end(_XREF_LIST, value, start)
    qualifiers = () if found.end() == len(value) else ending(value, found.end())
    if qualifiers is None:
        return None
    return found[1].split(), xrefs_in(found[2] or ""), qualifiers


def xrefs_in(listed: str) -> list[Xref]:
    """The xrefs between the brackets of a list."""
    return [
        (unescape(name.strip()), unescape(description[1:-1]) if description else None)
        for name, description in _XREF.findall(listed)
        if not name.isspace()
    ]
