"""The inferred view of an ontology, and questions about subsumption."""
