"""Queries: the rows of a predicate, and navigation from a term or along a path."""
