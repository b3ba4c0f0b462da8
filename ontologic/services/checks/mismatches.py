"""Why a check's findings on an example are not those that were expected."""

import re
from collections.abc import Iterable, Sequence

from ontologic.datalog.symbols import Name, Value
from ontologic.knowledge.base import KnowledgeBase
from ontologic.services.checks.definition import Check
from ontologic.services.checks.linking import link_checks
from ontologic.services.proofs.build import prove
from ontologic.services.proofs.tree import Proof
from ontologic.services.proofs.why import goal_atoms
from ontologic.services.proofs.why_not import why_not

EXPLAINED = 3  # of the missing findings of one example, and as many of the unexpected

Arguments = tuple[str, ...]


def explain_mismatches(
    knowledge: KnowledgeBase,
    check: Check,
    missing: Sequence[Arguments],
    unexpected: Iterable[tuple[Value, ...]],
) -> dict[Arguments, Proof]:
    """The near misses of the first missing findings, and proofs of the first unexpected ones."""
    program, (linked,) = link_checks(knowledge, [check])
    arity, trees = len(check.parameters), {}
    for arguments in missing[:EXPLAINED]:
        if len(arguments) <= arity:
            readings = [*map(_readings, arguments), *[[]] * (arity - len(arguments))]
            goals = goal_atoms(linked.predicate, readings)
            trees[arguments] = why_not(knowledge, program, goals, "no rule gives it")
    rows = list(unexpected)[:EXPLAINED]
    proofs = prove(knowledge, program, [(linked.predicate, row) for row in rows])
    trees |= {tuple(map(str, row)): proof for row, proof in zip(rows, proofs, strict=True)}
    return {arguments: tree for arguments, tree in trees.items() if tree}


def _readings(text: str) -> list[Value]:
    """The values that are written as this text."""
    if re.fullmatch(r"-?[0-9]{1,9}", text):
        return [int(text), text]
    return [text, Name(text)] if re.fullmatch(r"[a-z]\w*", text, re.ASCII) else [text]
