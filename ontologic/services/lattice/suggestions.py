"""The fixes that all of a hierarchy's fragments suggest, those of small fragments first."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from ontologic.knowledge.base import KnowledgeBase
from ontologic.ontology.model import Ontology
from ontologic.services.lattice.fragments import SuggestedConcept, by_pair, suggested_concept
from ontologic.support.text import counted


class MissingIsA(NamedTuple):
    """A suggested is-a edge, with the pair and the size of the fragment that suggests it."""

    size: int
    pair: tuple[str, str]
    child: str
    parent: str


class MissingConcept(NamedTuple):
    """A suggested concept, with the pair and the size of the fragment that suggests it."""

    size: int
    pair: tuple[str, str]
    concept: SuggestedConcept


@dataclass(frozen=True)
class Suggestions:
    """The is-a edges and concepts that may be missing, those of small fragments first."""

    ontology: Ontology
    missing_is_a: list[MissingIsA]
    missing_concepts: list[MissingConcept]
    caveat: str = ""  # why it may be incomplete

    def __repr__(self) -> str:
        edges = counted(len(self.missing_is_a), "is-a edge")
        return f"<Suggestions: {edges}, {counted(len(self.missing_concepts), 'concept')}>"


def suggest(knowledge: KnowledgeBase, use_names: bool = True) -> Suggestions:
    """The fixes that all fragments suggest, each once. Is-a edges are drawn from names alone."""
    outputs = ["missing_concept", "fragment_lower", "concept_parent"]
    if use_names:
        outputs += ["suggested_is_a", "lexical_fragment"]
    tables = knowledge.run(outputs)
    labels = knowledge.ontology.terms.labels if use_names else {}
    with knowledge.monitor.phase("reason"):
        found = {name: by_pair(table) for name, table in tables.items()}
        concepts = [
            MissingConcept(
                size,
                pair,
                suggested_concept(
                    found["concept_parent"][pair], found["fragment_lower"][pair], labels
                ),
            )
            for size, pair in _by_size(found["missing_concept"])
        ]
        concepts.sort(key=lambda each: (each.size, each.concept.label is None))
        edges: dict[Any, MissingIsA] = {}
        for size, pair in _by_size(found.get("lexical_fragment", {})):
            for edge in found["suggested_is_a"][pair]:
                edges.setdefault(edge, MissingIsA(size, pair, *edge))
    return Suggestions(knowledge.ontology, list(edges.values()), concepts)


def _by_size(sizes: Mapping[tuple[str, str], list[int]]) -> list[tuple[int, tuple[str, str]]]:
    return sorted((size, pair) for pair, (size,) in sizes.items())
