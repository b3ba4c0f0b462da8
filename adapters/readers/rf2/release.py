"""Reads a release, with any deltas and extensions on top of it, into an ontology."""

import re
from collections.abc import Sequence
from datetime import date

import numpy as np

from ontologic.loading.options import LoadOptions
from ontologic.loading.source import Source
from ontologic.ontology import concrete_values, sctid
from ontologic.ontology.axioms import Axioms
from ontologic.ontology.model import DEPRECATED, IRI, Expression, Ontology
from ontologic.ontology.places import place_of
from ontologic.support.errors import InputError, UsageError

from ..delimited import among
from .completeness import report_missing, require_base, require_concept_file
from .components import Components
from .definitions import DeferredAxioms, Definitions, read_header
from .labels import add_labels
from .layout import Kind, release_files
from .modules import warn_of_other_versions
from .names import Names
from .rows import FileRows
from .stated_relationships import never_grouped

_FIRST_STATED_FORM = 20080731  # stated rows with earlier dates do not cover the release
_REPLACED_BY, _CONSIDER = "IAO:0100001", "oboInOwl:consider"
_ASSOCIATIONS = {
    900000000000526001: _REPLACED_BY,  # REPLACED BY
    900000000000527005: _REPLACED_BY,  # SAME AS
    900000000000523009: _CONSIDER,  # POSSIBLY EQUIVALENT TO
    900000000000528000: _CONSIDER,  # WAS A
    900000000000530003: _CONSIDER,  # ALTERNATIVE
    1186921001: _CONSIDER,  # POSSIBLY REPLACED BY
    1186924009: _CONSIDER,  # PARTIALLY EQUIVALENT TO
}


def read_release(sources: Sequence[Source], ontology: Ontology, options: LoadOptions) -> None:
    """Adds a release, with the deltas and extensions that follow it."""
    _Release(sources, ontology, options).read()


def _date_number(text: str) -> int:
    try:
        if re.fullmatch(r"\d{4}(-?)\d\d\1\d\d", text):
            return int(date.fromisoformat(text).isoformat().replace("-", ""))
    except ValueError:
        pass
    raise UsageError(f"--as-of {text} is not a date; write it like 20240131 or 2024-01-31")


class _Release:
    """The translation of a release's current components."""

    def __init__(self, sources: Sequence[Source], ontology: Ontology, options: LoadOptions) -> None:
        self.ontology, self.options, self.name = ontology, options, sources[0].name
        self.as_of = None if options.as_of is None else _date_number(options.as_of)
        self.files = release_files(sources, self.as_of is not None, ontology.warnings.append)
        require_concept_file(self.files)
        self.first_document = len(ontology.documents)
        ontology.release = self.rows = FileRows(self.files, ontology, self.as_of)
        self.concepts = self.rows[Kind.CONCEPT]
        self.names = Names(self.concepts["id"])
        self.inactive = np.sort(self.concepts["id"][~self.concepts["active"]])

    def read(self) -> None:
        inferred, stated = self._relationships()
        owl = self._active(Kind.OWL)
        header = owl["refsetId"] == sctid.OWL_ONTOLOGY_REFSET
        namespaces = read_header(owl.where(header), self.ontology, self.first_document)
        owl = self._of_active_concepts(owl.where(~header), "referencedComponentId", "OWL axioms")
        self._require_whole(inferred, stated, owl)
        self._add_concepts()
        self._add_associations()
        descriptions, members = self._active(Kind.DESCRIPTION), self._active(Kind.LANGUAGE)
        add_labels(descriptions, members, self.options.language, self.names, self.ontology)
        del descriptions, members
        self._add_released(inferred)
        self._add_released_values()
        self._add_definitions(self._definitions(owl, stated, namespaces), inferred)

    def _active(self, kind: Kind) -> Components:
        return self.rows[kind].active()

    def _of_active_concepts(self, rows: Components, column: str, what: str) -> Components:
        stale = among(rows[column], self.inactive)
        if stale.any():
            self.ontology.skipped[f"{what} of inactive concepts"] += int(stale.sum())
        return rows.where(~stale)

    def _relationships(self) -> tuple[Components, Components]:
        rows = self._active(Kind.RELATIONSHIP)
        rows = self._of_active_concepts(rows, "sourceId", "active relationships")
        inferred = rows["characteristicTypeId"] == sctid.INFERRED
        stated = rows["characteristicTypeId"] == sctid.STATED
        if others := int((~inferred & ~stated).sum()):
            self.ontology.skipped["additional and qualifying relationships"] += others
        is_early = self.as_of is not None and self.as_of < _FIRST_STATED_FORM
        if is_early and not np.isin(rows["sourceId"][inferred], rows["sourceId"][stated]).all():
            stated[:] = False
        return rows.where(inferred), rows.where(stated)

    def _require_whole(self, inferred: Components, stated: Components, owl: Components) -> None:
        ends = [(rows, end) for rows in (inferred, stated) for end in ("sourceId", "destinationId")]
        references = [*ends, (owl, "referencedComponentId")]
        dependencies = self._active(Kind.MODULE_DEPENDENCY)
        report_missing(self.concepts["id"], references, dependencies, self.ontology)
        require_base(self.files)
        warn_of_other_versions(dependencies, self.concepts, self.ontology)
        if not self.concepts["active"].any():
            when = "" if self.as_of is None else f" as of {self.as_of}"
            raise InputError(f"the release has no active concept{when}", self.name)

    def _add_concepts(self) -> None:
        active = self.concepts.active()
        declared = zip(self.names.of(active["id"]), active["place"].tolist(), strict=True)
        self.ontology.declared["Class"].update(declared)
        for concept, place in self.concepts.where(~self.concepts["active"]).rows("id", "place"):
            mark = DEPRECATED, "true", "xsd:boolean"
            self.ontology.annotations.add(sctid.term(concept), mark, place)

    def _add_associations(self) -> None:
        rows = self._active(Kind.ASSOCIATION)
        rows = rows.where(among(rows["referencedComponentId"], self.inactive))
        for refset, concept, target, place in rows.rows(
            "refsetId", "referencedComponentId", "targetComponentId", "place"
        ):
            if refset in _ASSOCIATIONS:
                link = _ASSOCIATIONS[refset], sctid.term(target), IRI
                self.ontology.annotations.add(sctid.term(concept), link, place)

    def _add_released(self, inferred: Components) -> None:
        parents: list[Expression] = [*self.names.of(inferred["destinationId"])]
        attributes = np.flatnonzero(inferred["typeId"] != sctid.IS_A)
        roles = self.names.of(inferred["typeId"][attributes])
        shared: dict[Expression, Expression] = {}
        for row, role in zip(attributes.tolist(), roles, strict=True):
            restriction = "ObjectSomeValuesFrom", role, parents[row]
            parents[row] = shared.setdefault(restriction, restriction)
        released = self.ontology.released
        pairs = zip(self.names.of(inferred["sourceId"]), parents, strict=True)
        released.items.extend(("SubClassOf", child, parent) for child, parent in pairs)
        released.places.extend(inferred["place"].tolist())

    def _add_released_values(self) -> None:
        rows = self._active(Kind.CONCRETE_VALUE)
        rows = self._of_active_concepts(rows, "sourceId", "active relationships")
        rows = rows.where(rows["characteristicTypeId"] == sctid.INFERRED)
        for source, kind, value, place in rows.rows("sourceId", "typeId", "value", "place"):
            literal = concrete_values.literal(value)
            if not literal:
                cause = f'the value is {value[:40]!r}, not one such as #500, "text" or true'
                raise InputError(cause, *self.ontology.locate(place))
            restriction = "DataHasValue", sctid.term(kind), literal
            self.ontology.released.add(("SubClassOf", sctid.term(source), restriction), place)

    def _definitions(
        self, owl: Components, stated: Components, namespaces: dict[str, str]
    ) -> Definitions:
        defined: set[int] = set()
        ungrouped: set[int] = set()
        if len(stated["id"]):
            status = self.concepts["definitionStatusId"]
            defined = set(self.concepts["id"][status == sctid.DEFINED].tolist())
            ungrouped = never_grouped(self._active(Kind.ATTRIBUTE_DOMAIN))
        files = [document.path for document in self.ontology.documents]
        texts = Components({name: owl[name] for name in ("owlExpression", "place")})
        prefixes = self.ontology.prefixes
        return Definitions(texts, stated, defined, ungrouped, namespaces, prefixes, files)

    def _add_definitions(self, definitions: Definitions, inferred: Components) -> None:
        ontology, place = self.ontology, place_of(self.first_document)
        definitions.declare_attributes(ontology)
        has_released = bool((inferred["typeId"] == sctid.IS_A).any())
        if not definitions:
            if self.options.stated or not has_released:
                lacks = "" if self.options.stated else "inferred is-a, no "
                cause = f"the release has no {lacks}OWL axiom and no stated relationship"
                raise InputError(cause, self.name)
            ontology.warn(place, "the release states no axioms, so its inferred rows stand in")
            _copy(ontology.released, ontology.axioms)
            self.rows.states_axioms = False
        elif not has_released and not self.options.stated:
            ontology.warn(place, "the release has no inferred is-a, so audits use the stated one")
        ontology.prefers_released = has_released and not self.options.stated
        if ontology.prefers_released:
            ontology.axioms = DeferredAxioms(ontology.axioms, definitions)
        else:
            definitions.add_to(ontology.axioms)


def _copy(source: Axioms, target: Axioms) -> None:
    target.items.extend(source.items)
    target.places += source.places
