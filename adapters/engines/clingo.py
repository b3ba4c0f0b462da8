"""The reference engine, and the one for choices and optimisation."""

from collections.abc import Callable, Sequence

import clingo

from ontologic.errors import RuleError
from ontologic.language.clingo_values import from_symbol, to_symbol
from ontologic.language.functions import call_function
from ontologic.language.program import Program
from ontologic.language.render import render, render_value
from ontologic.options import RunOptions
from ontologic.protocols import Facts
from ontologic.table import Table


class _Functions:
    """Answers clingo's `@name(…)` calls."""

    def __getattribute__(self, name: str) -> Callable[..., list[clingo.Symbol]]:
        def call(*arguments: clingo.Symbol) -> list[clingo.Symbol]:
            return list(map(to_symbol, call_function(name, list(map(from_symbol, arguments)))))

        return call


class ClingoEngine:
    def prepare(self, program: Program, outputs: Sequence[str], options: RunOptions) -> "_Prepared":
        return _Prepared(program, outputs)


class _Prepared:
    def __init__(self, program: Program, outputs: Sequence[str]) -> None:
        self.program, self.outputs = program, outputs
        shows = [f"#show {name}/{program.arities[name]}." for name in outputs]
        solver_rules = [each.text for each in program.solver_rules]
        self.text = "\n".join([*map(render, program.rules), *solver_rules, "#show.", *shows])

    def run(self, facts: Facts, options: RunOptions) -> dict[str, Table]:
        control = clingo.Control(["--warn=none"])
        for name in self.program.inputs:
            rows = (",".join(map(render_value, row)) for row in facts.table(name))
            control.add("".join(f"{name}({row}).\n" for row in rows))
        control.add(self.text)
        control.ground([("base", [])], _Functions())
        answer = None
        with control.solve(yield_=True) as models:
            for model in models:  # under an objective, each is better than the one before
                answer = model.symbols(shown=True)
        if answer is None:
            raise RuleError("the rules have no answer set: their constraints cannot all hold")
        found: dict[str, list[list[clingo.Symbol]]] = {name: [] for name in self.outputs}
        for atom in answer:
            found[atom.name].append(atom.arguments)
        return {
            name: Table(
                facts.symbols.encode_rows(
                    (list(map(from_symbol, row)) for row in rows), self.program.arities[name]
                ),
                facts.symbols,
            )
            for name, rows in found.items()
        }
