"""Asks what rules derive from an ontology."""
