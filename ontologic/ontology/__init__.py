"""The model of an ontology, its names, and OWL syntax."""
