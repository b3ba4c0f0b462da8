"""Parses one rule file with clingo's parser."""

import re
from dataclasses import replace
from math import prod

import clingo
from clingo import ast
from clingo.ast import ASTType

from ontologic.datalog.language.clingo_values import CLINGO_LOCK, from_symbol
from ontologic.datalog.language.diagnostics import rule_error
from ontologic.datalog.language.lowering import BeyondDatalog, Lowering
from ontologic.datalog.language.rule_file import RuleFile
from ontologic.datalog.language.safety import UnsafeVariable, safely_ordered
from ontologic.datalog.language.solver_text import descendants, rewrite_text
from ontologic.datalog.language.source_text import SourceText
from ontologic.datalog.language.syntax import Atom, Call, Constant, Header, Rule, SolverRule, Span
from ontologic.datalog.language.traversal import is_anonymous, nodes
from ontologic.datalog.symbols import Value
from ontologic.support.errors import RuleError

MAX_POOL_EXPANSION = 100_000
_CLINGO_MESSAGE = re.compile(r":(\d+):(\d+)(?:-(\d+:)?(\d+))?: (?:error|note): (.*)")
_IGNORED = (ASTType.Comment, ASTType.ShowSignature, ASTType.ShowTerm)
_UNSAFE = (
    "unsafe variable {0}: nothing gives it a value; use it in a positive atom, as in class({0})"
)


def parse(file: str, text: str) -> RuleFile:
    """The rules of one file in normal form. Raises RuleError, with the place, for a wrong one."""
    with CLINGO_LOCK:
        return _Parser(SourceText(file, text)).parse()


class _Parser:
    def __init__(self, source: SourceText) -> None:
        self.source = source
        self.rules: list[Rule] = []
        self.solver_rules: list[SolverRule] = []
        self.headers: list[Header] = []
        self.constants: dict[str, Value] = {}
        self.declared: list[Atom] = []
        self.calls: list[Call] = []

    def parse(self) -> RuleFile:
        self.source.screen()
        statements: list[ast.AST] = []
        messages: list[str] = []
        try:
            ast.parse_string(
                self.source.text, statements.append, logger=lambda _, text: messages.append(text)
            )
        except RuntimeError:
            raise self._clingo_error(messages) from None
        entries = list(self.source.header_entries())
        for statement in statements:
            if statement.ast_type in _IGNORED or self._directive(statement):
                continue
            above = [entry for entry in entries if entry[2].line < statement.location.begin.line]
            del entries[: len(above)]
            self._statement(statement, tuple(above))
        if entries:
            raise rule_error(entries[0][2], "no rule follows this header")
        return RuleFile(
            tuple(self.rules),
            tuple(self.solver_rules),
            tuple(self.headers),
            tuple(self.constants.items()),
            tuple(self.declared),
            tuple(self.calls),
        )

    def _span(self, node: ast.AST) -> Span:
        begin, end = node.location
        return self.source.span(
            begin.line, begin.column, end.column if end[1] == begin[1] else None
        )

    def _clingo_error(self, messages: list[str]) -> RuleError:
        found = _CLINGO_MESSAGE.findall("".join(messages[:1]))
        if not found:
            return RuleError(f"{self.source.file}: clingo cannot parse this file")
        line, first, other_line, end, cause = found[-1]
        if unsafe := re.fullmatch(r"'(.*)' is unsafe", cause):
            cause = _UNSAFE.format("_" if unsafe[1].startswith("#") else unsafe[1])
        elif "unexpected EOF" in cause or (first == "1" and line != "1"):
            cause += "; does the rule before this end with a full stop?"
        last = int(end) if end and not other_line else int(first) + 1
        return rule_error(self.source.span(int(line), int(first), last), cause)

    def _directive(self, statement: ast.AST) -> bool:
        match statement.ast_type:
            case ASTType.Program if statement.name != "base" or statement.parameters:
                raise rule_error(self._span(statement), "#program parts are not supported")
            case ASTType.Script | ASTType.TheoryDefinition:
                raise rule_error(self._span(statement), "scripts and theories are not supported")
            case ASTType.Definition:
                self._constant(statement)
            case ASTType.Defined:
                arguments = (Constant(0),) * min(statement.arity, 1000)
                self.declared.append(Atom(statement.name, arguments, self._span(statement)))
            case kind:
                return bool(kind == ASTType.Program)
        return True

    def _constant(self, definition: ast.AST) -> None:
        fact = rewrite_text(f"value({definition.value}).", constants=self.constants)
        try:
            symbol = clingo.parse_term(fact[:-1], logger=lambda *_: None).arguments[0]
        except RuntimeError:
            raise rule_error(self._span(definition), "this constant has no value") from None
        self.constants[definition.name] = from_symbol(symbol)

    def _statement(self, statement: ast.AST, entries: tuple[tuple[str, str, Span], ...]) -> None:
        if ";" in str(statement):
            pools = descendants(statement, ASTType.Pool)
            if prod(len(pool.arguments) for pool in pools) > MAX_POOL_EXPANSION:
                message = f"its pools expand to more than {MAX_POOL_EXPANSION:,} rules"
                raise rule_error(self._span(statement), message)
        titles = {key: value for key, value, _ in entries}
        for variant in statement.unpool():
            lowered = self._lowered(variant)
            if isinstance(lowered, Rule):
                name, reading = titles.get("rule", ""), titles.get("reading", "")
                self.rules.append(replace(lowered, name=name, reading=reading))
            else:
                self.solver_rules.append(lowered)
        if entries:
            heads = _head_atoms(variant)
            if not heads:
                raise rule_error(entries[0][2], "the rule under a header needs a head")
            function = heads[0].symbol
            names = (a.name if a.ast_type == ASTType.Variable else "" for a in function.arguments)
            self.headers.append(Header(entries, function.name, tuple(names)))

    def _lowered(self, statement: ast.AST) -> Rule | SolverRule:
        lowering = Lowering(statement, self._span)
        try:
            if statement.ast_type != ASTType.Rule:
                minimises = statement.ast_type == ASTType.Minimize
                raise BeyondDatalog("it is an optimisation" if minimises else "it is a directive")
            rule = safely_ordered(lowering.rule())
            self.calls.extend(nodes(rule, Call))
            return rule
        except UnsafeVariable as unsafe:
            if _complaints(statement):
                name = "_" if is_anonymous(unsafe.variable.name) else unsafe.variable.name
                raise rule_error(unsafe.variable.span, _UNSAFE.format(name)) from None
            reason = "a variable gets its value by solving an equation or from its bounds"
        except BeyondDatalog as beyond:
            if messages := _complaints(statement):
                raise self._clingo_error(messages) from None
            reason = str(beyond)
        for function in descendants(statement, ASTType.Function):
            if function.external:
                arguments = (Constant(0),) * len(function.arguments)
                self.calls.append(Call(function.name, arguments, self._span(function)))
        defines = tuple(map(lowering.signature, _head_atoms(statement)))
        atoms = map(lowering.signature, descendants(statement, ASTType.SymbolicAtom))
        uses = tuple(atom for atom in atoms if all(atom.span != head.span for head in defines))
        return SolverRule(str(statement), reason, defines, uses, self._span(statement))


def _head_atoms(statement: ast.AST) -> list[ast.AST]:
    if statement.ast_type == ASTType.External:
        return [statement.atom]
    if statement.ast_type != ASTType.Rule:
        return []
    head = statement.head
    if head.ast_type == ASTType.HeadAggregate:
        parts = [element.condition for element in head.elements]
    else:
        parts = [head]
    return [a for part in parts for a in descendants(part, ASTType.SymbolicAtom, "condition")]


def _complaints(statement: ast.AST) -> list[str]:
    """What clingo's own safety analysis says of a statement."""
    messages: list[str] = []
    control = clingo.Control(["--warn=none"], logger=lambda _, text: messages.append(text))
    try:
        with ast.ProgramBuilder(control) as builder:
            builder.add(statement)
        control.ground([])
    except RuntimeError as error:
        return messages or [str(error)]
    return []
