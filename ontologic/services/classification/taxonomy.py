"""The result of classifying: what the rules derived, with ways to look it up."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from ontologic.datalog.table import Table
from ontologic.facts.el.coverage import all_logic_was_read, beyond_logic
from ontologic.ontology.model import Ontology

# The predicate behind each part of a taxonomy.
PARTS = {
    "contradictory": "el_contradictory",
    "parents": "inferred_is_a",
    "equivalents": "inferred_equivalent",
    "unsatisfiable": "unsatisfiable_class",
    "property_parents": "inferred_subproperty",
    "property_equivalents": "inferred_equivalent_property",
    "empty_properties": "empty_property",
    "types": "inferred_type",
    "new_parents": "el_new_is_a",
    "new_equivalents": "el_new_equivalent",
    "closure": "inferred_subclass",
}


class Taxonomy:
    """Terms may be given as a CURIE, IRI, SCTID or unique label. Lists of names come sorted."""

    def __init__(self, ontology: Ontology, parts: Mapping[str, Table]) -> None:
        self.ontology = ontology
        self.parts = parts
        self._indexes: dict[tuple[str, bool], dict[str, list[str]]] = {}

    @property
    def consistent(self) -> bool:
        return not len(self.parts["contradictory"])

    @property
    def complete(self) -> bool:
        """Whether all that the files say was used in full."""
        return not self.beyond_logic and all_logic_was_read(self.ontology)

    @property
    def beyond_logic(self) -> dict[str, int]:
        """Axioms that may not have been used in full, by kind."""
        return beyond_logic(self.ontology.facts)

    @property
    def classes(self) -> list[str]:
        return sorted(map(str, self.ontology.facts.table("el_class").column(0)))

    @property
    def unsatisfiable(self) -> list[str]:
        return self.names("unsatisfiable")

    def parents(self, term: str) -> list[str]:
        """The direct superclasses of a class, or the direct superproperties of a property."""
        return self._look_up(term, "parents", "property_parents")

    def children(self, term: str) -> list[str]:
        return self._look_up(term, "parents", "property_parents", backwards=True)

    def equivalents(self, term: str) -> list[str]:
        return self._look_up(term, "equivalents", "property_equivalents")

    def types(self, individual: str) -> list[str]:
        """The most specific classes of an individual."""
        return self._look_up(individual, "types")

    def names(self, part: str) -> list[str]:
        return sorted(map(str, self.parts[part].column(0))) if len(self.parts[part]) else []

    def pairs(self, part: str) -> Iterator[tuple[str, str]]:
        return ((str(first), str(second)) for first, second in self.parts[part].sorted())

    def index(self, part: str, backwards: bool = False) -> dict[str, list[str]]:
        if (part, backwards) not in self._indexes:
            found = defaultdict(list)
            for pair in self.pairs(part):
                found[pair[backwards]].append(pair[not backwards])
            self._indexes[part, backwards] = dict(found)
        return self._indexes[part, backwards]

    def _look_up(self, term: str, *parts: str, backwards: bool = False) -> list[str]:
        name = self.ontology.terms.resolve(term)
        return sorted(each for part in parts for each in self.index(part, backwards).get(name, ()))
