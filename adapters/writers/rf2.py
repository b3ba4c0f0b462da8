"""Writes a synthetic terminology as a zipped RF2 Snapshot, the same bytes every time."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from hashlib import blake2b
from itertools import count, islice
from typing import BinaryIO
from zipfile import ZIP_DEFLATED, ZipFile

from ontologic.loading.protocols import Writer
from ontologic.ontology import concrete_values, sctid
from ontologic.ontology.model import LABEL, Axiom, Expression, Ontology
from ontologic.ontology.owl.render import functional
from ontologic.ontology.prefixes import WELL_KNOWN
from ontologic.support.errors import UsageError

DATE = "20000101"  # before any real release
_COMMON = f"{DATE}\t1\t{sctid.MODEL_COMPONENT}"
_REFSET = "refsetId referencedComponentId"
_LINK = "relationshipGroup typeId characteristicTypeId modifierId"
_RULE = "ruleStrengthId contentTypeId"
# The file and the further columns of each reference set of the concept model.
_MRCM = {
    sctid.MRCM_DOMAINS: (
        "sssssssRefset_MRCMDomain",
        "domainConstraint parentDomain proximalPrimitiveConstraint proximalPrimitiveRefinement"
        " domainTemplateForPrecoordination domainTemplateForPostcoordination guideURL",
    ),
    sctid.MRCM_ATTRIBUTE_DOMAINS: (
        "cissccRefset_MRCMAttributeDomain",
        f"domainId grouped attributeCardinality attributeInGroupCardinality {_RULE}",
    ),
    sctid.MRCM_RANGES: ("ssccRefset_MRCMAttributeRange", f"rangeConstraint attributeRule {_RULE}"),
}
_SEMANTIC_TAG = re.compile(r" \([^()]*\)$")


class Rf2Writer(Writer):
    """The writer of a zipped RF2 Snapshot, for terminologies whose names are SCTIDs.

    An annotation whose property is an MRCM reference set is a row of it, with tabs between fields.
    """

    def write(self, ontology: Ontology, stream: BinaryIO) -> None:
        descriptions = list(_descriptions(ontology))
        items = count(1)
        files = {
            "Terminology/sct2_Concept_Snapshot": ("definitionStatusId", _concepts(ontology)),
            "Terminology/sct2_Description_Snapshot-en": (
                "conceptId languageCode typeId term caseSignificanceId",
                descriptions,
            ),
            "Terminology/sct2_Relationship_Snapshot": (
                f"sourceId destinationId {_LINK}",
                _relationships(ontology, "ObjectSomeValuesFrom", items),
            ),
            "Terminology/sct2_RelationshipConcreteValues_Snapshot": (
                f"sourceId value {_LINK}",
                _relationships(ontology, "DataHasValue", items),
            ),
            "Terminology/sct2_sRefset_OWLExpressionSnapshot": (
                f"{_REFSET} owlExpression",
                _owl_members(ontology),
            ),
            "Refset/Language/der2_cRefset_LanguageSnapshot-en": (
                f"{_REFSET} acceptabilityId",
                (_member(f"{sctid.US_ENGLISH}\t{d}\t{sctid.PREFERRED}") for d, _ in descriptions),
            ),
        }
        for refset, (name, columns) in _MRCM.items():
            if notes := ontology.annotations.select({sctid.term(refset)}):
                pairs = zip(notes.subjects, notes.values, strict=True)
                members = [_member(f"{refset}\t{_id(subject)}\t{rest}") for subject, rest in pairs]
                files[f"Refset/Metadata/der2_{name}Snapshot"] = f"{_REFSET} {columns}", members
        with ZipFile(stream, "w", ZIP_DEFLATED, compresslevel=2) as archive:
            for name, (columns, rows) in files.items():
                path = f"Synthetic_RF2/Snapshot/{name}_INT_{DATE}.txt"
                _write_file(archive, path, columns, rows)


def _write_file(archive: ZipFile, path: str, columns: str, rows: Iterable[tuple[str, str]]) -> None:
    lines = (f"{identifier}\t{_COMMON}\t{rest}\r\n" for identifier, rest in rows)
    with archive.open(path, "w", force_zip64=True) as file:
        file.write(f"id effectiveTime active moduleId {columns}\r\n".replace(" ", "\t").encode())
        while block := "".join(islice(lines, 10_000)):
            file.write(block.encode())


def _id(name: str) -> str:
    if not name.startswith("SCTID:"):
        raise UsageError(f"RF2 cannot hold {name}: it has no SNOMED CT identifier")
    return name[6:]


def _member(fields: str) -> tuple[str, str]:
    """A reference set row, with a UUID that depends on its content alone."""
    h = blake2b(fields.encode(), digest_size=15).hexdigest()
    return f"{h[:8]}-{h[8:12]}-8{h[12:15]}-a{h[15:18]}-{h[18:]}", fields


def _concepts(ontology: Ontology) -> Iterator[tuple[str, str]]:
    defined = {axiom[1] for axiom in ontology.axioms.items if axiom[0] == "EquivalentClasses"}
    for name in dict.fromkeys(name for names in ontology.declared.values() for name in names):
        yield _id(name), str(sctid.DEFINED if name in defined else sctid.PRIMITIVE)


def _descriptions(ontology: Ontology) -> Iterator[tuple[str, str]]:
    labels, items = ontology.annotations.select({LABEL}), count(1)
    for name, label in zip(labels.subjects, labels.values, strict=True):
        full = " ".join(label.split())
        for kind, text in ((sctid.FULL_NAME, full), (sctid.SYNONYM, _SEMANTIC_TAG.sub("", full))):
            identifier = sctid.synthetic_id(next(items), sctid.DESCRIPTION_PARTITION)
            yield identifier, f"{_id(name)}\ten\t{kind}\t{text}\t{sctid.CASE_INSENSITIVE}"


def _relationships(
    ontology: Ontology, form: str, items: Iterator[int]
) -> Iterator[tuple[str, str]]:
    """The rows for the restrictions of one form. `items` numbers them."""
    groups: Counter[str] = Counter()
    role_group, is_a = sctid.term(sctid.ROLE_GROUP), sctid.term(sctid.IS_A)
    for _, source, parent in ontology.released.items:
        group, parts = (
            0,
            [("ObjectSomeValuesFrom", is_a, parent) if isinstance(parent, str) else parent],
        )
        if parts[0][1] == role_group:
            groups[source] += 1
            group, parts = groups[source], list(_conjuncts(parent[2]))
        for _, kind, target in (part for part in parts if part[0] == form):
            value = _id(target) if isinstance(target, str) else concrete_values.spelling(target)
            ends = f"{_id(source)}\t{value}"
            identifier = sctid.synthetic_id(next(items), sctid.RELATIONSHIP_PARTITION)
            yield identifier, f"{ends}\t{group}\t{_id(kind)}\t{sctid.INFERRED}\t{sctid.EXISTENTIAL}"


def _conjuncts(expression: Axiom) -> tuple[Expression, ...]:
    return expression[1:] if expression[0] == "ObjectIntersectionOf" else (expression,)


def _owl_members(ontology: Ontology) -> Iterator[tuple[str, str]]:
    header = sctid.OWL_ONTOLOGY_REFSET
    yield _member(f"{header}\t{sctid.OWL_NAMESPACE}\tPrefix(:=<{WELL_KNOWN['SCTID']}>)")
    for iri in filter(None, (document.iri for document in ontology.documents[:1])):
        yield _member(f"{header}\t{sctid.OWL_HEADER}\tOntology(<{iri}>)")
    for axiom in dict.fromkeys(ontology.axioms.items):
        concept = next(part for part in axiom[1:] if isinstance(part, str))
        text = functional(axiom, lambda name: name.removeprefix("SCTID"))
        yield _member(f"{sctid.OWL_AXIOM_REFSET}\t{_id(concept)}\t{text}")
