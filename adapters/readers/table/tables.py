"""Adds tables to an ontology, once the other files have given their labels and prefixes."""

from collections.abc import Sequence

from ontologic.loading.options import LoadOptions
from ontologic.ontology.model import Document, Ontology
from ontologic.support.errors import InputError, UsageError, choices

from .headings import Chosen, chosen_columns, is_headed
from .layout import Table, no_hierarchy
from .names import Names
from .rows import PlainRows
from .template import TemplateRows


def add_tables(tables: Sequence[Table], ontology: Ontology, options: LoadOptions) -> None:
    """Adds a document for each table now, and its axioms in `ontology.after_imports`."""
    chosen = chosen_columns(options.column)
    _refuse_absent_columns(tables, chosen)
    names = Names(ontology)
    readers: list[PlainRows | TemplateRows] = []
    for table in tables:
        kind = "template" if table.template else "table"
        start = ontology.add_document(Document(table.name, kind, table.imported))
        for line, cause in table.warnings:
            ontology.warn(start + line, cause)
        if table.template:
            readers.append(TemplateRows(table, names, start))
        else:
            readers.append(PlainRows(table, names, start, chosen))
    if not any(reader.has_hierarchy for reader in readers):
        raise no_hierarchy(tables[0].name, tables[0].header)

    def read() -> None:
        for table in tables:
            if not table.rows and not (table.template and len(ontology.documents) > 1):
                raise InputError("the table has no rows under its header", table.name)
        # A row may refer to any later one, and a table without ids to one that has them.
        for reader in sorted(readers, key=lambda reader: not reader.pairs_ids_with_labels):
            reader.declare()
        for reader in readers:
            reader.add_axioms()

    # Other readers put work off too, so this joins the queue again, at its end.
    ontology.after_imports.append(lambda: ontology.after_imports.append(read))


def _refuse_absent_columns(tables: Sequence[Table], chosen: Chosen) -> None:
    headers = list(dict.fromkeys(cell for table in tables for cell in table.header if cell))
    for _, heading in chosen:
        if not any(is_headed(cell, heading) for cell in headers):
            raise UsageError(f"no table has a column {heading!r}{choices(heading, headers)}")
