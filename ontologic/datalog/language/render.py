"""The normal form as clingo text."""

from ontologic.datalog.language.syntax import (
    Aggregate,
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
    Term,
    Variable,
)
from ontologic.datalog.language.traversal import is_anonymous, nodes
from ontologic.datalog.symbols import Value


def render_value(value: Value) -> str:
    if isinstance(value, str):
        return '"' + value.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'
    return "(-2147483647-1)" if value == -(2**31) else str(value)


def _list(parts: tuple[Literal | Term, ...]) -> str:
    return ", ".join(map(render, parts))


def _aggregate(function: str, elements: tuple[Element, ...]) -> str:
    return f"#{function} {{ {'; '.join(map(render, elements))} }}"


def _body(head: Atom, body: tuple[Literal, ...]) -> str:
    """Gives aggregates their guards back. To a solver, an assignment means something else."""
    texts = {literal: render(literal) for literal in body}
    for literal in body:
        if isinstance(literal, Aggregate) and literal.variable.name.startswith("_V"):
            result = literal.variable
            tests = [each for each in body if isinstance(each, Comparison)]
            left = [each for each in tests if each.right == result][:1]
            right = [each for each in tests if each.left == result][:1]
            if nodes([head, body], Variable).count(result) == 1 + len(left + right):
                texts[literal] = "".join(
                    [f"{render(each.left)} {each.operator} " for each in left]
                    + [_aggregate(literal.function, literal.elements)]
                    + [f" {each.operator} {render(each.right)}" for each in right]
                )
                texts = {key: text for key, text in texts.items() if key not in left + right}
    return ", ".join(texts.values())


def render(node: Rule | Literal | Element | Term | Call | Interval) -> str:
    match node:
        case Variable(name):
            return "_" if is_anonymous(name) else name
        case Constant(value):
            return render_value(value)
        case Operation("abs", (operand,)):
            return f"|{render(operand)}|"
        case Operation(operator, (operand,)):
            return f"({operator}({render(operand)}))"
        case Operation(operator, operands):
            return f"({f' {operator} '.join(map(render, operands))})"
        case Call(function, arguments):
            return f"@{function}({_list(arguments)})"
        case Interval(low, high):
            return f"{render(low)}..{render(high)}"
        case Atom(predicate, arguments):
            return f"{predicate}({_list(arguments)})" if arguments else predicate
        case Negation(atom):
            return f"not {render(atom)}"
        case Comparison(operator, left, right):
            return f"{render(left)} {operator} {render(right)}"
        case Assignment(variable, value):
            return f"{render(variable)} = {render(value)}"
        case Element(terms, condition):
            return f"{_list(terms)} : {_list(condition)}"
        case Aggregate(variable, function, elements):
            return f"{render(variable)} = {_aggregate(function, elements)}"
        case Rule(head, body):
            return f"{render(head)} :- {_body(head, body)}." if body else f"{render(head)}."
