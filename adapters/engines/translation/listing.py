"""A translation as text, for `ontologic rules translate`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ontologic.datalog.language.render import render, render_value
from ontologic.datalog.language.syntax import Constant
from ontologic.datalog.language.traversal import nodes
from ontologic.datalog.symbols import Symbols
from ontologic.support.text import printable

from .backend import Language
from .core import Core
from .keys import Keys
from .plan import (
    Copy,
    Create,
    Derive,
    Recurse,
    Rounds,
    Step,
    batches,
    leading_relation,
    plan,
    reading_from,
)
from .stages import Stage

_KEYS = """\
Values are integer keys that sort as the values do, and a number is its own key.
The keys of other constants depend on the facts; with none, they are as listed."""
_ROUNDS = """\
Repeat to the end of the rounds until nothing is added. Once copied, each relation's _next rows
become its _new ones. A branch is left out while the _new relation that it reads is empty, and
one that reads none runs in the first round only."""


class Listing:
    """Writes the statements of each stage, under the rules that they come from."""

    def __init__(self, core: Core, language: Language) -> None:
        self.core, self.language = core, language

    def lines(self, stages: Sequence[Stage]) -> Iterator[str]:
        yield from self._comment(f"{_KEYS}\n{self.language.preamble}")
        for number, stage in enumerate(stages, 1):
            if len(stages) > 1:
                yield from self._comment(f"Stage {number}, which starts with nothing stored")
            yield from self._stage(stage)

    def _stage(self, stage: Stage) -> Iterator[str]:
        program = stage.program
        keys = Keys(self.core, program.rules, Symbols(), [])
        values = dict.fromkeys(constant.value for constant in nodes(program.rules, Constant))
        named = [f"{keys.of(v)} is {render_value(v)}" for v in values if not isinstance(v, int)]
        yield from self._comment(*named)
        for name in program.inputs:
            yield from self._step(Create(name, program.arities[name]))
        yield from self._comment(f"Load {', '.join(program.inputs) or 'nothing'}")
        keyed = replace(program, rules=keys.in_rules(program.rules))
        for step in plan(keyed, self.core.groups, self.language.recurses):
            yield from self._rounds(step) if isinstance(step, Rounds) else self._step(step)
        yield from self._comment(f"Fetch {', '.join(stage.outputs)}")
        for name in stage.questions:
            asks, what = self.core.questions[name]
            work = f"computes {render(what)} for" if what else "copies, when all else is answered,"
            yield from self._comment(f"Python {work} each row of {asks}, giving {name}")
        if stage.repeats:
            yield from self._comment("Repeat the stage until there is no new answer")

    def _rounds(self, rounds: Rounds) -> Iterator[str]:
        recursion = {derive.relation for derive in rounds.derives}
        for derive in rounds.derives:
            yield from self._step(Create(f"{derive.relation}_new", derive.arity))
        yield from self._comment(_ROUNDS)
        for derive in rounds.derives:
            fresh = f"{derive.relation}_next"
            rules = [
                reading_from(rule, f"{leader}_new")
                if (leader := leading_relation(rule)) in recursion
                else rule
                for rule in derive.rules
            ]
            yield from self._step(Create(fresh, derive.arity))
            yield from self._step(replace(derive, relation=fresh, rules=tuple(rules)))
            yield from self._step(Copy(derive.relation, derive.arity, fresh))
        yield from self._comment("End of the rounds")

    def _step(self, step: Step) -> Iterator[str]:
        if isinstance(step, Derive | Recurse):
            rules = [*step.rules, step.step] if isinstance(step, Recurse) else step.rules
            sources = (f"{rule.span.file}:{rule.span.line}: {rule.reading}" for rule in rules)
            yield from self._comment(*map(printable, dict.fromkeys(sources)))
        for part in batches(step) if isinstance(step, Derive) else [step]:
            yield from (text + self.language.terminator for text in self.language.statements(part))

    def _comment(self, *texts: str) -> Iterator[str]:
        if texts:
            yield ""
        for line in "\n".join(texts).split("\n") if texts else ():
            yield f"{self.language.comment} {printable(line)}"
