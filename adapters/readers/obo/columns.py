"""The annotation clauses that make up most of a file, decoded a whole tag at a time.

One pattern runs over all the values of a tag, and takes apart those in the usual form. The others,
which include every flawed one, are left to the decoder of single clauses.
"""

import re
from collections.abc import Container
from functools import cache

import numpy as np
from numpy.typing import NDArray

from ontologic.ontology.model import IRI, LABEL, STRING, Annotation, Annotations
from ontologic.ontology.places import Place

from ..arrays import objects
from .annotations import Annotated, of_xrefs
from .names import Names
from .stanzas import Lines, Stanzas
from .tags import DEFERRED, SCOPES, SYNONYMS, property_of
from .values import unescape, xrefs_in

_TEXT = r'"([^"\\\n]*+(?:\\.[^"\\\n]*+)*+)"'
_CITATIONS = r'\[([^\]"\\\n]*+(?:\\.[^\]"\\\n]*+)*+)\]'
_USUAL = {
    "def": f"{_TEXT} {_CITATIONS}",
    "subset": r"(\w++)",
    "xref": rf'([^\s"{{!\\]++)(?: {_TEXT})?',
    **dict.fromkeys(SYNONYMS, f"{_TEXT} ({'|'.join(SCOPES)}) {_CITATIONS}"),
}
_PLAIN = r"([^\s!{\\][^!{\\\n]*+(?<!\s))"


class AnnotationColumns:
    """The clauses with deferred tags in some kinds of stanza.

    Those in the `unusual` lines are for the caller to decode, and to put in `decoded`.
    """

    def __init__(self, stanzas: Stanzas, kinds: Container[str], names: Names, start: Place) -> None:
        self.decoded: dict[int, Annotated] = {}
        self._stanza_of, self._names, self._start = stanzas.stanza_of, names, start
        self._usual: dict[str, tuple[Lines, list[list[str]]]] = {}
        unusual = [np.empty(0, np.intp)]
        for tag in sorted(DEFERRED & stanzas.tags):
            lines = stanzas.lines({tag}, kinds)
            pattern = re.compile(rf"(?:{_USUAL.get(tag, _PLAIN)}|.*+)\n")
            parts = pattern.split("\n".join([*stanzas.values[lines].tolist(), ""]))
            fields = np.fromiter(parts[1:], object).reshape(-1, pattern.groups + 1)[:, :-1]
            is_usual = np.not_equal(fields[:, 0], np.array(None))
            self._usual[tag] = lines[is_usual], fields[is_usual].T.tolist()
            unusual.append(lines[~is_usual])
        self.unusual = np.concatenate(unusual)

    def add_to(
        self, notes: Annotations, subjects: list[str], id_lines: Lines, default: Annotation | None
    ) -> None:
        """Adds the annotations, stanza by stanza. `subjects` has the name of each stanza.

        One that has nothing of the `default` annotation's property gets that, at its id's line.
        """
        lines, stated = self._by_line()
        stanzas = self._stanza_of[lines]
        if default:
            lacking = id_lines[
                ~np.isin(self._stanza_of[id_lines], stanzas[stated[0] == default[0]])
            ]
            ends = stanzas.searchsorted(self._stanza_of[lacking], "right")
            lines = np.insert(lines, ends, lacking)
            stated = np.insert(stated, ends, objects([*default, None])[:, None], axis=1)
        about = objects(subjects)[self._stanza_of[lines]]
        notes.extend(about.tolist(), *stated.tolist(), (self._start + lines).tolist())

    def _by_line(self) -> tuple[Lines, NDArray[np.object_]]:
        """The lines that state something, and their properties, values, types and annotations."""
        size = len(self._stanza_of)
        properties, values, types, own = stated = np.empty((4, size), object)
        is_stated = np.zeros(size, np.bool_)
        cited = cache(lambda listed: of_xrefs(xrefs_in(listed)))
        for tag, (lines, (texts, *rest)) in self._usual.items():
            is_stated[lines] = True
            properties[lines] = objects([property_of(tag)])
            types[lines] = objects([IRI if tag == "subset" else STRING])
            if tag == "subset":
                texts = list(map(self._names.__getitem__, texts))
            elif tag == "xref":
                own[lines] = objects([text and _described(text) for text in rest[0]])
            elif rest:
                texts = [unescape(text) if "\\" in text else text for text in texts]
                own[lines] = objects(list(map(cited, rest[-1])))
                if tag in SYNONYMS:
                    properties[lines] = objects(list(map(SCOPES.__getitem__, rest[0])))
            values[lines] = objects(texts)
        for line, (annotation, own[line]) in self.decoded.items():
            is_stated[line] = True
            properties[line], values[line], types[line] = annotation
        return np.flatnonzero(is_stated), stated[:, is_stated]


def _described(text: str) -> tuple[Annotation, ...]:
    return ((LABEL, unescape(text), STRING),)
