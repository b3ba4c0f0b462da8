"""Proofs of a fact that a user writes, such as `ancestor(nucleus, GO:0005575)`."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product
from typing import NamedTuple

import numpy as np

from ontologic.datalog.language.syntax import Atom, Constant, Variable
from ontologic.datalog.symbols import Name, Value
from ontologic.datalog.table import Table
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.caveats import caveat_of
from ontologic.ontology.model import Ontology
from ontologic.services.proofs.build import prove
from ontologic.services.proofs.tree import Proof
from ontologic.services.proofs.why_not import why_not
from ontologic.support.errors import UsageError
from ontologic.support.text import counted

ANY = "_"
MAX_READINGS = 1000  # beyond this many, the readings of a fact are matched and not listed
_FACT = re.compile(r"\s*([a-z][\w'-]*)\s*(?:\((.*)\))?\s*\.?\s*", re.DOTALL)
_ARGUMENT = re.compile(r'\s*("(?:[^"\\]|\\.)*"|<[^<>]*>|[^\s,"][^,"]*?)\s*(?:,(?=.)|\Z)', re.DOTALL)


class FactPattern(NamedTuple):
    """A fact to prove, as it was written. An argument is `_`, a quoted string, or bare text."""

    text: str
    predicate: str
    arguments: tuple[str, ...]


@dataclass(frozen=True)
class Proofs:
    """How many facts match a `fact`, and a smallest proof of the first few. True if any does.

    If none does, `why_not` has the nearest miss of each rule that could give one.
    """

    fact: str
    matches: int
    proofs: list[Proof]
    caveat: str = ""  # why the answer may be incomplete
    why_not: Proof | None = None

    def __bool__(self) -> bool:
        return self.matches > 0


def parse_question(text: str) -> FactPattern:
    """The predicate and arguments in a text such as `ancestor("GO:0005634", _)`."""
    fact = _FACT.fullmatch(text)
    inside = (fact[2] or "").strip() if fact else ""
    arguments, position = [], 0
    while argument := _ARGUMENT.match(inside, position):
        arguments.append(argument[1])
        position = argument.end()
    if not fact or position < len(inside):
        raise UsageError(f'{text!r} is not a fact; write it like ancestor("GO:0005634", _)')
    return FactPattern(text, fact[1].replace("-", "_"), tuple(arguments))


def why(knowledge: KnowledgeBase, pattern: FactPattern, limit: int) -> Proofs:
    """Proofs of the first `limit` facts that match, or the near misses if none does."""
    ontology = knowledge.ontology
    program = knowledge.link([pattern.predicate])
    predicate = program.own_names.get(pattern.predicate, pattern.predicate)
    predicate = knowledge.hierarchy.predicate_for(predicate)
    arity, given = program.arities[predicate], len(pattern.arguments)
    if arity != given:
        raise UsageError(f"{pattern.predicate} takes {counted(arity, 'argument')}, not {given}")
    unknown: list[UsageError] = []
    readings = [list(dict.fromkeys(_readings(a, ontology, unknown))) for a in pattern.arguments]
    goals = [(predicate, row) for row in islice(product(*readings), MAX_READINGS)]
    matches = 0
    if len(goals) < MAX_READINGS:
        found = prove(knowledge, program, goals)
        matches = sum(proof is not None for proof in found)
    if not matches:  # it has a `_`, or a "no" that should come with the warnings of a plain run
        matching = _matching(knowledge.evaluate(program, [predicate])[predicate], readings)
        goals = [(predicate, row) for row in Table(matching.codes[:limit], matching.symbols)]
        found, matches = prove(knowledge, program, goals), len(matching)
    proofs = [proof for proof in found if proof][:limit]
    if any(step.kind in ("absent", "aggregate") for proof in proofs for step in proof.steps):
        # A missing inference can make such a step hold.
        knowledge.warn_if_incomplete(program.needed_for([predicate]))
    if unknown and not matches:
        raise unknown[0]
    misses = None
    if not matches:
        text = f"{pattern.text} does not hold"
        misses = why_not(knowledge, program, goal_atoms(predicate, readings), text)
    return Proofs(pattern.text, matches, proofs, caveat_of(knowledge), misses)


def goal_atoms(predicate: str, readings: Sequence[Sequence[Value]]) -> list[Atom]:
    """An atom for each way to read the arguments. One with no reading becomes a variable."""
    choices: list[Sequence[Constant | Variable]] = [
        [Constant(value) for value in values] or [Variable(f"X{at}")]
        for at, values in enumerate(readings, 1)
    ]
    return [Atom(predicate, row) for row in islice(product(*choices), MAX_READINGS)]


def _readings(argument: str, ontology: Ontology, unknown: list[UsageError]) -> Iterator[Value]:
    """What an argument may stand for: a term or itself, the likeliest first. Nothing for `_`."""
    if argument == ANY:
        return
    quoted = argument.startswith('"')
    number = re.fullmatch(r"-?[0-9]{1,10}", argument) and -(2**31) <= int(argument) < 2**31
    name = re.fullmatch(r"_*[a-z][A-Za-z0-9_']*|#inf|#sup", argument) and argument != "not"
    if quoted:
        argument = re.sub(r"\\(.)", lambda m: "\n" if m[1] == "n" else m[1], argument[1:-1])
        yield argument
    try:
        yield ontology.terms.resolve(argument)
    except UsageError as error:
        if not (quoted or number or name):
            unknown.append(error)
    if number or name:
        yield int(argument) if number else Name(argument)
    yield argument


def _matching(table: Table, readings: list[list[Value]]) -> Table:
    codes = table.codes.reshape(len(table), len(readings))
    for position, values in enumerate(readings):
        if values:
            codes = codes[np.isin(codes[:, position], list(map(table.symbols.encode, values)))]
    return Table(np.unique(codes, axis=0), table.symbols).sorted()
