"""Writes small RF2 releases from rows."""

from ontologic.ontology import sctid

_LINK = "relationshipGroup typeId characteristicTypeId modifierId"
_MEMBER = "refsetId referencedComponentId"
_RULE = "ruleStrengthId contentTypeId"
FILES = {
    "concept": ("sct2_Concept_", "definitionStatusId"),
    "description": ("sct2_Description_", "conceptId languageCode typeId term caseSignificanceId"),
    "relationship": ("sct2_Relationship_", f"sourceId destinationId {_LINK}"),
    "value": ("sct2_RelationshipConcreteValues_", f"sourceId value {_LINK}"),
    "owl": ("sct2_sRefset_OWLExpression", f"{_MEMBER} owlExpression"),
    "language": ("der2_cRefset_Language", f"{_MEMBER} acceptabilityId"),
    "association": ("der2_cRefset_Association", f"{_MEMBER} targetComponentId"),
    "simple": ("der2_Refset_Simple", _MEMBER),
    "map": ("der2_iisRefset_ComplexMap", f"{_MEMBER} mapGroup mapPriority mapTarget"),
    "domain": ("der2_sRefset_MRCMDomain", f"{_MEMBER} domainConstraint"),
    "attribute": (
        "der2_cissccRefset_MRCMAttributeDomain",
        f"{_MEMBER} domainId grouped attributeCardinality attributeInGroupCardinality {_RULE}",
    ),
    "range": ("der2_sccRefset_MRCMAttributeRange", f"{_MEMBER} rangeConstraint {_RULE}"),
    "scope": ("der2_cRefset_MRCMModuleScope", f"{_MEMBER} mrcmRuleRefsetId"),
}


class Release:
    """Rows by kind of file. Each starts with id, time, active and module."""

    def __init__(self):
        self.rows = {kind: [] for kind in FILES}
        self.count = 0

    def add(self, kind, *fields, id=None, time=20000101, active=1, module=sctid.MODEL_COMPONENT):
        self.count += 1
        if not id and FILES[kind][1].startswith("refsetId"):
            id = f"00000000-0000-4000-8000-{self.count:012}"
        id = id or int(sctid.synthetic_id(self.count, "11" if kind == "description" else "12"))
        self.rows[kind].append((id, time, active, module, *fields))

    def concept(self, id, *parents, status=sctid.PRIMITIVE, **state):
        self.add("concept", status, id=id, **state)
        for parent in parents:
            self.relate(id, sctid.IS_A, parent)

    def relate(self, source, type, value, group=0, **state):
        kind = "value" if isinstance(value, str) else "relationship"
        self.add(kind, source, value, group, type, sctid.INFERRED, sctid.EXISTENTIAL, **state)

    def write(self, folder):
        folder.mkdir(exist_ok=True)
        for kind, (name, columns) in FILES.items():
            if self.rows[kind]:
                lines = [f"id effectiveTime active moduleId {columns}".split(), *self.rows[kind]]
                text = "".join("\t".join(map(str, line)) + "\n" for line in lines)
                (folder / f"{name}Snapshot_INT_20000101.txt").write_text(text, "utf-8")
        return folder
