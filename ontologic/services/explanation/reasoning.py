"""From questions to inference graphs, by way of the module that the questions need."""

from collections.abc import Iterable, Sequence
from functools import cache, cached_property, partial
from typing import NamedTuple, TypeAlias

from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.facts.el.coverage import beyond_logic
from ontologic.facts.el.normal_form import NormalForm
from ontologic.facts.el.normalise import normalise
from ontologic.ontology.model import THING, Axiom, Expression, Ontology
from ontologic.services.explanation.common_rules import is_common
from ontologic.services.explanation.graph import InferenceGraph, Node
from ontologic.services.explanation.inferences import Tracer
from ontologic.services.explanation.modules import Modules

Subsumption: TypeAlias = tuple[Expression, Expression]

# In some ontologies, such as GALEN, most modules share one vast core. Once modules of LARGE_MODULE
# axioms have added up to PATIENCE times the ontology, it is cheaper to saturate all of it once.
LARGE_MODULE, PATIENCE = 1000, 3
_UNORDERED = ("Equivalent", "DisjointClasses", "SameIndividual", "DifferentIndividuals")


class Theory(NamedTuple):
    """Some axioms in normal form. One that is stated again counts once, under its first number."""

    numbers: list[int]
    repeats: dict[int, list[int]]
    form: NormalForm
    beyond_logic: dict[str, int]
    tracer: Tracer


class Traced(NamedTuple):
    """`goals` has the node of each question."""

    theory: Theory
    graph: InferenceGraph
    goals: list[Node]


class Reasoning:
    def __init__(self, ontology: Ontology, options: RunOptions) -> None:
        self.ontology, self.options = ontology, options
        self.modules = Modules(ontology, options)
        self._tracer = cache(partial(Tracer, options))
        self._axioms_in_large_modules = 0

    def trace(self, questions: Sequence[Subsumption]) -> Traced:
        """Every inference behind the questions."""
        named = [(sub, sup) for sub, sup in questions if type(sub) is str and type(sup) is str]
        worth_saturating = self._axioms_in_large_modules > PATIENCE * len(self.ontology.axioms)
        if worth_saturating and len(named) == len(questions):
            theory, saturation = self._whole
            if all(sub in self._saturated for sub, _ in named):
                return Traced(theory, *theory.tracer.trace_saturated(saturation, named))
        return self.trace_module(questions)

    def trace_module(self, questions: Sequence[Subsumption]) -> Traced:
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

    def _theory(self, numbers: Iterable[int], questions: Sequence[Subsumption]) -> Theory:
        with self.options.monitor.phase("load"):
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
            form = normalise([items[number] for number in distinct], distinct, questions=questions)
        return Theory(distinct, repeats, form, beyond_logic(form), self._tracer(is_common(form)))
