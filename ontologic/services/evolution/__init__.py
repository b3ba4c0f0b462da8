"""Versions of an ontology compared: their figures, their changes and the reversals among these."""
