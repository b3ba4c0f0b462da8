"""Labels, and the number of atoms of each source, from MRCONSO.RRF."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ontologic.loading.source import Source
from ontologic.ontology.model import DEPRECATED, LABEL, STRING, Document, Ontology
from ontologic.ontology.places import Place
from ontologic.ontology.umls_names import ATOM_COUNT, umls_term
from ontologic.support.errors import UsageError

from ..delimited import WIDEST_KEY, Rows, among, fingerprints, scan
from .layout import ATOMS, COLUMNS
from .relations import Vocabulary, rows_by_source


class Atoms:
    """The atoms of MRCONSO.RRF, as labels for the terms of some hierarchies.

    Streams the file, and turns into text only the rows of terms that are in a hierarchy.
    """

    def __init__(
        self, files: Sequence[Source], vocabularies: Mapping[str, Vocabulary], ontology: Ontology
    ) -> None:
        self.files, self.vocabularies, self.ontology = files, vocabularies, ontology
        self.users: dict[str, tuple[str, ...]] = {}  # for an AUI or CUI, the sources that use it
        for abbreviation, vocabulary in vocabularies.items():
            alone = (abbreviation,)
            for identifier in vocabulary:
                self.users[identifier] = self.users.get(identifier, ()) + alone

    def label_atoms(self) -> None:
        """Labels each atom with its string, and marks those that are obsolete."""
        notes = self.ontology.annotations
        for rows, places in self._wanted_rows("AUI"):
            obsolete = rows.equals("SUPPRESS", b"O").tolist()
            columns = rows.texts("AUI"), rows.texts("STR"), obsolete, places
            for atom, text, is_obsolete, place in zip(*columns, strict=True):
                for abbreviation in self.users.get(atom, ()):
                    name = self.vocabularies[abbreviation][atom]
                    notes.add(name, (LABEL, text, STRING), place)
                    if is_obsolete:
                        notes.add(name, (DEPRECATED, "true", "xsd:boolean"), place)

    def label_concepts(self, language: str | None) -> None:
        """Labels each concept with the string of its best atom.

        Merits, by weight: current, in the language, the source's own, preferred by UMLS.
        """
        best: dict[str, tuple[int, str, Place]] = {}
        wanted, spoken = (language or "ENG").upper().encode()[:8], False
        for rows, places in self._wanted_rows("CUI"):
            in_language = rows.equals("LAT", wanted)
            spoken = spoken or bool(in_language.any())
            ranks = np.where(rows.equals("SUPPRESS", b"O"), 0, 32)
            ranks[in_language] += 16
            ranks[rows.equals("TS", b"P")] += 4
            ranks[rows.equals("STT", b"PF")] += 2
            ranks[rows.equals("ISPREF", b"Y")] += 1
            columns = rows.texts("CUI"), rows.texts("SAB"), rows.texts("STR"), ranks.tolist()
            for concept, owner, text, rank, place in zip(*columns, places, strict=True):
                for abbreviation in self.users.get(concept, ()):
                    name = self.vocabularies[abbreviation][concept]
                    merit = rank + 8 if owner == abbreviation else rank
                    if name not in best or merit > best[name][0]:
                        best[name] = merit, text, place
        if language and not spoken:
            raise UsageError(f"no concept has an atom in {language}; give a code like ENG or SPA")
        for name, (_, text, place) in best.items():
            self.ontology.annotations.add(name, (LABEL, text, STRING), place)

    def _wanted_rows(self, column: str) -> Iterator[tuple[Rows, list[Place]]]:
        keys = np.array([identifier.encode() for identifier in self.users], f"S{WIDEST_KEY}")
        wanted = np.sort(fingerprints(keys))
        for source in self.files:
            document = Document(source.name, "umls", source.imported)
            origin = self.ontology.add_document(document)
            sizes: Counter[str] = Counter()
            for rows in scan(source, b"|", COLUMNS[ATOMS].split("|")):
                sizes.update(rows_by_source(rows.where(~rows.equals("SUPPRESS", b"O"))))
                chosen = rows.where(among(fingerprints(rows.keys(column)), wanted))
                yield chosen, (chosen.lines + origin).tolist()
            document.annotations += [
                (umls_term(abbreviation, ATOM_COUNT), str(sizes[abbreviation]), "xsd:integer")
                for abbreviation in self.vocabularies
            ]
