"""The OWL axiom that a triple, or a node, states."""

from ontologic.ontology.model import DEPRECATED, IRI, Annotation, Axiom
from ontologic.ontology.owl import rdf_vocabulary as rdf
from ontologic.ontology.owl.grammar import (
    ANNOTATION,
    CLASS,
    DATA,
    DATATYPE,
    FORMS,
    NAME,
    NAMED_FIRST,
    OBJECT,
)

from .expressions import Expressions, Unmappable
from .graph import Term, Triple, is_blank

ASSERTION = "AnnotationAssertion"  # with a subject and an Annotation; it is not kept as an axiom

_ALWAYS = {
    rdf.PREDICATES[constructor]: constructor
    for constructor in (
        "DisjointClasses",
        "InverseObjectProperties",
        "SameIndividual",
        "DifferentIndividuals",
    )
}
_CHARACTERISTICS = {kind: name for name, kind in rdf.PROPERTY_TYPES.items() if "Object" in name}
# OWL 1 puts any number of these on the name of a class, each as a definition.
CLASS_DEFINITIONS = frozenset((*rdf.CONNECTIVES.values(), "owl:complementOf"))
_DEPRECATED_TYPES = ("owl:DeprecatedClass", "owl:DeprecatedProperty")


class AxiomMapper:
    """Maps triples and nodes to OWL axioms.

    Each method raises Unmappable for what states nothing in OWL.
    """

    def __init__(self, expressions: Expressions) -> None:
        self.expressions = expressions
        self.kinds = expressions.kinds

    def annotation(self, predicate: str, value: Term) -> Annotation:
        """The annotation that a predicate and its object give."""
        if isinstance(value, str):
            return (predicate, self.expressions.anonymous(value), IRI)
        return (predicate, value[1], value[2])

    def of_triple(self, triple: Triple) -> Axiom:
        """The axiom or annotation assertion that one triple states."""
        subject, predicate, value = triple
        if predicate == "rdfs:subClassOf":  # the common case, quickly
            read = self.expressions.read
            return ("SubClassOf", read(CLASS, subject), read(CLASS, value))
        if predicate in _ALWAYS:
            return self._build(_ALWAYS[predicate], subject, value)
        if predicate == rdf.TYPE:
            return self._of_type(subject, value)
        if rdf.is_reserved(predicate) and predicate not in self.kinds.properties:
            return self._of_built_in(subject, predicate, value)
        kind = self.kinds.properties.get(predicate)
        fits = kind == (OBJECT if isinstance(value, str) else DATA)
        if fits and predicate not in self.kinds.declared[ANNOTATION]:
            return self._build(f"{kind}Assertion", predicate, subject, value)
        return (ASSERTION, self.expressions.anonymous(subject), self.annotation(predicate, value))

    def of_named_node(self, name: str) -> Axiom:
        """The definition of a name that has an expression's triples.

        OWL 1 defines a class by putting the expression's triples on its name.
        """
        if self.kinds.is_data_range(name):
            return ("DatatypeDefinition", name, self.expressions.described(DATATYPE, name))
        return ("EquivalentClasses", name, self.expressions.described(CLASS, name))

    def of_node(self, kind: str, name: str) -> Axiom:
        """The axiom that a node of a type such as owl:AllDisjointClasses states."""
        node = self.expressions.node(name)
        if kind == "owl:NegativePropertyAssertion":
            family = DATA if "owl:targetValue" in node else OBJECT
            target = "owl:targetValue" if family == DATA else "owl:targetIndividual"
            keys = ("owl:assertionProperty", "owl:sourceIndividual", target)
            parts = [node[key] for key in keys if key in node]
            return self._build(f"Negative{family}Assertion", *parts)
        members = self.expressions.members(
            node.get("owl:members") or node.get("owl:distinctMembers")
        )
        if kind == "owl:AllDisjointProperties":
            return self._build(f"Disjoint{self._family(*members)}Properties", *members)
        of_classes = kind == "owl:AllDisjointClasses"
        return self._build("DisjointClasses" if of_classes else "DifferentIndividuals", *members)

    def _of_type(self, subject: str, kind: Term) -> Axiom:
        if kind == "owl:FunctionalProperty":
            return self._build(f"Functional{self._family(subject)}Property", subject)
        if kind in _CHARACTERISTICS:
            return self._build(_CHARACTERISTICS[kind], subject)
        if kind in _DEPRECATED_TYPES:
            return (ASSERTION, subject, (DEPRECATED, "true", "xsd:boolean"))
        if (
            isinstance(kind, str)
            and rdf.is_reserved(kind)
            and kind not in ("owl:Thing", "owl:Nothing")
        ):
            raise Unmappable
        return self._build("ClassAssertion", kind, subject)

    def _of_built_in(self, subject: str, predicate: str, value: Term) -> Axiom:
        kinds, expressions = self.kinds, self.expressions
        match predicate:
            case "owl:equivalentClass":
                of_data = subject not in kinds.declared[CLASS] and (
                    subject in kinds.declared[DATATYPE] or kinds.is_data_range(value)
                )
                constructor = "DatatypeDefinition" if of_data else "EquivalentClasses"
            case "rdfs:subPropertyOf":
                constructor = f"Sub{kinds.of(subject, value, otherwise=ANNOTATION)}Of"
            case "owl:equivalentProperty":
                constructor = f"Equivalent{self._family(subject, value)}Properties"
            case "owl:propertyDisjointWith":
                constructor = f"Disjoint{self._family(subject, value)}Properties"
            case "rdfs:domain" | "rdfs:range":
                guess = ANNOTATION
                if value[:2] == "_:":
                    guess = DATA if kinds.is_data_range(value) else OBJECT
                constructor = kinds.of(subject, otherwise=guess) + predicate[5:].capitalize()
            case "owl:propertyChainAxiom":
                chain = ("ObjectPropertyChain", *expressions.listed(OBJECT, value))
                return ("SubObjectPropertyOf", chain, expressions.read(OBJECT, subject))
            case "owl:disjointUnionOf":
                return self._build("DisjointUnion", subject, *expressions.members(value))
            case _ if predicate in CLASS_DEFINITIONS and not is_blank(subject):
                if kinds.is_data_range(subject):
                    raise Unmappable
                return ("EquivalentClasses", subject, expressions.spelt(CLASS, {predicate: value}))
            case "owl:hasKey":
                keys = expressions.listed(OBJECT, value)
                data = [key for key in keys if kinds.properties.get(key) == DATA]
                objects = [key for key in keys if kinds.properties.get(key) != DATA]
                return ("HasKey", expressions.read(CLASS, subject), ("", *objects), ("", *data))
            case _:
                raise Unmappable
        return self._build(constructor, subject, value)

    def _family(self, *properties: Term) -> str:
        return "Data" if self.kinds.of(*properties) == DATA else "Object"

    def _build(self, constructor: str, *terms: Term) -> Axiom:
        form, read = FORMS[constructor], self.expressions.read
        if not form.takes(len(terms)):
            raise Unmappable
        if constructor in NAMED_FIRST:
            read(NAME, terms[0])
        return (constructor, *map(read, form.sorts(), terms))
