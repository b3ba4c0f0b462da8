"""The facts of the plain axioms, in bulk. They are those that `Statements` would give."""

from collections.abc import Callable

import numpy as np

from ontologic.datalog.joins import Mask
from ontologic.datalog.symbols import Codes
from ontologic.facts.el.axioms import Statements
from ontologic.facts.el.roles import add_successor
from ontologic.facts.nodes import Nodes
from ontologic.facts.plain_axioms import PlainAxioms
from ontologic.ontology.trees import SOME
from ontologic.support.arrays import first_uses


def add_plain(plain: PlainAxioms, statements: Statements) -> None:
    """Adds the axioms to a draft whose first nodes are theirs."""
    draft, nodes, roles = statements.draft, plain.nodes, statements.roles
    subjects, axioms = plain.subjects, ~plain.numbers
    defining = np.flatnonzero(plain.defines)
    defined, firsts = np.unique(subjects[defining], return_index=True)
    is_definition = np.zeros(len(subjects), np.bool_)
    is_definition[defining[firsts]] = True
    statements.defined.update(defined.tolist())

    rows, conjuncts = nodes.conjuncts(plain.expressions)
    downwards = np.column_stack([subjects[rows], conjuncts, axioms[rows]])
    draft.add_rows("el_necessary", downwards[is_definition[rows]])
    draft.add_rows("el_sub", downwards[~is_definition[rows]])
    upwards = np.column_stack([plain.expressions, subjects, axioms])
    draft.add_rows("el_sufficient", upwards[is_definition])
    draft.add_rows("el_sub", upwards[plain.defines & ~is_definition])

    is_some, left, right = nodes.kinds == SOME, nodes.left, nodes.right
    codes = ~np.arange(len(nodes), dtype=np.int32)
    for role in first_uses(left[is_some]).tolist():
        roles.code(draft.expression(role))
    names = np.concatenate([subjects, plain.expressions, left[~is_some], right])
    statements.expressions.add_classes(names[names > 0])

    below = _within(nodes, plain.expressions[defining], lambda at: left[at])
    draft.add_rows("el_pair", np.column_stack([left, right, codes])[below & ~is_some])
    draft.add_rows("el_restriction", np.column_stack([right, left, codes])[below & is_some])

    above = _within(nodes, conjuncts, lambda at: nodes.conjuncts(~at)[1])
    rows, parts = nodes.conjuncts(wholes := codes[above & ~is_some])
    draft.add_rows("el_conjunct", np.column_stack([wholes[rows], parts]))
    links = np.column_stack([codes, left, right])[above & is_some]
    with_range = [draft.code(role) for role in roles.ranges]
    for row in np.flatnonzero(np.isin(links[:, 1], with_range)).tolist():
        links[row, 2] = add_successor(draft, *links[row, 1:].tolist())
    draft.add_rows("el_some", links)


def _within(nodes: Nodes, codes: Codes, operands: Callable[[Codes], Codes]) -> Mask:
    """Which nodes some expressions lead to, by their last operands and by the other `operands`."""
    found = np.zeros(len(nodes), np.bool_)
    while len(codes):
        is_new = np.zeros(len(nodes), np.bool_)
        is_new[~codes[codes < 0]] = True
        at = np.flatnonzero(is_new & ~found).astype(np.int32)
        found[at] = True
        codes = np.concatenate([nodes.right[at], operands(at)])
    return found
