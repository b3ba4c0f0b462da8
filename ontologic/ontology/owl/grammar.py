"""The structure of OWL 2: what each constructor makes, and what it takes.

A sort says what may stand in a position. Where a name may, the sort is that name's entity kind.
"""

from collections.abc import Iterable
from itertools import chain, cycle
from typing import NamedTuple

from ontologic.ontology.model import THING, Expression
from ontologic.support.errors import InputError

# Deeper expressions are refused, so that code which recurses over them is safe.
MAX_NESTING = 128
TOO_DEEP = f"expressions are nested more than {MAX_NESTING} deep"

AXIOM = "Axiom"
CLASS, DATATYPE, INDIVIDUAL = "Class", "Datatype", "NamedIndividual"
OBJECT, DATA, ANNOTATION = "ObjectProperty", "DataProperty", "AnnotationProperty"
CHAIN = "Chain"  # an object property, or a chain of them
LITERAL, NUMBER, NAME = "Literal", "Number", "Name"
OBJECT_KEYS, DATA_KEYS = "ObjectKeys", "DataKeys"
RULE, ATOM, VARIABLE = "DLSafeRule", "Atom", "Variable"  # SWRL, as the OWL API spells it
INDIVIDUAL_TERM, DATA_TERM = "IndividualTerm", "DataTerm"
CONSTANTS = {INDIVIDUAL_TERM: INDIVIDUAL, DATA_TERM: LITERAL}  # a term is this, or a variable

ANY_LITERAL = "rdfs:Literal"
DESCRIPTIONS = {
    AXIOM: "an axiom",
    CLASS: "a class expression",
    DATATYPE: "a data range",
    INDIVIDUAL: "an individual",
    OBJECT: "an object property",
    DATA: "a data property",
    ANNOTATION: "an annotation property",
    CHAIN: "an object property or a chain",
    LITERAL: "a literal",
    NUMBER: "a number",
    NAME: "an IRI",
    OBJECT_KEYS: "a list of object properties",
    DATA_KEYS: "a list of data properties",
    "Body": "a rule's body",
    "Head": "a rule's head",
    ATOM: "an atom",
    INDIVIDUAL_TERM: "an individual or a variable",
    DATA_TERM: "a literal or a variable",
}


class Form(NamedTuple):
    """The signature of a constructor: the sort that it makes, and those of its arguments.

    `repeated` follows `fixed` any number of times. `default` is an omitted last argument.
    """

    sort: str
    fixed: tuple[str, ...]
    repeated: tuple[str, ...] = ()
    default: str | None = None

    def sorts(self) -> Iterable[str]:
        """The sort of each argument in turn; endless if some repeat."""
        return chain(self.fixed, cycle(self.repeated)) if self.repeated else self.fixed

    def makes(self, sort: str) -> bool:
        """Whether the result may stand where a sort is wanted."""
        if self.sort == VARIABLE:
            return sort in CONSTANTS
        return self.sort == sort or (sort == CHAIN and self.sort == OBJECT)

    def takes(self, count: int) -> bool:
        """Whether so many arguments are allowed."""
        extra = count - len(self.fixed)
        return extra >= 0 and extra % len(self.repeated) == 0 if self.repeated else extra == 0


def _many(sort: str, member: str) -> Form:
    # The standard asks for two members in most lists, but tools write lists of one.
    return Form(sort, (member,), (member,))


BOUNDS = ("Min", "Max", "Exact")
CHARACTERISTICS = (
    "Functional",
    "InverseFunctional",
    "Reflexive",
    "Irreflexive",
    "Symmetric",
    "Asymmetric",
    "Transitive",
)
KEY_LISTS = {OBJECT_KEYS: Form(OBJECT_KEYS, (), (OBJECT,)), DATA_KEYS: Form(DATA_KEYS, (), (DATA,))}
FORMS = {
    "ObjectInverseOf": Form(OBJECT, (OBJECT,)),
    "ObjectPropertyChain": _many(CHAIN, OBJECT),
    "DataIntersectionOf": _many(DATATYPE, DATATYPE),
    "DataUnionOf": _many(DATATYPE, DATATYPE),
    "DataComplementOf": Form(DATATYPE, (DATATYPE,)),
    "DataOneOf": _many(DATATYPE, LITERAL),
    "DatatypeRestriction": Form(DATATYPE, (DATATYPE, NAME, LITERAL), (NAME, LITERAL)),
    "ObjectIntersectionOf": _many(CLASS, CLASS),
    "ObjectUnionOf": _many(CLASS, CLASS),
    "ObjectComplementOf": Form(CLASS, (CLASS,)),
    "ObjectOneOf": _many(CLASS, INDIVIDUAL),
    "ObjectSomeValuesFrom": Form(CLASS, (OBJECT, CLASS)),
    "ObjectAllValuesFrom": Form(CLASS, (OBJECT, CLASS)),
    "ObjectHasValue": Form(CLASS, (OBJECT, INDIVIDUAL)),
    "ObjectHasSelf": Form(CLASS, (OBJECT,)),
    "DataSomeValuesFrom": Form(CLASS, (DATA, DATATYPE)),
    "DataAllValuesFrom": Form(CLASS, (DATA, DATATYPE)),
    "DataHasValue": Form(CLASS, (DATA, LITERAL)),
    **{f"Object{b}Cardinality": Form(CLASS, (NUMBER, OBJECT, CLASS), (), THING) for b in BOUNDS},
    **{
        f"Data{b}Cardinality": Form(CLASS, (NUMBER, DATA, DATATYPE), (), ANY_LITERAL)
        for b in BOUNDS
    },
    "SubClassOf": Form(AXIOM, (CLASS, CLASS)),
    "EquivalentClasses": _many(AXIOM, CLASS),
    "DisjointClasses": _many(AXIOM, CLASS),
    "DisjointUnion": Form(AXIOM, (CLASS, CLASS), (CLASS,)),
    "SubObjectPropertyOf": Form(AXIOM, (CHAIN, OBJECT)),
    "EquivalentObjectProperties": _many(AXIOM, OBJECT),
    "DisjointObjectProperties": _many(AXIOM, OBJECT),
    "InverseObjectProperties": Form(AXIOM, (OBJECT, OBJECT)),
    "ObjectPropertyDomain": Form(AXIOM, (OBJECT, CLASS)),
    "ObjectPropertyRange": Form(AXIOM, (OBJECT, CLASS)),
    **{f"{each}ObjectProperty": Form(AXIOM, (OBJECT,)) for each in CHARACTERISTICS},
    "SubDataPropertyOf": Form(AXIOM, (DATA, DATA)),
    "EquivalentDataProperties": _many(AXIOM, DATA),
    "DisjointDataProperties": _many(AXIOM, DATA),
    "DataPropertyDomain": Form(AXIOM, (DATA, CLASS)),
    "DataPropertyRange": Form(AXIOM, (DATA, DATATYPE)),
    "FunctionalDataProperty": Form(AXIOM, (DATA,)),
    "DatatypeDefinition": Form(AXIOM, (DATATYPE, DATATYPE)),
    "HasKey": Form(AXIOM, (CLASS, OBJECT_KEYS, DATA_KEYS)),
    "SameIndividual": _many(AXIOM, INDIVIDUAL),
    "DifferentIndividuals": _many(AXIOM, INDIVIDUAL),
    "ClassAssertion": Form(AXIOM, (CLASS, INDIVIDUAL)),
    "ObjectPropertyAssertion": Form(AXIOM, (OBJECT, INDIVIDUAL, INDIVIDUAL)),
    "NegativeObjectPropertyAssertion": Form(AXIOM, (OBJECT, INDIVIDUAL, INDIVIDUAL)),
    "DataPropertyAssertion": Form(AXIOM, (DATA, INDIVIDUAL, LITERAL)),
    "NegativeDataPropertyAssertion": Form(AXIOM, (DATA, INDIVIDUAL, LITERAL)),
    "SubAnnotationPropertyOf": Form(AXIOM, (ANNOTATION, ANNOTATION)),
    "AnnotationPropertyDomain": Form(AXIOM, (ANNOTATION, NAME)),
    "AnnotationPropertyRange": Form(AXIOM, (ANNOTATION, NAME)),
    RULE: Form(AXIOM, ("Body", "Head")),
    "Body": Form("Body", (), (ATOM,)),
    "Head": Form("Head", (), (ATOM,)),
    VARIABLE: Form(VARIABLE, (NAME,)),
    "ClassAtom": Form(ATOM, (CLASS, INDIVIDUAL_TERM)),
    "DataRangeAtom": Form(ATOM, (DATATYPE, DATA_TERM)),
    "ObjectPropertyAtom": Form(ATOM, (OBJECT, INDIVIDUAL_TERM, INDIVIDUAL_TERM)),
    "DataPropertyAtom": Form(ATOM, (DATA, INDIVIDUAL_TERM, DATA_TERM)),
    "SameIndividualAtom": Form(ATOM, (INDIVIDUAL_TERM, INDIVIDUAL_TERM)),
    "DifferentIndividualsAtom": Form(ATOM, (INDIVIDUAL_TERM, INDIVIDUAL_TERM)),
    "BuiltInAtom": Form(ATOM, (NAME, DATA_TERM), (DATA_TERM,)),
}
# Constructors whose first argument is a name and never an expression.
NAMED_FIRST = frozenset(
    ("ObjectInverseOf", "DatatypeRestriction", "DisjointUnion", "DatatypeDefinition")
)


_BUILT_IN_DATATYPES = frozenset(
    (
        ANY_LITERAL,
        "rdf:PlainLiteral",
        "rdf:XMLLiteral",
        "rdf:langString",
        "owl:real",
        "owl:rational",
    )
)


def is_built_in_datatype(name: str) -> bool:
    """Whether a name is a datatype that needs no declaration."""
    return name.startswith("xsd:") or name in _BUILT_IN_DATATYPES


def _is_language(tag: str) -> bool:
    return tag.isascii() and tag.replace("-", "a").isalnum()


def cardinality(text: str) -> int | None:
    """The whole number that a text spells, or None."""
    return int(text) if text.isascii() and text.isdigit() and len(text) < 19 else None


def nesting(item: Expression | int) -> int:
    """How many constructors deep an expression is."""
    return 1 + max(map(nesting, item)) if isinstance(item, tuple) and item[0] != LITERAL else 0


def literal(text: str, kind: str) -> tuple[str, str, str]:
    """A literal in the one spelling that all syntaxes share."""
    if kind == "rdf:PlainLiteral":
        value, at, language = text.rpartition("@")
        if not at or not _is_language(language):
            return (LITERAL, value if at and not language else text, "xsd:string")
        text, kind = value, "@" + language
    if kind[:1] == "@":
        kind = kind.lower().replace("_", "-")
        if not _is_language(kind[1:]):
            raise InputError(f"{kind[1:60]!r} is not a language tag")
    return (LITERAL, text, kind)
