"""The fixes that all of a hierarchy's fragments suggest, those of small fragments first."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ontologic.datalog.facts import Facts
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.compiled import compiled
from ontologic.services.lattice.fragments import SuggestedConcept, by_pair, suggested_concept


class MissingIsA(NamedTuple):
    size: int  # of the fragment
    pair: tuple[str, str]
    child: str
    parent: str


class MissingConcept(NamedTuple):
    size: int
    pair: tuple[str, str]
    concept: SuggestedConcept


class Suggestions(NamedTuple):
    missing_is_a: list[MissingIsA]
    missing_concepts: list[MissingConcept]


def suggest(facts: Facts, labels: Mapping[str, str] | None, options: RunOptions) -> Suggestions:
    """Each fix once. With no `labels`, none is drawn from names."""
    outputs = ("missing_concept", "fragment_lower", "concept_parent")
    lexical = () if labels is None else ("suggested_is_a", "lexical_fragment")
    tables = compiled(outputs + lexical, options).run(facts, options)
    with options.monitor.phase("reason"):
        found = {name: by_pair(table) for name, table in tables.items()}
        concepts = [
            MissingConcept(
                size,
                pair,
                suggested_concept(
                    found["concept_parent"][pair], found["fragment_lower"][pair], labels or {}
                ),
            )
            for size, pair in _by_size(found["missing_concept"])
        ]
        concepts.sort(key=lambda each: (each.size, each.concept.label is None))
        edges: dict[Any, MissingIsA] = {}
        for size, pair in _by_size(found.get("lexical_fragment", {})):
            for edge in found["suggested_is_a"][pair]:
                edges.setdefault(edge, MissingIsA(size, pair, *edge))
    return Suggestions(list(edges.values()), concepts)


def _by_size(sizes: Mapping[tuple[str, str], list[int]]) -> list[tuple[int, tuple[str, str]]]:
    return sorted((size, pair) for pair, (size,) in sizes.items())
