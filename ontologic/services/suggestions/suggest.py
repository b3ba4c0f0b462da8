"""The is-a edges that may be missing, best first. rules/suggest/ finds and scores them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.caveats import caveat_of
from ontologic.ontology.model import Ontology
from ontologic.support.errors import UsageError
from ontologic.support.text import counted

_FULL_SCORE = 1000  # rules have no fractions


class Evidence(NamedTuple):
    """One reason for an edge: its kind, its strength from 0 to 1, and a sentence."""

    kind: str
    strength: float
    reason: str


class SuggestedEdge(NamedTuple):
    """An is-a edge that may be missing, with a score from 0 to 1 and its evidence, best first."""

    child: str
    parent: str
    score: float
    evidence: tuple[Evidence, ...]

    @property
    def reason(self) -> str:
        return "; ".join(each.reason for each in self.evidence)


@dataclass(frozen=True)
class SuggestedEdges:
    """The best `edges` of the `total` that were found."""

    ontology: Ontology
    edges: list[SuggestedEdge]
    total: int
    caveat: str = ""  # why it may be incomplete

    def __iter__(self) -> Iterator[SuggestedEdge]:
        return iter(self.edges)

    def __len__(self) -> int:
        return len(self.edges)

    def __repr__(self) -> str:
        return f"<SuggestedEdges: {len(self):,} of {counted(self.total, 'is-a edge')}>"


def suggest(knowledge: KnowledgeBase, limit: int = 100) -> SuggestedEdges:
    """The `limit` best suggestions, or all for 0. Those of one score are in the order of ids."""
    if limit < 0:
        raise UsageError(f"the limit must be 0 or more, not {limit}")
    outputs = ["ranked_is_a", "ranked_reason", "faulty_class", "evidence_weight"]
    tables: dict[str, Any] = knowledge.run(outputs)
    for kind, weight in tables["evidence_weight"]:
        if weight not in range(101):
            raise UsageError(f"the weight of {kind} must be from 0 to 100, not {weight}")
    if faulty := len(tables["faulty_class"]):
        classes = counted(faulty, "class that is", "classes that are")
        knowledge.monitor.warn(f"left out {classes} unsatisfiable or on a cycle; see `check`")
    with knowledge.monitor.phase("reason"):
        evidence = defaultdict(list)
        for child, parent, kind, strength, reason in sorted(tables["ranked_reason"], key=_rank):
            evidence[child, parent].append(Evidence(kind, strength / _FULL_SCORE, reason))
        edges = [
            SuggestedEdge(child, parent, score / _FULL_SCORE, tuple(evidence[child, parent]))
            for child, parent, score in tables["ranked_is_a"]
        ]
        edges.sort(key=lambda edge: (-edge.score, edge.child, edge.parent))
    best = edges[: limit or None]
    return SuggestedEdges(knowledge.ontology, best, len(edges), caveat_of(knowledge))


def _rank(row: tuple[str, str, str, int, str]) -> tuple[int, str]:
    _, _, kind, strength, _ = row
    return -strength, kind
