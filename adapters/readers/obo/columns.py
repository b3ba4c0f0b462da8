"""The annotation clauses that make up most of a file, decoded a whole tag at a time.

One pattern runs over all the values of a tag, and takes apart those in the usual form. The others,
which include every flawed one, are left to the decoder of single clauses.
"""

import re
from functools import cache
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from ontologic.ontology.annotations import Annotations
from ontologic.ontology.model import IRI, LABEL, STRING, Annotation
from ontologic.ontology.places import Place
from ontologic.support.arrays import objects

from .annotations import Annotated, of_xrefs
from .names import Names
from .stanzas import Lines, Stanzas
from .tags import DEFERRED, SCOPES, SYNONYMS, XREF, property_of
from .values import unescape, xrefs_in

_TEXT = r'"([^"\\\n]*+(?:\\.[^"\\\n]*+)*+)"'
_CITATIONS = r'\[([^\]"\\\n]*+(?:\\.[^\]"\\\n]*+)*+)\]'
# The first group is the annotation's value. A tag that is not listed has plain text.
_USUAL = {
    "def": f"{_TEXT} {_CITATIONS}",
    "subset": r"(\w++)",
    "xref": rf'([^\s"{{!\\]++)(?: {_TEXT})?',
    **dict.fromkeys(SYNONYMS, f"{_TEXT} ({'|'.join(SCOPES)}) {_CITATIONS}"),
}
_PLAIN = r"([^\s!{\\][^!{\\\n]*+(?<!\s))"


class AnnotationColumns:
    """The clauses with deferred tags.

    Those in the `unusual` lines are for the caller to decode, and to put in `decoded`.
    """

    def __init__(self, stanzas: Stanzas, names: Names, start: Place) -> None:
        self.decoded: dict[int, Annotated] = {}
        self._stanza_of, self._names, self._start = stanzas.stanza_of, names, start
        self._usual: dict[str, tuple[Lines, list[list[str]]]] = {}
        unusual = [np.empty(0, np.intp)]
        for tag in sorted(DEFERRED & stanzas.tags):
            lines = stanzas.lines({tag})
            pattern = re.compile(rf"(?:{tag}: {_USUAL.get(tag, _PLAIN)}|.*+)\n")
            parts = pattern.split("\n".join([*stanzas.texts[lines].tolist(), ""]))
            fields = [parts[at :: pattern.groups + 1] for at in range(1, pattern.groups + 1)]
            if not all(fields[0]):
                is_usual = np.fromiter(map(bool, fields[0]), bool)
                fields = [list(compress(field, fields[0])) for field in fields]
                unusual.append(lines[~is_usual])
                lines = lines[is_usual]
            self._usual[tag] = lines, fields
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
            having = stanzas[stated[0] == default[0]]
            lacking = id_lines[~np.isin(self._stanza_of[id_lines], having)]
            ends = stanzas.searchsorted(self._stanza_of[lacking], "right")
            lines = np.insert(lines, ends, lacking)
            stated = np.insert(stated, ends, objects([*default, None])[:, None], axis=1)
        about = objects(subjects)[self._stanza_of[lines]]
        notes.extend(*(column.tolist() for column in (about, *stated, self._start + lines)))

    def _by_line(self) -> tuple[Lines, NDArray[np.object_]]:
        """The lines that state something, and their properties, values, types and annotations."""
        size = len(self._stanza_of)
        properties, values, types, own = stated = np.empty((4, size), object)
        is_stated = np.zeros(size, np.bool_)
        cited = cache(_cited)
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
        for line, (annotation, annotations) in self.decoded.items():
            is_stated[line], own[line] = True, annotations
            properties[line], values[line], types[line] = annotation
        return np.flatnonzero(is_stated), stated[:, is_stated]


def _described(text: str) -> tuple[Annotation, ...]:
    return ((LABEL, unescape(text), STRING),)


def _cited(listed: str) -> tuple[Annotation, ...]:
    if "{" in listed or "\\" in listed:
        return of_xrefs(xrefs_in(listed))
    return tuple([(XREF, name, STRING) for name in map(str.strip, listed.split(",")) if name])
