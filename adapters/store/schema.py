"""The tables of a store. Any change to their meaning needs a new FORMAT_VERSION."""

from collections.abc import Iterator
from typing import NamedTuple

from ..database.location import Kind

FORMAT_VERSION = 1
SETTINGS = "ontologic_store"
IS_A, IS_A_ID = "ISA", 0

_PLACE = "document INTEGER NOT NULL, line INTEGER NOT NULL"


class Layout(NamedTuple):
    """A table's definition: its columns, its primary key and its other indexes."""

    columns: str
    key: str = ""
    lookups: tuple[str, ...] = ()


# A table comes after those that it refers to.
TABLES = {
    SETTINGS: Layout("name TEXT NOT NULL, value TEXT NOT NULL", "name"),
    "concept": Layout(
        "id INTEGER NOT NULL, code TEXT NOT NULL, iri TEXT NOT NULL, kind TEXT NOT NULL, "
        "name TEXT, text TEXT, obsolete INTEGER NOT NULL",
        "id",
        ("code",),
    ),
    "relationship_type": Layout(
        "id INTEGER NOT NULL, type_cd TEXT NOT NULL, concept INTEGER, name TEXT, "
        "transitive INTEGER NOT NULL",
        "id",
    ),
    "relationship": Layout(
        "type_cd TEXT NOT NULL, source INTEGER NOT NULL{concept}, target INTEGER NOT NULL{concept}",
        "source, type_cd, target",
        ("target, type_cd, source",),
    ),
    "ontologic_subtype": Layout(
        "type_cd TEXT NOT NULL, broader_cd TEXT NOT NULL", "broader_cd, type_cd"
    ),
    "ontologic_closure": Layout(
        "type_id INTEGER NOT NULL, source INTEGER NOT NULL, target INTEGER NOT NULL",
        "source, type_id, target",
        ("target, type_id, source",),
    ),
    "ontologic_address": Layout(
        "type_id INTEGER NOT NULL, concept INTEGER NOT NULL, address TEXT{bytewise} NOT NULL, "
        "is_first INTEGER NOT NULL",
        "type_id, address, concept",
        ("concept, type_id, is_first",),
    ),
    "ontologic_address_length": Layout("characters INTEGER NOT NULL", "characters"),
    "ontologic_number": Layout(
        "type_id INTEGER NOT NULL, concept INTEGER NOT NULL, number INTEGER NOT NULL",
        "concept, type_id",
        ("type_id, number, concept",),
    ),
    "ontologic_interval": Layout(
        "type_id INTEGER NOT NULL, concept INTEGER NOT NULL, "
        "tree_low INTEGER NOT NULL, tree_high INTEGER NOT NULL, width INTEGER NOT NULL",
        "concept, type_id, tree_low",
        ("type_id, width, tree_low, tree_high, concept",),
    ),
    "ontologic_interval_width": Layout("width INTEGER NOT NULL", "width"),
    "ontologic_document": Layout("id INTEGER NOT NULL, header TEXT NOT NULL"),
    "ontologic_declaration": Layout(
        f"id INTEGER NOT NULL, kind TEXT NOT NULL, code TEXT NOT NULL, {_PLACE}"
    ),
    "ontologic_axiom": Layout(
        "id INTEGER NOT NULL, released INTEGER NOT NULL, axiom TEXT NOT NULL, "
        f"annotations TEXT, {_PLACE}"
    ),
    "ontologic_annotation": Layout(
        "id INTEGER NOT NULL, subject TEXT NOT NULL, property TEXT NOT NULL, value TEXT NOT NULL, "
        f"type TEXT NOT NULL, exact_value TEXT, annotations TEXT, {_PLACE}"
    ),
}


def create_table(name: str, kind: Kind) -> str:
    """The statement that creates a table. DuckDB gets no keys, which would only slow it down."""
    layout, keyed = TABLES[name], kind != "duckdb"
    columns = layout.columns.format(
        concept=" REFERENCES concept (id)" if keyed else "",
        bytewise=' COLLATE "C"' if kind == "postgres" else "",
    )
    if not keyed or not layout.key:
        return f"CREATE TABLE {name} ({columns})"
    clustered = " WITHOUT ROWID" if kind == "sqlite" and "," in layout.key else ""
    return f"CREATE TABLE {name} ({columns}, PRIMARY KEY ({layout.key})){clustered}"


def after_loading(name: str, kind: Kind) -> Iterator[str]:
    if kind != "duckdb" and TABLES[name].key:
        for number, columns in enumerate(TABLES[name].lookups, 1):
            index = f"ontologic_{name.removeprefix('ontologic_')}_{number}"
            yield f"CREATE INDEX {index} ON {name} ({columns})"
        yield f"ANALYZE {name}"
