"""The result of classifying: what the rules derived, with ways to look it up."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from copy import copy
from typing import TYPE_CHECKING

from ontologic.datalog.table import Table
from ontologic.facts.el.coverage import beyond_logic, caveat, incompleteness_warning
from ontologic.facts.lookups import labels_of
from ontologic.knowledge.base import KnowledgeBase
from ontologic.support.errors import one_of
from ontologic.support.tabular import SHOWN_ROWS, Columns, data_frame, html_table
from ontologic.support.text import counted

if TYPE_CHECKING:
    from pandas import DataFrame

# The predicate behind each relation of a taxonomy.
PREDICATES = {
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
_COLUMNS = {
    "parents": ("child", "parent"),
    "equivalents": ("class", "equivalent"),
    "unsatisfiable": ("class",),
    "types": ("individual", "class"),
    "closure": ("class", "ancestor"),
}


class Taxonomy:
    """The inferred hierarchies of classes and properties, and the types of individuals.

    Terms may be given as a CURIE, IRI, SCTID or unique label. Lists of names come sorted.
    """

    def __init__(self, knowledge: KnowledgeBase, tables: Mapping[str, Table]) -> None:
        self.ontology = knowledge.ontology
        self._knowledge, self._tables = knowledge, dict(tables)
        self._indexes: dict[tuple[str, bool], dict[str, list[str]]] = {}

    def __repr__(self) -> str:
        if not self.consistent:
            return "<Taxonomy of an inconsistent ontology>"
        sizes = [
            counted(len(self.classes), "class", "classes"),
            counted(len(self.table("parents")), "is-a edge"),
        ]
        if unsatisfiable := len(self.table("unsatisfiable")):
            sizes.append(f"{unsatisfiable:,} unsatisfiable")
        return f"<Taxonomy of {', '.join(sizes)}>"

    def _repr_html_(self) -> str:
        first, total = self._columns("parents", SHOWN_ROWS), len(self.table("parents"))
        return html_table(repr(self)[1:-1], first, total, self.caveat)

    def to_pandas(self, relation: str = "parents") -> "DataFrame":
        """The "parents", "equivalents", "unsatisfiable", "types" or "closure", with labels."""
        return data_frame(self._columns(one_of(relation, list(_COLUMNS), "relation")), self.caveat)

    def _columns(self, relation: str, limit: int | None = None) -> Columns:
        facts, names = self.ontology.facts, _COLUMNS[relation]
        rows = self.table(relation).sorted().codes[:limit].reshape(-1, len(names))
        return {
            heading: values
            for name, codes in zip(names, rows.T, strict=True)
            for heading, values in (
                (name, facts.symbols.decode_all(codes)),
                (f"{name} label", labels_of(facts, codes)),
            )
        }

    @property
    def consistent(self) -> bool:
        """Whether the ontology has a model. If not, every class is unsatisfiable."""
        return not len(self.table("contradictory"))

    @property
    def complete(self) -> bool:
        """Whether all that the files say was used in full."""
        return not self.caveat

    @property
    def caveat(self) -> str:
        """Why the hierarchies may be incomplete, or "" if they are not."""
        return caveat(self.ontology, incompleteness_warning(self.ontology.facts))

    @property
    def beyond_logic(self) -> dict[str, int]:
        """Axioms that may not have been used in full, by kind."""
        return beyond_logic(self.ontology.facts)

    @property
    def classes(self) -> list[str]:
        """All named classes but owl:Thing and owl:Nothing."""
        return sorted(map(str, self.ontology.facts.table("el_class").column(0)))

    @property
    def unsatisfiable(self) -> list[str]:
        """The classes that can have no member."""
        return self.names("unsatisfiable")

    def parents(self, term: str) -> list[str]:
        """The direct superclasses of a class, or the direct superproperties of a property."""
        return self._look_up(term, "parents", "property_parents")

    def children(self, term: str) -> list[str]:
        """The direct subclasses of a class, or the direct subproperties of a property."""
        return self._look_up(term, "parents", "property_parents", backwards=True)

    def equivalents(self, term: str) -> list[str]:
        """The other classes or properties that are equivalent to a term."""
        return self._look_up(term, "equivalents", "property_equivalents")

    def types(self, individual: str) -> list[str]:
        """The most specific classes of an individual."""
        return self._look_up(individual, "types")

    @property
    def parts(self) -> Mapping[str, Table]:
        """The relations that have been derived, by name."""
        return self._tables

    def table(self, relation: str) -> Table:
        """The rows of a relation in PREDICATES. A missing one is derived, as a new request."""
        if relation not in self._tables:
            knowledge, predicate = copy(self._knowledge), PREDICATES[relation]
            knowledge.options = knowledge.options.restarted()
            self._tables[relation] = knowledge.run([predicate])[predicate]
        return self._tables[relation]

    def names(self, part: str) -> list[str]:
        """The first column of one of the `parts`."""
        table = self.table(part)
        return sorted(map(str, table.column(0))) if len(table) else []

    def pairs(self, part: str) -> Iterator[tuple[str, str]]:
        """The rows of one of the binary `parts`, in order."""
        return ((str(first), str(second)) for first, second in self.table(part).sorted())

    def index(self, relation: str, backwards: bool = False) -> dict[str, list[str]]:
        """A binary relation by its first column or, `backwards`, by its second."""
        if (relation, backwards) not in self._indexes:
            found = defaultdict(list)
            for pair in self.pairs(relation):
                key, value = pair[::-1] if backwards else pair
                found[key].append(value)
            self._indexes[relation, backwards] = dict(found)
        return self._indexes[relation, backwards]

    def _look_up(self, term: str, *relations: str, backwards: bool = False) -> list[str]:
        name = self.ontology.terms.resolve(term)
        indexes = (self.index(relation, backwards) for relation in relations)
        return sorted(each for index in indexes for each in index.get(name, ()))
