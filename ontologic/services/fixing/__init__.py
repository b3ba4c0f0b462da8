"""Removes redundant is-a edges from a file, and leaves every other byte alone."""
