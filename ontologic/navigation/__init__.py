"""Ancestors, descendants, inherited relationships and composed paths, in a file or a store."""
