"""Builds small RF2 releases."""

import zipfile

from ontologic import load
from ontologic.ontology import sctid

ROOT = sctid.ROOT
A, B, C, D = 100001, 100002, 100003, 100004
SITE, CAUSE, LATERALITY = 200001, 200002, 272741003
MODULE = 900000000000207008
OLD, NEW = 20200131, 20210131
REFSET = "refsetId referencedComponentId"
LAYOUTS = {
    "concept": ("sct2_Concept_{}", "definitionStatusId"),
    "description": ("sct2_Description_{}-en", "conceptId languageCode typeId term caseId"),
    "inferred": (
        "sct2_Relationship_{}",
        "sourceId destinationId relationshipGroup typeId characteristicTypeId modifierId",
    ),
    "owl": ("sct2_sRefset_OWLExpression{}", f"{REFSET} owlExpression"),
    "language": ("der2_cRefset_Language{}-en", f"{REFSET} acceptabilityId"),
    "association": ("der2_cRefset_Association{}", f"{REFSET} targetComponentId"),
    "mrcm": ("der2_cissccRefset_MRCMAttributeDomain{}", f"{REFSET} grouped contentTypeId"),
    "module": (
        "der2_ssRefset_ModuleDependency{}",
        f"{REFSET} sourceEffectiveTime targetEffectiveTime",
    ),
    "concrete": (
        "sct2_RelationshipConcreteValues_{}",
        "sourceId value relationshipGroup typeId characteristicTypeId modifierId",
    ),
    "definition": ("sct2_TextDefinition_{}-en", "conceptId languageCode typeId term caseId"),
    "simple": ("der2_Refset_Simple{}", REFSET),
    "map": ("der2_iscRefset_ExtendedMap{}", f"{REFSET} mapGroup mapTarget correlationId"),
}
LAYOUTS["stated"] = ("sct2_StatedRelationship_{}", LAYOUTS["inferred"][1])


class Release:
    def __init__(self, first_id=1000):
        self.rows, self.last_id = {"concept": []}, first_id

    def add(self, kind, *fields, id=None, time=OLD, active=1):
        self.last_id += 1
        id = self.last_id if id is None else id
        self.rows.setdefault(kind, []).append((id, time, active, MODULE, *fields))
        return id

    def concepts(self, *ids, status=sctid.PRIMITIVE, **state):
        for id in ids:
            self.add("concept", status, id=id, **state)

    def link(self, source, target, type=sctid.IS_A, group=0, kind="inferred", **state):
        characteristic = sctid.STATED if kind == "stated" else sctid.INFERRED
        return self.add(kind, source, target, group, type, characteristic, 1, **state)

    def axiom(self, concept, text, **state):
        return self.add("owl", sctid.OWL_AXIOM_REFSET, concept, text, **state)

    def describe(self, concept, text, type=sctid.SYNONYM, preferred_in=(), code="en", **state):
        id = self.add("description", concept, code, type, text, 1, **state)
        for refset in preferred_in:
            self.add("language", refset, id, sctid.PREFERRED)
        return id

    def files(self, release_type="Snapshot"):
        texts = {}
        for kind, rows in self.rows.items():
            name, columns = LAYOUTS[kind]
            lines = [f"id effectiveTime active moduleId {columns}".split(), *rows]
            path = f"{release_type}/Terminology/{name.format(release_type)}_INT_{NEW}.txt"
            texts[path] = "".join("\t".join(map(str, line)) + "\r\n" for line in lines)
        return texts

    def write(self, folder, release_type="Snapshot", encode=str.encode):
        for name, text in self.files(release_type).items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(encode(text))
        return folder

    def zip(self, path):
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, text in self.files().items():
                archive.writestr(f"Release/{name}", text)
        return path


def base():
    """ROOT above A above B, and C, which the axioms put under A and the release under ROOT."""
    release = Release()
    release.concepts(ROOT, A, B, C)
    for number, (child, parent) in enumerate([(A, ROOT), (B, A), (C, ROOT)], 1):
        release.link(child, parent, id=number)
    for child, parent in [(A, ROOT), (B, A), (C, A)]:
        release.axiom(child, f"SubClassOf(:{child} :{parent})", id=f"uuid-of-{child}")
    return release


BASE_EDGES = {(A, ROOT), (B, A), (C, ROOT)}


def read(*files, **options):
    return load(*files, no_cache=True, **options)


def rows(ontology, predicate):
    """With each SCTID as its number."""
    return {
        tuple(int(value[6:]) if str(value).startswith("SCTID:") else value for value in row)
        for row in ontology.facts.table(predicate)
    }
