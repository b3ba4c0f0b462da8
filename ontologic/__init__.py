"""An ontology auditor in which every audit is a logic program.

    file → reader → Ontology → facts → rules on an engine → relations → findings → report

The names in `__all__` are the public API. They load on first use, to keep start-up short.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ontologic.checking.check import check
    from ontologic.checking.findings import Finding
    from ontologic.checking.report import Report
    from ontologic.classification.classify import classify
    from ontologic.errors import OntologicError
    from ontologic.explanation.explainer import Explainer
    from ontologic.language.functions import register_function
    from ontologic.loading.load import load
    from ontologic.model import Ontology
    from ontologic.querying.query import Answer, query

__version__ = "0.1.0"
__all__ = [
    "Answer",
    "Explainer",
    "Finding",
    "Ontology",
    "OntologicError",
    "Report",
    "check",
    "classify",
    "load",
    "query",
    "register_function",
]

_HOMES = {
    "Answer": "querying.query",
    "Explainer": "explanation.explainer",
    "Finding": "checking.findings",
    "Ontology": "model",
    "OntologicError": "errors",
    "Report": "checking.report",
    "check": "checking.check",
    "classify": "classification.classify",
    "load": "loading.load",
    "query": "querying.query",
    "register_function": "language.functions",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'ontologic' has no attribute {name!r}")
    return getattr(import_module(f"ontologic.{_HOMES[name]}"), name)
