"""The findings of one check. They stay a table of codes, and become text only when shown."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from hashlib import sha256
from itertools import compress, pairwise
from typing import TypeVar

import numpy as np

from ontologic.checking.definition import Check
from ontologic.checking.headers import PLACEHOLDER
from ontologic.checking.matching import Mask, Rows, all_matches
from ontologic.checking.term_facts import (
    NOWHERE,
    Places,
    are_terms,
    described,
    fill_declarations,
    fill_places,
    labels_of,
)
from ontologic.model import Ontology
from ontologic.protocols import Facts
from ontologic.symbols import Codes, Value
from ontologic.table import Table

Item = TypeVar("Item")
_BATCH = 20_000


@dataclass(frozen=True)
class Finding:
    """`arguments` and `details` go by their names in the check's rule and header."""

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
    """A sequence of Finding, whose methods each give one field for all of them at once."""

    check: Check
    ontology: Ontology
    facts: Facts
    unordered: Codes
    detail_tables: Mapping[str, Table]
    proofs: dict[tuple[Value, ...], list[str]] = field(default_factory=dict)
    in_order: bool = False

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
            keys = [self._ranks(name) for name in (*self.check.order, *self.check.parameters)]
            codes = codes[np.lexsort(keys[::-1])]
        return Table(codes, symbols)

    def first(self, count: int) -> "Findings":
        """The same as `[:count]`, without sorting all the rest."""
        if self.in_order or not 0 <= count < len(self):
            return self[:count]
        ranks = self._ranks((*self.check.order, *self.check.parameters)[0])
        early = ranks <= np.partition(ranks, count)[count]
        return replace(self, unordered=self.unordered[early])[:count]

    def batches(self) -> Iterator["Findings"]:
        """Slices whose text fits easily in memory."""
        return (self[start : start + _BATCH] for start in range(0, len(self), _BATCH))

    def where(self, kept: Mask) -> "Findings":
        return replace(self, unordered=self.table.codes[kept], in_order=True)

    def subjects(self) -> list[str]:
        return list(map(str, self.table.column(0)))

    def labels(self) -> list[str | None]:
        return labels_of(self.facts, self.table.codes[:, 0])

    def detail(self, name: str) -> list[list[Value]]:
        owners, codes = self.named_codes(name)
        return self.grouped(owners, self.facts.symbols.decode_all(codes))

    def messages(self, longest_list: int | None = None) -> list[str]:
        template, columns = [], []
        text, end = self.check.message, 0
        for found in PLACEHOLDER.finditer(text):
            template += [text[end : found.start()], "{}" if found[1] else found[0]]
            end = found.end()
            if found[1]:
                columns.append(self._placeholder(found[1], longest_list))
        fill = ("".join(template) + text[end:]).format
        return list(map(fill, *columns)) if columns else [fill()] * len(self)

    def stated_places(self) -> Places:
        """Where the atoms of the `location` headers stand, or NOWHERE."""
        codes, encode = self.table.codes, self.facts.symbols.encode
        places = np.full(len(codes), NOWHERE, np.int64)
        for predicate, arguments in self.check.locators if len(codes) else ():
            bound = {at: each for at, each in enumerate(arguments) if each is not None}
            keys = np.empty((len(codes), len(bound)), np.int32)
            for column, each in enumerate(bound.values()):
                keys[:, column] = codes[:, each] if isinstance(each, int) else encode(each)
            fill_places(places, keys, self.facts.table(predicate), list(bound))
        return places

    def locations(self) -> tuple[list[str | None], list[int | None]]:
        """The files and the lines. A subject that stands nowhere belongs to the first file."""
        documents = self.ontology.documents
        if not documents:
            return [None] * len(self), [None] * len(self)
        places = self.stated_places()
        fill_declarations(places, self.facts, self.table.codes[:, 0])
        own = [number for number, document in enumerate(documents) if not document.imported]
        places[places == NOWHERE] = min(own, default=0) << 32
        files = np.array([document.path for document in documents], object)[places >> 32]
        return files.tolist(), [line or None for line in (places & 0xFFFFFFFF).tolist()]

    def identities(self) -> list[tuple[Value, ...]]:
        """What tells each finding from others, whatever the order and labels in the files."""
        if self.check.identity:
            positions = map(self.check.parameters.index, self.check.identity)
            return list(zip(*map(self.table.column, positions), strict=True))
        kept = are_terms(self.facts, self.table.codes)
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
                ranks = self.facts.symbols.ranks(table[rows, len(keys) :])
                values = table[rows[np.lexsort([*ranks.T[::-1], owners])], -1]
            self._details[name] = owners, values
        return self._details[name]

    def grouped(self, owners: Rows, items: list[Item]) -> list[list[Item]]:
        """A list for each finding, from items in the order of `named_codes`."""
        bounds = owners.searchsorted(np.arange(len(self) + 1)).tolist()
        return [items[start:end] for start, end in pairwise(bounds)]

    @cached_property
    def _details(self) -> dict[str, tuple[Rows, Codes]]:
        return {}

    def _ranks(self, name: str) -> Codes:
        column = self.unordered[:, self.check.parameters.index(name.removeprefix("-"))]
        ranks = self.facts.symbols.ranks(column)
        return -ranks if name.startswith("-") else ranks

    def _placeholder(self, written: str, longest: int | None) -> list[str]:
        name = written if written in self.check.parameters else written.removesuffix(".id")
        owners, codes = self.named_codes(name)
        texts = described(self.facts, codes, labelled=name == written)
        if name in self.check.parameters:
            return texts
        lists = self.grouped(owners, texts)
        is_sequence = any(each.is_sequence for each in self.check.details if each.name == name)
        if longest is not None:
            lists = [_shortened(each, longest, is_sequence) for each in lists]
        return list(map((" → " if is_sequence else ", ").join, lists))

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


def _shortened(texts: list[str], longest: int, is_sequence: bool) -> list[str]:
    rest = len(texts) - longest + 1
    if rest <= 1:
        return texts
    if is_sequence:
        return [*texts[: longest - 2], f"{rest:,} more", texts[-1]]
    return [*texts[: longest - 1], f"and {rest:,} more"]
