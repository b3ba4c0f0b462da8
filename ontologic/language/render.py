"""The normal form as clingo text."""

from ontologic.language.syntax import (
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
from ontologic.language.traversal import is_anonymous
from ontologic.symbols import Value


def render_value(value: Value) -> str:
    if isinstance(value, str):
        return '"' + value.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'
    return "(-2147483647-1)" if value == -(2**31) else str(value)


def _list(parts: tuple[Literal | Term, ...]) -> str:
    return ", ".join(map(render, parts))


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
            return f"{render(variable)} = #{function} {{ {'; '.join(map(render, elements))} }}"
        case Rule(head, body):
            return f"{render(head)} :- {_list(body)}." if body else f"{render(head)}."
