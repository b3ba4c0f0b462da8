"""What each tag means."""

from ontologic.ontology.model import DEPRECATED, LABEL

COMMENT, XREF = "rdfs:comment", "oboInOwl:hasDbXref"
NAMESPACE = "oboInOwl:hasOBONamespace"
REPLACED_BY = "IAO:0100001"
BOOLEAN = "xsd:boolean"

CHARACTERISTICS = {
    "is_transitive": "TransitiveObjectProperty",
    "is_reflexive": "ReflexiveObjectProperty",
    "is_symmetric": "SymmetricObjectProperty",
    "is_asymmetric": "AsymmetricObjectProperty",
    "is_functional": "FunctionalObjectProperty",
    "is_inverse_functional": "InverseFunctionalObjectProperty",
}
LOGICAL = frozenset(
    {
        *CHARACTERISTICS,
        "is_a",
        "relationship",
        "intersection_of",
        "union_of",
        "equivalent_to",
        "disjoint_from",
        "domain",
        "range",
        "inverse_of",
        "transitive_over",
        "holds_over_chain",
        "equivalent_to_chain",
        "instance_of",
    }
)
OLD_TAGS = {
    "xref_analog": "xref",
    "xref_unknown": "xref",
    "xref_unk": "xref",
    "use_term": "consider",
    "inverse_of_on_instance_level": "inverse_of",
    "instance_level_is_transitive": "is_transitive",
}
SCOPES = {
    "EXACT": "oboInOwl:hasExactSynonym",
    "BROAD": "oboInOwl:hasBroadSynonym",
    "NARROW": "oboInOwl:hasNarrowSynonym",
    "RELATED": "oboInOwl:hasRelatedSynonym",
}
SYNONYMS = {"synonym": "RELATED"} | {f"{scope.lower()}_synonym": scope for scope in SCOPES}
FLAGS = frozenset(
    {
        "is_obsolete",
        "is_anonymous",
        "is_cyclic",
        "is_anti_symmetric",
        "is_metadata_tag",
        "is_class_level",
        "builtin",
    }
)
# Any other tag is the property of its own name in oboInOwl.
PROPERTIES = {
    "name": LABEL,
    "def": "IAO:0000115",
    "comment": COMMENT,
    "remark": COMMENT,
    "xref": XREF,
    "namespace": NAMESPACE,
    "alt_id": "oboInOwl:hasAlternativeId",
    "subset": "oboInOwl:inSubset",
    "is_obsolete": DEPRECATED,
    "replaced_by": REPLACED_BY,
    "is_anti_symmetric": "IAO:0000427",
    "expand_expression_to": "IAO:0000424",
    "expand_assertion_to": "IAO:0000425",
    "format-version": "oboInOwl:hasOBOFormatVersion",
    "namespace-id-rule": "oboInOwl:NamespaceIdRule",
    "seeAlso": "rdfs:seeAlso",
}
DEFERRED = frozenset(
    {
        *SYNONYMS,
        "id",
        "def",
        "comment",
        "xref",
        "namespace",
        "subset",
        "created_by",
        "creation_date",
    }
)
KNOWN = frozenset(
    {*LOGICAL, *DEFERRED, *FLAGS, *PROPERTIES, "consider", "property_value", "disjoint_over"}
)


def property_of(tag: str) -> str:
    """The annotation property that a tag stands for."""
    return PROPERTIES.get(tag) or f"oboInOwl:{tag}"


DEFERRED_PROPERTIES = frozenset({*SCOPES.values(), *map(property_of, DEFERRED)})
