"""Reads and rewrites statements that stay in clingo's own form."""

from collections.abc import Iterator, Mapping
from typing import Any

from clingo import ast

from ontologic.datalog.language.clingo_values import CLINGO_LOCK, to_symbol
from ontologic.datalog.symbols import Value


def descendants(node: ast.AST, kind: ast.ASTType, skip: str = "") -> Iterator[ast.AST]:
    """The nodes of one kind, but for those under an attribute named `skip`."""
    if node.ast_type == kind:
        yield node
    for key in node.child_keys:
        child = getattr(node, key)
        if key != skip and child is not None:
            for each in [child] if isinstance(child, ast.AST) else child:
                yield from descendants(each, kind, skip)


class _Rewriter(ast.Transformer):
    def __init__(self, predicates: Mapping[str, str], constants: Mapping[str, Value]) -> None:
        self.predicates, self.constants = predicates, constants

    def visit_SymbolicAtom(self, atom: ast.AST) -> Any:
        function = atom.symbol
        name = self.predicates.get(function.name, function.name)
        return atom.update(symbol=function.update(name=name, **self.visit_children(function)))

    def visit_SymbolicTerm(self, term: ast.AST) -> Any:
        value = self.constants.get(str(term))
        return term if value is None else term.update(symbol=to_symbol(value))


def rewrite_text(
    text: str,
    predicates: Mapping[str, str] | None = None,
    constants: Mapping[str, Value] | None = None,
) -> str:
    """A statement with some predicates renamed, and some constants replaced by their values."""
    statements: list[ast.AST] = []
    with CLINGO_LOCK:
        ast.parse_string(text, statements.append)
        return str(_Rewriter(predicates or {}, constants or {})(statements[-1]))
