"""An ontology auditor in which every audit is a logic program.

    file → reader → Ontology → facts → rules on an engine → relations → findings → report

The names in `__all__` are the public API. They load on first use, to keep start-up short.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ontologic.datalog.language.functions import register_function
    from ontologic.loading.load import load
    from ontologic.ontology.model import Ontology
    from ontologic.services.checks.check import check
    from ontologic.services.checks.findings import Finding
    from ontologic.services.checks.report import Report
    from ontologic.services.classification.classify import classify
    from ontologic.services.explanation.explainer import Explainer
    from ontologic.services.queries.query import Answer, query
    from ontologic.support.errors import OntologicError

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
    "Answer": "services.queries.query",
    "Explainer": "services.explanation.explainer",
    "Finding": "services.checks.findings",
    "Ontology": "ontology.model",
    "OntologicError": "support.errors",
    "Report": "services.checks.report",
    "check": "services.checks.check",
    "classify": "services.classification.classify",
    "load": "loading.load",
    "query": "services.queries.query",
    "register_function": "datalog.language.functions",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'ontologic' has no attribute {name!r}")
    return getattr(import_module(f"ontologic.{_HOMES[name]}"), name)
