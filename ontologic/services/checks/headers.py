"""Reads the checks of a rule file from its `%!` headers."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from ontologic.datalog.language.argument_names import argument_names
from ontologic.datalog.language.diagnostics import rule_error
from ontologic.datalog.language.rule_file import RuleFile, rule_file
from ontologic.datalog.language.syntax import Header, Span
from ontologic.facts.schema import inputs
from ontologic.loading.protocols import READERS
from ontologic.services.checks.definition import (
    PLACEHOLDER,
    Check,
    Detail,
    Fault,
    Locator,
    Picture,
    Repeat,
)
from ontologic.services.project.severity import SEVERITIES, severity_named
from ontologic.support.errors import RuleError, UsageError, choices, did_you_mean, one_of

CHECK_ID = re.compile(r"[a-z][a-z0-9]*(-[a-z0-9]+)*")
FORMAT_GROUPS = {
    "obo": ("obo", "obographs"),
    "owl": ("functional", "rdf", "owlxml", "manchester"),
}
_REPEATABLE = ("detail", "location", "repeats")
_CHECK_KEYS: tuple[str, ...] = ("check", "severity", "message", "identity", "about", "order")
_CHECK_KEYS += ("group", "formats", "scope", "default", "picture", "fault", "rivals", "missing")
_CHECK_KEYS += (
    "advisory",
    "warning",
    "rank",
)
# The arguments of each picture and fault: a capital marks a head variable; others are details.
_PICTURES = {
    "shortcut": ("path",),
    "cycle": ("members",),
    "edge": ("Child", "Parent"),
    "fragment": ("First", "Second", "bounds"),
    "justification": ("Class",),
}
_FAULTS = {
    "unsatisfiable": ("Class",),
    "empty": ("Property",),
    "equivalent": ("Class", "Other"),
    "cycle": ("members",),
}
_RULE_KEYS = ("rule", "reading", "predicate", "guard")
_ARGUMENT = r'"[^"]*"|[\w\']+'
_ATOM = rf"([a-z]\w*)\s*\(\s*((?:{_ARGUMENT})(?:\s*,\s*(?:{_ARGUMENT}))*)\s*\)\.?"
_PARAGRAPH = re.compile(
    r"^% *(Problem|Fix|Note):(.*(?:\n%(?![!*]| *(?:Problem|Fix|Note):) *\S.*)*)", re.MULTILINE
)


class _Entry(NamedTuple):
    """One `%! key: value` line."""

    key: str
    value: str
    span: Span

    def error(self, word: str, message: str) -> RuleError:
        """An error with the caret under a word of the value, or else of the line."""
        source, span = self.span.source, self.span
        whole = rf"(?<!\w){re.escape(word)}(?![\w-])" if word[:1].isalnum() else re.escape(word)
        pattern = re.compile(whole)
        found = pattern.search(source, source.index(":")) or pattern.search(source)
        if word and found:
            span = span._replace(column=found.start() + 1, width=len(word))
        return rule_error(span, message)

    def words(self, known: Collection[str], noun: str, sign: str = "") -> tuple[str, ...]:
        words = self.value.replace(",", " ").split()
        for word in words:
            self.require(word.removeprefix(sign), known, noun)
        return tuple(words)

    def require(self, word: str, known: Collection[str], noun: str) -> None:
        if word not in known:
            hint = choices(word, sorted(known))
            raise self.error(word, f"unknown {noun} {word}{hint}")


def checks_in(file: str, text: str, built_in: bool = False) -> Iterator[Check]:
    """The checks that a rule file declares."""
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    described_from = 0
    parsed = rule_file(file, text)
    for header in parsed.headers:
        entries = [_Entry(*entry) for entry in header.entries]
        if header.get("check") is not None or not built_in:
            _check_keys(entries)
        if header.get("check") is not None:
            above = "\n".join(lines[described_from : entries[-1].span.line])
            yield _check(header.predicate, _parameters(header, parsed), entries, above, built_in)
            described_from = entries[-1].span.line


def _check_keys(entries: list[_Entry]) -> None:
    keys = [entry.key for entry in entries]
    for position, entry in enumerate(entries):
        entry.require(entry.key, _CHECK_KEYS + _REPEATABLE + _RULE_KEYS, "header key")
        if entry.key in keys[:position] and entry.key not in _REPEATABLE:
            raise entry.error(entry.key, f"this header has {entry.key} twice")
    for entry in entries:
        if "check" not in keys and entry.key not in _RULE_KEYS:
            raise entry.error(entry.key, f"{entry.key} needs a `%! check: ID` line in its header")


def _parameters(header: Header, parsed: RuleFile) -> tuple[str, ...]:
    """The names of a check's arguments: its head's variables, or else those of later heads."""
    later = [rule.head for rule in parsed.rules if rule.head.predicate == header.predicate]
    return argument_names(header.parameters, later)


def _check(
    predicate: str, parameters: tuple[str, ...], entries: list[_Entry], above: str, built_in: bool
) -> Check:
    by_key = {entry.key: entry for entry in entries}
    title = by_key["check"]
    if not CHECK_ID.fullmatch(title.value):
        raise title.error(title.value, "write a check's id in lower case, with hyphens: my-check")
    if not parameters:
        raise title.error("", f"{predicate} needs an argument: the subject of the finding")
    details = tuple(_detail(entry, parameters) for entry in entries if entry.key == "detail")
    names = parameters + tuple(detail.name for detail in details)
    for position, detail in enumerate(details, len(parameters)):
        if detail.name in names[:position]:
            raise rule_error(detail.span, f"the name {detail.name} is taken")

    def entry(key: str, default: str = "") -> _Entry:
        return by_key.get(key, _Entry(key, default, title.span))

    def choice(key: str, *choices: str) -> str:
        given = entry(key, choices[0])
        given.require(given.value, choices, key)
        return given.value

    paragraphs = {
        key: " ".join(text.replace("\n%", " ").split()) for key, text in _PARAGRAPH.findall(above)
    }
    return Check(
        id=title.value,
        severity=_severity(entry("severity", "warning")),
        message=_message(entry("message", ", ".join(f"{{{name}}}" for name in names)), names),
        parameters=parameters,
        predicate=predicate,
        details=details,
        locators=tuple(_locator(x, parameters, details) for x in entries if x.key == "location"),
        identity=entry("identity").words(parameters, "head variable"),
        about=entry("about").words(names, "head variable or detail"),
        order=entry("order").words(parameters, "head variable", sign="-"),
        rank=_rank(by_key["rank"], parameters) if "rank" in by_key else None,
        picture=_picture(by_key["picture"], parameters, details) if "picture" in by_key else None,
        warning=_warning(by_key["warning"]) if "warning" in by_key else None,
        fault=_fault(by_key["fault"], parameters, details) if "fault" in by_key else None,
        repeats=tuple(_repeat(each, parameters) for each in entries if each.key == "repeats"),
        rivals=entry("rivals").words(names, "head variable or detail"),
        missing=entry("missing").words(parameters, "head variable"),
        groups=_groups(entry("group")),
        formats=entry("formats").words(_formats(), "format"),
        advisory=entry("advisory").words(_formats(), "format"),
        within_hierarchy=choice("scope", "ontology", "hierarchy") == "hierarchy",
        on_by_default=choice("default", "on", "off", "since") != "off",
        needs_earlier=choice("default", "on", "off", "since") == "since",
        built_in=built_in,
        problem=paragraphs.get("Problem", ""),
        fix=paragraphs.get("Fix", ""),
        note=paragraphs.get("Note", ""),
        file=title.span.file,
        line=title.span.line,
    )


def _warning(entry: _Entry) -> Detail:
    if not re.fullmatch(r"[a-z]\w*", entry.value):
        raise entry.error(entry.value, "a warning names a predicate whose one argument is a text")
    return Detail("warning", entry.value, 1, (), entry.span)


def _rank(entry: _Entry, parameters: tuple[str, ...]) -> Detail:
    if not re.fullmatch(_ATOM, entry.value):
        raise entry.error(entry.value, f"a rank reads: predicate({parameters[0]}, Value)")
    return _detail(entry._replace(value=f"rank = {entry.value}"), parameters)


def _groups(entry: _Entry) -> tuple[str, ...]:
    names = entry.value.replace(",", " ").split()
    for name in names:
        if not CHECK_ID.fullmatch(name):
            raise entry.error(name, "write a group's name in lower case, with hyphens: my-group")
    return tuple(dict.fromkeys(names))


def _formats() -> set[str]:
    """What a `formats` header may name: any reader, a group of them, or a kind of RDF or table."""
    return {*READERS.names, *FORMAT_GROUPS, "skos", "template"}


def formats_named(names: str) -> set[str]:
    """The formats that a list with commas stands for."""
    known = [one_of(name.strip(), sorted(_formats()), "format") for name in names.split(",")]
    return {each for name in known for each in FORMAT_GROUPS.get(name, (name,))}


def _severity(entry: _Entry) -> str:
    try:
        return severity_named(entry.value)
    except UsageError as error:
        hint = did_you_mean(entry.value, SEVERITIES)
        message = f"unknown severity {entry.value}{hint}" if hint else str(error)
        raise entry.error(entry.value, message) from None


def _message(entry: _Entry, names: tuple[str, ...]) -> str:
    for found in PLACEHOLDER.finditer(entry.value):
        if found[0] in "{}" and found[1] is None:
            raise entry.error(found[0], f"an unmatched brace; write {found[0] * 2} for a real one")
        if found[1] is not None and found[1].removesuffix(".id") not in names:
            hint = choices(found[1], names)
            raise entry.error(found[0], f"unknown placeholder {found[0]}{hint}")
    return entry.value


def _detail(entry: _Entry, parameters: tuple[str, ...]) -> Detail:
    found = re.fullmatch(rf"(\w+)\s*=\s*{_ATOM}", entry.value)
    if not found:
        raise entry.error(entry.value, f"a detail reads: name = predicate({parameters[0]}, Value)")
    arguments = re.findall(_ARGUMENT, found[3])
    keys = [name for name in arguments if name in parameters]
    for position, name in enumerate(arguments):
        if not name.lstrip("_")[:1].isupper() and name != "_":
            raise entry.error(name, "the arguments of a detail are variables")
        if name in parameters and (position >= len(keys) or position == len(arguments) - 1):
            raise entry.error(name, "a detail has head variables first, and a new variable last")
    span = entry.span._replace(column=entry.span.source.rfind(found[2]) + 1, width=len(found[2]))
    positions = tuple(map(parameters.index, keys))
    return Detail(
        found[1], found[2], len(arguments), positions, span if span.column else entry.span
    )


def _call(
    entry: _Entry,
    kinds: Mapping[str, tuple[str, ...]],
    parameters: tuple[str, ...],
    details: tuple[Detail, ...],
) -> tuple[str, tuple[str, ...]]:
    """The kind and the arguments of a value such as `edge(Child, Parent)`."""
    kind = entry.value.partition("(")[0].strip()
    entry.require(kind, kinds, entry.key)
    found, expected = re.fullmatch(_ATOM, entry.value), kinds[kind]
    names = tuple(re.findall(_ARGUMENT, found[2])) if found else ()
    if len(names) != len(expected):
        raise entry.error(kind, f"the arguments are {kind}({', '.join(expected)})")
    for name, role in zip(names, expected, strict=True):
        if role[0].isupper():
            entry.require(name, parameters, "head variable")
        elif all(each.name != name for each in details):
            raise entry.error(name, f"{name} needs a `%! detail: {name} = …` line in this header")
    return kind, names


def _picture(entry: _Entry, parameters: tuple[str, ...], details: tuple[Detail, ...]) -> Picture:
    kind, names = _call(entry, _PICTURES, parameters, details)
    for detail in (each for each in details if each.name in names):
        name = detail.name
        if kind == "shortcut" and not detail.is_sequence:
            raise entry.error(name, f"{name} must be a sequence: give its detail a sort variable")
        if kind == "fragment" and {parameters[at] for at in detail.keys} - set(names):
            raise entry.error(name, f"{name} may depend only on {names[0]} and {names[1]}")
    return Picture(kind, names)


def _fault(entry: _Entry, parameters: tuple[str, ...], details: tuple[Detail, ...]) -> Fault:
    kind, names = _call(entry, _FAULTS, parameters, details)
    for detail in details:
        if detail.name in ("blame", "axioms"):
            raise rule_error(detail.span, f"the name {detail.name} is taken by the fault header")
    keys = range(len(parameters)) if kind == "cycle" else map(parameters.index, names)
    return Fault(kind, names, tuple(keys), entry.span)


def _repeat(entry: _Entry, parameters: tuple[str, ...]) -> Repeat:
    found = re.fullmatch(r"([a-z0-9-]+)\s*\((.*\w.*)\)", entry.value)
    if not found:
        raise entry.error(entry.value, f"this reads: other-check({parameters[0]})")
    return Repeat(found[1], entry._replace(value=found[2]).words(parameters, "head variable"))


def _locator(entry: _Entry, parameters: tuple[str, ...], details: tuple[Detail, ...]) -> Locator:
    found = re.fullmatch(_ATOM, entry.value)
    if not found:
        raise entry.error(entry.value, f"a location is an input atom: is_a({parameters[0]}, _)")
    predicate, words = found[1], re.findall(_ARGUMENT, found[2])
    if predicate not in inputs():
        hint = did_you_mean(predicate, inputs())
        raise entry.error(predicate, f"{predicate} is no input relation, so it has no lines{hint}")
    expected = inputs()[predicate].arguments
    if len(words) != len(expected):
        raise entry.error(predicate, f"the arguments are {predicate}({', '.join(expected)})")
    named: dict[str, int | Detail] = {name: parameters.index(name) for name in parameters}
    named |= {each.name: each for each in details}
    arguments: list[int | str | Detail | None] = []
    for word in words:
        if word == "_" or word[0] == '"':
            arguments.append(None if word == "_" else word[1:-1])
        else:
            entry.require(word, named, "head variable or detail")
            arguments.append(named[word])
    return Locator(predicate, tuple(arguments))
