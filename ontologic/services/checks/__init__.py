"""Runs checks, and decides which of their findings to report."""
