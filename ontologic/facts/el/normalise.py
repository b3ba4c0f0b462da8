"""Turns axioms into a normal form, and questions into facts to run the rules on."""

from collections.abc import Iterable, Mapping, Sequence

from ontologic.datalog.symbols import Symbols
from ontologic.facts.el.axioms import Statements
from ontologic.facts.el.bulk import add_plain
from ontologic.facts.el.expressions import ONE_OF, Expressions
from ontologic.facts.el.individuals import add_individuals
from ontologic.facts.el.keys import Keys
from ontologic.facts.el.limits import Limited, add_limits
from ontologic.facts.el.normal_form import Draft, NormalForm
from ontologic.facts.el.relations import TOP_ROLE
from ontologic.facts.el.roles import Roles
from ontologic.facts.el.successors import add_successors
from ontologic.facts.plain_axioms import PlainAxioms
from ontologic.ontology.model import EXTENDED, Axiom, Expression
from ontologic.support.gc import collector_paused


def normalise(
    axioms: Sequence[Axiom],
    numbers: Iterable[int] | None = None,
    *,
    questions: Sequence[tuple[Expression, Expression]] = (),
    declared: Mapping[str, Iterable[str]] | None = None,
    symbols: Symbols | None = None,
    logic: str = EXTENDED,
    plain: PlainAxioms | None = None,
) -> NormalForm:
    """The facts of the axioms, which are numbered from 0 unless `numbers` says otherwise.

    The goals are the subclasses of the `questions` or, with no question, every class and property.
    The same arguments always give the same nodes. `plain` adds more axioms, coded by the `symbols`.
    """
    declared = declared or {}
    with collector_paused():
        symbols = Symbols() if symbols is None else symbols
        draft = Draft(symbols, logic == EXTENDED, plain.nodes if plain else None)
        roles = Roles(draft, axioms)
        expressions = Expressions(draft, roles, declared.get("Class", ()))
        for kind in ("ObjectProperty", "DataProperty"):
            for name in declared.get(kind, ()):
                if name != TOP_ROLE:  # editors declare it, and it is costly where it counts as used
                    roles.code(name, kind)
        for name in declared.get("NamedIndividual", ()):
            expressions.nominal(name)
        numbered = enumerate(axioms) if numbers is None else zip(numbers, axioms, strict=True)
        statements = Statements(expressions, Keys(roles, axioms))
        if plain:
            add_plain(plain, statements)
        statements.add_all(numbered)
        asked = [_ask(expressions, lower, upper) for lower, upper in questions]
        if draft.extended:
            roles.add_inverses()
            add_successors(roles)
        add_individuals(roles)
        add_limits(roles, statements.limited, asked)
        expressions.close()
        if not questions:
            roles.add_probes()
            draft.rows["el_goal"] = draft.rows["el_class"] + draft.rows["el_probe"][1::3]
        return draft.finish()


def _ask(expressions: Expressions, lower: Expression, upper: Expression) -> Limited:
    draft, decode = expressions.draft, expressions.draft.form.symbols.decode
    # A question about an individual is one about its own node, and states nothing of another.
    is_individual = lower[0] == ONE_OF and len(lower) == 2
    sub = expressions.nominal(lower[1]) if is_individual else expressions.superclass[lower]
    sup = expressions.subclass[upper]
    draft.add("el_goal", sub)
    draft.add("el_question", sub, sup)
    draft.form.questions.append((decode(sub), decode(sup)))
    limits, draft.limits[:] = tuple(draft.limits), []
    return Limited(("SubClassOf", lower, upper), limits)
