"""Writes a store in one transaction, and drops only what an earlier store made."""

import os
from dataclasses import replace

from ontologic import __version__
from ontologic.datalog.options import RunOptions
from ontologic.ontology.model import Ontology
from ontologic.services.queries.store import INDEXES, Stored, StoreOptions
from ontologic.support.errors import InputError, UsageError, one_of
from ontologic.support.gc import collector_paused

from ..database import Database, Location, locate, open_database
from .archive import archive_contents, archive_settings
from .concepts import ConceptGraph, Contents
from .indexing import index_contents
from .opening import refuse_other_file, require_known_version
from .schema import FORMAT_VERSION, SETTINGS, TABLES, after_loading, create_table
from .texts import as_json
from .views import VIEWS, create_views


def check_destination(store: StoreOptions) -> Location:
    """Where the store will go. Raises an error, before any work, if it cannot be written there."""
    one_of(store.transitive_index, INDEXES, "index")
    location = locate(store.database)
    if location.target == ":memory:":
        raise UsageError("a store in memory would be gone when the command ends; name a file")
    refuse_other_file(location)
    if location.kind == "postgres" or os.path.exists(location.target):
        with open_database(location, read_only=True) as database:
            _earlier_store(database, store.replace)
    elif not os.path.isdir(os.path.dirname(location.target) or "."):
        raise InputError("its folder does not exist", location.target)
    return location


def write_store(ontology: Ontology, store: StoreOptions, options: RunOptions) -> Stored:
    location, monitor = check_destination(store), options.monitor
    if not options.engine == location.kind == "postgres":
        options = replace(options, database=None)  # an engine has no business in the store's file
    with monitor.phase("write"), collector_paused():
        graph = ConceptGraph(ontology, store.inferred, options)
        index = index_contents(graph, store.transitive_index, options)
        with monitor.phase("load"):
            monitor.progress("preparing rows")
            contents = archive_contents(ontology) | graph.contents() | index
        settings = archive_settings(ontology) | {
            "format_version": FORMAT_VERSION,
            "written_by": f"ontologic {__version__}",
            "index": store.transitive_index,
            "inferred": store.inferred,
            "incompleteness": graph.incompleteness,
            "caveat": graph.caveat or None,
            "rows": {name: len(columns[0]) for name, columns in contents.items()},
        }
        contents[SETTINGS] = [list(settings), list(map(as_json, settings.values()))]
        with open_database(location, jobs=options.jobs, max_memory=options.max_memory) as database:
            _write(database, contents, store, options)
        monitor.progress("")
    index_rows = sum(len(columns[0]) for columns in index.values())
    return Stored(
        str(location), len(graph.codes), len(graph.edges), index_rows, store.transitive_index
    )


def _write(
    database: Database, contents: Contents, store: StoreOptions, options: RunOptions
) -> None:
    with database.transaction():
        _drop(database, _earlier_store(database, store.replace))
        for name in TABLES:
            options.monitor.progress(f"writing {name}")
            database.execute(create_table(name, database.kind))
            if name in contents:
                database.load(name, contents[name])
            for statement in after_loading(name, database.kind):
                database.execute(statement)
        for statement in create_views(store.transitive_index, database.kind):
            database.execute(statement)


def _earlier_store(database: Database, may_replace: bool) -> list[str]:
    """Its tables and views, in the order in which to drop them.

    Readers lock the settings first, so a writer that does the same cannot deadlock with them.
    """
    present = database.tables()
    names = [n for n in dict.fromkeys([SETTINGS, *VIEWS, *reversed(TABLES)]) if n in present]
    if SETTINGS in present:
        require_known_version(database)
        if not may_replace:
            raise UsageError(f"{database.location} already holds a store; --replace replaces it")
    elif names:
        raise UsageError(
            f"{database.location} has its own {', '.join(sorted(names))}, which no store wrote and"
            " --replace leaves alone; use another database or schema"
        )
    return names


def _drop(database: Database, names: list[str]) -> None:
    """Never with CASCADE, which would take along what users have built on the store."""
    for name in names:
        try:
            database.execute(f"DROP {'VIEW' if name in VIEWS else 'TABLE'} {name}")
        except InputError as error:
            raise InputError(f"the store is left as it was: {error.cause}", error.file) from None
