"""What a check is: a predicate, and how to present its rows."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ontologic.datalog.language.syntax import Span
from ontologic.datalog.symbols import Value
from ontologic.ontology.model import Ontology

PLACEHOLDER = re.compile(r"\{\{|\}\}|\{([^{}]*)\}|[{}]")


class Detail(NamedTuple):
    """The list of a `detail` header: the last column of the rows with a finding's `keys`."""

    name: str
    predicate: str
    arity: int
    keys: tuple[int, ...]  # positions in the check's head
    span: Span

    @property
    def is_sequence(self) -> bool:
        return self.arity > len(self.keys) + 1


class Locator(NamedTuple):
    """The input atom of a `location` header, whose line is the finding's.

    Each argument is a position in the check's head, a string, a detail for any of its values, or
    None for anything.
    """

    predicate: str
    arguments: tuple[int | str | Detail | None, ...]


class Placeholder(NamedTuple):
    """A head variable or detail in a message. `{Name.id}` shows a term without its label."""

    name: str
    labelled: bool


class Picture(NamedTuple):
    """The kind of drawing that a finding gets, and the head variables and details that it shows."""

    kind: str
    arguments: tuple[str, ...]


class Fault(NamedTuple):
    """The logical error that a finding shows, by a `fault` header: its kind, and what it is in."""

    kind: str
    arguments: tuple[str, ...]
    keys: tuple[int, ...]  # the positions in the check's head that tell one fault from another
    span: Span


class Repeat(NamedTuple):
    """Another check, whose finding about the values of some head variables is the same fault."""

    check: str
    arguments: tuple[str, ...]


@dataclass(frozen=True)
class Check:
    """An audit. Its findings are the rows of `predicate`, or those that `rows` gives.

    `identity`, `about` and `order` hold names; an `order` name may start with a minus sign.
    """

    id: str
    severity: str
    message: str
    parameters: tuple[str, ...]
    predicate: str = ""
    rows: Callable[[Ontology], Iterable[Sequence[Value]]] | None = field(default=None, repr=False)
    details: tuple[Detail, ...] = ()
    locators: tuple[Locator, ...] = ()
    identity: tuple[str, ...] = ()
    about: tuple[str, ...] = ()
    order: tuple[str, ...] = ()
    rank: Detail | None = None  # a number to sort by before `order`, which a finding may lack
    picture: Picture | None = None
    warning: Detail | None = None  # texts that say what the check could not look at
    fault: Fault | None = None
    repeats: tuple[Repeat, ...] = ()
    rivals: tuple[str, ...] = ()  # each must hold an own term, or the clash is with an import
    missing: tuple[str, ...] = ()  # terms that the check misses, which an ignored import may hold
    groups: tuple[str, ...] = ()
    formats: tuple[str, ...] = ()
    advisory: tuple[str, ...] = ()  # those formats on which, unasked, an error is a warning
    within_hierarchy: bool = False  # reads only is-a edges, and only those around the finding
    always_own: bool = False  # it reads only own files, so no finding is an import's
    on_by_default: bool = True
    needs_earlier: bool = False  # it runs unasked only with --since
    built_in: bool = False
    problem: str = ""
    fix: str = ""
    note: str = ""
    file: str = ""
    line: int = 0

    def about_role(self, role: str) -> "Check":
        """The check with a role's name in its message wherever that speaks of is-a."""
        literal = role.replace("{", "{{").replace("}", "}}")
        article = "an" if role[0] in "aeiou" else "a"
        message = self.message.replace("an is-a", f"{article} is-a").replace("is-a", literal)
        return replace(self, message=message, fault=None)  # only is-a has a logic of cycles

    @property
    def template(self) -> list[str | Placeholder]:
        """The message, split into fixed text and placeholders."""
        segments: list[str | Placeholder] = []
        end = 0
        for found in PLACEHOLDER.finditer(self.message):
            segments.append(self.message[end : found.start()])
            if written := found[1]:
                name = written if written in self.parameters else written.removesuffix(".id")
                segments.append(Placeholder(name, labelled=name == written))
            else:
                segments.append(found[0][0])
            end = found.end()
        return list(filter(None, [*segments, self.message[end:]]))

    @property
    def paragraphs(self) -> dict[str, str]:
        """What the comment above the check says, by heading."""
        given = {"Problem": self.problem, "Fix": self.fix, "Note": self.note}
        return {heading: text for heading, text in given.items() if text}

    @property
    def advice(self) -> str:
        """The problem and the fix, for a report."""
        return " ".join(f"{key}: {text}" for key, text in self.paragraphs.items() if key != "Note")
