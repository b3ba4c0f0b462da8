"""Joins users' rule files and the built-in ones that they need into one checked Program."""

from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import replace

from ontologic.datalog.language.diagnostics import rule_error
from ontologic.datalog.language.functions import accepts, functions
from ontologic.datalog.language.library import (
    library_definitions,
    library_predicates,
    library_texts,
)
from ontologic.datalog.language.program import AS_READ, Program
from ontologic.datalog.language.rule_file import RuleFile, rule_file
from ontologic.datalog.language.syntax import Atom, Comparison, Constant, Rule, Variable
from ontologic.datalog.language.traversal import body_atoms, rename_predicates, substitute_constants
from ontologic.datalog.symbols import Value
from ontologic.support.errors import UsageError, did_you_mean
from ontologic.support.text import counted


def link_program(
    wanted: Iterable[str],
    texts: Mapping[str, str] | None,
    inputs: Mapping[str, Sequence[str]],
    extensible: Set[str],
    *,
    library_files: Iterable[str] = (),
    constants: Mapping[str, Value] | None = None,
    given: Mapping[str, int] | None = None,
) -> Program:
    """A program with users' `texts` (by file name), and all that they and `wanted` need.

    `inputs` names the arguments of each input predicate, and users' rules add to the `extensible`.
    `constants` overrides `#const` definitions. `given` adds input predicates, with their arities;
    library files declare such inputs with `#defined`.
    """
    own = [rule_file(file, text) for file, text in (texts or {}).items()]
    defined = {atom.predicate for each in own for atom in _heads(each)}
    own_names = _own_names(defined - extensible, own, inputs)
    own = [_renamed(each, own_names) for each in own]
    wanted = list(wanted)
    used = [atom.predicate for each in own for atom in _uses(each)]
    files = [*_library_files([*wanted, *used], library_files), *own]

    known = {name: len(arguments) for name, arguments in inputs.items()} | dict(given or {})
    arities = _arities(files, known, inputs)
    for name in wanted:
        if name not in arities and name not in known:
            raise UsageError(f"unknown predicate {name}{_suggestion(name, [*arities, *inputs])}")
        arities.setdefault(name, known.get(name, 0))
    values = _constants(files, constants or {})
    for each in files:
        _check_calls(each)
    rules = [rule for each in files for rule in each.rules]
    solver_rules = [rule for each in files for rule in each.solver_rules]
    if values:
        rules = [substitute_constants(rule, values) for rule in rules]
        solver_rules = [substitute_constants(rule, values) for rule in solver_rules]
    headers = tuple(header for each in files for header in each.headers)
    program = Program(tuple(rules), arities, tuple(solver_rules), headers, own_names)
    unmet = [a for each in own for a in each.declared if a.predicate in program.inputs]
    return program.with_rules(
        [_extension(name, known[name]) for name in sorted(defined & extensible)]
        + [_never(atom) for atom in unmet if atom.predicate not in known]
    )


def _heads(file: RuleFile) -> list[Atom]:
    return [rule.head for rule in file.rules] + [a for s in file.solver_rules for a in s.defines]


def _uses(file: RuleFile) -> list[Atom]:
    in_rules = [atom for rule in file.rules for atom, _ in body_atoms(rule.body)]
    return in_rules + [atom for each in file.solver_rules for atom in each.uses]


def _own_names(defined: set[str], files: list[RuleFile], inputs: Iterable[str]) -> dict[str, str]:
    built_in = library_predicates().keys() | inputs
    taken = built_in | defined | {atom.predicate for each in files for atom in _uses(each)}
    names = {}
    for name in sorted(defined & built_in):
        names[name] = f"own_{name}"
        while names[name] in taken:
            names[name] += "_"
    return names


def _renamed(file: RuleFile, names: Mapping[str, str]) -> RuleFile:
    return replace(
        file,
        rules=tuple(rename_predicates(rule, names) for rule in file.rules),
        solver_rules=tuple(rename_predicates(rule, names) for rule in file.solver_rules),
        headers=tuple(
            replace(h, predicate=names.get(h.predicate, h.predicate)) for h in file.headers
        ),
    )


def _library_files(predicates: Iterable[str], files: Iterable[str]) -> list[RuleFile]:
    files_of = library_definitions()
    found: dict[str, RuleFile] = {}
    waiting = [*files, *(file for name in predicates for file in files_of.get(name, ()))]
    while waiting:
        name = waiting.pop()
        if name not in found:
            found[name] = rule_file(name, library_texts()[name])
            waiting += [file for a in _uses(found[name]) for file in files_of.get(a.predicate, ())]
    return [found[name] for name in sorted(found)]


def _suggestion(name: str, local: Iterable[str]) -> str:
    return did_you_mean(name, {*local, *library_predicates()})


def _arities(
    files: list[RuleFile], known: Mapping[str, int], inputs: Mapping[str, Sequence[str]]
) -> dict[str, int]:
    definitions = [atom for each in files for atom in (*each.declared, *_heads(each))]
    expected = {atom.predicate: len(atom.arguments) for atom in reversed(definitions)} | dict(known)
    arities = {}
    for atom in definitions + [atom for each in files for atom in _uses(each)]:
        name, arity = atom.predicate, len(atom.arguments)
        if name not in expected:
            raise rule_error(atom.span, f"unknown predicate {name}{_suggestion(name, expected)}")
        if expected[name] != arity:
            written = atom.span.source[atom.span.column - 1 :][: atom.span.width] or name
            usage = f": {name}({', '.join(inputs[name])})" if name in inputs else ""
            takes = counted(expected[name], "argument")
            raise rule_error(atom.span, f"{written} takes {takes}, not {arity}{usage}")
        arities[name] = arity
    return arities


def _constants(files: list[RuleFile], overrides: Mapping[str, Value]) -> dict[str, Value]:
    values = {name: value for each in files for name, value in each.constants}
    return values | {name: value for name, value in overrides.items() if name in values}


def _check_calls(file: RuleFile) -> None:
    for call in file.calls:
        name, count = call.function, len(call.arguments)
        if name not in functions():
            raise rule_error(
                call.span, f"unknown function @{name}{did_you_mean(name, functions())}"
            )
        if not accepts(name, count):
            raise rule_error(call.span, f"@{name} does not take {counted(count, 'argument')}")


def _extension(name: str, arity: int) -> Rule:
    """Feeds the ontology's facts into an input predicate to which users' rules add."""
    arguments = tuple(Variable(f"X{position}") for position in range(arity))
    return Rule(Atom(name, arguments), (Atom(AS_READ + name, arguments),))


def _never(atom: Atom) -> Rule:
    """Defines a predicate that is only declared, as empty."""
    return Rule(atom, (Comparison("=", Constant(0), Constant(1)),), atom.span)
