"""From files to an Ontology."""
