"""Tables of terms or edges, and ROBOT templates, as delimited text or in a workbook.

    text.py, workbook.py, values.py → a Table: a header and rows of text → tables.py → axioms

`headings.py` and `template_strings.py` say what each column means. `rows.py` reads the rows of a
plain table, and `template.py` those of a template; both look terms up in `names.py`.
"""

from collections.abc import Sequence

from ontologic.loading.options import LoadOptions
from ontologic.loading.protocols import Reader
from ontologic.loading.source import Source
from ontologic.ontology.model import Ontology

_SUFFIXES = {".csv", ".tsv", ".tab"}


class TableReader(Reader):
    def recognises(self, source: Source) -> bool:
        if _SUFFIXES & {suffix.lower() for suffix in source.path.suffixes}:
            return bool(source.head)
        from .text import holds_table

        return holds_table(source.head)

    def read(self, sources: Sequence[Source], ontology: Ontology, options: LoadOptions) -> None:
        from .tables import add_tables
        from .text import table_in_text
        from .values import table_of_values
        from .workbook import tables_in_workbook

        tables = []
        for source in sources:
            if source.rows is not None:
                tables.append(table_of_values(source, options))
            elif source.is_workbook:
                tables += tables_in_workbook(source, options)
            else:
                tables.append(table_in_text(source, options))
        add_tables(tables, ontology, options)
