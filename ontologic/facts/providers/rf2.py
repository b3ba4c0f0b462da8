"""SNOMED CT: the rows of a release. Each relation is computed alone, since each may be large.

The `rf2_` relations mirror the files. The others hold active rows without their ids and dates,
and take a fraction of the time and memory.
"""

from collections.abc import Callable

import numpy as np

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.release_columns import active, chosen, encoded, joined
from ontologic.facts.schema import Input
from ontologic.ontology import sctid
from ontologic.ontology.model import Ontology
from ontologic.ontology.release_rows import Columns, ReleaseRows

_STATE = "Time=effectiveTime Active=active Module=moduleId"
_MEMBER = f"Member=id {_STATE} Refset=refsetId"
_LINK = "Group=relationshipGroup Type=typeId Characteristic=characteristicTypeId"
_LINK_COLUMNS = "id", "sourceId", "relationshipGroup", "typeId", "characteristicTypeId", "place"


class _Relation:
    """The provider of one relation. Its signature gives the column of each argument."""

    def __init__(
        self,
        signature: str,
        rows: str | Callable[[ReleaseRows], Columns],
        meaning: str,
        public: bool = True,
    ) -> None:
        self.name, *pairs = signature.split()
        self.columns, self.rows = dict(pair.split("=") for pair in pairs), rows
        self.__name__ = f"{__name__}.{self.name}"
        self.INPUTS = (Input(self.name, tuple(self.columns), f"RF2: {meaning}", public),)

    def provide(self, ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
        release = ontology.release
        if release is None:
            return {self.name: Table(np.empty((0, len(self.columns)), np.int32), symbols)}
        rows = release.rows(self.rows) if isinstance(self.rows, str) else self.rows(release)
        codes = [encoded(rows, name, symbols) for name in self.columns.values()]
        return {self.name: Table(np.stack(codes, axis=1), symbols, rows["place"])}


def _relationships(release: ReleaseRows) -> Columns:
    """The active rows of both files. A row has a destination or a concrete value."""
    plain, concrete = active(release.rows("RELATIONSHIP")), active(release.rows("CONCRETE_VALUE"))
    rows = joined([plain, concrete], _LINK_COLUMNS)
    rows["destinationId"] = np.concatenate([plain["destinationId"], np.zeros_like(concrete["id"])])
    rows["value"] = np.concatenate([np.full(len(plain["id"]), None), concrete["value"]])
    return rows


def _attributes(release: ReleaseRows) -> Columns:
    rows = _relationships(release)
    inferred = rows["characteristicTypeId"] == sctid.INFERRED
    return chosen(rows, inferred & (rows["typeId"] != sctid.IS_A))


PROVIDERS = (
    _Relation(
        f"rf2_concept Concept=id {_STATE} DefinitionStatus=definitionStatusId",
        "CONCEPT",
        "a concept's row. Active is 1 or 0, and Time is a number such as 20240131.",
    ),
    _Relation(
        f"rf2_description Description=id {_STATE} Concept=conceptId Language=languageCode"
        " Type=typeId Term=term CaseSignificance=caseSignificanceId",
        "DESCRIPTION",
        "a description's or text definition's row.",
    ),
    _Relation(
        f"rf2_relationship Relationship=id {_STATE} Source=sourceId Destination=destinationId"
        f" {_LINK} Modifier=modifierId",
        "RELATIONSHIP",
        "a relationship's row, inferred, stated or other.",
    ),
    _Relation(
        f"rf2_concrete_value Relationship=id {_STATE} Source=sourceId Value=value"
        f" {_LINK} Modifier=modifierId",
        "CONCRETE_VALUE",
        'the row of a relationship to a value as it is written, such as "#500".',
    ),
    _Relation(
        f"rf2_language_member {_MEMBER} Description=referencedComponentId"
        " Acceptability=acceptabilityId",
        "LANGUAGE",
        "a row of a language reference set.",
    ),
    _Relation(
        f"rf2_owl_member {_MEMBER} Concept=referencedComponentId Expression=owlExpression",
        "OWL",
        "a row of the OWL axiom or ontology reference set.",
    ),
    _Relation(
        f"rf2_association {_MEMBER} Component=referencedComponentId Target=targetComponentId",
        "ASSOCIATION",
        "a row of an association reference set, such as SAME AS.",
    ),
    _Relation(
        f"rf2_module_dependency {_MEMBER} Needed=referencedComponentId"
        " SourceTime=sourceEffectiveTime TargetTime=targetEffectiveTime",
        "MODULE_DEPENDENCY",
        "Module, in its version of SourceTime, depends on Needed in that of TargetTime.",
    ),
    _Relation(
        f"rf2_member {_MEMBER} Component=referencedComponentId",
        lambda release: release.members(),
        "a row of any reference set other than language and OWL: simple, map, MRCM and so on.",
    ),
    _Relation(
        "rf2_field Member=id Field=field Value=value",
        lambda release: release.fields(),
        'a further field of an rf2_member, by its name in the header, such as "mapTarget".',
    ),
    _Relation(
        "active_description Description=id Concept=conceptId Language=languageCode Type=typeId"
        " Term=term",
        lambda release: active(release.rows("DESCRIPTION")),
        "an active description or text definition.",
    ),
    _Relation(
        "acceptability Description=referencedComponentId Refset=refsetId"
        " Acceptability=acceptabilityId",
        lambda release: active(release.rows("LANGUAGE")),
        "a description is preferred or acceptable in a dialect.",
    ),
    _Relation(
        "refset_member Refset=refsetId Component=referencedComponentId",
        lambda release: active(release.members()),
        "an active rf2_member.",
    ),
    _Relation(
        "released_attribute Source=sourceId Group=relationshipGroup Type=typeId Value=target",
        _attributes,
        "an active inferred attribute. Value is a concept, or a concrete value in its shortest"
        ' spelling, such as "#0.5".',
    ),
    _Relation(
        f"active_relationship Source=sourceId Value=target {_LINK} Row=row",
        _relationships,
        "an active relationship to a concept or a value. Row numbers them.",
        public=False,
    ),
    _Relation(
        "language_row Description=referencedComponentId Refset=refsetId"
        " Acceptability=acceptabilityId Row=row",
        lambda release: active(release.rows("LANGUAGE")),
        "the same as acceptability. Row numbers them.",
        public=False,
    ),
)
