"""The rules of a translation as they are written, and the tests of values that they share."""

import re
from collections.abc import Iterable, Sequence

from ontologic.datalog.language.plain import parse_plain
from ontologic.datalog.language.render import render_value
from ontologic.datalog.language.syntax import Rule
from ontologic.datalog.symbols import Value
from ontologic.knowledge.ecl.tree import EclError, Node, Reference, Search

_FILE = "<ECL>"


class RuleWriter:
    """Collects rules as text. Whatever a user wrote enters them through `render_value` alone."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self._count = 0

    def add(self, head: str, body: str = "") -> None:
        self.lines.append(f"{head} :- {body}." if body else f"{head}.")

    def define(self, arguments: str, *bodies: str) -> str:
        """A new predicate, with a rule for each body."""
        self._count += 1
        name = f"ecl__{self._count}"
        for body in bodies:
            self.add(f"{name}({arguments})", body)
        return name

    def listing(self, values: Iterable[Value]) -> str:
        """A new predicate that holds for each of some values."""
        name = self.define("X")
        for value in values:
            self.add(f"{name}({render_value(value)})")
        return name

    def rules(self) -> tuple[Rule, ...]:
        text = "\n".join(self.lines)
        if not (parsed := parse_plain(_FILE, text)):
            from ontologic.datalog.language.parse import parse

            parsed = parse(_FILE, text)
        return parsed.rules


def is_negated(operator: str, node: Node) -> bool:
    """Whether a comparison of things that have no order is `!=`."""
    if operator not in ("=", "!="):
        raise EclError(f"{operator} compares only numbers, such as #5, and dates", node.at)
    return operator == "!="


def among(predicate: str, variable: str, negated: bool = False) -> str:
    return f"{'not ' if negated else ''}{predicate}({variable})"


def number_test(variable: str, operator: str, number: str) -> str:
    return f"@compare_numbers({variable}, {render_value(number)}) {operator} 0"


def text_test(variable: str, patterns: Sequence[str], negated: bool) -> str:
    """A literal that holds if the text matches one of the patterns, or if negated none."""
    pattern = render_value(f"(?s)^(?:{'|'.join(patterns)})")
    return f"@matches({variable}, {pattern}) = {0 if negated else 1}"


def unescaped(text: str) -> str:
    return re.sub(r"\\(.)", r"\1", text)


def search_pattern(search: Node) -> str:
    r"""The regular expression of a search term, from the start of a text.

    >>> print(search_pattern(Search("wild", "c*y")), search_pattern(Search("match", "att he")))
    (?i:c.*y\Z) (?i:(?=.*(?<![^\W_])att)(?=.*(?<![^\W_])he))
    """
    if isinstance(search, Reference) and search.quoted:
        search = Search("match", search.text, at=search.at)
    if not isinstance(search, Search) or not search.text.strip():
        raise EclError("expected a search term in double quotes", search.at)
    if search.technique == "match":
        words = map(re.escape, unescaped(search.text).split())
        return "(?i:" + "".join(rf"(?=.*(?<![^\W_]){word})" for word in words) + ")"
    pieces = [""]
    for character in re.findall(r"\\?.", search.text, re.DOTALL):
        if character == "*":
            pieces.append("")
        else:
            pieces[-1] += re.escape(character[-1])
    # Atomic groups take the first place for each inner piece, so many stars cost no backtracking.
    inner = "".join(f"(?>.*?{piece})" for piece in pieces[1:-1])
    return rf"(?i:{pieces[0]}{inner}{'.*' + pieces[-1] if pieces[1:] else ''}\Z)"
