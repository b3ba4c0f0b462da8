"""The RDF terms that stand for OWL constructors, for mapping in either direction."""

from ontologic.ontology.owl.grammar import (
    ANNOTATION,
    CHARACTERISTICS,
    CLASS,
    DATA,
    DATATYPE,
    INDIVIDUAL,
    OBJECT,
)

TYPE = "rdf:type"
ENTITY_TYPES = {
    CLASS: "owl:Class",
    OBJECT: "owl:ObjectProperty",
    DATA: "owl:DatatypeProperty",
    ANNOTATION: "owl:AnnotationProperty",
    INDIVIDUAL: "owl:NamedIndividual",
    DATATYPE: "rdfs:Datatype",
}
# The keys of the next three follow "Object" or "Data".
CONNECTIVES = {
    "IntersectionOf": "owl:intersectionOf",
    "UnionOf": "owl:unionOf",
    "OneOf": "owl:oneOf",
}
FILLERS = {
    "SomeValuesFrom": "owl:someValuesFrom",
    "AllValuesFrom": "owl:allValuesFrom",
    "HasValue": "owl:hasValue",
}
CARDINALITIES = {  # unqualified, qualified
    "MinCardinality": ("owl:minCardinality", "owl:minQualifiedCardinality"),
    "MaxCardinality": ("owl:maxCardinality", "owl:maxQualifiedCardinality"),
    "ExactCardinality": ("owl:cardinality", "owl:qualifiedCardinality"),
}
PROPERTY_TYPES = {
    **{f"{each}ObjectProperty": f"owl:{each}Property" for each in CHARACTERISTICS},
    "FunctionalDataProperty": "owl:FunctionalProperty",
}
# Axioms that are one triple from their first argument to their second.
PREDICATES = {
    "SubClassOf": "rdfs:subClassOf",
    "EquivalentClasses": "owl:equivalentClass",
    "DatatypeDefinition": "owl:equivalentClass",
    "DisjointClasses": "owl:disjointWith",
    "InverseObjectProperties": "owl:inverseOf",
    "EquivalentObjectProperties": "owl:equivalentProperty",
    "EquivalentDataProperties": "owl:equivalentProperty",
    "DisjointObjectProperties": "owl:propertyDisjointWith",
    "DisjointDataProperties": "owl:propertyDisjointWith",
    "SameIndividual": "owl:sameAs",
    "DifferentIndividuals": "owl:differentFrom",
    **{
        constructor.format(kind): predicate
        for kind in (OBJECT, DATA, ANNOTATION)
        for constructor, predicate in (
            ("Sub{}Of", "rdfs:subPropertyOf"),
            ("{}Domain", "rdfs:domain"),
            ("{}Range", "rdfs:range"),
        )
    },
}
# Axioms that are a node with a list of members, unless there are two.
GROUPS = {
    "DisjointClasses": "owl:AllDisjointClasses",
    "DisjointObjectProperties": "owl:AllDisjointProperties",
    "DisjointDataProperties": "owl:AllDisjointProperties",
    "DifferentIndividuals": "owl:AllDifferent",
}
SWRL = "http://www.w3.org/2003/11/swrl#"
# Each atom's type, and the predicates of its arguments, in that namespace.
SWRL_ATOMS = {
    "ClassAtom": ("ClassAtom", "classPredicate", "argument1"),
    "DataRangeAtom": ("DataRangeAtom", "dataRange", "argument1"),
    "ObjectPropertyAtom": ("IndividualPropertyAtom", "propertyPredicate", "argument1", "argument2"),
    "DataPropertyAtom": ("DatavaluedPropertyAtom", "propertyPredicate", "argument1", "argument2"),
    "SameIndividualAtom": ("SameIndividualAtom", "argument1", "argument2"),
    "DifferentIndividualsAtom": ("DifferentIndividualsAtom", "argument1", "argument2"),
    "BuiltInAtom": ("BuiltinAtom", "builtin", "arguments"),
}
BUILT_IN_ANNOTATION_PROPERTIES = frozenset(
    (
        "rdfs:label",
        "rdfs:comment",
        "rdfs:seeAlso",
        "rdfs:isDefinedBy",
        "owl:deprecated",
        "owl:versionInfo",
        "owl:priorVersion",
        "owl:backwardCompatibleWith",
        "owl:incompatibleWith",
    )
)


def is_reserved(name: str) -> bool:
    """Whether a name is in OWL's reserved vocabulary."""
    return name.startswith(("owl:", "rdf:", "rdfs:", "xsd:"))
