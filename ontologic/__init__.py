"""An ontology auditor in which every audit is a logic program.

    file → reader → Ontology → facts → rules on an engine → relations → findings → report

The names in `__all__` are the public API. They load on first use, to keep start-up short.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ontologic.errors import OntologicError
    from ontologic.loading.load import load
    from ontologic.model import Ontology

__version__ = "0.1.0"
__all__ = ["Ontology", "OntologicError", "load"]

_HOMES = {
    "OntologicError": "errors",
    "Ontology": "model",
    "load": "loading.load",
    "check": "checking.check",
    "query": "querying.query",
    "classify": "classification.classify",
    "register_function": "language.functions",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'ontologic' has no attribute {name!r}")
    return getattr(import_module(f"ontologic.{_HOMES[name]}"), name)
