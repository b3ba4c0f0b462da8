"""Cuts a program where it has to wait for Python's answers."""

from collections.abc import Sequence
from typing import NamedTuple

from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import Atom, Rule

from .core import Core


class Stage(NamedTuple):
    """One visit to the back end, after which Python answers `questions`.

    A stage that reads those answers itself `repeats` until there is no new one.
    """

    program: Program
    outputs: list[str]
    questions: list[str]
    repeats: bool


def stages(core: Core, outputs: Sequence[str]) -> list[Stage]:
    waits = [Rule(Atom(name, ()), (Atom(asks, ()),)) for name, (asks, _) in core.questions.items()]
    whole = Program((*core.rules, *waits), core.arities)
    # Even levels hold plain stages. A recursion through questions has the odd level that follows.
    readable_from: dict[str, int] = {}
    levels: dict[int, set[str]] = {}
    for names, _, recursive in whole.strata:
        reads = (read for name in names for read in whole.dependencies[name])
        level = max((readable_from.get(read, 0) for read in reads), default=0)
        asking = any(name in core.questions for name in names)
        levels.setdefault(level + (asking and recursive), set()).update(names)
        readable_from |= dict.fromkeys(names, level + 2 * asking)

    found, wanted = [], set(outputs)
    for level, members in sorted(levels.items(), reverse=True):
        questions = sorted(members & core.questions.keys())
        wanted |= {core.questions[name].asks for name in questions}
        results = sorted((wanted & members) - core.questions.keys())
        rules = tuple(rule for rule in core.rules if rule.head.predicate in members)
        program = Program(rules, core.arities).needed_for(results)
        wanted.update(program.inputs)
        found.append(Stage(program, results, questions, level % 2 == 1))
    return found[::-1]
