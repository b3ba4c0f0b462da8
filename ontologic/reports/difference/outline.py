"""What the formats for people say about a diff: a summary, and sections of entries."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from heapq import nsmallest
from itertools import count, islice
from typing import NamedTuple, TypeVar

from ontologic.datalog.table import Table
from ontologic.ontology.model import Location, Ontology
from ontologic.ontology.terms import with_label
from ontologic.services.checks.findings import Finding
from ontologic.services.diff.compare import Diff
from ontologic.services.diff.consequences import Cause
from ontologic.services.diff.statements import Change
from ontologic.support.text import counted

_Item = TypeVar("_Item")
ADDED, REMOVED = "+", "-"
_LONGEST_MESSAGE = 1000  # that of a cycle names all its members
_SUMMARY = {
    "Terms": {
        "terms_added": "added",
        "terms_removed": "removed",
        "terms_obsoleted": "made obsolete",
        "terms_restored": "no longer obsolete",
        "terms_relabelled": "relabelled",
    },
    "Axioms": {"axioms_added": "added", "axioms_removed": "removed"},
    "Subsumptions": {"subsumptions_gained": "gained", "subsumptions_lost": "lost"},
    "Equivalences": {"equivalences_gained": "gained", "equivalences_lost": "lost"},
    "Classes": {
        "became_unsatisfiable": "became unsatisfiable",
        "no_longer_unsatisfiable": "no longer unsatisfiable",
    },
    "Consequences": {"unattributed": "owed to no changed axiom"},
    "Findings": {"findings_came": "came", "findings_went": "went"},
}


class Entry(NamedTuple):
    """A line of a report, with the lines that belong under it."""

    text: str
    sign: str = ""
    place: str = ""
    note: str = ""
    details: Sequence["Entry"] = ()


class Section(NamedTuple):
    """The first entries of a list of `total`."""

    title: str
    total: int
    entries: list[Entry]

    @property
    def rest(self) -> int:
        return self.total - len(self.entries)


def title(diff: Diff) -> str:
    """The names of the two versions."""
    return f"{_name(diff.old)} → {_name(diff.ontology)}"


def _name(ontology: Ontology) -> str:
    first, *rest = [each.path for each in ontology.documents if not each.imported] or ["ontology"]
    return f"{first} and {counted(len(rest), 'more file')}" if rest else first


def summary(diff: Diff) -> list[str]:
    """A sentence for each kind of change that there is, and for the reassuring absences."""
    if not diff:
        return ["No difference."]
    sentences = []
    for subject, words in _SUMMARY.items():
        counts = [f"{n:,} {word}" for key, word in words.items() if (n := diff.summary.get(key))]
        if counts or subject == "Subsumptions" or (subject == "Findings" and diff.findings):
            sentences.append(f"{subject}: {', '.join(counts) or 'no change'}.")
    if diff.findings is None:
        sentences.append("Findings: not compared.")
    return sentences


def sections(diff: Diff, limit: int, details: int) -> list[Section]:
    """The lists that are not empty, each cut to `limit` entries, with `details` under each."""
    wording = _Wording(diff, limit if diff.limit is None else diff.limit, details)
    return [each for each in wording.sections() if each.total]


def finding_entries(findings: Sequence[Finding], sign: str, limit: int) -> Section:
    """The findings that came or went. The checks take turns at the room that there is."""
    turns: defaultdict[str, Iterator[int]] = defaultdict(count)
    first = nsmallest(limit, range(len(findings)), key=lambda at: next(turns[findings[at].rule]))
    entries = [
        Entry(
            f"{each.severity}: {each.rule}: {clipped(each.message, _LONGEST_MESSAGE)}",
            sign,
            str(Location(each.file or "", each.line)),
        )
        for each in map(findings.__getitem__, sorted(first))
    ]
    heading = "Findings that came" if sign == ADDED else "Findings that went"
    return Section(heading, len(findings), entries)


def clipped(text: str, longest: int | None) -> str:
    """A text, cut short if it has more characters than `longest`."""
    return text if longest is None or len(text) <= longest else text[:longest] + "…"


class _Wording:
    """Words as much of a diff as is shown."""

    def __init__(self, diff: Diff, limit: int, details: int) -> None:
        self.diff, self.limit = diff, limit
        self.details = details if diff.limit is None else max(details, limit)

    def sections(self) -> Iterator[Section]:
        diff, gained, lost = self.diff, self.diff.gained, self.diff.lost
        yield self._section("Axioms with consequences, largest first", diff.causes, self._cause)
        yield self._rows("Became unsatisfiable", gained.unsatisfiable)
        yield self._rows("No longer unsatisfiable", lost.unsatisfiable)
        yield self._rows("Became equivalent", gained.equivalences, "EquivalentTo")
        yield self._rows("No longer equivalent", lost.equivalences, "EquivalentTo")
        yield self._rows("Gained, and owed to no changed axiom", gained.unattributed)
        yield self._rows("Lost, and owed to no changed axiom", lost.unattributed)
        if diff.findings:
            yield finding_entries(diff.findings.came, ADDED, self.limit)
            yield finding_entries(diff.findings.went, REMOVED, self.limit)
        for kind, names in diff.terms.items():
            word = self._relabelled if kind == "relabelled" else lambda n: Entry(self._term(n))
            yield self._section(f"Terms {_SUMMARY['Terms'][f'terms_{kind}']}", names, word)
        yield self._section("Axioms, by term", list(diff.by_term), self._changes_of)

    def _section(
        self, heading: str, items: Sequence[_Item], word: Callable[[_Item], Entry]
    ) -> Section:
        return Section(heading, len(items), list(map(word, items[: self.limit])))

    def _rows(self, heading: str, table: Table, link: str = "SubClassOf") -> Section:
        rows = islice(table.sorted(), min(self.limit, len(table)))
        return Section(heading, len(table), [Entry(self._joined(row, link)) for row in rows])

    def _joined(self, terms: Sequence[object], link: str) -> str:
        return f" {link} ".join(self._term(str(each)) for each in terms)

    def _term(self, name: str) -> str:
        return with_label(name, self.diff.label(name))

    def _relabelled(self, name: str) -> Entry:
        old, new = (each.terms.labels[name] for each in (self.diff.old, self.diff.ontology))
        return Entry(with_label(name, old) + (f' → "{new}"' if new != old else ": another label"))

    def _changes_of(self, term: str | None) -> Entry:
        heading = self._term(term) if term else "The header"
        return Entry(heading, details=self._some(self.diff.by_term[term], _change))

    def _some(self, items: Sequence[_Item], word: Callable[[_Item], Entry]) -> list[Entry]:
        rest = len(items) - self.details
        more = [Entry(f"… and {rest:,} more")] if rest > 0 else []
        return [*map(word, items[: self.details]), *more]

    def _cause(self, cause: Cause) -> Entry:
        gained, lost = cause.gained, cause.lost
        counts = [
            (len(gained.unsatisfiable), "class", "classes", "made unsatisfiable"),
            (len(lost.unsatisfiable), "class", "classes", "no longer unsatisfiable"),
            (gained.subsumptions, "subsumption", "", "gained"),
            (lost.subsumptions, "subsumption", "", "lost"),
            (len(gained.equivalences), "equivalence", "", "gained"),
            (len(lost.equivalences), "equivalence", "", "lost"),
        ]
        effects = ", ".join(f"{counted(n, one, many)} {what}" for n, one, many, what in counts if n)
        note = f"moves {counted(len(cause.classes), 'class', 'classes')}: {effects}"
        # Each class is shown by its direct edge, unless that only repeats the axiom.
        edges = [("gains", *each) for each in gained.edges] + [("loses", *e) for e in lost.edges]
        edges = [each for each in edges if ("SubClassOf", *each[1:]) != cause.change.axiom]
        covered = {child for _, child, _ in edges}
        others = [("", name, "") for name in cause.classes if name not in covered]
        is_alone = cause.classes == [cause.change.term] and not edges
        details = [] if is_alone else self._some(edges + others, self._move)
        return _change(cause.change)._replace(note=note, details=details)

    def _move(self, move: tuple[str, str, str]) -> Entry:
        verb, child, parent = move
        edge = f" {verb} the parent {self._term(parent)}" if verb else ""
        return Entry(self._term(child) + edge)


def _change(change: Change) -> Entry:
    return Entry(change.text, ADDED if change.added else REMOVED, str(change.location))
