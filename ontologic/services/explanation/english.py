"""Class expressions and inferences in English. A rule's sentence is its own `%! reading:`."""

import re
from collections.abc import Mapping

from ontologic.ontology.model import NOTHING, THING, Expression
from ontologic.ontology.owl.render import manchester

_SLOT = re.compile(r"(\b[aA] )?\{(\w+)\}")
_CLAUSE_BEFORE_CONCLUSION = re.compile(
    r"(?:Every )?\{(\w+)\} (?:is a|implies) \{(\w+)\},[^.]*?\bso "
)
_REPEATED_SUBJECT = re.compile(
    r"^((?:[Ee]very )?(\{\w+\} )[^.]*?\bso (?:by its definition )?)(?:every )?\2"
)
_AND, _SOME = "ObjectIntersectionOf", "ObjectSomeValuesFrom"


def phrase(item: Expression, labels: Mapping[str, str]) -> str:
    """A noun phrase with no article, or the name of a property.

    >>> phrase((_AND, "ex:Injury", (_SOME, "ex:site", "ex:Hand")), {"ex:Hand": "hand"})
    'ex:Injury that has ex:site some "hand"'
    """
    if isinstance(item, str):
        if item == THING:
            return "thing"
        return f'"{labels[item]}"' if labels.get(item) else manchester(item)
    if _is_individual(item):
        return phrase(item[1], labels)
    if item[0] == "ObjectPropertyChain":
        return " followed by ".join(phrase(role, labels) for role in item[1:])
    conjuncts = item[1:] if item[0] == _AND else (item,)
    nouns = [_operand(conjunct, labels) for conjunct in conjuncts if conjunct[0] != _SOME]
    clauses = [_clause(conjunct, labels) for conjunct in conjuncts if conjunct[0] == _SOME]
    noun, *others = nouns or ["thing"]
    clauses[:0] = [f"is also {_with_article(other)}" for other in others]
    return f"{noun} that {' and '.join(clauses)}" if clauses else noun


def _is_individual(item: Expression) -> bool:
    return item[0] == "ObjectOneOf" and len(item) == 2


def _operand(item: Expression, labels: Mapping[str, str]) -> str:
    if isinstance(item, str) or _is_individual(item):
        return phrase(item, labels)
    if item[0] == "Literal":
        return manchester(item)
    return f"({phrase(item, labels) if item[0] in (_AND, _SOME) else manchester(item, labels)})"


def _clause(restriction: Expression, labels: Mapping[str, str]) -> str:
    role, filler = restriction[1], restriction[2]
    if role[0] == "ObjectInverseOf" and filler == THING:
        return f"is a value of {phrase(role[1], labels)}"
    some = "" if _is_individual(filler) else "some "
    return f"has {phrase(role, labels)} {some}{_operand(filler, labels)}"


def sentence(reading: str, values: Mapping[str, Expression], labels: Mapping[str, str]) -> str:
    """A reading with its variables filled in. "X is an X, so …" is cut to its conclusion.

    >>> reading = "Every {X} is a {Y}, so every {X} is a {Z}."
    >>> sentence(reading, dict(X="ear", Y="ear", Z="organ"), {})
    'Every ear is an organ.'
    """
    opening = _CLAUSE_BEFORE_CONCLUSION.match(reading)
    if opening and values.get(opening[1]) == values.get(opening[2]):
        reading = reading[opening.end() :]
    for name, value in values.items():
        if value == NOTHING:
            reading = re.sub(rf"is a (subclass of )?\{{{name}\}}", "is impossible", reading)
        elif _is_individual(value):
            reading = re.sub(rf"\b(?:[Ee]very|some|[Aa]) (\{{{name}\}})", r"\1", reading)
    reading = _REPEATED_SUBJECT.sub(r"\1it ", reading)

    def filled(slot: re.Match[str]) -> str:
        if slot[2] not in values:
            return slot[0]
        value = values[slot[2]]
        if not slot[1]:
            return _operand(value, labels)
        return slot[1][0] + _with_article(phrase(value, labels))[1:]

    return _SLOT.sub(filled, reading[0].upper() + reading[1:]).replace(' has "has ', ' "has ')


def _with_article(noun: str) -> str:
    vowel = re.match(r'[("]*([\w.-]*:)?[aeiou]', noun, re.IGNORECASE)
    return f"an {noun}" if vowel else f"a {noun}"
