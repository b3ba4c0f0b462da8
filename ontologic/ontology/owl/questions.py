"""Questions about two terms as axioms, and each as the class inclusion that decides it."""

from collections.abc import Container

from ontologic.ontology.model import Axiom, Expression, Ontology
from ontologic.ontology.owl.grammar import ANY_LITERAL, DATA, INDIVIDUAL, LITERAL, OBJECT
from ontologic.ontology.owl.manchester_expression import entity_named, parse_expression
from ontologic.support.errors import UsageError

# No ontology says anything of these, so what holds of them holds of any class or value.
_ANY_CLASS, _ANY_VALUE = "any class", (LITERAL, "<any value>", ANY_LITERAL)


def parse_question(
    ontology: Ontology, sub: Expression, sup: Expression, classes: Container[object] = ()
) -> Axiom:
    """The axiom that puts a class or individual under a class, or one property under another.

    Text is a term or a Manchester expression, unless it is among the ids `classes`. A name of
    several kinds is taken as a class.
    """

    def parsed(side: Expression) -> Expression:
        is_text = isinstance(side, str) and side not in classes
        return parse_expression(str(side), ontology) if is_text else side

    try:
        return ("SubClassOf", parsed(sub), parsed(sup))
    except UsageError:
        for kind in (DATA, OBJECT):
            lower, upper = (entity_named(side, kind, ontology) for side in (sub, sup))
            if lower and upper:
                return (f"Sub{kind}Of", lower, upper)
        if individual := entity_named(sub, INDIVIDUAL, ontology):
            return ("ClassAssertion", parsed(sup), individual)
        raise


def sides(question: Axiom) -> tuple[Expression, Expression]:
    """The lower and the upper side of a question."""
    kind, first, second = question
    return (second, first) if kind == "ClassAssertion" else (first, second)


def as_inclusion(question: Axiom) -> tuple[Expression, Expression]:
    """A subclass and a superclass whose inclusion is entailed just when the question is.

    >>> as_inclusion(("ClassAssertion", "ex:B", "ex:a"))
    (('ObjectOneOf', 'ex:a'), 'ex:B')
    """
    sub, sup = sides(question)
    match question[0]:
        case "ClassAssertion":
            return ("ObjectOneOf", sub), sup
        case "SubObjectPropertyOf":
            some = "ObjectSomeValuesFrom"
            return (some, sub, _ANY_CLASS), (some, sup, _ANY_CLASS)
        case "SubDataPropertyOf":
            return ("DataHasValue", sub, _ANY_VALUE), ("DataHasValue", sup, _ANY_VALUE)
    return sub, sup
