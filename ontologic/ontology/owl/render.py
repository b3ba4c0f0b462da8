"""Axioms and expressions as text: functional syntax for tools, Manchester style for people."""

import re
from collections.abc import Mapping

from ontologic.ontology.model import Axiom, Expression
from ontologic.ontology.owl.grammar import CHARACTERISTICS, LITERAL, RULE, VARIABLE
from ontologic.ontology.owl.keywords import BARE_LITERALS, FACETS, KEYWORDS
from ontologic.ontology.owl.spelling import WORD, Speller, curie, full_iris, quoted, quoted_literal

__all__ = ["curie", "full_iris", "functional", "manchester"]


def functional(item: Axiom | Expression | int, spell: Speller = curie) -> str:
    """An axiom or expression in functional syntax.

    >>> functional(("SubClassOf", "ex:A", ("ObjectSomeValuesFrom", "ex:r", "ex:B")))
    'SubClassOf(ex:A ObjectSomeValuesFrom(ex:r ex:B))'
    """
    if isinstance(item, str):
        return spell(item)
    if isinstance(item, int):
        return str(item)
    if item[0] == LITERAL:
        return quoted_literal(item[1], item[2], spell)
    return f"{item[0]}({' '.join([functional(part, spell) for part in item[1:]])})"


def manchester(item: Axiom | Expression, labels: Mapping[str, str] | None = None) -> str:
    """One line, with a term's label in place of its name where it has one.

    >>> axiom = ("SubClassOf", "ex:A", ("ObjectSomeValuesFrom", "ex:r", "ex:B"))
    >>> manchester(axiom, {"ex:A": "nucleus", "ex:r": "part of"})
    "nucleus SubClassOf 'part of' some ex:B"
    """
    return _Manchester(labels or {}).text(item)


_PATTERNS = {
    "ObjectInverseOf": "inverse {0}",
    "ObjectHasSelf": "{0} Self",
    **{
        family + constructor: pattern
        for family in ("Object", "Data")
        for constructor, pattern in {
            "ComplementOf": "not {0}",
            "SomeValuesFrom": "{0} some {1}",
            "AllValuesFrom": "{0} only {1}",
            "HasValue": "{0} value {1}",
            "MinCardinality": "{1} min {0} {2}",
            "MaxCardinality": "{1} max {0} {2}",
            "ExactCardinality": "{1} exactly {0} {2}",
        }.items()
    },
}
_JOINERS = {
    "ObjectIntersectionOf": " and ",
    "DataIntersectionOf": " and ",
    "ObjectUnionOf": " or ",
    "DataUnionOf": " or ",
    "ObjectPropertyChain": " o ",
    "": ", ",
}
_SENTENCES = {
    "SubClassOf": "{0} SubClassOf {1}",
    "InverseObjectProperties": "{0} InverseOf {1}",
    "DatatypeDefinition": "{0} EquivalentTo {1}",
    "ClassAssertion": "{1} Type {0}",
    RULE: "Rule: {0} -> {1}",
    "SameIndividualAtom": "SameAs({0}, {1})",
    "DifferentIndividualsAtom": "DifferentFrom({0}, {1})",
    "FunctionalDataProperty": "Functional: {0}",
    **{f"{each}ObjectProperty": each + ": {0}" for each in CHARACTERISTICS},
    **{
        constructor.format(family): pattern
        for family in ("Object", "Data", "Annotation")
        for constructor, pattern in {
            "Sub{}PropertyOf": "{0} SubPropertyOf {1}",
            "{}PropertyDomain": "{0} Domain {1}",
            "{}PropertyRange": "{0} Range {1}",
            "{}PropertyAssertion": "{1} {0} {2}",
            "Negative{}PropertyAssertion": "not ({1} {0} {2})",
        }.items()
    },
}
_BETWEEN_TWO = {
    "EquivalentClasses": "EquivalentTo",
    "EquivalentObjectProperties": "EquivalentTo",
    "EquivalentDataProperties": "EquivalentTo",
    "DisjointClasses": "DisjointWith",
    "DisjointObjectProperties": "DisjointWith",
    "DisjointDataProperties": "DisjointWith",
    "SameIndividual": "SameAs",
    "DifferentIndividuals": "DifferentFrom",
}
_BEFORE_A_LIST = {"DisjointUnion": "DisjointUnionOf", "HasKey": "HasKey"}
_SELF_CONTAINED = (LITERAL, "ObjectOneOf", "DataOneOf", "DatatypeRestriction", "ObjectInverseOf")
_FACET_SIGNS = {name: sign for sign, name in FACETS.items()}


class _Manchester:
    """Renders axioms and expressions in Manchester style, with labels."""

    def __init__(self, labels: Mapping[str, str]) -> None:
        self.labels = labels

    def name(self, name: str) -> str:
        label = self.labels.get(name)
        if not label:
            return curie(name)
        if WORD.fullmatch(label) and label.lower() not in KEYWORDS:
            return label
        return quoted(label, "'")

    def operand(self, item: Expression | int) -> str:
        plain = not isinstance(item, tuple) or item[0] in _SELF_CONTAINED
        return self.text(item) if plain else f"({self.text(item)})"

    def text(self, item: Expression | int) -> str:
        if not isinstance(item, tuple):
            return self.name(item) if isinstance(item, str) else str(item)
        constructor, *parts = item
        if constructor == LITERAL:
            bare = BARE_LITERALS.get(parts[1])
            return str(parts[0]) if bare and bare.fullmatch(parts[0]) else quoted_literal(*parts)
        if constructor == VARIABLE:
            return "?" + re.split("[#/:]", parts[0])[-1]
        if constructor in _PATTERNS:
            return _PATTERNS[constructor].format(*map(self.operand, parts))
        if constructor in _JOINERS:
            return _JOINERS[constructor].join(map(self.operand, parts))
        texts = list(map(self.text, parts))
        if constructor in _SENTENCES:
            return _SENTENCES[constructor].format(*texts)
        if constructor in ("Body", "Head"):
            return ", ".join(texts)
        if constructor.endswith("Atom"):
            return f"{self.operand(parts[0])}({', '.join(texts[1:])})"
        if constructor in _BETWEEN_TWO and len(texts) == 2:
            return f"{texts[0]} {_BETWEEN_TWO[constructor]} {texts[1]}"
        if constructor in _BEFORE_A_LIST:
            return f"{texts[0]} {_BEFORE_A_LIST[constructor]} {', '.join(filter(None, texts[1:]))}"
        if constructor == "DatatypeRestriction":
            facets = zip(parts[1::2], texts[2::2], strict=True)
            limits = [f"{_FACET_SIGNS.get(facet) or curie(facet)} {to}" for facet, to in facets]
            return f"{texts[0]}[{', '.join(limits)}]"
        if constructor.endswith("OneOf"):
            return "{" + ", ".join(texts) + "}"
        return f"{constructor}: {', '.join(texts)}"
