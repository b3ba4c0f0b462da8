"""The clingo engine: the reference for the others, and the one for choices and optimisation."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

import clingo

from ontologic.datalog.facts import Facts
from ontologic.datalog.language.clingo_values import from_symbol, to_symbol
from ontologic.datalog.language.functions import call_function
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.render import render, render_value
from ontologic.datalog.language.stratification import solver_predicates
from ontologic.datalog.language.syntax import Rule, Span
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Name, Value
from ontologic.datalog.table import Table
from ontologic.support.errors import RuleError

from .forked import Reporter, run_forked

Rows: TypeAlias = dict[str, list[list[Value]]]

_ESCAPED = re.compile("\1([\1\2])")


def _escape(text: str) -> str:
    """Text with no NUL, at which clingo would end it. Strings keep their order."""
    return text.replace("\1", "\1\2").replace("\0", "\1\1")


def _unescape(text: str) -> str:
    return _ESCAPED.sub(lambda found: chr(ord(found[1]) - 1), text) if "\1" in text else text


def _with_text(change: Callable[[str], str], value: Value) -> Value:
    if isinstance(value, Name):
        return Name(change(value.text))
    return change(value) if isinstance(value, str) else value


def _value(symbol: clingo.Symbol) -> Value:
    return _with_text(_unescape, from_symbol(symbol))


class _Functions:
    """Answers clingo's `@name(…)` calls."""

    def __getattribute__(self, name: str) -> Callable[..., list[clingo.Symbol]]:
        def call(*arguments: clingo.Symbol) -> list[clingo.Symbol]:
            results = call_function(name, list(map(_value, arguments)))
            return [to_symbol(_with_text(_escape, each)) for each in results]

        return call


class ClingoEngine:
    """Grounds and solves a program with clingo, in a child process."""

    def prepare(self, program: Program, outputs: Sequence[str], options: RunOptions) -> "_Prepared":
        return _Prepared(program, outputs)


def _parts(program: Program) -> Iterator[tuple[Span, str]]:
    """The strata one by one, so that a limit can name the one that passed it; then the rest."""
    solved, late = solver_predicates(program), list[Rule]()
    for stratum in program.strata:
        if stratum.predicates[0] in solved:
            late += stratum.rules
        else:
            yield stratum.rules[-1].span, "\n".join(map(render, stratum.rules))
    if spans := [each.span for each in program.solver_rules] + [rule.span for rule in late]:
        yield spans[0], "\n".join([*map(render, late), *(s.text for s in program.solver_rules)])


class _Prepared:
    def __init__(self, program: Program, outputs: Sequence[str]) -> None:
        self.program, self.outputs = program, outputs
        self.parts = list(_parts(program))

    def run(self, facts: Facts, options: RunOptions) -> dict[str, Table]:
        inputs = {name: facts.table(name) for name in self.program.inputs}
        found = run_forked(lambda report: self._solve(inputs, report), options)
        return {
            name: Table(facts.symbols.encode_rows(rows, self.program.arities[name]), facts.symbols)
            for name, rows in found.items()
        }

    def _solve(self, inputs: dict[str, Table], report: Reporter) -> Rows:
        control = clingo.Control(["--warn=none"])
        for name, table in inputs.items():
            facts = "".join(f"{name}({','.join(map(render_value, row))}).\n" for row in table)
            control.add(_escape(facts))
        shows = (f"#show {name}/{self.program.arities[name]}." for name in self.outputs)
        control.add(" ".join(["#show.", *shows]))
        control.ground([("base", [])])
        for number, (span, text) in enumerate(self.parts):
            report(span)
            control.add(f"part{number}", [], _escape(text))
            control.ground([(f"part{number}", [])], _Functions())
        answer = None
        with control.solve(yield_=True) as models:
            for model in models:  # under an objective, each is better than the one before
                answer = model.symbols(shown=True)
        if answer is None:
            raise RuleError("the rules have no answer set: their constraints cannot all hold")
        found: Rows = {name: [] for name in self.outputs}
        values = _Values()
        for atom in answer:
            found[atom.name].append([values[each] for each in atom.arguments])
        return found


class _Values(dict[clingo.Symbol, Value]):
    def __missing__(self, symbol: clingo.Symbol) -> Value:
        value = self[symbol] = _value(symbol)
        return value
