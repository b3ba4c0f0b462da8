"""Fragments: a pair, its bounds and the classes between, with the fixes that they suggest."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ontologic.datalog.table import Table
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.hierarchy import Hierarchy
from ontologic.ontology.model import Ontology
from ontologic.services.lattice.naming import merged_name
from ontologic.support.errors import UsageError

Edge = tuple[str, str]  # child, parent


class SuggestedConcept(NamedTuple):
    """A concept that would give a non-lattice pair one bound. It may have no label."""

    label: str | None
    parents: list[str]
    children: list[str]


@dataclass
class Fragment:
    """A pair, its bounds, and the classes and edges between them, with the fixes they suggest.

    `bounds` are maximal lower ones in the reverse approach, and minimal upper ones in the direct.
    """

    pair: tuple[str, str]
    approach: str
    bounds: list[str]
    classes: list[str]
    edges: list[Edge]
    concept: SuggestedConcept | None = None
    missing_is_a: list[Edge] = field(default_factory=list)


@dataclass(frozen=True)
class PairStudy:
    """The minimal upper bounds, maximal lower bounds and fragment of one pair of classes."""

    ontology: Ontology
    hierarchy: Hierarchy
    upper_bounds: list[str]
    lower_bounds: list[str]
    fragment: Fragment
    caveat: str = ""  # why it may be incomplete

    def __repr__(self) -> str:
        bounds = f"{len(self.upper_bounds)} upper and {len(self.lower_bounds)} lower bounds"
        return f"<PairStudy of {' and '.join(self.fragment.pair)}: {bounds}>"


def by_pair(table: Table) -> dict[tuple[str, str], list[Any]]:
    """Groups a table by its first two columns. The rest of a row is one value, or a tuple."""
    grouped: dict[Any, list[Any]] = defaultdict(list)
    for row in table.sorted():
        grouped[row[:2]].append(row[2] if len(row) == 3 else row[2:])
    return grouped


def suggested_concept(
    parents: list[str], children: list[str], labels: Mapping[str, str]
) -> SuggestedConcept:
    """The concept between some parents and children, named if every parent has a label."""
    name = None
    if all(parent in labels for parent in parents):
        name = merged_name([labels[p] for p in parents], [labels.get(c, "") for c in children])
    return SuggestedConcept(name, parents, children)


def study_pair(knowledge: KnowledgeBase, pair: Sequence[str], approach: str | None) -> PairStudy:
    """Finds the bounds and the fragment of two classes.

    With no `approach`, the fragment is on the side where the pair has several bounds.
    """
    ontology, hierarchy = knowledge.ontology, knowledge.hierarchy
    asked = [(ontology.terms.resolve(term),) for term in pair]
    knowledge = knowledge.materialised()
    outputs = ("asked_member", "asked_upper_bound", "asked_lower_bound")
    bounds = knowledge.run(outputs, {"asked_class": asked})
    members, upper, lower = (sorted(map(str, bounds[name].column(0))) for name in outputs)
    if len(members) < 2:
        raise UsageError(f"{pair[0]} and {pair[1]} are the same class, or lie on one cycle")

    approach = approach or ("direct" if len(upper) > 1 and len(lower) < 2 else "reverse")
    key, direct = (members[0], members[1]), approach == "direct"
    sides = {
        "fragment_upper": [(*key, each) for each in (upper if direct else members)],
        "fragment_lower": [(*key, each) for each in (members if direct else lower)],
    }
    beyond = "concept_child" if direct else "concept_parent"
    tables = knowledge.run(("fragment_class", "fragment_edge", "suggested_is_a", beyond), sides)
    found = {name: by_pair(table)[key] for name, table in tables.items()}
    fragment = Fragment(
        key, approach, upper if direct else lower, found["fragment_class"], found["fragment_edge"]
    )
    if len(fragment.bounds) > 1:
        # Names say what a class is, and not what it is part of.
        labels = {} if hierarchy.relation else ontology.terms.labels
        fragment.missing_is_a = [] if hierarchy.relation else found["suggested_is_a"]
        parents, children = (upper, found[beyond]) if direct else (found[beyond], lower)
        fragment.concept = suggested_concept(parents, children, labels)
    return PairStudy(ontology, hierarchy, upper, lower, fragment)
