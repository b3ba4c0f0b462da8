"""Smallest proofs of derived facts."""
