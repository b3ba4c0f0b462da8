"""Translates expressions to rules: each part becomes a predicate that holds for its concepts."""

import re
from collections.abc import Iterator

from ontologic.datalog.language.render import render_value
from ontologic.knowledge.ecl import tree
from ontologic.knowledge.ecl.filters import Filters
from ontologic.knowledge.ecl.substrate import Substrate
from ontologic.knowledge.ecl.tree import Cardinality, EclError, Expression, Reference, Wildcard
from ontologic.knowledge.ecl.writing import (
    RuleWriter,
    among,
    is_negated,
    number_test,
    search_pattern,
    text_test,
    unescaped,
)
from ontologic.ontology import sctid

_IS_A = sctid.term(sctid.IS_A)
_ALTERNATE_ID = re.compile(r"[A-Za-z][A-Za-z0-9-]*#.+", re.DOTALL)


class Translation:
    """The rules of some expressions, which share their equal parts.

    In the rules, C is a concept, and G, T and V are the group, type and value of an attribute.
    """

    def __init__(self, substrate: Substrate) -> None:
        self.substrate, self.writer = substrate, RuleWriter()
        self._edge, self._define = substrate.view.edge, self.writer.define
        self._filters = Filters(substrate, self.writer, self.concepts, self.term)
        self._known: dict[tree.Value, str] = {}
        self._tolerant = False
        self._absent: list[str] = []

    def add(self, text: str, tolerant: bool = False) -> tuple[str, list[str]]:
        """The predicate of an expression's concepts. Raises EclError.

        If `tolerant`, an SCTID that the release lacks is no error, and is listed instead.
        """
        from ontologic.knowledge.ecl.parse import parse

        self._tolerant, self._absent = tolerant, []
        try:
            return self.concepts(parse(text)), self._absent
        except RecursionError:
            raise EclError("the expression is nested too deeply", (0, 1)) from None

    def concepts(self, node: tree.Value) -> str:
        absent = len(self._absent)
        name = self._known.get(node) or self._translated(node)
        if len(self._absent) == absent:  # each expression must meet its absent concepts itself
            self._known[node] = name
        return name

    def term(self, reference: Reference) -> str:
        try:
            return self.substrate.term(reference)
        except EclError:
            if not (self._tolerant and reference.text.isdigit()):
                raise
        self._absent.append(sctid.term(reference.text))
        return self._absent[-1]

    def _translated(self, node: tree.Value) -> str:
        match node:
            case Reference():
                return self.writer.listing([self.term(node)])
            case Wildcard():
                return "ecl_concept"
            case tree.Relatives(operator, operand):
                return self._relatives(operator, operand, self._edge)
            case tree.Compound("OR", operands):
                return self._union(operands)
            case tree.Compound("AND", operands):
                return self._define("C", ", ".join(f"{self.concepts(x)}(C)" for x in operands))
            case tree.Compound(_, (kept, dropped)):
                return self._without(kept, dropped)
            case tree.Refined(focus, refinement):
                return self._satisfying(refinement, self._focus(focus, refinement), "C")
            case tree.Dotted(source, name):
                rows = self._rows(name, "C, _, T, V")
                return self._define("V", f"{self.concepts(source)}(C), {rows}, class(V)")
            case tree.MemberOf():
                return self._filters.members(node)
            case tree.Filtered():
                return self._filters.filtered(node)
            case tree.History():
                return self._with_history(node)
        raise EclError("expected concepts", node.at)

    def _union(self, operands: tuple[Expression, ...]) -> str:
        others = [f"{self.concepts(x)}(C)" for x in operands if not isinstance(x, Reference)]
        union = self.writer.listing([self.term(x) for x in operands if isinstance(x, Reference)])
        for body in others:
            self.writer.add(f"{union}(C)", body)
        return union

    def _without(self, kept: Expression, dropped: Expression) -> str:
        return self._define("C", f"{self.concepts(kept)}(C), not {self.concepts(dropped)}(C)")

    def _focus(self, focus: Expression, refinement: tree.Refinement) -> str:
        """The active concepts of a focus, or those of them that might meet the refinement.

        A focus such as `< finding` is far larger than most answers. So where some attribute is
        required, the hierarchy is first cut down to what lies above the concepts that have it.
        """
        anchor = next(_required(refinement), None)
        if not (anchor and isinstance(focus, tree.Relatives) and focus.operator in ("<", "<<")):
            return self._define("C", f"{self.concepts(focus)}(C), not obsolete(C)")
        rows = ", ".join([self._rows(anchor.name, "C, _, T, V"), *self._value_tests(anchor)])
        holders = self._define("C", rows)
        edge = self._define("C, P", f"{holders}(C), {self._edge}(C, P)")
        self.writer.add(f"{edge}(C, P)", f"{edge}(_, C), {self._edge}(C, P)")
        below = self._relatives(focus.operator, focus.operand, edge)
        return self._define("C", f"{holders}(C), {below}(C), not obsolete(C)")

    def _relatives(self, operator: str, operand: Expression, edge: str) -> str:
        if operator in ("!!>", "!!<"):
            beyond = tree.Relatives("<" if operator == "!!>" else ">", operand)
            return self._without(operand, beyond)
        start = self.concepts(operand)
        step = f"{edge}(C, From)" if operator[0] == "<" else f"{edge}(From, C)"
        found = self._define("C")
        if operator[:2] in ("<<", ">>"):
            self.writer.add(f"{found}(C)", f"{start}(C)")
        if operator not in ("<<", ">>"):
            self.writer.add(f"{found}(C)", f"{start}(From), {step}")
        if not operator.endswith("!"):
            self.writer.add(f"{found}(C)", f"{found}(From), {step}")
        return found

    def _with_history(self, node: tree.History) -> str:
        self.substrate.require("rf2_association", "a history supplement", "associations", node)
        current = self.concepts(node.operand)
        if isinstance(node.associations, str):
            refsets = f"ecl_history_{node.associations}"
        else:
            refsets = self.concepts(node.associations)
        link = f"rf2_association(_, _, 1, _, Refset, C, Target), {refsets}(Refset)"
        return self._define("C", f"{current}(C)", f"{link}, {current}(Target), ecl_concept(C)")

    def _satisfying(self, node: tree.Refinement, scope: str, key: str) -> str:
        """The rows of `scope` that meet a refinement. Their `key` is "C", or "C, G" in a group."""
        if isinstance(node, tree.Attribute):
            return self._with_attribute(node, scope, key)
        if isinstance(node, tree.Group):
            if key != "C":
                raise EclError("a group cannot hold another", node.at)
            self.substrate.require_groups(node)
            rows = f"{self.substrate.view.attribute}(C, G, _, _)"
            groups = self._define("C, G", f"{scope}(C), {rows}, G != 0")
            fitting = self._satisfying(node.refinement, groups, "C, G")
            return self._counted(scope, key, node.cardinality, "G", f"{fitting}(C, G)")
        if node.operator == "OR":
            parts = [self._satisfying(part, scope, key) for part in node.parts]
            return self._define(key, *(f"{part}({key})" for part in parts))
        for part in node.parts:
            scope = self._satisfying(part, scope, key)
        return scope

    def _with_attribute(self, node: tree.Attribute, scope: str, key: str) -> str:
        if node.reverse and key != "C":
            raise EclError("a reverse attribute in a group has no meaning in ECL", node.name.at)
        if node.cardinality.least > 1 or node.cardinality.most:
            self.substrate.require_whole_rows("a cardinality", node)
        rows = self._rows(node.name, "V, _, T, C" if node.reverse else "C, G, T, V")
        counted = "V" if node.reverse else "G, T, V"
        condition = ", ".join([rows, *self._value_tests(node)])
        return self._counted(scope, key, node.cardinality, counted, condition)

    def _counted(self, scope: str, key: str, bounds: Cardinality, what: str, condition: str) -> str:
        if bounds == Cardinality():
            return self._define(key, f"{scope}({key}), {condition}")
        most = "" if bounds.most is None else f", N <= {bounds.most}"
        count = f"N = #count {{ {what} : {condition} }}, N >= {bounds.least}{most}"
        return self._define(key, f"{scope}({key}), {count}")

    def _rows(self, name: Expression, arguments: str) -> str:
        """The attributes whose type T fits a name. Is-a is one only where it is spelt out."""
        rows = self.substrate.view.attribute
        if isinstance(name, Wildcard):
            return f"{rows}({arguments})"
        if self._spells_is_a(name):
            edges = f"{self._edge}(C, V), G = 0, T = {render_value(_IS_A)}"
            rows = self._define("C, G, T, V", f"{rows}(C, G, T, V)", edges)
        return f"{rows}({arguments}), {self.concepts(name)}(T)"

    def _spells_is_a(self, name: Expression) -> bool:
        if isinstance(name, tree.Compound):
            return any(map(self._spells_is_a, name.operands))
        if isinstance(name, tree.Relatives):
            return self._spells_is_a(name.operand)
        return isinstance(name, Reference) and self.term(name) == _IS_A

    def _value_tests(self, node: tree.Attribute) -> list[str]:
        value = node.value
        if not _is_concrete(value):
            if is_negated(node.operator, node):
                return ["class(V)", among(self.concepts(value), "V", negated=True)]
            return [] if isinstance(value, Wildcard) else [among(self.concepts(value), "V")]
        if node.reverse:
            raise EclError("a reverse attribute has concepts as values", value.at)
        self.substrate.require_whole_rows("a concrete value", value)
        if isinstance(value, tree.Number):
            return [number_test("V", node.operator, value.text)]
        negated = is_negated(node.operator, node)
        if isinstance(value, Reference) and not value.quoted:
            return ['V = "true"' if (value.text.lower() == "true") != negated else 'V = "false"']
        patterns = [_string_pattern(each) for each in tree.items_of(value)]
        unquote = render_value(r'(?s)^"(.*)"\Z')
        return [f"Text = @find(V, {unquote})", text_test("Text", patterns, negated)]


def _required(node: tree.Refinement) -> Iterator[tree.Attribute]:
    """The attributes with particular values that every concept of a refinement must have."""
    if isinstance(node, tree.Junction):
        for part in node.parts if node.operator == "AND" else ():
            yield from _required(part)
    elif isinstance(node, tree.Group):
        yield from _required(node.refinement) if node.cardinality.least else ()
    elif node.cardinality.least and node.operator == "=":
        yield from [] if node.reverse or isinstance(node.value, Wildcard) else [node]


def _is_concrete(value: tree.Value) -> bool:
    if not isinstance(value, Reference):
        return isinstance(value, tree.Number | tree.Search | tree.Listed)
    if value.quoted:
        return not _ALTERNATE_ID.fullmatch(value.text)
    return value.text.lower() in ("true", "false")


def _string_pattern(value: tree.Value) -> str:
    """Unlike a term, an attribute's string is compared exactly unless a technique is named."""
    if isinstance(value, Reference) and value.quoted:
        return re.escape(unescaped(value.text)) + r"\Z"
    return search_pattern(value)
