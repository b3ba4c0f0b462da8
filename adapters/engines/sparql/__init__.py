"""The rules as SPARQL updates, on Oxigraph or rdflib."""

from .engine import SparqlEngine

__all__ = ["SparqlEngine"]
