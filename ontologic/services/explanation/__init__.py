"""Axiom pinpointing: which axioms are behind a subsumption, and which removals would end it.

    ontology → module of the subclass → traced completion rules → inference graph → MinAs, repairs

A MinA, or justification, is a minimal set of axioms that entails the subsumption. The inference
graph holds every way to derive it, so any subset of axioms can be tested without reasoning again.
"""
