"""Fragments: a pair, its bounds and the classes between, with the fixes that they suggest."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.datalog.table import Table
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.compiled import compiled
from ontologic.knowledge.hierarchy import Hierarchy
from ontologic.ontology.model import Ontology
from ontologic.services.lattice.naming import merged_name
from ontologic.support.errors import UsageError

Edge = tuple[str, str]  # child, parent
_SHAPE = ("fragment_class", "fragment_edge", "suggested_is_a")


class SuggestedConcept(NamedTuple):
    label: str | None
    parents: list[str]
    children: list[str]


@dataclass
class Fragment:
    """`bounds` are maximal lower ones in the reverse approach, minimal upper ones in the direct."""

    pair: tuple[str, str]
    approach: str
    bounds: list[str]
    classes: list[str]
    edges: list[Edge]
    concept: SuggestedConcept | None = None
    missing_is_a: list[Edge] = field(default_factory=list)


class PairStudy(NamedTuple):
    upper_bounds: list[str]
    lower_bounds: list[str]
    fragment: Fragment


def by_pair(table: Table) -> dict[tuple[str, str], list[Any]]:
    """What follows the pair in each row, in order: one value, or a tuple of several."""
    grouped: dict[Any, list[Any]] = defaultdict(list)
    for row in table.sorted():
        grouped[row[:2]].append(row[2] if len(row) == 3 else row[2:])
    return grouped


def suggested_concept(
    parents: list[str], children: list[str], labels: Mapping[str, str]
) -> SuggestedConcept:
    name = None
    if all(parent in labels for parent in parents):
        name = merged_name([labels[p] for p in parents], [labels.get(c, "") for c in children])
    return SuggestedConcept(name, parents, children)


def fragments(
    ontology: Ontology,
    pairs: Sequence[tuple[str, str]],
    options: RunOptions,
    *,
    inferred: bool = False,
    relation: str | None = None,
) -> list[Fragment]:
    """The fragment of each non-lattice pair of the reverse approach, all from one run."""
    if not pairs:
        return []
    keys = [(min(pair), max(pair)) for pair in pairs]
    facts = (
        KnowledgeBase(ontology, options, hierarchy=Hierarchy(inferred, relation))
        .materialised()
        .facts
    )
    outputs = (*_SHAPE, "fragment_lower", "concept_parent")
    found = _run(outputs, {"fragment_pair": keys}, facts, options)
    return [
        _fragment(key, "reverse", found["fragment_lower"][key], found, ontology, relation)
        for key in keys
    ]


def study_pair(
    ontology: Ontology,
    pair: tuple[str, str],
    approach: str | None,
    options: RunOptions,
    *,
    inferred: bool = False,
    relation: str | None = None,
) -> PairStudy:
    """With no `approach`, the fragment is on the side where the pair has several bounds."""
    asked = [ontology.terms.resolve(term) for term in pair]
    facts = (
        KnowledgeBase(ontology, options, hierarchy=Hierarchy(inferred, relation))
        .materialised()
        .facts
    )
    outputs = ("asked_member", "asked_upper_bound", "asked_lower_bound")
    given = GivenFacts({"asked_class": [(term,) for term in asked]}, facts)
    bounds = compiled(outputs, options).run(given, options)
    members, upper, lower = (sorted(map(str, bounds[name].column(0))) for name in outputs)
    if len(members) < 2:
        raise UsageError(f"{pair[0]} and {pair[1]} are the same class, or lie on one cycle")

    approach = approach or ("direct" if len(upper) > 1 and len(lower) < 2 else "reverse")
    key, direct = (members[0], members[1]), approach == "direct"
    sides = {
        "fragment_upper": [(*key, each) for each in (upper if direct else members)],
        "fragment_lower": [(*key, each) for each in (members if direct else lower)],
    }
    found = _run((*_SHAPE, "concept_child" if direct else "concept_parent"), sides, facts, options)
    fragment = _fragment(key, approach, upper if direct else lower, found, ontology, relation)
    return PairStudy(upper, lower, fragment)


def _run(
    outputs: tuple[str, ...],
    given: Mapping[str, Iterable[Sequence[str]]],
    facts: Facts,
    options: RunOptions,
) -> dict[str, dict[tuple[str, str], list[Any]]]:
    found = compiled(outputs, options, tuple(given)).run(GivenFacts(given, facts), options)
    return {name: by_pair(table) for name, table in found.items()}


def _fragment(
    key: tuple[str, str],
    approach: str,
    bounds: list[str],
    found: dict[str, dict[tuple[str, str], list[Any]]],
    ontology: Ontology,
    relation: str | None,
) -> Fragment:
    fragment = Fragment(
        key, approach, bounds, found["fragment_class"][key], found["fragment_edge"][key]
    )
    if len(bounds) > 1:
        # Names say what a class is, and not what it is part of.
        labels = {} if relation else ontology.terms.labels
        fragment.missing_is_a = [] if relation else found["suggested_is_a"][key]
        if approach == "direct":
            fragment.concept = suggested_concept(bounds, found["concept_child"][key], labels)
        else:
            fragment.concept = suggested_concept(found["concept_parent"][key], bounds, labels)
    return fragment
