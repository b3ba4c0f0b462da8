"""The lattice study: counts, suggestions, all pairs or one pair, as the caller asks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.caveats import caveat_of
from ontologic.services.lattice.counts import LatticeCounts, count_pairs
from ontologic.services.lattice.fragments import PairStudy, study_pair
from ontologic.services.lattice.pairs import NonLatticePairs
from ontologic.services.lattice.suggestions import Suggestions, suggest
from ontologic.support.errors import UsageError, one_of

LatticeResult: TypeAlias = LatticeCounts | Suggestions | NonLatticePairs | PairStudy


@dataclass(frozen=True)
class LatticeOptions:
    """What to study, named as the flags. Without `counts`, suggestions come alone."""

    approach: str | None = None
    suggest: bool = False
    pair: Sequence[str] | None = None
    pairs: bool = False
    probes_only: bool = False
    counts: bool = True

    def __post_init__(self) -> None:
        one_of(self.approach or "reverse", ("reverse", "direct"), "approach")
        if self.pair is not None and (isinstance(self.pair, str) or len(self.pair) != 2):
            raise UsageError("a pair is two classes")
        modes = {"--suggest": self.suggest, "--pair": self.pair, "--pairs": self.lists_pairs}
        chosen = [flag for flag, given in modes.items() if given]
        if len(chosen) > 1:
            raise UsageError(f"{chosen[0]} cannot go with {chosen[1]}")

    @property
    def lists_pairs(self) -> bool:
        return self.pairs or self.probes_only

    @property
    def result_type(self) -> type[LatticeResult]:
        """The class of the result, which decides the formats on offer."""
        if self.pair:
            return PairStudy
        return NonLatticePairs if self.lists_pairs else LatticeCounts


def study_lattice(knowledge: KnowledgeBase, asked: LatticeOptions) -> LatticeResult:
    """Studies the non-lattice pairs of the knowledge base's hierarchy."""
    result = _study(knowledge, asked)
    return replace(result, caveat=caveat_of(knowledge))


def _study(knowledge: KnowledgeBase, asked: LatticeOptions) -> LatticeResult:
    if asked.pair:
        return study_pair(knowledge, asked.pair, asked.approach)
    settled, approach = knowledge.materialised(merges_equivalents=True), asked.approach or "reverse"
    if asked.lists_pairs:
        return NonLatticePairs(settled, approach, asked.probes_only)
    if not asked.suggest:
        return count_pairs(settled, approach)
    found = suggest(settled, use_names=not knowledge.hierarchy.relation)
    return replace(count_pairs(settled, approach), suggestions=found) if asked.counts else found
