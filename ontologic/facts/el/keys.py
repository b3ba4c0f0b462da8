"""Keys, as lists of properties to compare individuals by."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property

from ontologic.facts.el.roles import Roles
from ontologic.ontology.model import Axiom, Expression

_END = "end"  # of every list, as in rules/el/keys.lp


class Keys:
    """The normaliser of the properties of keys."""

    def __init__(self, roles: Roles, axioms: Sequence[Axiom]) -> None:
        self._roles, self._axioms = roles, axioms

    def add(self, properties: Sequence[Expression], key: Axiom) -> int:
        """The node of a key's list. The property with the most values leads, as it pairs fewest."""
        draft = self._roles.draft
        rest = draft.code(_END)
        for role in sorted(properties, key=self._values.__getitem__):
            node = draft.fresh(key)
            draft.add("el_key_property", node, self._roles.code(role), rest)
            rest = node
        return rest

    @cached_property
    def _values(self) -> Counter[Expression]:
        """How many different values are asserted for each property."""
        kinds = ("ObjectPropertyAssertion", "DataPropertyAssertion")
        return Counter(role for role, _ in {a[1::2] for a in self._axioms if a[0] in kinds})
