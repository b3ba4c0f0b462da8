"""Writers: each serialises an Ontology in one format."""
