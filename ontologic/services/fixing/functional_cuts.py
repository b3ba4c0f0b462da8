"""Where an is-a edge is written in a functional-syntax file: as an axiom, or as a conjunct."""

import re
from collections.abc import Iterator, Mapping, Set
from typing import NamedTuple

from ontologic.ontology.model import Expression, Ontology
from ontologic.ontology.owl.spelling import STRING_BODY
from ontologic.ontology.places import file_of
from ontologic.services.fixing.stored_text import Cut, StoredText


class _Node(NamedTuple):
    """A name, or a constructor with its brackets."""

    tokens: list[re.Match[str]]
    children: list["_Node"]


def functional_cuts(
    stored: StoredText, ontology: Ontology, dropped: Mapping[int, Set[str]]
) -> dict[int, list[Cut]]:
    """The cuts that drop some parents from each axiom. Both are keyed by the axiom's number."""
    axioms = ontology.axioms
    numbers = subclass_numbers(ontology)
    tokens = _tokens(stored)
    cuts = {}
    for token in tokens:
        if token[0] == "SubClassOf" and (number := next(numbers)) in dropped:
            axiom = _node([token, next(tokens)], tokens)
            parents, expression = dropped[number], axioms.items[number][2]
            if without_parents(expression, parents) is None:
                cuts[number] = _whole(axiom)
            else:
                cuts[number] = list(_conjunct_cuts(axiom.children[-1], expression, parents))
    return cuts


def subclass_numbers(ontology: Ontology) -> Iterator[int]:
    """The numbers of the file's SubClassOf axioms. They never nest, so the nth is written nth."""
    axioms = ontology.axioms
    for number, axiom in enumerate(axioms.items):
        if axiom[0] == "SubClassOf" and file_of(axioms.places[number]) == 0:
            yield number


def without_parents(expression: Expression, parents: Set[str]) -> Expression | None:
    """A superclass less some of its named conjuncts, or None if nothing is left of it."""
    if isinstance(expression, str):
        return None if expression in parents else expression
    if expression[0] != "ObjectIntersectionOf":
        return expression
    left = [kept for conjunct in expression[1:] if (kept := without_parents(conjunct, parents))]
    if len(left) > 1 or len(left) == len(expression) - 1:
        return expression[0], *left
    return left[0] if left else None


def _tokens(stored: StoredText) -> Iterator[re.Match[str]]:
    comment = f"#[^{stored.line_end}]*"
    pattern = rf'[^\s()<"=^#][^\s()<"=^]*+|[()]|<[^<>\s]*+>|"{STRING_BODY}"|({comment})|\S'
    return (token for token in re.finditer(pattern, stored.text, re.DOTALL) if not token[1])


def _node(opening: list[re.Match[str]], tokens: Iterator[re.Match[str]]) -> _Node:
    children: list[_Node] = []
    while (token := next(tokens))[0] != ")":
        if token[0] == "(":
            children.append(_node([*children.pop().tokens, token], tokens))
        else:
            children.append(_Node([token], []))
    return _Node([*opening, token], children)


def _whole(node: _Node) -> list[Cut]:
    """The cuts that remove a node but keep the comments inside it."""
    tokens = sorted(_all_tokens(node), key=re.Match.start)
    cuts = [tokens[0].span()]
    for token in tokens[1:]:
        if "#" in token.string[cuts[-1][1] : token.start()]:
            cuts.append(token.span())
        else:
            cuts[-1] = cuts[-1][0], token.end()
    return cuts


def _all_tokens(node: _Node) -> Iterator[re.Match[str]]:
    yield from node.tokens
    for child in node.children:
        yield from _all_tokens(child)


def _conjunct_cuts(node: _Node, expression: Expression, parents: Set[str]) -> Iterator[Cut]:
    if without_parents(expression, parents) == expression:
        return
    kept = 0
    for child, conjunct in zip(node.children, expression[1:], strict=True):
        if without_parents(conjunct, parents) is not None:
            kept += 1
            yield from _conjunct_cuts(child, conjunct, parents)
            continue
        cuts = _whole(child)
        yield from cuts
        space = cuts[0][0] - 1 if kept else cuts[-1][1]
        following = child.tokens[-1].string[cuts[-1][1]]
        if child.tokens[0].string[space] == " " and (following.isspace() or following == ")"):
            yield space, space + 1
    if kept == 1 < len(node.children):  # an intersection needs two members
        yield from (token.span() for token in node.tokens)
