"""The hierarchies in MRREL.RRF. A row says how its second concept or atom relates to its first."""

from collections import Counter
from collections.abc import Collection, Iterator

import numpy as np

from ontologic.loading.source import Source
from ontologic.model import Document, Ontology, Place
from ontologic.umls_names import umls_term

from ..delimited import Mask, Rows, fingerprints, scan
from .layout import COLUMNS, RELATIONS

# The column, its value where the second is the child, and its value where the first is.
MARKS = {"isa": ("RELA", b"isa", b"inverse_isa"), "par": ("REL", b"CHD", b"PAR")}
ID_COLUMNS = {"atom": "AUI", "concept": "CUI"}


class Vocabulary(dict[str, str]):
    """The terms of one source's hierarchy, by AUI or CUI."""

    def __init__(self, abbreviation: str) -> None:
        self.abbreviation = abbreviation

    def __missing__(self, identifier: str) -> str:
        name = self[identifier] = umls_term(self.abbreviation, identifier)
        return name


class Hierarchies:
    """Collects the edges that were asked for, and counts the rows that other options would use."""

    def __init__(self, ontology: Ontology, wanted: Collection[str], level: str, relation: str):
        self.ontology, self.wanted, self.level, self.relation = ontology, wanted, level, relation
        self.vocabularies: dict[str, Vocabulary] = {}
        self.edges: dict[tuple[str, str, str], Place] = {}
        self.seen: set[str] = set()
        self.rows: dict[tuple[str, str], Counter[str]] = {
            (relation, level): Counter() for relation in MARKS for level in ID_COLUMNS
        }

    def read(self, source: Source) -> None:
        origin = self.ontology.add_document(Document(source.name, "umls", source.imported))
        for rows in scan(source, b"|", COLUMNS[RELATIONS].split("|")):
            for abbreviation, own in by_source(rows):
                self.seen.add(abbreviation)
                if not self.wanted or abbreviation in self.wanted:
                    self._add(abbreviation, own.where(~own.equals("SUPPRESS", b"O")), origin)

    def _add(self, abbreviation: str, rows: Rows, origin: Place) -> None:
        for relation, (column, downward, upward) in MARKS.items():
            edges = rows.where(rows.equals(column, downward) | rows.equals(column, upward))
            usable = {level: _has_ends(edges, name) for level, name in ID_COLUMNS.items()}
            for level, chosen in usable.items():
                self.rows[relation, level][abbreviation] += int(chosen.sum())
            if relation == self.relation:
                if lacking := int((~usable[self.level]).sum()):
                    self.ontology.skipped[f"MRREL rows with no {ID_COLUMNS[self.level]}"] += lacking
                edges = edges.where(usable[self.level])
                self._add_edges(abbreviation, edges, edges.equals(column, downward), origin)

    def _add_edges(self, abbreviation: str, rows: Rows, downward: Mask, origin: Place) -> None:
        if not len(rows):
            return
        names = self.vocabularies.setdefault(abbreviation, Vocabulary(abbreviation))
        column, classes = ID_COLUMNS[self.level], self.ontology.declared["Class"]
        columns = rows.texts(f"{column}1"), rows.texts(f"{column}2"), downward.tolist()
        for first, second, down, place in zip(
            *columns, (rows.lines + origin).tolist(), strict=True
        ):
            if first == second and self.level == "concept":
                self.ontology.skipped["MRREL rows between atoms of one concept"] += 1
                continue
            child, parent = (names[second], names[first]) if down else (names[first], names[second])
            self.edges.setdefault(("SubClassOf", child, parent), place)
            classes.setdefault(child, place)
            classes.setdefault(parent, place)


def by_source(rows: Rows) -> Iterator[tuple[str, Rows]]:
    keys = rows.keys("SAB")
    remaining = np.ones(len(rows), bool)
    prints = fingerprints(keys)
    while remaining.any():
        first = int(remaining.argmax())
        own = prints == prints[first]
        own[own] = keys[own] == keys[first]
        remaining &= ~own
        abbreviation = keys[first].decode().strip()
        if not abbreviation or ":" in abbreviation:
            raise rows.error(first, f"{abbreviation!r} is not a source abbreviation (SAB)")
        yield abbreviation, rows.where(own)


def _has_ends(rows: Rows, column: str) -> Mask:
    return ~rows.equals(f"{column}1", b"") & ~rows.equals(f"{column}2", b"")
