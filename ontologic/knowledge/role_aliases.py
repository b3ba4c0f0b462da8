"""Lets a rule say `relation(X, "part_of", Y)` of a file where that role is BFO:0000050."""

import re
from collections.abc import Container, Mapping
from dataclasses import replace

from ontologic.datalog.language.program import Program
from ontologic.datalog.language.render import render_value
from ontologic.datalog.language.syntax import Atom, Constant, SolverRule
from ontologic.datalog.language.traversal import rewrite

# The role of an atom, in a statement as clingo prints it.
_ROLE_IN_TEXT = re.compile(r'(\brelation\((?:"(?:[^"\\]|\\.)*"|[^,"]+),)"([^"\\]*)"')


def with_role_aliases(
    program: Program, files: Container[str], aliases: Mapping[str, str]
) -> Program:
    """The program, with each aliased role in the rules of these files replaced by its term."""
    if not files or not aliases:
        return program

    def in_atom(atom: Atom) -> Atom:
        match atom.predicate, atom.arguments:
            case "relation", (subject, Constant(str(role)), filler) if role in aliases:
                return replace(atom, arguments=(subject, Constant(aliases[role]), filler))
        return atom

    def in_text(found: re.Match[str]) -> str:
        return found[1] + render_value(aliases.get(found[2], found[2]))

    def in_statement(statement: SolverRule) -> SolverRule:
        return replace(statement, text=_ROLE_IN_TEXT.sub(in_text, statement.text))

    return replace(
        program,
        rules=tuple(
            rewrite(r, Atom, in_atom) if r.span.file in files else r for r in program.rules
        ),
        solver_rules=tuple(map(in_statement, program.solver_rules)),
    )
