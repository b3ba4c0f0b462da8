"""The annotation clauses that make up most of a file, taken apart a whole tag at a time.

One scan runs over all the values of a tag, and takes those in the usual form. The others, which
include every flawed one, are left to the decoder of single clauses.
"""

import re
from collections.abc import Callable
from functools import cache, cached_property, partial
from string import ascii_letters, digits
from typing import Any, NamedTuple

import numpy as np

from ontologic.ontology.annotations import Coded, CodedAssertions, Own
from ontologic.ontology.model import IRI, LABEL, STRING, Annotation
from ontologic.ontology.places import Place
from ontologic.support.arrays import Numbering, Numbers, marked

from ..spans import Scan, Spans
from .annotations import Annotated, of_xrefs
from .names import Names
from .stanzas import Lines, Stanzas
from .tags import DEFERRED, DEFERRED_PROPERTIES, SCOPES, SYNONYMS, XREF, property_of
from .values import NOT_IN_AN_ID, take_plain_text, unescape, xrefs_in

_STARTS_CITATIONS = f"]{ascii_letters}{digits}".encode()


class _Usual(NamedTuple):
    """The clauses of one tag that have the usual form. `own` is what annotates each."""

    tag: str
    lines: Lines
    values: Spans
    scopes: Spans | None
    own: Spans | None


class AnnotationColumns:
    """The clauses with deferred tags, which become annotations when they are asked for.

    Those in the `unusual` lines are for the caller to decode, and to put in `decoded`. A stanza
    that has nothing of the `default` annotation's property gets that, at its id's line.
    """

    properties = DEFERRED_PROPERTIES

    def __init__(
        self,
        stanzas: Stanzas,
        subjects: list[str],
        names: Names,
        start: Place,
        default: Annotation | None,
    ) -> None:
        self.decoded: dict[int, Annotated] = {}
        self._text, self._stanza_of, self._subjects = stanzas.text, stanzas.stanza_of, subjects
        self._start, self._default = start, default
        self._own_by_row: dict[bool, dict[int, Own]] = {}  # unlike `cache`, this can be pickled
        self._id_lines, self._usual = stanzas.lines({"id"}), list[_Usual]()
        unusual = [np.empty(0, np.intp)]
        for tag in sorted(DEFERRED & stanzas.tags):
            scan = stanzas.scan(lines := stanzas.lines({tag}))
            values, scopes, own = _fields(tag, scan)
            fits = scan.fits
            unusual.append(lines[~fits])
            spans = values.where(fits), scopes and scopes.where(fits), own and own.where(fits)
            self._usual.append(_Usual(tag, lines[fits], *spans))
            if tag == "subset":  # names are given now, so that decoding changes no prefix
                self._subsets = {text: names[text] for text in self._text.numbered(spans[0])[0]}
        self.unusual = np.concatenate(unusual)

    def coded(self) -> CodedAssertions:
        """The assertions, stanza by stanza."""
        return self._coded

    @cached_property
    def _coded(self) -> CodedAssertions:
        keys, values = Numbering[str](), list[str]()
        parts = [np.empty((5, 0), np.int32)]  # rank, line, property, value and type

        def add(ranks: Lines, lines: Lines, names: Any, texts: Coded, kinds: Any) -> None:
            columns = ranks, lines, names, texts.numbers + len(values), kinds
            parts.append(np.array(np.broadcast_arrays(*columns), np.int32))
            values.extend(texts.texts)

        for each in self._usual:
            names: Any = keys[property_of(each.tag)]
            if each.scopes:
                scopes, numbers = self._text.numbered(each.scopes)
                names = keys.of([SCOPES[scope] for scope in scopes])[numbers]
            kind = keys[IRI if each.tag == "subset" else STRING]
            add(each.lines, each.lines, names, self._values(each), kind)
        if self.decoded:
            names, texts, kinds = zip(*(note for note, _ in self.decoded.values()), strict=True)
            lines = np.array(list(self.decoded))
            add(lines, lines, keys.of(names), Coded.of(list(texts)), keys.of(kinds))
        if self._default:
            name, stanzas = keys[self._default[0]], self._stanza_of[self._id_lines]
            having = np.concatenate([part[1, part[2] == name] for part in parts])
            lacking = ~np.isin(stanzas, self._stanza_of[having])
            last_lines = self._stanza_of.searchsorted(stanzas[lacking], "right") - 1
            text, kind = Coded.of([self._default[1]]), keys[self._default[2]]
            add(last_lines, self._id_lines[lacking], name, text, kind)
        rows = np.concatenate(parts, axis=1)
        _, lines, names, numbers, types = rows.take(np.argsort(rows[0], kind="stable"), axis=1)
        columns = [Coded(self._subjects, self._stanza_of[lines]), Coded(list(keys), names)]
        columns += Coded(values, numbers), Coded(list(keys), types)
        places = self._start + lines.astype(np.int64)
        return CodedAssertions(columns, places, partial(self._own, lines))

    def _values(self, usual: _Usual) -> Coded:
        if usual.tag == "def" or usual.scopes:
            texts = self._text.pieces(usual.values)
            escaped = self._text.until(usual.values.starts, b"\\") < usual.values.ends
            for at in np.flatnonzero(escaped).tolist():
                texts[at] = unescape(texts[at])
            return Coded.of(texts)
        texts, numbers = self._text.numbered(usual.values)
        if usual.tag == "subset":
            texts = list(map(self._subsets.__getitem__, texts))
        return Coded(texts, numbers)

    def _own(self, lines: Numbers, only_notable: bool) -> dict[int, Own]:
        """The annotations on the assertions in some lines, by row."""
        if only_notable in self._own_by_row:
            return self._own_by_row[only_notable]
        row_of, cited = np.full(len(self._stanza_of), len(lines)), cache(_cited)
        np.minimum.at(row_of, lines, np.arange(len(lines)))  # a default shares its id's line
        found = {int(row_of[line]): own for line, (_, own) in self.decoded.items() if own}
        for tag, usual, _, _, own in self._usual:
            if own:
                rows = np.flatnonzero(own.ends > own.starts)[: 1 if only_notable else None]
                texts = self._text.pieces(own.where(rows))
                read = map(_described, texts) if tag == "xref" else map(cited, texts)
                found.update(zip(row_of[usual[rows]].tolist(), read, strict=True))
        return self._own_by_row.setdefault(only_notable, {row: found[row] for row in sorted(found)})


def _fields(tag: str, scan: Scan) -> tuple[Spans, Spans | None, Spans | None]:
    """The values of some clauses, with the scope of a synonym and any citations or description."""
    scope = own = None
    if tag == "def" or tag in SYNONYMS:
        scan.expect(b'"')
        value = scan.take(b'"', escapes=True)
        scan.expect(b'" ')
        if tag in SYNONYMS:
            scope = _word(scan, SCOPES.__contains__)
            scan.expect(b" ")
        scan.expect(b"[")
        scan.fits &= scan.is_at(_STARTS_CITATIONS)
        own = scan.take(b']"', escapes=True, may_be_empty=True)
        scan.expect(b"]")
    elif tag == "xref":
        value, is_described = scan.take(NOT_IN_AN_ID + b'"'), scan.accept(b' "')
        own = scan.take(b'"', escapes=True, may_be_empty=True)
        scan.fits &= (scan.accept(b'"') == is_described) & (is_described | (own.ends == own.starts))
    elif tag == "subset":
        value = _word(scan, re.compile(r"\w+").fullmatch)
    else:
        value = take_plain_text(scan)
    scan.expect(b"\n")
    return value, scope, own


def _word(scan: Scan, is_usual: Callable[[str], object]) -> Spans:
    spans = scan.take(b" ")
    words, numbers = scan.text.numbered(spans.where(scan.fits))
    scan.fits[scan.fits] = marked(words, is_usual)[numbers]
    return spans


def _described(text: str) -> Own:
    return ((LABEL, unescape(text), STRING),)


def _cited(listed: str) -> Own:
    if "{" in listed or "\\" in listed:
        return of_xrefs(xrefs_in(listed))
    return tuple([(XREF, name, STRING) for name in map(str.strip, listed.split(",")) if name])
