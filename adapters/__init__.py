"""Engines, readers, writers and stores. The core finds them through entry points."""
