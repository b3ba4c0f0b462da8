"""The engines, as parameters of a test."""

import os

import pytest

from ontologic.datalog.options import RunOptions

POSTGRES = pytest.param("postgres", marks=pytest.mark.postgres)
TRANSLATING = ["duckdb", "sqlite", POSTGRES, "sparql", "pydatalog"]
ENGINES = ["native", "clingo", *TRANSLATING]


def running_on(engine, **options):
    """Also takes "rdflib", for the sparql engine on that store."""
    if engine == "rdflib":
        return RunOptions(engine="sparql", database="rdflib", **options)
    database = os.environ["ONTOLOGIC_TEST_POSTGRES"] if engine == "postgres" else None
    return RunOptions(engine=engine, database=database, **options)
