"""The knowledge base: an ontology with its rules, and the one way to run them."""
