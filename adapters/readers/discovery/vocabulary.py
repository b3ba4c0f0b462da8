"""The keys of Discovery JSON, and the OWL that they stand for."""

from ontologic.ontology.model import LABEL

NAMESPACE = "http://www.DiscoveryDataService.org/InformationModel/Ontology#"
OTHER_AXIOMS = "OtherAxiom"  # our addition: functional syntax, for what has no key

SECTIONS = {
    "Class": "Class",
    "ObjectProperty": "ObjectProperty",
    "DataProperty": "DataProperty",
    "AnnotationProperty": "AnnotationProperty",
    "DataType": "Datatype",
    "Individual": "NamedIndividual",
}
TEXTS = {"name": LABEL, "description": "rdfs:comment"}
OWN_TEXTS = {"id": "id", "code": "code", "scheme": "codeScheme"}  # local names in NAMESPACE
IS_A = {
    "Class": "SubClassOf",
    "ObjectProperty": "SubObjectPropertyOf",
    "DataProperty": "SubDataPropertyOf",
    "AnnotationProperty": "SubAnnotationPropertyOf",
}

# What follows the entity in an axiom: a class expression, a data range, a name, or nothing.
EXPRESSION, RANGE, PROPERTY, NAME, FLAG = "expression", "range", "property", "name", "flag"
_CHARACTERISTICS = "Functional InverseFunctional Reflexive Irreflexive Symmetric Asymmetric"
AXIOMS = {
    "Class": {
        "SubClassOf": ("SubClassOf", EXPRESSION),
        "EquivalentTo": ("EquivalentClasses", EXPRESSION),
        "DisjointWithClass": ("DisjointClasses", NAME),
    },
    "ObjectProperty": {
        "SubObjectPropertyOf": ("SubObjectPropertyOf", PROPERTY),
        "InversePropertyOf": ("InverseObjectProperties", PROPERTY),
        "DisjointWithProperty": ("DisjointObjectProperties", PROPERTY),
        "PropertyDomain": ("ObjectPropertyDomain", EXPRESSION),
        "PropertyRange": ("ObjectPropertyRange", EXPRESSION),
        **{
            f"Is{each}": (f"{each}ObjectProperty", FLAG)
            for each in [*_CHARACTERISTICS.split(), "Transitive"]
        },
    },
    "DataProperty": {
        "SubDataPropertyOf": ("SubDataPropertyOf", PROPERTY),
        "DisjointWithProperty": ("DisjointDataProperties", PROPERTY),
        "PropertyDomain": ("DataPropertyDomain", EXPRESSION),
        "PropertyRange": ("DataPropertyRange", RANGE),
        "IsFunctional": ("FunctionalDataProperty", FLAG),
    },
    "AnnotationProperty": {"SubAnnotationPropertyOf": ("SubAnnotationPropertyOf", PROPERTY)},
    "Datatype": {},
    "NamedIndividual": {},
}
LISTS = {"Intersection": "ObjectIntersectionOf", "Union": "ObjectUnionOf"}
QUANTIFIERS = {"some": "SomeValuesFrom", "only": "AllValuesFrom"}
BOUNDS = ("Exact", "Min", "Max")
