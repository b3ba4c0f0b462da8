"""Engines: each runs the one rule form of ontologic.datalog.language."""
