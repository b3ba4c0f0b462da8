"""The substrate: the hierarchy and attributes that ECL is evaluated on, and what else is there."""

from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ontologic.datalog.symbols import Value
from ontologic.knowledge.ecl.tree import EclError, Node, Reference
from ontologic.ontology import sctid
from ontologic.ontology.model import Ontology
from ontologic.support.errors import UsageError, choices

# Known in any release, even in a fragment that has no rows for them.
_FIXED = sctid.IS_A, sctid.FULL_NAME, sctid.SYNONYM, sctid.TEXT_DEFINITION


class View(NamedTuple):
    """The predicates of `edge(Child, Parent)` and `attribute(Source, Group, Type, Value)`."""

    name: str
    edge: str
    attribute: str


RELEASED = View("released", "is_a", "released_attribute")
STATED = View("stated", "ecl_stated_edge", "ecl_stated_attribute")
INFERRED = View("inferred", "normal_parent", "normal_attribute")
# A classified view that came without RF2 rows, as from a store, has no groups or concrete values.
FLATTENED = View("flattened", "is_a", "ecl_flat_attribute")


class Substrate:
    """An ontology as ECL sees it. Each method raises EclError for what the input cannot serve."""

    def __init__(self, ontology: Ontology, inferred: bool) -> None:
        self.ontology, self.facts = ontology, ontology.facts
        self.is_release = self.has("rf2_concept")
        if inferred and self.is_release:  # with no axioms, its own rows are all that follows
            inferred = self.has("concept_axiom")
        shipped = RELEASED if self.is_release else FLATTENED
        self.view = INFERRED if inferred else shipped if ontology.prefers_released else STATED

    def has(self, predicate: str, column: int = 0, value: Value | None = None) -> bool:
        """Whether an input relation has any row, or one with a value in a column."""
        table = self.facts.table(predicate)
        if value is None or not len(table):
            return bool(len(table))
        return bool((table.codes[:, column] == self.facts.symbols.encode(value)).any())

    def require(self, predicate: str, feature: str, rows: str, node: Node) -> None:
        """Refuses a feature unless the input has the RF2 rows that it reads."""
        if not self.has(predicate):
            raise EclError(f"{feature} needs the {rows} of an RF2 release; there are none", node.at)

    def require_whole_rows(self, feature: str, node: Node) -> None:
        if self.view is FLATTENED:
            cause = "the classified view of this input does not keep; try --inferred"
            raise EclError(f"{feature} needs the groups and values that {cause}", node.at)

    def require_groups(self, node: Node) -> None:
        self.require_whole_rows("an attribute group", node)
        if not self.is_release and not self.has("group_kind", 1, "grouped"):
            raise EclError("an attribute group needs role groups, and the input has none", node.at)

    def term(self, reference: Reference) -> str:
        """The name of the term that a reference stands for."""
        text, resolve = reference.text, self.ontology.terms.resolve
        scheme, is_alternate, code = text.partition("#")
        if is_alternate and text[0] not in "<'":
            with suppress(UsageError):
                return resolve(f"{scheme}:{code}")
            cause = f"no term is {scheme}:{code}, and RF2's identifier file is not read"
            raise EclError(f"unknown alternate identifier: {cause}", reference.at)
        if self.is_release and text.isdigit():
            name = sctid.term(text)
            if name in map(sctid.term, _FIXED) or any(
                self.has(predicate, 0, name) for predicate in ("entity", "obsolete", "metadata_use")
            ):
                return name
            raise EclError(f"the release has no concept {text}", reference.at)
        try:
            return resolve(text)
        except UsageError as error:
            raise EclError(str(error), reference.at) from None

    def field(self, name: str, node: Node) -> tuple[str, Value]:
        """A reference set field as the release spells it, and one of its values."""
        for spelling, value in self._fields.items():
            if spelling.lower() == name.lower():
                return spelling, value
        known = ["referencedComponentId", *self._fields]
        raise EclError(f"no reference set has the field {name}{choices(name, known)}", node.at)

    @cached_property
    def _fields(self) -> dict[str, Value]:
        codes, symbols = self.facts.table("rf2_field").codes.reshape(-1, 3), self.facts.symbols
        blank = codes[:, 2] == symbols.encode("")
        codes = np.concatenate([codes[~blank], codes[blank]])
        first = codes[np.unique(codes[:, 1], return_index=True)[1]]
        names, values = symbols.decode_all(first[:, 1]), symbols.decode_all(first[:, 2])
        return dict(zip(map(str, names), values, strict=True))
