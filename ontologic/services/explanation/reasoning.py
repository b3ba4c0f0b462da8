"""From questions to inference graphs, by way of the module that the questions need."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple, TypeAlias

from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.language.program import Program
from ontologic.facts.el.coverage import beyond_logic
from ontologic.facts.el.normal_form import NormalForm
from ontologic.facts.el.normalise import normalise
from ontologic.knowledge.base import KnowledgeBase
from ontologic.ontology.model import THING, Axiom, Expression
from ontologic.services.explanation.graph import InferenceGraph, Node
from ontologic.services.explanation.inferences import ENTAILED, Tracer
from ontologic.services.explanation.modules import Modules
from ontologic.services.explanation.pruning import Pruned

Inclusion: TypeAlias = tuple[Expression, Expression]  # a subclass and a superclass

# In some ontologies, such as GALEN, most modules share one vast core. Once modules of LARGE_MODULE
# axioms have added up to SATURATE_AFTER times the ontology, it is cheaper to saturate it all once.
LARGE_MODULE, SATURATE_AFTER = 1000, 3
_UNORDERED = ("Equivalent", "DisjointClasses", "SameIndividual", "DifferentIndividuals")


class Theory(NamedTuple):
    """Some axioms in normal form. One that is stated again counts once, under its first number."""

    numbers: list[int]
    repeats: dict[int, list[int]]
    form: NormalForm
    beyond_logic: dict[str, int]
    tracer: Tracer


class Traced(NamedTuple):
    """The inference graph of some questions over a theory. `goals` has each question's node."""

    theory: Theory
    graph: InferenceGraph
    goals: list[Node]


class Reasoning:
    """The modules of one ontology, and the traced completion rules to run on them."""

    def __init__(self, knowledge: KnowledgeBase) -> None:
        self.knowledge, self.ontology = knowledge, knowledge.ontology
        self.modules = Modules(knowledge)
        self._first: tuple[Pruned, Tracer] | None = None
        self._axioms_in_large_modules = 0

    def trace(self, questions: Sequence[Inclusion]) -> Traced:
        """Every inference behind the questions."""
        named = [(sub, sup) for sub, sup in questions if type(sub) is str and type(sup) is str]
        worth_saturating = self._axioms_in_large_modules > SATURATE_AFTER * len(
            self.ontology.axioms
        )
        if worth_saturating and len(named) == len(questions):
            theory, saturation = self._whole
            if all(sub in self._saturated for sub, _ in named):
                return Traced(theory, *theory.tracer.trace_saturated(saturation, named))
        return self.trace_module(questions)

    def trace_module(self, questions: Sequence[Inclusion]) -> Traced:
        """Every inference behind the questions, from a run on the module of their subclasses."""
        module = self.modules.axioms(sub for sub, _ in questions)
        if len(module) >= LARGE_MODULE:
            self._axioms_in_large_modules += len(module)
        theory = self._theory(module, questions)
        return Traced(theory, *theory.tracer.trace(theory.form, theory.form.questions))

    @cached_property
    def _whole(self) -> tuple[Theory, Facts]:
        theory = self._theory(range(len(self.ontology.axioms)), [(THING, THING)])
        facts = GivenFacts({"el_goal": theory.form.table("el_class")}, theory.form)
        return theory, theory.tracer.saturate(facts)

    @cached_property
    def _saturated(self) -> set[object]:
        return set(self._whole[0].form.table("el_class").column(0))

    def _theory(self, numbers: Iterable[int], questions: Sequence[Inclusion]) -> Theory:
        with self.knowledge.monitor.phase("load"):
            items = self.ontology.axioms.items
            firsts: dict[Axiom, int] = {}
            repeats: dict[int, list[int]] = {}
            for number in numbers:
                axiom = items[number]
                if axiom[0].startswith(_UNORDERED) and len(axiom) == len(set(axiom)):
                    axiom = axiom[0], frozenset(axiom[1:])
                if (first := firsts.setdefault(axiom, number)) != number:
                    repeats.setdefault(first, []).append(number)
            distinct = list(firsts.values())
            axioms = [items[number] for number in distinct]
            declared, logic = self._individuals_for(axioms), self.ontology.logic
            form = normalise(axioms, distinct, questions=questions, declared=declared, logic=logic)
        return Theory(distinct, repeats, form, beyond_logic(form), self._tracer_for(form))

    def _individuals_for(self, axioms: Sequence[Axiom]) -> dict[str, list[str]]:
        """A SWRL rule applies to every named individual, even one that its module leaves out."""
        if not any(axiom[0] == "DLSafeRule" for axiom in axioms):
            return {}
        return {
            "NamedIndividual": list(map(str, self.ontology.facts.table("el_nominal").column(1)))
        }

    def _tracer_for(self, form: NormalForm) -> Tracer:
        """The rules that the first module needs or, for a module that needs more, all of them.

        Compiling takes seconds, so no more than these two programs are compiled.
        """
        if self._first is None:
            pruned = Pruned(self._rules, form)
            self._first = pruned, Tracer(self.knowledge, self._rules, pruned.program)
        pruned, tracer = self._first
        return tracer if pruned.serves(form) else self._full_tracer

    @cached_property
    def _rules(self) -> Program:
        return self.knowledge.link([ENTAILED]).needed_for([ENTAILED])

    @cached_property
    def _full_tracer(self) -> Tracer:
        return Tracer(self.knowledge, self._rules, self._rules)
