"""ECL inside rules: writes the rules behind `ecl_match`, for the expressions that a program uses.

An expression may come from the data, as those of a concept model do. So a first, small run finds
the expressions, and their translations are then linked with the program like any other rules.
"""

from collections.abc import Callable, Iterator

from ontologic.datalog.language.diagnostics import rule_error
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.render import render_value
from ontologic.datalog.language.syntax import Atom, Constant, Rule
from ontologic.datalog.language.traversal import body_atoms
from ontologic.datalog.table import Table
from ontologic.knowledge.ecl.substrate import Substrate
from ontologic.knowledge.ecl.translation import Translation
from ontologic.knowledge.ecl.tree import EclError
from ontologic.support.errors import UsageError

_MATCH, _ERROR, _ASKED = "ecl_match", "ecl_error", "ecl__asked"
_WRITTEN = {"ecl_found": 2, "ecl_refused": 2, "ecl_absent": 2, "ecl_edge": 2, "ecl_attribute": 4}

Run = Callable[[Program, list[str]], dict[str, Table]]


def embedded_rules(program: Program, substrate: Substrate, run: Run) -> tuple[Rule, ...]:
    """The rules for the predicates that rules/ecl/embedded.lp declares."""
    uses = list(_uses(program))
    written: dict[str, Atom] = {}
    sources = []
    for rule, atom in uses:
        if isinstance(expression := atom.arguments[0], Constant):
            written[str(expression.value)] = atom
        else:
            sources.append(_source(program, rule, atom))
    given = run(program.with_rules(sources), [_ASKED])[_ASKED].column(0) if sources else []

    translation = Translation(substrate)
    add, view = translation.writer.add, substrate.view
    for name, arity in _WRITTEN.items():  # each needs a rule, even if it has no row
        add(f"{name}({', '.join('0' * arity)})", "0 = 1")
    add(f"ecl_view({render_value(view.name)})")
    if written or given:
        add("ecl_edge(C, V)", f"{view.edge}(C, V)")
        add("ecl_attribute(C, G, T, V)", f"{view.attribute}(C, G, T, V)")
    for text in sorted({*written, *map(str, given)}):
        try:
            found, absent = translation.add(text, tolerant=text not in written)
        except EclError as error:
            if text in written:
                raise rule_error(written[text].span, error.shown_in(text)) from None
            if not any(atom.predicate == _ERROR for _, atom in uses):
                raise UsageError(error.shown_in(text)) from None
            cause = f"{error.cause}, at character {error.at[0] + 1}"
            add(f"ecl_refused({render_value(text)}, {render_value(cause)})")
        else:
            add(f"ecl_found({render_value(text)}, C)", f"{found}(C)")
            for name in absent:
                add(f"ecl_absent({render_value(text)}, {render_value(name)})")
    return translation.writer.rules()


def _uses(program: Program) -> Iterator[tuple[Rule, Atom]]:
    for statement in program.solver_rules:
        if any(atom.predicate in (_MATCH, _ERROR) for atom in statement.uses):
            raise rule_error(statement.span, "only a plain rule can ask for ECL; add one for this")
    for rule in program.rules:
        atoms = (atom for atom, _ in body_atoms(rule.body))
        yield from ((rule, atom) for atom in atoms if atom.predicate in (_MATCH, _ERROR))


def _source(program: Program, rule: Rule, use: Atom) -> Rule:
    """The rule that lists the expressions of a use: the values that another atom gives it."""
    expression = use.arguments[0]
    for atom in rule.body:
        if isinstance(atom, Atom) and expression in atom.arguments:
            needed = program.needed_for([atom.predicate]).inputs
            if not _WRITTEN.keys() & needed:
                return Rule(Atom(_ASKED, (expression,)), (atom,), rule.span)
    raise rule_error(
        use.span, "the expression must be a string, or come from an atom that does not rest on ECL"
    )
