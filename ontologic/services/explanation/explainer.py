"""Answers any number of requests for explanations about one loaded ontology."""

import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property

from ontologic.datalog.deadline import Deadline
from ontologic.datalog.options import RunOptions
from ontologic.ontology.model import NOTHING, THING, Expression, Ontology
from ontologic.ontology.owl.render import manchester
from ontologic.services.explanation import extraction
from ontologic.services.explanation.graph import OutOfTime
from ontologic.services.explanation.inferences import without_axioms
from ontologic.services.explanation.losses import Losses
from ontologic.services.explanation.reasoning import Reasoning, Subsumption, Traced
from ontologic.services.explanation.results import Explanation, Justification, Repair, source_axiom
from ontologic.services.explanation.why_not import unmet_definitions
from ontologic.services.project.setup import OntologySource, Setup
from ontologic.support.errors import ResourceError, UsageError, did_you_mean

METHODS = ("trace", "linear", "logarithmic")


class Explainer:
    """Terms are ids, labels or Manchester expressions, as text, or expressions of the model."""

    def __init__(self, ontology: OntologySource, options: RunOptions | None = None) -> None:
        self.ontology = Setup.of().load(ontology)
        self.options = options or RunOptions()
        self.reasoning = Reasoning(self.ontology, self.options)

    def module(self, *terms: str) -> Ontology:
        """The axioms that can bear on the superclasses of the terms, as an ontology."""
        return self.reasoning.modules.extract(terms)

    def explain(
        self,
        sub: Expression,
        sup: Expression,
        *,
        all: bool = False,
        repairs: bool = False,
        keep: Iterable[Subsumption] = (),
        method: str = "trace",
        limit: int | None = None,
        timeout: float | None = None,
        on_found: Callable[[Explanation], None] = lambda explanation: None,
    ) -> Explanation:
        """One MinA of `sub ⊑ sup` or `all` of them, and the `repairs` that spare all in `keep`.

        `limit` cuts each list, and `timeout` the search for both, in seconds. `on_found` is called
        as each MinA is added.
        """
        require_method(method)
        if limit is not None and limit < 1:
            raise UsageError("the limit must be at least 1")
        questions = [(self._expression(a), self._expression(b)) for a, b in [(sub, sup), *keep]]
        with self.options.monitor.phase("reason"):
            trace = self.reasoning.trace if method == "trace" else self.reasoning.trace_module
            traced = trace(questions)
            theory, graph, (goal, *kept) = traced
            holding = graph.derive()
            for question, node in zip(questions[1:], kept, strict=True):
                if node not in holding:
                    shown = manchester(("SubClassOf", *question), self.ontology.terms.labels)
                    raise UsageError(f"{shown} does not hold, so it cannot be kept")
            answer = Explanation(self.ontology, *questions[0], entailed=goal in holding)
            answer.beyond_logic = (
                dict.fromkeys(theory.form.question_limits, 1) | theory.beyond_logic
            )
            if not answer.entailed:
                answer.definitions = unmet_definitions(self.reasoning, *questions[0])
                return answer
            first = self._one_mina(traced, method)
            shared = graph.indispensable(goal, first)
            answer.unique = answer.justifications_complete = shared == first
            deadline = None if timeout is None else time.monotonic() + timeout

            def add(mina: set[int]) -> None:
                answer.justifications.append(Justification(mina, self.ontology, traced))
                on_found(answer)

            if all and not answer.unique:
                from ontologic.services.explanation.enumeration import all_minas

                found = all_minas(graph, goal, shared, _halfway(deadline) if repairs else deadline)
                answer.justifications_complete = _take(found, limit, add)
            if not answer.justifications:
                add(first)
            answer.complete = answer.justifications_complete or (repairs and not all)
            if repairs:
                answer.repairs, answer.repairs_complete = self._repairs(
                    traced, questions[0], limit, deadline
                )
                answer.complete &= answer.repairs_complete
        return answer

    def _expression(self, given: Expression) -> Expression:
        if not isinstance(given, str) or given in self._classes:
            return given
        from ontologic.ontology.owl.manchester_expression import parse_expression

        return parse_expression(given, self.ontology)

    @cached_property
    def _classes(self) -> set[object]:
        with self.options.monitor.phase("load"):
            return {THING, NOTHING, *self.ontology.facts.table("class").column(0)}

    @cached_property
    def _losses(self) -> Losses:
        return Losses(self.ontology, self.options)

    def _one_mina(self, traced: Traced, method: str) -> set[int]:
        theory, graph, goals = traced
        if method == "trace":
            return extraction.from_trace(graph, goals[0])
        deadline = Deadline(self.options.timeout)

        def entails(axioms: set[int]) -> bool:
            deadline.remaining()
            facts = without_axioms(theory.form, [n for n in theory.numbers if n not in axioms])
            return theory.form.questions[0] in theory.tracer.entailed(facts)

        extract = extraction.linear if method == "linear" else extraction.logarithmic
        return extract(theory.numbers, entails)

    def _repairs(
        self, traced: Traced, unwanted: Subsumption, limit: int | None, deadline: float | None
    ) -> tuple[list[Repair], bool]:
        from ontologic.services.explanation.enumeration import all_repairs

        theory, graph, (goal, *kept) = traced
        found: list[set[int]] = []
        complete = _take(all_repairs(graph, goal, kept, _halfway(deadline)), limit, found.append)
        stated = {n: theory.repeats.get(n, []) for repair in found for n in repair}
        axioms = {n: source_axiom(self.ontology, n, again) for n, again in stated.items()}
        removals = [[each for n in repair for each in (n, *stated[n])] for repair in found]
        repairs = [Repair([axioms[n] for n in sorted(repair)], None) for repair in found]
        try:
            for at, lost in enumerate(self._losses.of(removals, unwanted) if found else ()):
                repairs[at] = repairs[at]._replace(lost=lost)
                if _passed(deadline):
                    break
        except ResourceError:
            if not _passed(deadline):
                raise
        repairs.sort(key=lambda r: (r.lost is None, r.lost or 0, len(r.axioms), r.axioms))
        return repairs, complete


def require_method(method: str) -> None:
    if method not in METHODS:
        hint = did_you_mean(method, METHODS) or f"; there are: {', '.join(METHODS)}"
        raise UsageError(f"unknown method {method!r}{hint}")


def _halfway(deadline: float | None) -> float | None:
    """For a search that must leave time for what follows it."""
    return None if deadline is None else (time.monotonic() + deadline) / 2


def _passed(deadline: float | None) -> bool:
    return deadline is not None and time.monotonic() > deadline


def _take(found: Iterator[set[int]], limit: int | None, add: Callable[[set[int]], None]) -> bool:
    """Whether all were taken before the limit or the time was reached."""
    with suppress(OutOfTime):
        for taken, each in enumerate(found):
            if taken == limit:
                return False
            add(each)
        return True
    return False
