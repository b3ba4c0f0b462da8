"""The rows of a plain table as axioms and annotations."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from ontologic.ontology.model import DEPRECATED, IRI, LABEL, NOTHING, STRING, THING, Expression
from ontologic.ontology.owl.grammar import CLASS, INDIVIDUAL, OBJECT
from ontologic.ontology.owl.signature import signature
from ontologic.ontology.places import Place
from ontologic.support.errors import InputError

from .cells import NO_VALUE, Cells
from .headings import Chosen, Headings
from .layout import Row, Table
from .names import PREFIXED, Names
from .words import INVERSE_IS_A, IS_A, axiom_named, kind_named, truth_of

_TEXTS = {
    "definition": "IAO:0000115",
    "synonym": "oboInOwl:hasRelatedSynonym",
    "exact-synonym": "oboInOwl:hasExactSynonym",
    "broad-synonym": "oboInOwl:hasBroadSynonym",
    "narrow-synonym": "oboInOwl:hasNarrowSynonym",
}
_LINKS = {"parent": IS_A, "equivalent": "EquivalentClasses", "disjoint": "DisjointClasses"}
_REPLACED_BY = "IAO:0100001"
_FLOATED = re.compile(r"-?\d+\.0")
_DECIMAL = re.compile(r"\d\.\d")


class PlainRows:
    """A table with a row for each term or for each edge.

    `declare` adds each row's term and label, and `add_axioms` all that refers to other terms.
    """

    def __init__(self, table: Table, names: Names, start: Place, chosen: Chosen) -> None:
        self.table, self.names, self.start, self.ontology = table, names, start, names.ontology
        self.line = table.header_line  # the row that is being read
        for _, cells in table.rows:
            cells[:] = map(str.strip, cells)
        # Files that were joined end to end repeat the header.
        self.rows = table.rows = [row for row in table.rows if row[1] != table.header]
        headings = Headings(table.header, chosen)
        self.columns, self.parent_labels = headings.columns, headings.parent_labels
        self.has_hierarchy = headings.has_hierarchy
        with self._located():
            self.id_at, self.label_at = headings.only("id") or 0, headings.only("label")
            self.relation_at, self.type_at = headings.only("relation"), headings.only("type")
        self.pairs_ids_with_labels = self.label_at is not None
        if unused := table.unused(sorted([*headings.unused, *self._settle_type_column()])):
            self._warn(f"{unused}; give each a role, or `ignore`, with --column ROLE=HEADER")
        prefixed = all(PREFIXED.fullmatch(cells[self.id_at]) for _, cells in self.rows[:1000])
        self.cells = Cells(names, self._warn, prefixed)
        self.subjects: list[str] = []
        self._exported = {at for at, each in enumerate(table.header) if "SubClass Of" in each}
        self._has_spare_labels = False
        self._noted: set[tuple[str, str, str]] = set()

    def declare(self) -> None:
        with self._located():
            for cells in self._each(self.rows):
                name = self._subject(cells[self.id_at])
                self.subjects.append(name)
                kind = CLASS if self.type_at is None else self._kind(cells[self.type_at])
                self.ontology.declared[kind].setdefault(name, self.start + self.line)
                if self.label_at is not None:
                    self._label(name, cells[self.label_at])
                for at in self.columns["obsolete"]:
                    self._mark_obsolete(name, cells[at])

    def add_axioms(self) -> None:
        with self._located():
            for at in self.columns["parent"]:
                self._undo_floats(at)
            links = [(at, kind) for role, kind in _LINKS.items() for at in self.columns[role]]
            texts = [(at, key) for role, key in _TEXTS.items() for at in self.columns[role]]
            first = len(self.ontology.axioms)
            for name, cells in zip(self.subjects, self._each(self.rows), strict=True):
                for at, kind in links:
                    if cells[at]:
                        self._link(name, kind, cells, at)
                for at, key in texts:
                    for text in self._texts(cells[at], key, at):
                        self._note(name, key, text)
                for at in self.columns["replaced-by"]:
                    for other in self.cells.terms(cells[at]) if cells[at] else ():
                        self._note(name, _REPLACED_BY, str(other), IRI)
            self._declare_the_rest(first)
        # A word for is-a that is not known would leave no hierarchy to audit.
        added = self.ontology.axioms.items[first:]
        if self.relation_at is not None and not any(isinstance(each[2], str) for each in added):
            self.line = self.table.header_line
            self._warn("no row is an is-a; audit another relation with --relation")

    @contextmanager
    def _located(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise InputError(error.cause, self.table.name, self.line or None) from None

    def _each(self, rows: list[Row]) -> Iterator[list[str]]:
        for self.line, cells in rows:  # noqa: B020
            yield cells

    def _warn(self, cause: str) -> None:
        warnings = self.ontology.warnings
        self.ontology.warn(self.start + self.line, cause)
        if warnings[-2:-1] == warnings[-1:]:  # a cell may be looked at twice
            warnings.pop()

    def _settle_type_column(self) -> list[int]:
        """A `type` may be that of an entity or of an edge. Returns its column if it is neither."""
        at = self.type_at
        values = set() if at is None else {cells[at] for _, cells in self.rows}
        if at is None or any(map(kind_named, values)) and self._is_export(values):
            return []
        self.type_at = None
        if self.relation_at is None and any(axiom_named(each) == IS_A for each in values):
            self.relation_at = at
            return []
        return [at]

    def _is_export(self, types: set[str]) -> bool:
        """Whether each type is a kind of entity, or else an individual's class, as ROBOT writes."""
        return all(map(kind_named, types - {""})) or any(
            "SubClass Of" in each for each in self.table.header
        )

    def _kind(self, text: str) -> str:
        return kind_named(text) or (INDIVIDUAL if text else CLASS)

    def _subject(self, text: str) -> str:
        if not text:
            raise InputError("the row has no child")
        if "|" in text and all(PREFIXED.fullmatch(each.strip()) for each in text.split("|")):
            raise InputError(f"{text[:80]!r} is several ids; give each a row")
        if self.label_at is None and self.names.labels and not PREFIXED.fullmatch(text):
            return self.cells.known(text) or self.names.of_id(text)
        return self.names.of_id(text)

    def _label(self, name: str, text: str) -> None:
        if text:
            self.names.add_label(name, text)
            self._note(name, LABEL, text)

    def _note(self, name: str, key: str, value: str, kind: str = STRING) -> None:
        if (name, key, value) not in self._noted:
            self._noted.add((name, key, value))
            self.ontology.annotations.add(name, (key, value, kind), self.start + self.line)

    def _mark_obsolete(self, name: str, text: str) -> None:
        if truth_of(text):
            self.names.obsolete.add(name)
            self._note(name, DEPRECATED, "true", "xsd:boolean")
        elif truth_of(text) is None and text not in NO_VALUE:
            self._warn(
                f"{text[:80]!r} is neither true nor false, so the term is not read as obsolete"
            )

    def _texts(self, cell: str, key: str, at: int) -> list[str]:
        if key != _TEXTS["definition"]:
            parts = re.split("[|\n]" if "|" in cell else "[;\n]", cell)
        else:  # BioPortal has several under its heading `Definitions`
            parts = cell.split("|") if self.table.header[at].lower().endswith("s") else [cell]
        return [part.strip() for part in parts if part.strip()]

    def _undo_floats(self, at: int) -> None:
        """pandas writes 1 as 1.0 throughout a column with a blank. But 250.0 can be a code too."""
        floated = [(line, cells) for line, cells in self.rows if cells[at].endswith(".0")]
        ids = {cells[self.id_at] for _, cells in self.rows} if floated else set()
        floated = [(line, cells) for line, cells in floated if _FLOATED.fullmatch(cells[at])]
        twins = [(line, cells[at]) for line, cells in floated if cells[at][:-2] in ids]
        if not twins or any(map(_DECIMAL.search, ids)):
            return
        self.line, text = twins[0]
        if len(floated) < sum(cells[at] not in ("", *NO_VALUE) for _, cells in self.rows):
            raise InputError(
                f"{text} is ambiguous: it may be the id {text[:-2]} or a code of its own;"
                f" write {text[:-2]}, or give {text} a row"
            )
        self._warn(f"{text} is read as {text[:-2]}, and so on throughout its column")
        for _, cells in floated:
            cells[at] = cells[at][:-2]

    def _link(self, name: str, kind: str, cells: list[str], at: int) -> None:
        text, place = cells[at], self.start + self.line
        label = cells[self.parent_labels[at]] if at in self.parent_labels else ""
        if label and text not in NO_VALUE:
            others = self._labelled(text, label)
        else:
            others = self.cells.terms(text, kind != IS_A or at in self._exported)
        relation = cells[self.relation_at] if kind == IS_A and self.relation_at is not None else ""
        if "|" in relation:
            raise InputError(f"{relation[:80]!r} is several relations; give each a row")
        if relation and not (kind := axiom_named(relation) or ""):
            role = self.cells.role(relation)
            if role.startswith(("rdf:", "rdfs:", "owl:")):
                self.ontology.skipped[f"rows with the relation {role}"] += 1
                return
            self.ontology.declared[OBJECT].setdefault(role, place)
            kind, others = IS_A, [("ObjectSomeValuesFrom", role, other) for other in others]
        for other in others:
            axiom = (IS_A, other, name) if kind == INVERSE_IS_A else (kind, name, other)
            self.ontology.axioms.add(axiom, place)

    def _labelled(self, text: str, label: str) -> list[Expression]:
        """The parent in a cell that has its label beside it, which is as good as a row."""
        is_one = not re.search(r"[;,|\s]", text)
        others = [self.names.of_id(text)] if is_one else self.cells.terms(text)
        if len(others) == 1 and isinstance(others[0], str):
            self.ontology.declared[CLASS].setdefault(others[0], self.start + self.line)
            self._label(others[0], label)
        elif not self._has_spare_labels:
            self._has_spare_labels = True
            self._warn("ignored the parents' labels in this and any other row with several parents")
        return list(others)

    def _declare_the_rest(self, first: int) -> None:
        """A parent needs no row in a list of edges: a table with no labels and no root rows."""
        axioms, parents = self.ontology.axioms, self.columns["parent"]
        lists_terms = self.label_at is not None or any(
            not any(map(cells.__getitem__, parents)) for _, cells in self.rows
        )
        for axiom, place in zip(axioms.items[first:], axioms.places[first:], strict=True):
            is_edge = isinstance(axiom[2], str)
            for kind, name in (
                [(CLASS, axiom[1]), (CLASS, axiom[2])] if is_edge else signature(axiom)
            ):
                if (kind == OBJECT or not lists_terms) and name not in (THING, NOTHING):
                    self.ontology.declared[kind].setdefault(name, place)
