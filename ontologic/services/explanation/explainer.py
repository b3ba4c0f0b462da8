"""Answers any number of requests for explanations about one loaded ontology."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from ontologic.datalog.deadline import Deadline
from ontologic.datalog.options import RunOptions
from ontologic.facts.el.coverage import (
    INCOMPLETE,
    caveat,
    listed,
    unread_logic,
    unread_logic_warning,
)
from ontologic.knowledge.base import Coverage, KnowledgeBase
from ontologic.ontology.model import NOTHING, THING, Expression, Ontology
from ontologic.ontology.owl.questions import as_inclusion, parse_question, sides
from ontologic.ontology.owl.render import manchester
from ontologic.services.explanation import extraction
from ontologic.services.explanation.graph import OutOfTime
from ontologic.services.explanation.inferences import without_axioms
from ontologic.services.explanation.losses import Losses
from ontologic.services.explanation.reasoning import Inclusion, Reasoning, Traced
from ontologic.services.explanation.results import (
    Explanation,
    Justification,
    Repair,
    Searched,
    source_axiom,
)
from ontologic.services.explanation.why_not import unmet_definitions
from ontologic.support.errors import ResourceError, UsageError, one_of

METHODS = ("trace", "linear", "logarithmic")


@dataclass(frozen=True)
class Search:
    """What to look for in explaining a subsumption: the keywords of `Explainer.explain`."""

    all: bool = False
    repairs: bool = False
    keep: Sequence[Inclusion] = ()
    method: str = "trace"
    limit: int | None = None
    on_found: Callable[[Explanation], object] | None = None

    def __post_init__(self) -> None:
        one_of(self.method, METHODS, "method")
        if self.limit is not None and self.limit < 1:
            raise UsageError("the limit must be at least 1")


class Explainer:
    """Finds justifications, repairs and modules in one ontology, whose rules it compiles once.

    Terms are ids, labels or Manchester expressions, as text, or expressions of the model. Each call
    of `explain` or `module` is a request, with the whole timeout and its own warnings.

    An Explainer serves one thread at a time. Several may share an ontology, each in its thread.
    """

    def __init__(self, knowledge: KnowledgeBase) -> None:
        self.ontology = knowledge.ontology
        # A base of its own: requests restart its clock, and only axioms count, not users' rules.
        self.knowledge = KnowledgeBase(self.ontology, knowledge.options)
        self.knowledge.coverage = knowledge.coverage
        self.reasoning = Reasoning(self.knowledge)
        self._warned: set[str] = set()

    @property
    def options(self) -> RunOptions:
        """The options of the current request."""
        return self.knowledge.options

    def module(self, *terms: str) -> Ontology:
        """The axioms that can bear on the superclasses of the terms, as an ontology."""
        self._begin_request()
        module = self.reasoning.modules.extract(terms)
        self.warn(unread_logic_warning(self.ontology))
        return module

    def explain(
        self,
        sub: Expression,
        sup: Expression,
        *,
        all: bool = False,
        repairs: bool = False,
        keep: Iterable[Inclusion] = (),
        method: str = "trace",
        limit: int | None = None,
        timeout: float | None = None,
        on_found: Callable[[Explanation], object] | None = None,
    ) -> Explanation:
        """One MinA of `sub ⊑ sup` or `all` of them, and the `repairs` that spare all in `keep`.

        `sub` may be an individual, or both may be properties.
        `limit` cuts each list, and `timeout` the search for both, in seconds. `on_found` is called
        as each MinA is added.
        """
        search = Search(all, repairs, list(keep), method, limit, on_found)
        self._begin_request()
        return self.answer(sub, sup, search, Deadline(timeout))

    def answer(
        self, sub: Expression, sup: Expression, search: Search, lists_by: Deadline | None = None
    ) -> Explanation:
        """An explanation within the current request. `lists_by` may end its lists sooner."""
        answer = self._search(sub, sup, search, lists_by or Deadline(None))
        warning = None
        if kinds := answer.beyond_logic:
            warning = (
                f"{INCOMPLETE}: some of what bears on it is beyond the logic ({listed(kinds)})"
            )
            self.knowledge.note(Coverage(kinds, warning))
        self.warn(unread_logic_warning(self.ontology))
        if search.all and not answer.justifications_complete:
            self.warn("the list of justifications was cut short")
        if answer.repairs_complete is False:
            self.warn("the list of repairs was cut short")
        if any(repair.lost is None for repair in answer.repairs):
            self.warn("time ran out before the losses of all repairs were counted")
        answer.searched = Searched(
            answer.unique, answer.justifications_complete, answer.repairs_complete
        )
        if all(answer.justifications):  # what needs no axiom has no other justification
            answer.beyond_logic = answer.beyond_logic | unread_logic(self.ontology)
            answer.caveat = caveat(self.ontology, warning)
        if answer.caveat:
            answer.unique = answer.complete = answer.justifications_complete = False
            answer.repairs_complete = False if search.repairs else None
        return answer

    def warn(self, message: str | None) -> None:
        """Passes on a warning, if there is one, once in a request."""
        if message and message not in self._warned:
            self._warned.add(message)
            self.knowledge.monitor.warn(message)

    def _begin_request(self) -> None:
        self.knowledge.options, self.knowledge.coverage = self.options.restarted(), Coverage()
        self._warned.clear()

    def _search(
        self, sub: Expression, sup: Expression, search: Search, lists_by: Deadline
    ) -> Explanation:
        pairs = [(sub, sup), *search.keep]
        asked = [parse_question(self.ontology, *pair, self._classes) for pair in pairs]
        questions = list(map(as_inclusion, asked))
        method, limit = search.method, search.limit
        with self.options.monitor.phase("reason"):
            trace = self.reasoning.trace if method == "trace" else self.reasoning.trace_module
            traced = trace(questions)
            theory, graph, (goal, *kept) = traced
            holding = graph.derive()
            for question, node in zip(asked[1:], kept, strict=True):
                if node not in holding:
                    shown = manchester(question, self.ontology.terms.labels)
                    raise UsageError(f"{shown} does not hold, so it cannot be kept")
            answer = Explanation(self.ontology, *sides(asked[0]), entailed=goal in holding)
            answer.kind, answer.all_asked = asked[0][0], search.all
            answer.beyond_logic = (
                dict.fromkeys(theory.form.question_limits, 1) | theory.beyond_logic
            )
            if not answer.entailed:
                if not answer.kind.endswith("PropertyOf"):
                    answer.definitions = unmet_definitions(self.reasoning, *questions[0])
                return answer
            first = self._one_mina(traced, method)
            shared = graph.indispensable(goal, first)
            answer.unique = answer.justifications_complete = shared == first
            deadline = _sooner(lists_by, self.options.deadline)

            def add(mina: set[int]) -> None:
                answer.justifications.append(Justification(mina, self.ontology, traced))
                if search.on_found:
                    search.on_found(answer)

            if search.all and not answer.unique:
                from ontologic.services.explanation.enumeration import all_minas

                found = all_minas(
                    graph, goal, shared, share_of(deadline, 2 if search.repairs else 1)
                )
                answer.justifications_complete = _take(found, limit, add)
            if not answer.justifications:
                add(first)
            answer.complete = answer.justifications_complete or (search.repairs and not search.all)
            if search.repairs:
                answer.repairs, answer.repairs_complete = self._repairs(
                    traced, questions[0], limit, deadline
                )
                answer.complete &= answer.repairs_complete
        return answer

    @cached_property
    def _classes(self) -> set[object]:
        with self.options.monitor.phase("load"):
            return {THING, NOTHING, *self.ontology.facts.table("class").column(0)}

    @cached_property
    def _losses(self) -> Losses:
        return Losses(self.knowledge)

    def _one_mina(self, traced: Traced, method: str) -> set[int]:
        theory, graph, goals = traced
        if method == "trace":
            return extraction.from_trace(graph, goals[0])

        def entails(axioms: set[int]) -> bool:
            facts = without_axioms(theory.form, [n for n in theory.numbers if n not in axioms])
            return theory.form.questions[0] in theory.tracer.entailed(facts)

        extract = extraction.linear if method == "linear" else extraction.logarithmic
        return extract(theory.numbers, entails)

    def _repairs(
        self, traced: Traced, unwanted: Inclusion, limit: int | None, deadline: Deadline
    ) -> tuple[list[Repair], bool]:
        from ontologic.services.explanation.enumeration import all_repairs

        theory, graph, (goal, *kept) = traced
        found: list[set[int]] = []
        halfway = share_of(deadline, 2)  # the rest is for counting losses
        complete = _take(all_repairs(graph, goal, kept, halfway), limit, found.append)
        stated = {n: theory.repeats.get(n, []) for repair in found for n in repair}
        axioms = {n: source_axiom(self.ontology, n, again) for n, again in stated.items()}
        removals = [[each for n in repair for each in (n, *stated[n])] for repair in found]
        repairs = [Repair([axioms[n] for n in sorted(repair)], None) for repair in found]
        options = replace(self.options, timeout=deadline.seconds, deadline=deadline)
        try:
            for at, lost in enumerate(
                self._losses.of(removals, unwanted, options) if found else ()
            ):
                repairs[at] = repairs[at]._replace(lost=lost)
        except ResourceError:
            if not deadline.has_passed():
                raise
        repairs.sort(key=lambda r: (r.lost is None, r.lost or 0, len(r.axioms), r.axioms))
        return repairs, complete


def share_of(deadline: Deadline, searches: int) -> Deadline:
    """The deadline of one of several searches that have equal shares of the time left."""
    left = deadline.left()
    share = Deadline(None if left is None else left / searches)
    share.left()  # starts its clock
    return share


def _sooner(*deadlines: Deadline) -> Deadline:
    return min(deadlines, key=lambda each: math.inf if (left := each.left()) is None else left)


def _take(found: Iterator[set[int]], limit: int | None, add: Callable[[set[int]], None]) -> bool:
    """Whether all were taken before the limit or the time was reached."""
    with suppress(OutOfTime):
        for taken, each in enumerate(found):
            if taken == limit:
                return False
            add(each)
        return True
    return False
