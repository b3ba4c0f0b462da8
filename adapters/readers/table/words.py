"""What the words in a table's relation, type and obsolete columns mean."""

from ontologic.ontology.owl.grammar import ANNOTATION, CLASS, DATA, DATATYPE, INDIVIDUAL, OBJECT

from .headings import plain

IS_A, INVERSE_IS_A = "SubClassOf", "SuperClassOf"
_AXIOMS = {
    IS_A: "isa isan isaattribute 116680003 subclass subclassof issubclassof subtype subtypeof"
    " kindof isakindof typeof childof ischildof parent hasparent broader hasbroader",
    INVERSE_IS_A: "superclassof hassubclass inverseisa subsumes parentof haschild narrower",
    "EquivalentClasses": "equivalentclass equivalentto sameas",
    "DisjointClasses": "disjointwith disjointfrom",
}
_AXIOM_OF = {word: axiom for axiom, words in _AXIOMS.items() for word in words.split()}
_KINDS = {kind.lower(): kind for kind in (CLASS, OBJECT, DATA, ANNOTATION, INDIVIDUAL, DATATYPE)}
_KINDS |= {"datatypeproperty": DATA, "individual": INDIVIDUAL}
_TRUTH = dict.fromkeys(("true", "t", "yes", "y", "x", "1", "1.0", "obsolete", "deprecated"), True)
_TRUTH |= dict.fromkeys(("false", "f", "no", "n", "0", "0.0", ""), False)


def axiom_named(relation: str) -> str | None:
    """The kind of axiom that a relation stands for, or None for an object property.

    >>> [axiom_named(each) for each in ("Is a", "biolink:subclass_of", "part_of")]
    ['SubClassOf', 'SubClassOf', None]
    """
    return _AXIOM_OF.get(_word(relation))


def kind_named(text: str) -> str | None:
    """The kind of entity that a type such as `owl:Class` or `object property` names."""
    is_standard = ":" not in text or text.startswith(("owl:", "rdfs:", "http://www.w3.org/"))
    return _KINDS.get(_word(text)) if is_standard else None


def truth_of(text: str) -> bool | None:
    """Whether a cell says yes or no, if it says either."""
    return _TRUTH.get(text.lower())


def _word(text: str) -> str:
    for separator in "#/:":
        text = text.rstrip(">").rpartition(separator)[2]
    return plain(text)
