"""Seeded synthetic ontologies, for benchmarks and tests."""
