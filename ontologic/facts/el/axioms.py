"""Each kind of axiom as the facts that it states."""

from collections.abc import Iterable, Sequence
from itertools import combinations, pairwise

from ontologic.facts.el.expressions import AND, HAS_VALUE, ONE_OF, OR, SOME, Expressions
from ontologic.facts.el.keys import Keys
from ontologic.facts.el.limits import Limited
from ontologic.facts.el.relations import ANY_VALUE, TOP_DATA_ROLE, TOP_ROLE
from ontologic.facts.el.roles import CHAIN, built_with
from ontologic.facts.el.swrl import Rules
from ontologic.ontology.model import NOTHING, THING, Axiom, Expression

_NOT_LOGICAL = {"SubAnnotationPropertyOf", "AnnotationPropertyDomain", "AnnotationPropertyRange"}


class Statements:
    """The normaliser of axioms, which adds the facts that each one states to a draft."""

    def __init__(self, expressions: Expressions, keys: Keys) -> None:
        self.expressions, self.keys = expressions, keys
        self.draft, self.roles = expressions.draft, expressions.roles
        self.subclass, self.superclass = expressions.subclass, expressions.superclass
        self.defined = set(map(self.draft.code, (THING, NOTHING)))  # these two take no definition
        self.limited: list[Limited] = []  # the axioms that may be beyond the logic
        self._axiom = 0  # the code of the current axiom's number

    def add_all(self, axioms: Iterable[tuple[int, Axiom]]) -> None:
        """Adds numbered axioms, and notes each that has something beyond the logic."""
        limits = self.draft.limits
        for number, axiom in axioms:
            self._axiom = ~number
            self._add(axiom)
            if limits:
                self.limited.append(Limited(axiom, tuple(limits), number))
                limits.clear()

    def _add(self, axiom: Axiom) -> None:
        nominal = self.expressions.nominal
        match axiom:
            case ("SubClassOf", lower, upper):
                self._below(self.subclass[lower], upper)
            case ("EquivalentClasses", *members):
                self._equivalent(members)
            case ("DisjointClasses", *members):
                self._disjoint(members)
            case ("DisjointUnion", whole, *members):
                self._equivalent([whole, (OR, *members)])
                self._disjoint(members)
            case ("ObjectPropertyDomain", role, domain):
                self._below(self.subclass[SOME, role, THING], domain)
            case ("DataPropertyDomain", role, domain):
                self._below(self.subclass["DataSomeValuesFrom", role, ANY_VALUE], domain)
            case ("ObjectPropertyRange", role, values):
                self._state("el_range", self.roles.code(role), self.superclass[values])
            case ("ReflexiveObjectProperty", role):
                self._below(self.subclass[THING], ("ObjectHasSelf", role))
            case ("ClassAssertion", kind, individual):
                self._below(nominal(individual), kind)
            case ("ObjectPropertyAssertion", role, subject, value):
                self._state("el_sub", nominal(subject), self.expressions.has_value(role, value))
            case ("DataPropertyAssertion", role, subject, value):
                self._below(nominal(subject), ("DataHasValue", role, value))
            case ("NegativeObjectPropertyAssertion", role, subject, value):
                self._disjoint([(ONE_OF, subject), (HAS_VALUE, role, value)])
            case ("NegativeDataPropertyAssertion", role, subject, value):
                self._disjoint([(ONE_OF, subject), ("DataHasValue", role, value)])
            case ("SameIndividual", *individuals):
                self._cycle("el_sub", list(map(nominal, individuals)))
            case ("DifferentIndividuals", *individuals):
                self._disjoint([(ONE_OF, each) for each in individuals])
            case _:
                self._add_about_roles(axiom)

    def _add_about_roles(self, axiom: Axiom) -> None:
        code = self.roles.code
        match axiom:
            case ("SubObjectPropertyOf" | "SubDataPropertyOf", lower, top) if top in (
                TOP_ROLE,
                TOP_DATA_ROLE,
            ):
                self.expressions.mention((axiom[0], lower, lower))  # it holds of any property
            case ("SubObjectPropertyOf", lower, upper):
                steps = lower[1:] if built_with(lower, CHAIN) else [lower]
                self.roles.add_chain(steps, upper, self._axiom)
            case ("SubDataPropertyOf", *pair):
                self._state("el_sub_role", *(code(each, "DataProperty") for each in pair))
            case ("EquivalentObjectProperties", *members):
                self._cycle("el_sub_role", list(map(code, members)))
            case ("EquivalentDataProperties", *members):
                self._cycle("el_sub_role", [code(each, "DataProperty") for each in members])
            case ("TransitiveObjectProperty", role):
                self._state("el_transitive", code(role))
            case (kind, *_) if kind not in _NOT_LOGICAL:
                self.draft.limits.append(kind)
                self.expressions.mention(axiom)
                if self.draft.extended:
                    self._add_beyond_el(axiom)

    def _add_beyond_el(self, axiom: Axiom) -> None:
        code, inverse = self.roles.code, self.roles.inverse
        match axiom:
            case ("InverseObjectProperties", role, other):
                self._cycle("el_sub_role", [code(role), inverse(other)])
            case ("SymmetricObjectProperty", role):
                self._state("el_sub_role", code(role), inverse(role))
            case ("FunctionalObjectProperty" | "FunctionalDataProperty", role):
                self._state("el_functional", code(role))
            case ("InverseFunctionalObjectProperty", role):
                self._state("el_functional", inverse(role))
            case ("IrreflexiveObjectProperty", role):
                self._below(self.subclass["ObjectHasSelf", role], NOTHING)
            case ("AsymmetricObjectProperty", role):
                self._state("el_disjoint_roles", code(role), inverse(role))
            case ("DisjointObjectProperties" | "DisjointDataProperties", *members):
                for pair in combinations(map(code, members), 2):
                    self._state("el_disjoint_roles", *pair)
            case ("HasKey", members, objects, data):
                start = self.keys.add([*objects[1:], *data[1:]], axiom)
                self._state("el_key", self.subclass[members], start)
            case ("DLSafeRule", *_):
                if Rules(self.expressions).add(axiom, self._axiom):
                    self.draft.limits.remove(axiom[0])

    def _state(self, relation: str, *codes: int) -> None:
        self.draft.add(relation, *codes, self._axiom)

    def _below(self, lower: int, upper: Expression, relation: str = "el_sub") -> None:
        for conjunct in upper[1:] if built_with(upper, AND) else (upper,):
            self.draft.add(relation, lower, self.superclass[conjunct], self._axiom)

    def _cycle(self, relation: str, codes: list[int]) -> None:
        for lower, upper in pairwise([*codes, codes[0]]):
            self._state(relation, lower, upper)

    def _equivalent(self, members: Sequence[Expression]) -> None:
        first, *others = sorted(members, key=lambda member: not isinstance(member, str))
        if not others:
            self.expressions.mention(first)
        for other in others:
            # A class that is recognised by its definition need not be unfolded into it again. That
            # holds for one definition only: any further one is two subclass axioms.
            is_definition = isinstance(first, str) and not isinstance(other, str)
            if is_definition and (code := self.subclass[first]) not in self.defined:
                self.defined.add(code)
                self._below(code, other, "el_necessary")
                self._state("el_sufficient", self.subclass[other], code)
            else:
                self._below(self.subclass[first], other)
                self._below(self.subclass[other], first)

    def _disjoint(self, members: Sequence[Expression]) -> None:
        if len(members) == 2:
            self._below(self.subclass[(AND, *members)], NOTHING)
        else:
            for position, member in enumerate(members):
                self._state("el_disjoint", self.subclass[member], ~position)
