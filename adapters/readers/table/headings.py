"""The role of each column of a plain table, by its heading or by `--column`."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import TypeAlias

from ontologic.support.errors import InputError, UsageError, one_of

Chosen: TypeAlias = Sequence[tuple[str, str]]  # pairs of role and heading

_ID = "(?:id|iri|uri|code|curie)"
_NAME = "(?:label|name)"
_CHILD = "(?:child|sub(?:class|type|concept)?|narrower)"
_TERM = "(?:term|class|concept)"
_PARENT = re.compile(
    rf"(?P<stem>parent|super(?:class|type|concept)?|(?:skos)?broader|isa|(?:rdfs)?subclassof)"
    rf"{_TERM}?(?:e?s)?(?P<number>\d*)(?:(?P<id>{_ID})|(?P<name>{_NAME}))?s?(?P<later>\d*)"
)
# Headings without case, spaces or punctuation. The first pattern that fits any column wins.
_ONE_COLUMN = {
    "id": (f"{_CHILD}{_ID}", _CHILD, f"{_TERM}{_ID}", _ID, _TERM),
    "label": (
        f"{_CHILD}{_NAME}",
        f"(?:skos)?pref(?:erred)?(?:{_NAME}|term)",
        f"(?:{_TERM}|rdfs)?label",
        f"{_TERM}?name",
        f"{_CHILD}|{_TERM}",
    ),
    "relation": (
        "predicate(?:id)?",
        "(?:rel|relation|relationship)(?:type|id)?|edge(?:type|label)",
    ),
    "definition": ("definitions", "(?:text|textual|skos)?definition|def|iao0000115"),
    "obsolete": ("(?:is)?obsolete|(?:is|owl)?deprecated",),
    "replaced-by": ("(?:term)?replacedby|iao0100001",),
    "type": ("(?:rdf)?type",),
}
_MANY_COLUMNS = {
    "synonym": r"(?:(?:oboinowl)?(?:has)?related)?synonyms?\d*|(?:skos)?alt(?:ernative)?labels?",
    **{
        f"{scope}-synonym": rf"(?:oboinowl)?(?:has)?{scope}synonyms?\d*"
        for scope in ("exact", "broad", "narrow")
    },
    "equivalent": f"equivalent(?:class(?:es)?|to)(?:{_ID}|{_NAME})?",
    "disjoint": f"disjointwith(?:{_ID}|{_NAME})?",
}
ROLES = ("parent", "parent-label", *_ONE_COLUMN, *_MANY_COLUMNS, "ignore")


def plain(text: str) -> str:
    """A text without case, spaces or punctuation."""
    return re.sub(r"[\W_]", "", text.lower())


def chosen_columns(given: Iterable[str]) -> Chosen:
    """The role and heading in each value of `--column`.

    >>> chosen_columns(["child=Code", "parent = Kind of"])
    [('id', 'Code'), ('parent', 'Kind of')]
    """
    chosen: list[tuple[str, str]] = []
    for each in given:
        role, _, heading = (part.strip() for part in each.partition("="))
        if not heading:
            raise UsageError(f"write --column as ROLE=HEADER, not {each!r}")
        role = role.lower().replace("_", "-")
        chosen.append((one_of("id" if role == "child" else role, ROLES, "column role"), heading))
    return chosen


def is_headed(cell: str, heading: str) -> bool:
    """Whether a cell of the header is the one that `--column` names."""
    return cell.casefold().split() == heading.casefold().split()


class Headings:
    """The columns of a header by role. A column has at most one role."""

    def __init__(self, header: Sequence[str], chosen: Chosen = ()) -> None:
        self.header = header
        self.columns: dict[str, list[int]] = defaultdict(list)
        self.parent_labels: dict[int, int] = {}  # the column that labels each column of parents
        self._free = {at: plain(cell[:100]) for at, cell in enumerate(header)}
        for role, heading in chosen:
            self._give(role, [at for at in self._free if is_headed(header[at], heading)])
        if {"subject", "object"} <= {*self._free.values()} and self._has_relation():
            edge = {"id": "subject", "parent": "object", "label": "subject" + _NAME}
            for role, pattern in (edge | {"parent-label": "object" + _NAME}).items():
                self._give(role, [] if self.columns[role] else self._matching(pattern))
        suffix = self._find_parents()
        for role, patterns in _ONE_COLUMN.items():
            if not self.columns[role]:
                found = next(filter(None, map(self._matching, patterns)), [])
                self._give(role, self._likeliest_ids(found, suffix) if role == "id" else found[:1])
        for role, pattern in _MANY_COLUMNS.items():
            self._give(role, self._matching(pattern))
        self.has_terms = bool(self.columns["id"] and self.columns["label"])
        if not self.columns["id"]:  # terms are known by their labels alone
            self.columns["id"] = self.columns.pop("label")
        self.has_hierarchy = bool(self.columns["id"] and self.columns["parent"])
        self.has_terms |= self.has_hierarchy

    @property
    def unused(self) -> list[int]:
        """The columns that have no role."""
        spare = {*self.columns["parent-label"]} - {*self.parent_labels.values()}
        return sorted({*self._free, *spare})

    def only(self, role: str) -> int | None:
        """The column of a role that has at most one."""
        found = self.columns[role]
        if len(found) > 1:
            names = " and ".join(repr(self.header[at]) for at in found)
            raise InputError(
                f"{names} could each be the {role}; choose with --column {role}=HEADER"
            )
        return found[0] if found else None

    def _give(self, role: str, columns: list[int]) -> None:
        self.columns[role] += columns
        for at in columns:
            del self._free[at]

    def _matching(self, pattern: str) -> list[int]:
        return [at for at, name in self._free.items() if re.fullmatch(pattern, name)]

    def _has_relation(self) -> bool:
        return bool(self.columns["relation"] or any(map(self._matching, _ONE_COLUMN["relation"])))

    def _likeliest_ids(self, found: list[int], suffix: str) -> list[int]:
        """Of `id` and `code`, the one that `parent_code` refers to; of `id` and `iri`, the id."""
        alike = [at for at in found if suffix and self._free[at].endswith(suffix)]
        return alike or [at for at in found if not self._free[at].endswith(("iri", "uri"))] or found

    def _find_parents(self) -> str:
        """Finds the columns of parents, and returns how the first heading ends, such as "code".

        `parent_id`, `parent` and `parent_label` speak of one parent, and `parent2` of another.
        """
        parents, labels = self.columns["parent"], self.columns["parent-label"]
        groups: dict[tuple[str, str], list[tuple[int, int, str]]] = defaultdict(list)
        for at, name in self._free.items():
            if found := _PARENT.fullmatch(name):
                rank = 0 if found["id"] else 2 if found["name"] else 1
                key = found["stem"], found["number"] + found["later"]
                groups[key].append((rank, at, found["id"] or ""))
        ordered = [sorted(group) for group in groups.values()]
        named_only = [group[0][1] for group in ordered if group[0][0] == 2]
        # Beside a column of parents under another heading, `parent_label` labels those.
        spare = named_only if parents or len(named_only) < len(ordered) else []
        for (rank, first, _), *others in () if parents else ordered:
            if first not in spare:
                same = [at for _, at, _ in others if self._free[at] == self._free[first]]
                self._give("parent", [first, *same])
                texts = [at for other, at, _ in others if other > rank]
                if texts and not labels:
                    self.parent_labels[first] = texts[-1]
        self.parent_labels |= zip(parents, labels or (spare if len(parents) == 1 else ()))  # noqa: B905
        self._give("parent-label", [at for at in self.parent_labels.values() if at in self._free])
        return ordered[0][0][2] if ordered else ""
