"""Which axioms the rules may not use in full.

For most constructs beyond EL that depends on what else the ontology does with the property, or
with its family: the properties that subproperty and inverse axioms join it to.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from ontologic.facts.el.expressions import HAS_VALUE
from ontologic.facts.el.relations import TOP_DATA_ROLE, TOP_ROLE
from ontologic.facts.el.roles import Roles
from ontologic.facts.el.successors import reached
from ontologic.ontology.model import THING, Axiom
from ontologic.ontology.owl.signature import signature


class Limited(NamedTuple):
    """An axiom or a question, with the kinds of its parts that are beyond EL."""

    axiom: Axiom
    kinds: tuple[str, ...]
    number: int = 0


def add_limits(roles: Roles, axioms: Sequence[Limited], questions: Sequence[Limited]) -> None:
    """Adds an `el_beyond` fact for each axiom that is used in part, and the questions' limits."""
    draft, uses = roles.draft, _Uses(roles)

    def remaining(each: Limited) -> list[str]:
        return [k for k in each.kinds if not (draft.extended and uses.is_covered(k, each.axiom))]

    for each in axioms:
        if kinds := remaining(each):
            draft.add("el_beyond", draft.code(kinds[0]), ~each.number)
    draft.form.question_limits.update(kind for each in questions for kind in remaining(each))


class _Uses:
    """What an ontology does with its properties. Each set holds whole families, by their codes."""

    def __init__(self, roles: Roles) -> None:
        self.roles, self.draft, self.rows = roles, roles.draft, roles.draft.rows

    def is_covered(self, kind: str, axiom: Axiom) -> bool:
        """Whether the rules draw all consequences of this kind of construct in an axiom."""
        match kind:
            case "InverseObjectProperties" | "SymmetricObjectProperty" | "ObjectInverseOf":
                return self._read.isdisjoint(self._properties(axiom))
            case (
                "FunctionalObjectProperty"
                | "InverseFunctionalObjectProperty"
                | "AsymmetricObjectProperty"
                | "DisjointObjectProperties"
            ):
                return self._implied.isdisjoint(self._properties(axiom))
            case "FunctionalDataProperty":
                return self._inexact.isdisjoint(self._properties(axiom))
            case "DisjointDataProperties":
                return TOP_DATA_ROLE not in self.roles.named
            case "HasKey":
                return len(axiom[2]) + len(axiom[3]) > 2
        return kind == "IrreflexiveObjectProperty"

    @cached_property
    def _read(self) -> set[int]:
        """Those whose links may be followed back from a value that is not an individual."""
        thing = self.draft.code(THING)
        tested = (role for filler, role, _ in self.draft.read("el_restriction") if filler != thing)
        matched = self.rows["el_key_property"][1::3] + self.rows["el_if_role"][1::2]
        return self._families([*self._intricate, *tested, *matched])

    @cached_property
    def _implied(self) -> set[int]:
        """Those that may have links other than the ones asserted between individuals."""
        expression = self.draft.expression
        stated = (
            r for some, r, _ in self.draft.read("el_some") if expression(some)[0] != HAS_VALUE
        )
        return self._families([*self._intricate, *stated, *self.rows["el_transitive"][::2]])

    @cached_property
    def _inexact(self) -> set[int]:
        """Data properties that share values with others, or whose literals cannot be told apart."""
        unsure = set(self.rows["el_literal"]).difference(self.rows["el_exact"])
        found = {role for _, role, value in self.draft.read("el_value") if value in unsure}
        found.update(role for row in self.draft.read("el_sub_role") for role in row[:2])
        return found | {self.draft.code(TOP_DATA_ROLE)}

    @cached_property
    def _intricate(self) -> list[int]:
        """The properties in chains, loops and `value` restrictions, and the universal one."""
        chained = (role for row in self.draft.read("el_chain") for role in row[:3])
        valued = map(self.draft.code, self.roles.valued | (self.roles.named.keys() & {TOP_ROLE}))
        return [*chained, *self.rows["el_self"][1::2], *valued]

    def _families(self, members: Iterable[int]) -> set[int]:
        joined = defaultdict(list)
        for one, other, *_ in self.draft.read("el_sub_role") + self.draft.read("el_inverse"):
            joined[one].append(other)
            joined[other].append(one)
        return reached(members, joined)

    def _properties(self, axiom: Axiom) -> list[int]:
        return [self.draft.code(name) for kind, name in signature(axiom) if "Property" in kind]
