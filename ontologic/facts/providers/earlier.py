"""The earlier version that `--since` names, as relations beside those of the present one."""

import numpy as np

from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.serialise import portable
from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.providers import rf2
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology

_PREFIX = "earlier_"
INPUTS = tuple(
    Input(_PREFIX + name, arguments, f"`{name}` in the version of `--since`; empty without one.")
    for name, arguments in {
        "annotation": ("Term", "Property", "Value"),
        "class": ("Class",),
        "declared": ("Term",),
        "entity": ("Term", "Kind"),
        "is_a": ("Child", "Parent"),
        "label": ("Term", "Text"),
        "obsolete": ("Term",),
        "ontology": ("Ontology",),
        "relation": ("Subject", "Role", "Filler"),
        **{each.name: tuple(each.columns) for each in rf2.PROVIDERS if each.name[:4] == "rf2_"},
    }.items()
)
_NAMES = frozenset(each.name for each in INPUTS)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """Empty relations: an ontology by itself has no earlier version."""
    return {i.name: Table(np.empty((0, len(i.arguments)), np.int32), symbols) for i in INPUTS}


class FactsWithEarlier(GivenFacts):
    """Some facts, and under the `earlier_` names those of another version.

    The earlier rows have no places, since a place is a line of the present files.
    """

    def __init__(self, present: Facts, earlier: Facts) -> None:
        super().__init__({}, present)
        self.earlier = earlier

    def table(self, predicate: str) -> Table:
        if predicate in _NAMES and predicate not in self.tables:
            codes = self.earlier.table(predicate.removeprefix(_PREFIX)).codes
            rows = portable({predicate: Table(codes, self.earlier.symbols)}, self.earlier.symbols)
            self.tables |= rows.tables(self.symbols)
        return super().table(predicate)
