"""OWL 2 axioms and expressions: their grammar, their entities and their text."""
