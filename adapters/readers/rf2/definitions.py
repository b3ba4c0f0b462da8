"""A release's stated axioms, which are parsed only when something asks for them."""

import re
from collections.abc import Set
from dataclasses import dataclass
from typing import Any

from ontologic.ontology import sctid
from ontologic.ontology.axioms import Axioms
from ontologic.ontology.filling import FILLING
from ontologic.ontology.model import Location, Ontology
from ontologic.ontology.owl.signature import signature
from ontologic.ontology.places import file_of, line_of
from ontologic.ontology.prefixes import WELL_KNOWN, Prefixes
from ontologic.support.errors import InputError

from ..functional.parser import AxiomParser
from .components import Components
from .stated_relationships import attribute_kinds, stated_axioms, unwritten_axioms

_PREFIX = re.compile(r"\s*Prefix\(\s*([\w.-]*):\s*=\s*<([^<>]*)>\s*\)\s*")
_HEADER = re.compile(r"\s*Ontology\(\s*<([^<>]*)>.*")
_ROWS_AT_ONCE = 10_000
_ABOUT_CLASSES = ("SubClassOf", "EquivalentClasses")
_OLD_ROLE_GROUP = re.compile(r"(?<=[( ]):roleGroup\b")  # drafts of the OWL refset had no id for it


@dataclass
class Definitions:
    """The current rows that define concepts, and what it takes to read them."""

    owl: Components
    stated: Components
    defined: Set[int]
    ungrouped: Set[int]
    namespaces: dict[str, str]
    prefixes: Prefixes
    files: list[str]

    def __len__(self) -> int:
        return len(self.owl["place"]) + len(self.stated["place"])

    def add_to(self, axioms: Axioms) -> None:
        """Parses the rows, and adds their axioms."""
        for axiom, place in stated_axioms(self.stated, self.defined, self.ungrouped):
            axioms.add(axiom, place)
        if len(self.owl["place"]):
            self._parse(self.owl, axioms)
        else:
            for axiom, place in unwritten_axioms(self.stated):
                axioms.add(axiom, place)

    def declare_attributes(self, ontology: Ontology) -> None:
        """Declares the concepts that are object or data properties.

        It parses only the few axioms that are not about classes.
        """
        concepts = ontology.declared["Class"]
        found = [(kind, sctid.term(each)) for each, kind in attribute_kinds(self.stated).items()]
        texts = self.owl["owlExpression"].tolist()
        others = [row for row, text in enumerate(texts) if not text.startswith(_ABOUT_CLASSES)]
        axioms = Axioms()
        self._parse(self.owl.where(others), axioms)
        found += [entity for axiom in axioms.items for entity in signature(axiom)]
        for kind, name in found:
            if name in concepts:
                ontology.declared[kind][name] = concepts[name]

    def _parse(self, rows: Components, axioms: Axioms) -> None:
        parser = AxiomParser(self.prefixes, self.namespaces)
        since, places = len(axioms), rows["place"]
        texts = [
            _OLD_ROLE_GROUP.sub(f":{sctid.ROLE_GROUP}", text) if ":roleGroup" in text else text
            for text in rows["owlExpression"].tolist()
        ]
        for start in range(0, len(texts), _ROWS_AT_ONCE):
            batch = slice(start, start + _ROWS_AT_ONCE)
            for row in parser.left_over(texts[batch], places[batch]):
                place = int(places[start + row])
                try:
                    axioms.add(parser.parse(texts[start + row]), place)
                except InputError as error:
                    where = Location(self.files[file_of(place)], line_of(place))
                    raise InputError(error.cause, *where) from None
        parser.bulk.add_to(axioms, since)


class DeferredAxioms(Axioms):
    """Axioms that are parsed at their first use.

    A structural audit of the released is-a never uses them.
    """

    def __init__(self, earlier: Axioms, definitions: Definitions) -> None:
        self._pending = earlier, definitions

    def __getattr__(self, name: str) -> Any:
        if name not in vars(Axioms()):
            raise AttributeError(name)
        with FILLING:
            if name not in vars(self):  # another thread may have come first
                earlier, definitions = self._pending
                filled = earlier.copy()
                definitions.add_to(filled)
                vars(self).update(vars(filled))
                del self._pending
        return getattr(self, name)


def read_header(rows: Components, ontology: Ontology, first_document: int) -> dict[str, str]:
    """Names the ontology after the OWL ontology reference set; returns the prefixes there."""
    namespaces = {"": WELL_KNOWN["SCTID"]}
    for text, place in rows.rows("owlExpression", "place"):
        if prefix := _PREFIX.fullmatch(text):
            namespaces[prefix[1]] = prefix[2]
        elif header := _HEADER.fullmatch(text):
            ontology.documents[first_document].iri = header[1]
        else:
            raise InputError("expected Prefix(…) or Ontology(…)", *ontology.locate(place))
    return namespaces
