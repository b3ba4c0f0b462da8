"""The findings of one check. They stay a table of codes, and become text only when shown."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from hashlib import sha256
from itertools import compress, pairwise

import numpy as np

from ontologic.datalog.facts import Facts
from ontologic.datalog.joins import Mask, Rows, all_matches, distinct, ranks, sort_order
from ontologic.datalog.symbols import Codes, Value
from ontologic.datalog.table import Table
from ontologic.facts.lookups import (
    NOWHERE,
    Places,
    are_terms,
    declaration_places,
    described,
    fill_places,
    labels_of,
)
from ontologic.ontology.model import Ontology
from ontologic.ontology.places import file_of, line_of, place_of
from ontologic.services.checks.definition import Check, Detail, Locator, Placeholder
from ontologic.services.checks.locating import choose_values
from ontologic.services.checks.text_columns import Column, Segment, row_texts, shortened, worded

_BATCH = 100_000


@dataclass(frozen=True)
class Finding:
    """One problem that a check found.

    `arguments` and `details` go by their names in the check's rule and header.
    """

    rule: str
    severity: str
    subject: str
    label: str | None
    message: str
    file: str | None
    line: int | None
    arguments: dict[str, Value]
    details: dict[str, list[Value]]
    fingerprint: str
    explanation: list[str]


@dataclass(frozen=True, eq=False, repr=False)
class Findings:
    """The findings of one check, as a sequence. Its methods each give one field of them all."""

    check: Check
    ontology: Ontology
    facts: Facts
    unordered: Codes
    detail_tables: Mapping[str, Table]
    proofs: dict[tuple[Value, ...], list[str]] = field(default_factory=dict)
    in_order: bool = False
    excerpt: Facts | None = None  # just the facts that word and locate these findings
    placed: Table | None = None  # findings whose places are given, and not looked up
    ranked: Table | None = None  # the rows of the predicate in the `rank` header

    def __len__(self) -> int:
        return len(self.unordered)

    def __repr__(self) -> str:
        return f"<{len(self)} findings of {self.check.id}>"

    def __getitem__(self, rows: slice) -> "Findings":
        return replace(self, unordered=self.table.codes[rows], in_order=True)

    def __iter__(self) -> Iterator[Finding]:
        for batch in self.batches():
            yield from batch._as_objects()

    @cached_property
    def table(self) -> Table:
        """The rows of the check's predicate, in an order that is the same on every engine."""
        codes, symbols = self.unordered, self.facts.symbols
        if len(codes) > 1 and not self.in_order:
            codes = codes[sort_order(list(self._sort_keys()))]
        return Table(codes, symbols)

    def first(self, count: int) -> "Findings":
        """The same as `[:count]`, without sorting all the rest."""
        if self.in_order or not 0 <= count < len(self):
            return self[:count]
        leading = next(self._sort_keys())
        early = leading <= np.partition(leading, count)[count]
        return replace(self, unordered=self.unordered[early])[:count]

    def batches(self) -> Iterator["Findings"]:
        """Slices whose text fits easily in memory."""
        return (self[start : start + _BATCH] for start in range(0, len(self), _BATCH))

    def where(self, kept: Mask) -> "Findings":
        return replace(self, unordered=self.table.codes[kept], in_order=True)

    def subjects(self) -> list[str]:
        return list(map(str, self.table.column(0)))

    def labels(self) -> list[str | None]:
        return labels_of(self._lookups, self.table.codes[:, 0])

    def detail(self, name: str) -> list[list[Value]]:
        owners, codes = self.named_codes(name)
        values = self.facts.symbols.decode_all(codes)
        bounds = owners.searchsorted(np.arange(len(self) + 1)).tolist()
        return [values[start:end] for start, end in pairwise(bounds)]

    def messages(self, longest_list: int | None = None) -> list[str]:
        return row_texts(self.message_segments(longest_list), len(self))

    def message_segments(self, longest_list: int | None = None) -> list[Segment]:
        return [
            each if isinstance(each, str) else self._placeholder(each, longest_list)
            for each in self.check.template
        ]

    def subject_columns(self, word: Callable[[str | int | None], str]) -> list[Column]:
        """The subject, its label, the file and the line, each value worded once."""
        codes, choices = distinct(self.table.codes[:, 0])
        subjects = codes.astype(np.int32)
        places, at = distinct(self._places())
        files, lines = self._located(places)
        return [
            Column(list(map(word, described(self._lookups, subjects, labelled=False))), choices),
            Column(list(map(word, labels_of(self._lookups, subjects))), choices),
            Column(list(map(cache(word), files)), at),
            Column(list(map(word, lines)), at),
        ]

    def stated_places(self) -> Places:
        """Where the atoms of the `location` headers stand, or NOWHERE."""
        places = np.full(len(self), NOWHERE, np.int64)
        if self.placed is not None:
            fill_places(
                places, self.table.codes, self.placed, list(range(self.placed.codes.shape[1]))
            )
        for locator in self.check.locators if len(self) else ():
            keys, columns = self.locator_keys(locator)
            fill_places(places, keys, self._lookups.table(locator.predicate), columns)
        return places

    def locator_keys(self, locator: Locator) -> tuple[Codes, list[int]]:
        """What a `location` header looks for, for each finding, and in which columns."""
        bound = {at: each for at, each in enumerate(locator.arguments) if each is not None}
        keys, encode = np.zeros((len(self), len(bound)), np.int32), self.facts.symbols.encode
        lists = {}
        for column, each in enumerate(bound.values()):
            if isinstance(each, Detail):
                lists[column] = self.named_codes(each.name)
            else:
                keys[:, column] = (
                    self.table.codes[:, each] if isinstance(each, int) else encode(each)
                )
        if lists:
            stated = self._lookups.table(locator.predicate)
            choose_values(keys, lists, stated, list(bound), self.ontology)
        return keys, list(bound)

    def locations(self) -> tuple[list[str | None], list[int | None]]:
        """The files and the lines."""
        return self._located(self._places())

    def identities(self) -> list[tuple[Value, ...]]:
        """What tells each finding from others, whatever the order and labels in the files."""
        if self.check.identity:
            positions = map(self.check.parameters.index, self.check.identity)
            return list(zip(*map(self.table.column, positions), strict=True))
        kept = are_terms(self._lookups, self.table.codes)
        kept[:, 0] = True
        return list(map(tuple, map(compress, self.table, kept.tolist())))

    def fingerprints(self) -> list[str]:
        texts = ("\0".join([self.check.id, *map(str, each)]) for each in self.identities())
        return [sha256(text.encode(errors="surrogatepass")).hexdigest()[:20] for text in texts]

    def explanations(self) -> list[list[str]]:
        if not self.proofs:
            return [[] for _ in range(len(self))]
        return [self.proofs.get(row, []) for row in self.table]

    def named_codes(self, name: str) -> tuple[Rows, Codes]:
        """The values of a head variable or a detail in order, each with its finding's number."""
        codes = self.table.codes
        if name in self.check.parameters:
            return np.arange(len(codes)), codes[:, self.check.parameters.index(name)]
        if name not in self._details:
            keys = next(list(each.keys) for each in self.check.details if each.name == name)
            table = self.detail_tables[name].codes
            owners, rows = all_matches(codes[:, keys], table[:, : len(keys)])
            values = np.empty(0, np.int32)
            if len(rows):
                rest = table[rows, len(keys) :]
                rest = rest[sort_order([owners, *(ranks(self.facts.symbols, c) for c in rest.T)])]
                # An input relation may repeat a row.
                fresh = np.r_[True, (owners[1:] != owners[:-1]) | (rest[1:] != rest[:-1]).any(1)]
                owners, values = owners[fresh], rest[fresh, -1]
            self._details[name] = owners, values
        return self._details[name]

    @property
    def _lookups(self) -> Facts:
        return self.excerpt or self.facts

    def _places(self) -> Places:
        """Each finding's stated place, or else its subject's, or else the first own file."""
        places = self.stated_places()
        subjects, at = distinct(self.table.codes[:, 0])
        declared = declaration_places(self._lookups, subjects.astype(np.int32))
        places = np.where(places == NOWHERE, declared[at], places)
        own = [at for at, document in enumerate(self.ontology.documents) if not document.imported]
        places[places == NOWHERE] = place_of(min(own, default=0))
        return places

    def _located(self, places: Places) -> tuple[list[str | None], list[int | None]]:
        paths = np.array([*(document.path for document in self.ontology.documents), None], object)
        lines = [line or None for line in line_of(places).tolist()]
        return paths[file_of(places)].tolist(), lines

    @cached_property
    def _details(self) -> dict[str, tuple[Rows, Codes]]:
        return {}

    def _sort_keys(self) -> Iterator[Codes]:
        """Of several ranks a finding takes the least, and with none it comes last."""
        if self.check.rank and self.ranked:
            keys, table = list(self.check.rank.keys), self.ranked.codes
            owners, rows = all_matches(self.unordered[:, keys], table[:, : len(keys)])
            rising = ranks(self.facts.symbols, table[:, -1])
            least = np.full(len(self), rising.max() + 1, rising.dtype)
            np.minimum.at(least, owners, rising[rows])
            yield least
        yield from map(self._ranks, (*self.check.order, *self.check.parameters))

    def _ranks(self, name: str) -> Codes:
        column = self.unordered[:, self.check.parameters.index(name.removeprefix("-"))]
        rising = ranks(self.facts.symbols, column)
        return rising.max() - rising if name.startswith("-") else rising

    def _placeholder(self, placeholder: Placeholder, longest: int | None) -> Column:
        name, labelled = placeholder
        owners, codes = self.named_codes(name)
        column = worded(codes, lambda each: described(self._lookups, each, labelled))
        if name in self.check.parameters:
            return column
        is_sequence = any(each.is_sequence for each in self.check.details if each.name == name)
        column = column._replace(owners=owners, separator=" → " if is_sequence else ", ")
        return column if longest is None else shortened(column, longest, keep_last=is_sequence)

    def _as_objects(self) -> Iterator[Finding]:
        check = self.check
        details = {each.name: self.detail(each.name) for each in check.details}
        subjects, labels, messages = self.subjects(), self.labels(), self.messages()
        files, lines = self.locations()
        fingerprints, explanations = self.fingerprints(), self.explanations()
        for at, row in enumerate(self.table):
            yield Finding(
                check.id,
                check.severity,
                subjects[at],
                labels[at],
                messages[at],
                files[at],
                lines[at],
                dict(zip(check.parameters, row, strict=True)),
                {name: lists[at] for name, lists in details.items()},
                fingerprints[at],
                explanations[at],
            )
