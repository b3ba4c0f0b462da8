"""Ontologies as input relations for rules."""
