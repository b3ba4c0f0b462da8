"""What an edit changed: terms, axioms, entailments and findings."""
