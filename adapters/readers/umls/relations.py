"""The hierarchies in MRREL.RRF. A row says how its second concept or atom relates to its first."""

import re
from collections import Counter
from collections.abc import Collection

import numpy as np

from ontologic.loading.source import Source
from ontologic.ontology.model import Document, Ontology
from ontologic.ontology.places import Place
from ontologic.ontology.umls_names import umls_term

from ..delimited import Mask, Rows, scan
from .layout import COLUMNS, RELATIONS

# The column, its value where the second is the child, and its value where the first is.
MARKS = {"isa": ("RELA", b"isa", b"inverse_isa"), "par": ("REL", b"CHD", b"PAR")}
ID_COLUMNS = {"atom": "AUI", "concept": "CUI"}
_ABBREVIATION = re.compile(r"[^\s:]+")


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

    def wants(self, abbreviation: str) -> bool:
        """Whether a source was asked for. `wanted` is in capitals, and empty for all sources."""
        return not self.wanted or abbreviation.upper() in self.wanted

    def read(self, source: Source) -> None:
        """Collects the edges of one MRREL.RRF."""
        origin = self.ontology.add_document(Document(source.name, "umls", source.imported))
        for rows in scan(source, b"|", COLUMNS[RELATIONS].split("|")):
            abbreviations, codes = rows.categories("SAB")
            for code, abbreviation in enumerate(abbreviations):
                if not _ABBREVIATION.fullmatch(abbreviation):
                    cause = f"{abbreviation!r} is not a source abbreviation (SAB)"
                    raise rows.error(int((codes == code).argmax()), cause)
            self.seen.update(abbreviations)
            wanted = np.array(list(map(self.wants, abbreviations)), bool)
            self._add(rows.where(wanted[codes] & ~rows.equals("SUPPRESS", b"O")), origin)

    def _add(self, rows: Rows, origin: Place) -> None:
        for relation, (column, downward, upward) in MARKS.items():
            edges = rows.where(rows.equals(column, downward) | rows.equals(column, upward))
            usable = {level: _has_ends(edges, name) for level, name in ID_COLUMNS.items()}
            for level, chosen in usable.items():
                self.rows[relation, level].update(rows_by_source(edges.where(chosen)))
            if relation == self.relation:
                if lacking := int((~usable[self.level]).sum()):
                    self.ontology.skipped[f"MRREL rows with no {ID_COLUMNS[self.level]}"] += lacking
                edges = edges.where(usable[self.level])
                self._add_edges(edges, edges.equals(column, downward), origin)

    def _add_edges(self, rows: Rows, downward: Mask, origin: Place) -> None:
        abbreviations, codes = rows.categories("SAB")
        owners = [self.vocabularies.setdefault(each, Vocabulary(each)) for each in abbreviations]
        column, classes = ID_COLUMNS[self.level], self.ontology.declared["Class"]
        ends = rows.texts(f"{column}1"), rows.texts(f"{column}2")
        columns = *ends, downward.tolist(), codes.tolist(), (rows.lines + origin).tolist()
        for first, second, down, code, place in zip(*columns, strict=True):
            if first == second and self.level == "concept":
                self.ontology.skipped["MRREL rows between atoms of one concept"] += 1
                continue
            names = owners[code]
            child, parent = (names[second], names[first]) if down else (names[first], names[second])
            self.edges.setdefault(("SubClassOf", child, parent), place)
            classes.setdefault(child, place)
            classes.setdefault(parent, place)


def rows_by_source(rows: Rows) -> dict[str, int]:
    """The number of rows of each source vocabulary."""
    abbreviations, codes = rows.categories("SAB")
    return dict(zip(abbreviations, np.bincount(codes).tolist(), strict=True))


def _has_ends(rows: Rows, column: str) -> Mask:
    return ~rows.equals(f"{column}1", b"") & ~rows.equals(f"{column}2", b"")
