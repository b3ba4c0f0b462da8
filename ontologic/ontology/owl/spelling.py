"""How names and strings are written in the OWL text syntaxes."""

import re
from collections.abc import Callable

from ontologic.ontology.model import STRING
from ontologic.ontology.prefixes import Prefixes

Speller = Callable[[str], str]

STRING_BODY = r'[^"\\]*+(?:\\.[^"\\]*+)*+'
WORD = re.compile(r"[^\W\d][\w-]*")

_ESCAPE = re.compile(r'\\(["\\])')
_CURIE = re.compile(r"""[\w.-]*:(?!//)[^\s<>()\[\]{}"'=^@#,]*""")
_NOT_IN_IRI = re.compile(r'[\x00-\x1f\s<>"{}|\\^`]')
_PORTABLE_PREFIX = re.compile(r"([A-Za-z][A-Za-z0-9_-]*)?")
_PORTABLE_LOCAL = re.compile(r"[A-Za-z0-9_][A-Za-z0-9_-]*")


def bracketed(iri: str) -> str:
    """`<iri>`, with what no IRI may hold percent-encoded."""
    return "<" + _NOT_IN_IRI.sub(_percent_encoded, iri) + ">"


def _percent_encoded(found: re.Match[str]) -> str:
    return "".join(f"%{byte:02X}" for byte in found[0].encode())


def curie(name: str) -> str:
    """A name as it is, in angle brackets where it is an IRI."""
    return name if _CURIE.fullmatch(name) or WORD.fullmatch(name) else f"<{name}>"


def full_iris(prefixes: Prefixes) -> Speller:
    """Spells each name as its IRI."""
    return lambda name: name if name.startswith("_:") else bracketed(prefixes.expand(name))


class PortableNames(dict[str, str]):
    """Spells names for a file that declares `namespaces`, in a way that any OWL tool reads."""

    def __init__(self, prefixes: Prefixes) -> None:
        self.prefixes = prefixes
        self.namespaces = {
            prefix: namespace
            for prefix, namespace in prefixes.namespaces.items()
            if _PORTABLE_PREFIX.fullmatch(prefix)
        }

    def __missing__(self, name: str) -> str:
        prefix, _, local = name.partition(":")
        iri = self.prefixes.expand(name)
        if prefix == "_":
            spelt = f"_:individual{len(self)}"
        elif _PORTABLE_LOCAL.fullmatch(local) and iri == self.namespaces.get(prefix, " ") + local:
            spelt = name
        else:
            spelt = bracketed(iri)
        self[name] = spelt
        return spelt


def quoted(text: str, mark: str = '"') -> str:
    """Text between quotation marks, with those inside it escaped."""
    return mark + text.replace("\\", "\\\\").replace(mark, "\\" + mark) + mark


def quoted_literal(text: str, kind: str, spell: Speller = curie) -> str:
    """A literal with its language or datatype, which a plain string goes without."""
    if kind == STRING:
        return quoted(text)
    return quoted(text) + (kind if kind.startswith("@") else "^^" + spell(kind))


def unescape(text: str) -> str:
    """Text with the escapes of `quoted` undone."""
    return _ESCAPE.sub(r"\1", text) if "\\" in text else text


def shown(token: str) -> str:
    """A token for a message."""
    if not token:
        return "the end of the text"
    return repr(token if len(token) <= 60 else token[:60] + "…")
