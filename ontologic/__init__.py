"""An ontology auditor in which every audit is a logic program.

    file → reader → Ontology → facts → rules on an engine → relations → findings → report

The names in `__all__` are the public API. They load on first use, to keep start-up short.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"
__all__ = [
    "Answer",
    "Diff",
    "Evolution",
    "Explainer",
    "Explanation",
    "Finding",
    "Fix",
    "Justification",
    "LatticeCounts",
    "NonLatticePairs",
    "OntologicError",
    "OntologicWarning",
    "Ontology",
    "PairStudy",
    "Proofs",
    "RelationshipChanges",
    "Repair",
    "Report",
    "Stored",
    "Subsumption",
    "SuggestedEdges",
    "Suggestions",
    "Taxonomy",
    "check",
    "classify",
    "diff",
    "evolution",
    "fix",
    "lattice",
    "load",
    "query",
    "register_function",
    "relationship_changes",
    "store",
    "subsumes",
    "suggest",
    "why",
    "write",
]

if TYPE_CHECKING:
    from ontologic.api import *  # noqa: F403
else:

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module 'ontologic' has no attribute {name!r}")
        return getattr(import_module("ontologic.api"), name)

    def __dir__():
        return [*__all__, "__version__"]
