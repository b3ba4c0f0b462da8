"""Class expressions and data ranges. A key that is not understood is an error, never skipped."""

import re
from collections.abc import Iterable

from ontologic.ontology.model import STRING, THING, Expression
from ontologic.ontology.owl import grammar
from ontologic.ontology.prefixes import Prefixes
from ontologic.support.errors import did_you_mean

from ..json_input import Node
from .vocabulary import BOUNDS, LISTS, QUANTIFIERS

_FORMS = ("Class", *LISTS, "ComplementOf", "ObjectOneOf")
_FORMS += ("ObjectSome", "PropertyObject", "PropertyData")
_QUANTITY = ("Quantification", *BOUNDS)
_RANGE = ("DataType", "OneOf", "ExactValue")
_BOOKKEEPING = ("id", "name", "status", "version", "Annotation")
_IDENTIFIER = re.compile(r"[^\s\x00-\x1f]+")


class Expressions:
    """Translates JSON objects into names, class expressions and data ranges."""

    def __init__(self, prefixes: Prefixes, namespaces: dict[str, str]) -> None:
        self.prefixes, self.namespaces = prefixes, namespaces

    def name(self, node: Node, key: str) -> str:
        """The name of the entity under a key."""
        return self.as_name(node.get(key), node, key)

    def as_name(self, value: object, owner: Node, key: str) -> str:
        """The name that a value gives: a string, or an object with an `iri`."""
        text = value.text("iri") if isinstance(value, Node) else owner.as_text(value, key)
        text = text.strip().removeprefix("<").removesuffix(">")
        if not _IDENTIFIER.fullmatch(text):
            raise owner.error(f"{key} is {text[:60]!r}, which is not an IRI")
        prefix, colon, local = text.partition(":")
        if colon and prefix in self.namespaces and not local.startswith("//"):
            return self.prefixes.contract(self.namespaces[prefix] + local)
        return self.prefixes.adopt(text)

    def expression(self, node: Node, depth: int = 1, besides: Iterable[str] = ()) -> Expression:
        """The class expression that an object spells. It may also hold the keys in `besides`."""
        if depth >= grammar.MAX_NESTING - 1:
            raise node.error(grammar.TOO_DEEP)
        _refuse_others(node, (*_FORMS, *besides))
        forms = [key for key in _FORMS if key in node]
        if not forms and besides:
            return THING
        if len(forms) != 1:
            found = " and ".join(forms) or "none"
            raise node.error(f"a class expression has one of {', '.join(_FORMS)}; found {found}")
        key = forms[0]
        if key == "Class":
            return self.name(node, key)
        if key in (*LISTS, "ObjectOneOf") and not node.listed(key):
            raise node.error(f"{key} is empty")
        if key in LISTS:
            return LISTS[key], *(self.expression(each, depth + 1) for each in node.children(key))
        if key == "ObjectOneOf":
            return key, *(self.as_name(each, node, key) for each in node.listed(key))
        if key == "ComplementOf":
            return "ObjectComplementOf", self.expression(node.child(key), depth + 1)
        if key == "PropertyData":
            return self._data_restriction(node.child(key))
        return self._object_restriction(node.child(key), depth + 1)

    def data_range(self, node: Node, besides: Iterable[str] = ()) -> Expression:
        """The data range that an object spells. It may also hold the keys in `besides`."""
        _refuse_others(node, (*_RANGE, *besides))
        if "OneOf" in node or "ExactValue" in node:
            values = [(key, value) for key in ("OneOf", "ExactValue") for value in node.listed(key)]
            if not values:
                raise node.error("OneOf is empty")
            return "DataOneOf", *(self.literal(value, node, key) for key, value in values)
        return self.name(node, "DataType") if "DataType" in node else grammar.ANY_LITERAL

    def literal(self, value: object, node: Node, key: str) -> Expression:
        """A value as a literal of its object's `DataType`."""
        kind = self.name(node, "DataType") if "DataType" in node else STRING
        return grammar.literal(node.as_text(value, key), kind)

    def _object_restriction(self, node: Node, depth: int) -> Expression:
        role: Expression
        if "InverseOf" in node and "Property" not in node:
            role, role_key = ("ObjectInverseOf", self.name(node, "InverseOf")), "InverseOf"
        else:
            role, role_key = self.name(node, "Property"), "Property"
        if "Individual" in node:
            _refuse_others(node, (role_key, "Individual"))
            return "ObjectHasValue", role, self.name(node, "Individual")
        filler = self.expression(node, depth, (role_key, *_QUANTITY))
        return _quantified(node, "Object", role, filler)

    def _data_restriction(self, node: Node) -> Expression:
        role = self.name(node, "Property")
        filler = self.data_range(node, ("Property", *_QUANTITY))
        restriction = _quantified(node, "Data", role, filler)
        if restriction[0] == "DataSomeValuesFrom" and "ExactValue" in node and len(filler) == 2:
            return "DataHasValue", role, filler[1]
        return restriction


def _quantified(node: Node, family: str, role: Expression, filler: Expression) -> Expression:
    """The restriction that an object's quantifier and bounds give.

    With neither a quantifier nor a number, a restriction is existential.
    """
    parts: list[Expression] = []
    for bound in BOUNDS:
        if bound in node:
            number = grammar.cardinality(node.text(bound))
            if number is None:
                raise node.error(f"{bound} must be a whole number from 0")
            parts.append((f"{family}{bound}Cardinality", number, role, filler))
    if "Quantification" in node or not parts:
        word = node.as_text(node.get("Quantification", "some"), "Quantification").lower()
        if word not in QUANTIFIERS:
            raise node.error(f"Quantification must be some or only, not {word[:60]!r}")
        parts.append((family + QUANTIFIERS[word], role, filler))
    return parts[0] if len(parts) == 1 else ("ObjectIntersectionOf", *parts)


def _refuse_others(node: Node, known: tuple[str, ...]) -> None:
    for key in node:
        if key not in known and key not in _BOOKKEEPING:
            hint = did_you_mean(key[:60], known)
            raise node.error(f"unknown key {key[:60]!r} in an expression{hint}")
