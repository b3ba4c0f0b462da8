"""The rows of a ROBOT template as the axioms that `robot template` makes of them."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from ontologic.ontology.model import LABEL, Annotation, Axiom, Expression
from ontologic.ontology.owl.grammar import (
    ANNOTATION,
    CHARACTERISTICS,
    CLASS,
    DATA,
    DATATYPE,
    INDIVIDUAL,
    OBJECT,
)
from ontologic.ontology.places import Place
from ontologic.support.errors import InputError, choices
from ontologic.support.text import counted

from ..owl_names import NESTED_ANNOTATIONS
from .headings import plain
from .layout import Table
from .names import Names
from .template_strings import ANNOTATIONS, TemplateString, parse_template_string
from .template_values import Values
from .words import kind_named

# By the kind of a row's term and the code of a column: the axiom, and the sort of the cell.
_AXIOMS = {
    (CLASS, "SC"): ("SubClassOf", CLASS),
    (CLASS, "EC"): ("EquivalentClasses", CLASS),
    (CLASS, "DC"): ("DisjointClasses", CLASS),
    (OBJECT, "SP"): ("SubObjectPropertyOf", OBJECT),
    (OBJECT, "EP"): ("EquivalentObjectProperties", OBJECT),
    (OBJECT, "DP"): ("DisjointObjectProperties", OBJECT),
    (OBJECT, "IP"): ("InverseObjectProperties", OBJECT),
    (OBJECT, "DOMAIN"): ("ObjectPropertyDomain", CLASS),
    (OBJECT, "RANGE"): ("ObjectPropertyRange", CLASS),
    (DATA, "SP"): ("SubDataPropertyOf", DATA),
    (DATA, "EP"): ("EquivalentDataProperties", DATA),
    (DATA, "DP"): ("DisjointDataProperties", DATA),
    (DATA, "DOMAIN"): ("DataPropertyDomain", CLASS),
    (DATA, "RANGE"): ("DataPropertyRange", DATATYPE),
    (ANNOTATION, "SP"): ("SubAnnotationPropertyOf", ANNOTATION),
    (ANNOTATION, "DOMAIN"): ("AnnotationPropertyDomain", ""),
    (ANNOTATION, "RANGE"): ("AnnotationPropertyRange", ""),
    (INDIVIDUAL, "TI"): ("ClassAssertion", CLASS),
    (INDIVIDUAL, "SI"): ("SameIndividual", INDIVIDUAL),
    (INDIVIDUAL, "DI"): ("DifferentIndividuals", INDIVIDUAL),
}
_ONE_FOR_A_CELL = ("DP", "SI", "DI")  # all the values of a cell make one axiom
# The older codes, whose meaning another column gives. The first meaning is the default.
_SWITCHES = {
    "C": ("CLASS_TYPE", {"subclass": "SC", "equivalent": "EC", "disjoint": "DC"}),
    "P": (
        "PROPERTY_TYPE",
        {"subproperty": "SP", "equivalent": "EP", "disjoint": "DP", "inverse": "IP"},
    ),
    "I": ("INDIVIDUAL_TYPE", {"named": "I", "same": "SI", "different": "DI"}),
}
_SETTINGS = ("ID", "TYPE", *(column for column, _ in _SWITCHES.values()))
_MOST_ERRORS = 10


class _Term(NamedTuple):
    """A row, with the term that it is about."""

    line: int
    cells: list[str]
    name: str
    kind: str


class TemplateRows:
    """A ROBOT template.

    `declare` adds each row's term and label, and `add_axioms` all that refers to other terms.
    Each reports the first few wrong cells together.
    """

    has_hierarchy = True

    def __init__(self, table: Table, names: Names, start: Place) -> None:
        self.table, self.names, self.start, self.ontology = table, names, start, names.ontology
        self.values = Values(names, self._warn)
        self.line = table.header_line  # the row that is being read
        self.labels: dict[str, str] = {}
        self.remarks: dict[str, list[int]] = defaultdict(list)  # the rows that each is about
        self.errors: dict[str, InputError] = {}  # by cause
        self.terms: list[_Term] = []
        self.strings: dict[int, TemplateString] = {}
        self.qualifiers: dict[int, list[int]] = {}  # the columns that annotate each one's axioms
        self.settings: dict[str, int] = {}
        for at, text in enumerate(table.template or ()):
            with self._cell(table.header_line, at):
                if text:
                    self._add_column(at, parse_template_string(text))
        self._raise_errors()
        self.label_columns = [at for at, string in self.strings.items() if _is_label(string)]
        self.pairs_ids_with_labels = "ID" in self.settings
        if unused := table.unused(
            [at for at in range(len(table.header)) if at not in self.strings]
        ):
            self.ontology.warn(start + table.header_line, f"{unused}, with no template string")

    def declare(self) -> None:
        at = self.settings["ID"] if "ID" in self.settings else self.label_columns[-1]
        if skipped := [line for line, cells in self.table.rows if not cells[at].strip()]:
            cause = f"ignored {counted(len(skipped), 'row')} with nothing in the column"
            self.ontology.warn(self.start + skipped[0], f"{cause} {self.table.column_name(at)}")
        for line, cells in self.table.rows:
            with self._cell(line, at):
                if text := cells[at].strip():
                    find = self.values.of_id if "ID" in self.settings else self.values.term
                    self._declare(line, cells, find(text))
        self._raise_errors()

    def add_axioms(self) -> None:
        self.names.latest |= self.labels
        for term in self.terms:
            self._add_row(term)
        self._raise_errors()
        for cause, lines in self.remarks.items():
            more = len({*lines}) - 1
            elsewhere = f" (and in {counted(more, 'more row')})" if more else ""
            self.ontology.warn(self.start + lines[0], cause + elsewhere)

    def _warn(self, cause: str) -> None:
        self.remarks[cause].append(self.line)

    @contextmanager
    def _cell(self, line: int, at: int) -> Iterator[None]:
        """Keeps an error in a cell for later, and each cause only once."""
        self.line = line
        try:
            yield
        except InputError as error:
            cause = f"column {self.table.column_name(at)}: {error.cause}"
            self.errors.setdefault(cause, InputError(cause, self.table.name, line))

    def _raise_errors(self) -> None:
        if self.errors:
            first, *others = self.errors.values()
            lines = [first.cause, *map(str, others[: _MOST_ERRORS - 1])]
            if len(self.errors) > _MOST_ERRORS:
                lines.append(f"and {len(self.errors) - _MOST_ERRORS:,} more")
            if any("no term has the label" in cause for cause in self.errors):
                lines.append("Labels are looked up in all the files that you name.")
            raise InputError("\n".join(lines), first.file, first.line)

    def _add_column(self, at: int, string: TemplateString) -> None:
        if not string.depth:
            self.qualifiers[at] = []
        elif self.qualifiers and self.strings[max(self.qualifiers)].code not in _SETTINGS:
            self.qualifiers[max(self.qualifiers)].append(at)
        else:
            raise InputError("there is no axiom to its left for it to annotate")
        self.strings[at] = string
        if string.code in _SETTINGS and self.settings.setdefault(string.code, at) != at:
            raise InputError(f"an earlier column is the {string.code} already")

    def _setting(self, cells: list[str], code: str) -> str:
        return cells[self.settings[code]].strip() if code in self.settings else ""

    def _declare(self, line: int, cells: list[str], name: str) -> None:
        if given := self._setting(cells, "TYPE"):
            kind = kind_named(given) or INDIVIDUAL
        else:
            kind = [*self.names.kinds_of(name), CLASS][0]
        self.ontology.declared[kind].setdefault(name, self.start + line)
        self.terms.append(_Term(line, cells, name, kind))
        for at in self.label_columns:
            for label in self.strings[at].values(cells[at]):
                self.names.add_label(name, label)
                self.labels[label.strip()] = self.names.latest[label.strip()] = name

    def _add_row(self, term: _Term) -> None:
        self.line, place = term.line, self.start + term.line
        conjuncts: dict[Expression, None] = {}  # those of all EC columns make one definition
        conjunct_notes: dict[Annotation, None] = {}
        for at in self.qualifiers:
            values = self.strings[at].values(term.cells[at])
            if not values:
                for other in self.qualifiers[at]:
                    self._ignore(term, other, "the cell that it annotates is empty")
                continue
            with self._cell(term.line, at):
                string = self._switched(self.strings[at], term.cells)
                notes = self._qualifiers(term, at)
                if string.code in ANNOTATIONS:
                    for each in dict.fromkeys(self.values.annotation(string, v) for v in values):
                        self.ontology.annotations.add(term.name, each, place, notes)
                elif (term.kind, string.code) == (CLASS, "EC"):
                    conjuncts |= {self.values.expression(string.argument, v): None for v in values}
                    conjunct_notes |= dict.fromkeys(notes)
                else:
                    for axiom in self._axioms(term, at, string, values):
                        self.ontology.axioms.add(axiom, place, notes)
        if conjuncts:
            whole = ("ObjectIntersectionOf", *conjuncts) if len(conjuncts) > 1 else [*conjuncts][0]
            self.ontology.axioms.add(
                ("EquivalentClasses", term.name, whole), place, (*conjunct_notes,)
            )

    def _qualifiers(self, term: _Term, at: int) -> tuple[Annotation, ...]:
        notes = []
        for other in self.qualifiers[at]:
            with self._cell(term.line, other):
                string = self.strings[other]
                values = string.values(term.cells[other].strip())
                if string.depth == 1:
                    notes += [self.values.annotation(string, value) for value in values]
                elif values:
                    self.ontology.skipped[NESTED_ANNOTATIONS] += len(values)
        return tuple(dict.fromkeys(notes))

    def _switched(self, string: TemplateString, cells: list[str]) -> TemplateString:
        if string.code not in _SWITCHES:
            return string
        column, codes = _SWITCHES[string.code]
        given = self._setting(cells, column).lower() or next(iter(codes))
        if given not in codes:
            raise InputError(f"unknown {column} {given!r}{choices(given, codes)}")
        return string._replace(code=codes[given])

    def _axioms(
        self, term: _Term, at: int, string: TemplateString, values: list[str]
    ) -> list[Axiom]:
        name, code, read = term.name, string.code, self.values
        if (term.kind, code) in _AXIOMS:
            head, sort = _AXIOMS[term.kind, code]
            found = (
                read.expression(string.argument, v, sort) if sort else read.term(v) for v in values
            )
            others = list(dict.fromkeys(found))
            if code in _ONE_FOR_A_CELL:
                return [(head, name, *others)]
            return [(head, each, name) if code == "TI" else (head, name, each) for each in others]
        if (term.kind, code) == (INDIVIDUAL, "TYPE"):
            types = [read.expression("%", v) for v in values if kind_named(v.strip()) != INDIVIDUAL]
            return [("ClassAssertion", each, name) for each in types]
        if (term.kind, code) == (INDIVIDUAL, "I"):
            role = read.term(string.argument, (OBJECT, DATA))
            if DATA in self.names.kinds_of(role):
                return [("DataPropertyAssertion", role, name, read.literal(v)) for v in values]
            others = [read.term(value, (INDIVIDUAL,)) for value in values]
            return [("ObjectPropertyAssertion", role, name, other) for other in others]
        if code == "CHARACTERISTIC" and term.kind in (OBJECT, DATA):
            return [(_characteristic(value, term.kind), name) for value in values]
        if code not in _SETTINGS:
            self._ignore(term, at, f"{self.strings[at].code} does not apply to the row's TYPE")
        return []

    def _ignore(self, term: _Term, at: int, reason: str) -> None:
        if term.cells[at].strip():
            self._warn(f"ignored the cell in the column {self.table.column_name(at)}: {reason}")


def _is_label(string: TemplateString) -> bool:
    key = string.argument.partition("@")[0].partition("^^")[0].strip()
    is_text = string.code in ("A", "AL", "AT") and not string.depth
    return string.code == "LABEL" or (is_text and key in (LABEL, "label"))


def _characteristic(value: str, kind: str) -> str:
    known = {each.lower(): each for each in (CHARACTERISTICS if kind == OBJECT else ["Functional"])}
    if plain(value) not in known:
        raise InputError(f"unknown characteristic {value!r}{choices(plain(value), known)}")
    return known[plain(value)] + kind
