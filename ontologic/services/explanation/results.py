"""The results of pinpointing: explanations, justifications and repairs."""

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from ontologic.datalog.tracing.trace import binding
from ontologic.ontology.model import Axiom, Expression, Location, Ontology
from ontologic.ontology.owl.questions import sides
from ontologic.ontology.owl.render import curie, functional, manchester
from ontologic.ontology.owl.spelling import Speller
from ontologic.ontology.places import Place
from ontologic.services.explanation.english import sentence
from ontologic.services.explanation.graph import Inference, axioms_of
from ontologic.services.explanation.reasoning import Traced


class SourceAxiom(NamedTuple):
    """An axiom of the ontology. One that is stated several times has several locations."""

    number: int
    axiom: Axiom
    text: str  # in Manchester syntax, with labels
    locations: tuple[Location, ...]

    @property
    def functional(self) -> str:
        """The axiom in OWL functional syntax."""
        return functional(self.axiom)

    @property
    def location(self) -> Location:
        """The first place where it is stated."""
        return self.locations[0]

    def as_json(self, spell: Speller = curie) -> dict[str, Any]:
        """The axiom as plain data, with each name as `spell` writes it."""
        return {
            "axiom": functional(self.axiom, spell),
            "text": self.text,
            "file": self.location.file,
            "line": self.location.line,
            "also_at": [{"file": file, "line": line} for file, line in self.locations[1:]],
        }


def source_axiom(ontology: Ontology, number: int, repeats: Collection[int] = ()) -> SourceAxiom:
    """The axiom of a number, located where it and its `repeats` are stated."""
    axiom = ontology.axioms.items[number]
    places = (ontology.locate(ontology.axioms.places[each]) for each in (number, *repeats))
    text = manchester(axiom, ontology.terms.labels)
    return SourceAxiom(number, axiom, text, tuple(dict.fromkeys(places)))


class ProofStep(NamedTuple):
    """One inference of a proof, as a sentence, with the name of its completion rule."""

    sentence: str
    rule: str
    axiom: int | None  # the position in its justification of the axiom that it uses


class Justification:
    """A MinA: a minimal set of axioms that entails a subsumption.

    `numbers` are those of its axioms in the ontology. The rest is found on first use.
    """

    def __init__(self, numbers: Collection[int], ontology: Ontology, traced: Traced) -> None:
        self.numbers = frozenset(numbers)
        self._ontology, self._traced = ontology, traced

    def __len__(self) -> int:
        return len(self.numbers)

    def __repr__(self) -> str:
        return f"<Justification: {'; '.join(each.text for each in self.axioms)}>"

    @cached_property
    def axioms(self) -> list[SourceAxiom]:
        """The axioms, in the order in which the proof uses them."""
        repeats = self._traced.theory.repeats
        return [source_axiom(self._ontology, n, repeats.get(n, ())) for n in axioms_of(self._proof)]

    def places(self, number: int) -> list[Place]:
        """Every place where one of its axioms is stated."""
        repeats = self._traced.theory.repeats.get(number, ())
        return [self._ontology.axioms.places[each] for each in (number, *repeats)]

    @cached_property
    def steps(self) -> list[ProofStep]:
        """The proof in English, less the inferences that only restate one fact."""
        form, labels = self._traced.theory.form, self._ontology.terms.labels
        positions = {number: at for at, number in enumerate(axioms_of(self._proof))}
        steps: dict[ProofStep, None] = {}
        for each in self._proof:
            if each.axiom is None and len(each.premises) < 2 and each is not self._proof[-1]:
                continue
            (rule, record, _), codes = each.instance
            values = binding(record, tuple(map(form.symbols.decode, codes)))
            named = {n: form.expression(v) for n, v in values.items() if f"{{{n}}}" in rule.reading}
            text = sentence(rule.reading or rule.name or rule.head.predicate, named, labels)
            at = None if each.axiom is None else positions[each.axiom]
            steps[ProofStep(text, rule.name, at)] = None
        return list(steps)

    @cached_property
    def _proof(self) -> list[Inference]:
        return self._traced.graph.proof(self._traced.goals[0], self.numbers) or []


class Repair(NamedTuple):
    """A minimal set of axioms whose removal ends a subsumption.

    `lost` counts the other subsumptions between named classes that go too, if time allowed.
    """

    axioms: list[SourceAxiom]
    lost: int | None


class Definition(NamedTuple):
    """A definition of the superclass, split into the conjuncts that the subclass meets and lacks.

    `axiom` is None where the superclass is an expression, and so its own definition.
    """

    axiom: SourceAxiom | None
    met: list[Expression]
    missing: list[Expression]


class Searched(NamedTuple):
    """What the search showed of the axioms that were read and used, whatever the others hide."""

    unique: bool = False
    all_justifications: bool = True
    all_repairs: bool | None = None  # None where repairs were not asked for


@dataclass
class Explanation:
    """Whether `sub ⊑ super` is entailed, with its justifications and repairs, or what it lacks.

    `unique` says that there is just one MinA, whether or not all were asked for.

    `complete` says that no list that was asked for was cut short or, where only one MinA was asked
    for, that there is no other. `beyond_logic` counts by kind what may hide further consequences.
    If there is any such thing, `caveat` says so, and nothing is called unique or complete.

    `kind` is the axiom asked about: `sub` may be an individual, or both sides properties.
    """

    ontology: Ontology = field(repr=False)
    sub: Expression
    super: Expression
    entailed: bool
    unique: bool = False
    complete: bool = True
    justifications: list[Justification] = field(default_factory=list)
    repairs: list[Repair] = field(default_factory=list)
    definitions: list[Definition] = field(default_factory=list)  # only where it is not entailed
    beyond_logic: dict[str, int] = field(default_factory=dict)
    justifications_complete: bool = True
    repairs_complete: bool | None = None  # None where repairs were not asked for
    all_asked: bool = False
    kind: str = "SubClassOf"
    caveat: str = ""
    searched: Searched = field(default_factory=Searched)

    @property
    def subsumption(self) -> Axiom:
        """The axiom that was asked about."""
        return self.kind, *sides((self.kind, self.sub, self.super))

    def as_json(self, spell: Speller = curie) -> dict[str, Any]:
        """The explanation as plain data, with each name as `spell` writes it."""

        def strings(axioms: list[SourceAxiom]) -> list[str]:
            return [functional(each.axiom, spell) for each in axioms]

        lists = [each.axioms for each in self.justifications] + [r.axioms for r in self.repairs]
        return {
            "subsumption": functional(self.subsumption, spell),
            "entailed": self.entailed,
            "unique": self.unique,
            "complete": self.complete,
            "justifications": [strings(each.axioms) for each in self.justifications],
            "repairs": [strings(each.axioms) for each in self.repairs],
            "justifications_complete": self.justifications_complete,
            "repairs_complete": self.repairs_complete,
            "lost": [each.lost for each in self.repairs],
            "proofs": [[step._asdict() for step in each.steps] for each in self.justifications],
            "axioms": [a.as_json(spell) for a in {a.number: a for x in lists for a in x}.values()],
            "definitions": [
                {
                    "axiom": each.axiom and each.axiom.as_json(spell),
                    "met": [functional(conjunct, spell) for conjunct in each.met],
                    "missing": [functional(conjunct, spell) for conjunct in each.missing],
                }
                for each in self.definitions
            ],
            "beyond_logic": self.beyond_logic,
        } | ({"caveat": self.caveat} if self.caveat else {})
