"""Readers: each adds one file format's content to an Ontology."""
