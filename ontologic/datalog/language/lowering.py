"""From clingo's syntax tree of one rule to the normal form of syntax.py."""

from collections.abc import Callable, Iterable
from itertools import count

from clingo import ast
from clingo.ast import AggregateFunction, ASTType, BinaryOperator, ComparisonOperator, Sign

from ontologic.datalog.language.clingo_values import from_symbol
from ontologic.datalog.language.diagnostics import rule_error
from ontologic.datalog.language.syntax import (
    Aggregate,
    Argument,
    Assignment,
    Atom,
    Call,
    Comparison,
    Constant,
    Element,
    Interval,
    Literal,
    Negation,
    Operation,
    Rule,
    Span,
    Term,
    Variable,
)
from ontologic.datalog.symbols import Name

_BINARY = {
    BinaryOperator.Plus.value: "+",
    BinaryOperator.Minus.value: "-",
    BinaryOperator.Multiplication.value: "*",
    BinaryOperator.Division.value: "/",
    BinaryOperator.Modulo.value: "\\",
    BinaryOperator.Power.value: "**",
    BinaryOperator.And.value: "&",
    BinaryOperator.Or.value: "?",
    BinaryOperator.XOr.value: "^",
}
_UNARY = {
    ast.UnaryOperator.Minus.value: "-",
    ast.UnaryOperator.Negation.value: "~",
    ast.UnaryOperator.Absolute.value: "abs",
}
_COMPARISONS = {
    ComparisonOperator.Equal.value: "=",
    ComparisonOperator.NotEqual.value: "!=",
    ComparisonOperator.LessThan.value: "<",
    ComparisonOperator.LessEqual.value: "<=",
    ComparisonOperator.GreaterThan.value: ">",
    ComparisonOperator.GreaterEqual.value: ">=",
}
_AGGREGATES = {
    AggregateFunction.Count.value: "count",
    AggregateFunction.Sum.value: "sum",
    AggregateFunction.SumPlus.value: "sum+",
    AggregateFunction.Min.value: "min",
    AggregateFunction.Max.value: "max",
}
_OPPOSITE = {"=": "!=", "!=": "=", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}
_CONSTRUCTS = {
    ASTType.Aggregate: "braces make a choice or a cardinality bound",
    ASTType.Disjunction: "its head is a disjunction",
    ASTType.HeadAggregate: "its head is an aggregate",
    ASTType.ConditionalLiteral: "it has a conditional literal",
    ASTType.Function: "it has a compound term",
}


class BeyondDatalog(Exception):
    """A statement that only the solver can run. The message says why."""


def _beyond(node: ast.AST) -> BeyondDatalog:
    return BeyondDatalog(_CONSTRUCTS.get(node.ast_type, "it is not a Datalog rule"))


class Lowering:
    """Turns one statement of clingo's into the normal form.

    What a term needs computed first is appended to `body`.
    """

    def __init__(self, statement: ast.AST, span_of: Callable[[ast.AST], Span]) -> None:
        self._statement = statement
        self._span_of = span_of
        self._numbers = count(1)

    def rule(self) -> Rule:
        head = self._statement.head
        if head.ast_type != ASTType.Literal:
            raise _beyond(head)
        if head.sign != Sign.NoSign or head.atom.ast_type != ASTType.SymbolicAtom:
            raise BeyondDatalog("it is a constraint")
        body = self._conjunction(self._statement.body)
        return Rule(self._atom(head.atom, body), tuple(body), self._span_of(self._statement))

    def signature(self, atom: ast.AST) -> Atom:
        """An atom with just its name, arity and position."""
        function = atom.symbol
        if function.ast_type != ASTType.Function:
            raise rule_error(
                self._span_of(function), "write `not p`, or name a predicate, for `-p`"
            )
        span = self._span_of(function)._replace(width=len(function.name))
        return Atom(function.name, (Constant(0),) * len(function.arguments), span)

    def _conjunction(self, literals: Iterable[ast.AST]) -> list[Literal]:
        body: list[Literal] = []
        for literal in literals:
            if literal.ast_type != ASTType.Literal:
                raise _beyond(literal)
            if literal.sign == Sign.DoubleNegation:
                raise BeyondDatalog("it has a double negation")
            self._literal(literal.atom, literal.sign == Sign.Negation, body)
        return body

    def _literal(self, node: ast.AST, negated: bool, body: list[Literal]) -> None:
        tests: list[tuple[str, Term, Term]] = []
        match node.ast_type:
            case ASTType.SymbolicAtom:
                atom = self._atom(node, body)
                body.append(Negation(atom) if negated else atom)
                return
            case ASTType.BooleanConstant:
                tests.append(("=", Constant(1), Constant(int(node.value))))
            case ASTType.Comparison:
                left = self._term(node.term, body)
                for guard in node.guards:
                    right = self._term(guard.term, body)
                    tests.append((_COMPARISONS[guard.comparison], left, right))
                    left = right
            case ASTType.BodyAggregate:
                tests = self._aggregate(node, negated, body)
            case _:
                raise _beyond(node)
        if negated and len(tests) != 1:
            raise BeyondDatalog("it negates a chain of comparisons")
        for operator, left, right in tests:
            body.append(Comparison(_OPPOSITE[operator] if negated else operator, left, right))

    def _aggregate(
        self, node: ast.AST, negated: bool, body: list[Literal]
    ) -> list[tuple[str, Term, Term]]:
        elements = []
        for element in node.elements:
            condition = self._conjunction(element.condition)
            terms = tuple(self._argument(term, condition) for term in element.terms)
            elements.append(Element(terms, tuple(condition)))
        result = self._fresh()
        tests: list[tuple[str, Term, Term]] = []
        if guard := node.left_guard:
            operator, term = _COMPARISONS[guard.comparison], self._term(guard.term, body)
            if operator == "=" and isinstance(term, Variable) and not negated:
                result = term
            else:
                tests.append((operator, term, result))
        if guard := node.right_guard:
            tests.append((_COMPARISONS[guard.comparison], result, self._term(guard.term, body)))
        body.append(Aggregate(result, _AGGREGATES[node.function], tuple(elements)))
        return tests

    def _atom(self, node: ast.AST, body: list[Literal]) -> Atom:
        named = self.signature(node)
        arguments = tuple(self._argument(each, body) for each in node.symbol.arguments)
        return Atom(named.predicate, arguments, named.span)

    def _argument(self, node: ast.AST, body: list[Literal]) -> Argument:
        term = self._term(node, body)
        return self._assigned(term, body) if isinstance(term, Operation) else term

    def _term(self, node: ast.AST, body: list[Literal]) -> Term:
        match node.ast_type:
            case ASTType.Variable:
                name = f"_{next(self._numbers)}" if node.name == "_" else node.name
                return Variable(name, self._span_of(node))
            case ASTType.SymbolicTerm:
                return Constant(from_symbol(node.symbol))
            case ASTType.UnaryOperation:
                operator, operand = _UNARY[node.operator_type], self._term(node.argument, body)
                match operator, operand:
                    case "-", Constant(int(number)) if number > -(2**31):
                        return Constant(-number)
                return Operation(operator, (operand,))
            case ASTType.BinaryOperation:
                operands = self._term(node.left, body), self._term(node.right, body)
                return Operation(_BINARY[node.operator_type], operands)
            case ASTType.Interval:
                ends = self._argument(node.left, body), self._argument(node.right, body)
                return self._assigned(Interval(*ends), body)
            case ASTType.Function if node.external:
                arguments = tuple(self._argument(each, body) for each in node.arguments)
                span = self._span_of(node)._replace(width=len(node.name) + 1)
                return self._assigned(Call(node.name, arguments, span), body)
            case ASTType.Function if node.name and not node.arguments:
                return Constant(Name(node.name))
        raise _beyond(node)

    def _assigned(self, value: Operation | Call | Interval, body: list[Literal]) -> Variable:
        variable = self._fresh()
        body.append(Assignment(variable, value))
        return variable

    def _fresh(self) -> Variable:
        name = f"_V{next(self._numbers)}"
        return self._fresh() if name in str(self._statement) else Variable(name)
