"""JSON-LD made ready for a parser that fetches nothing and counts no lines."""

import json
from collections import defaultdict
from collections.abc import Iterable
from typing import Any
from urllib.parse import urljoin

from ontologic.loading.catalog import CATALOG
from ontologic.loading.source import Source
from ontologic.ontology.model import Location
from ontologic.ontology.prefixes import Prefixes
from ontologic.support.errors import InputError
from ontologic.support.text import counted

from ..json_input import Node, parse_json
from .columns import Row
from .graph import is_blank

MAX_DEPTH = 250  # of objects, arrays and contexts within one another
MAX_CONTEXT_BYTES = 1 << 28  # of all the copies of contexts in one document


class JsonLd:
    """A document whose contexts are all written out in `content`."""

    def __init__(self, source: Source, base: str) -> None:
        self.source, self.base = source, base
        self.terms: dict[str, Any] = {}  # the definitions in all contexts, whatever their scope
        self._nodes: list[Node] = []
        self._files: dict[tuple[str, Source], tuple[Source, Any]] = {}
        self._open: list[Source] = []
        self._copied = 0
        root = _parsed(source)
        self._visit(root, 0)
        try:
            self.content = json.dumps(root, ensure_ascii=False).encode()
        except UnicodeEncodeError:
            raise InputError("a string holds half of a surrogate pair", source.name) from None

    def namespaces(self) -> dict[str, str]:
        """The prefixes that the contexts define."""
        named = ((term, iri) for term, iri in self.terms.items() if isinstance(iri, str))
        return {
            term: iri for term, iri in named if term[:1] != "@" and iri.endswith(("/", "#", "_"))
        }

    def without_undefined_keys(self, rows: list[Row]) -> list[Row]:
        """The triples whose predicates are IRIs. Each other key gets a warning."""
        undefined = {key for key in {row[1] for row in rows} if ":" not in key}
        lines = defaultdict(list)
        for _, key, _, line in rows if undefined else ():
            if key in undefined:
                lines[key].append(line)
        for key, uses in lines.items():
            self.source.warnings.append(
                f"{Location(self.source.name, uses[0])}: ignored the key {key[:80]!r},"
                f" which no context defines ({counted(len(uses), 'use')})"
            )
        kept = [row for row in rows if row[1] not in undefined]
        if not kept:
            raise InputError("it states nothing; is its @context missing?", self.source.name)
        return kept

    def with_lines(self, rows: Iterable[Row], prefixes: Prefixes) -> list[Row]:
        """The triples in order, each at the line of the object that describes its subject."""
        rows, described = list(rows), self._lines()
        subjects = dict.fromkeys(row[0] for row in rows)
        found = {s: described.get(s if is_blank(s) else prefixes.expand(s)) for s in subjects}
        lines = {subject: line for subject, line in found.items() if line}
        held = defaultdict(list)
        for subject, _, value, _ in rows:
            if isinstance(value, str) and is_blank(value):
                held[subject].append(value)
        for holder in (pending := list(lines)):  # an object with no id is where its holder is
            for name in held[holder]:
                if name not in lines:
                    lines[name] = lines[holder]
                    pending.append(name)
        placed = ((s, p, value, lines.get(s, 0)) for s, p, value, _ in rows)
        return sorted(placed, key=lambda row: row[3])

    def _lines(self) -> dict[str, int]:
        """For each IRI, the first line of an object that says something about it."""
        keys = ["@id", *(term for term, meaning in self.terms.items() if meaning == "@id")]
        namespaces, base = self.namespaces(), self.terms.get("@base") or self.base
        lines: dict[str, int] = {}
        for node in self._nodes:
            for key in keys if len(node) > 1 else ():
                if isinstance(name := node.get(key), str):
                    prefix, colon, local = name.partition(":")
                    if colon and prefix in namespaces:
                        name = namespaces[prefix] + local
                    lines.setdefault(name if colon else _joined(str(base), name), node.line)
        return lines

    def _visit(self, value: Any, depth: int, is_map: bool = False) -> None:
        """Writes out the contexts in a value. A map's keys are languages or indexes, not terms."""
        self._check_depth(depth)
        if isinstance(value, list):
            for each in value:
                self._visit(each, depth + 1)
        elif isinstance(value, Node):
            if not is_map:
                self._nodes.append(value)
            if "@context" in value:
                value["@context"] = self._contexts(value, self.source, depth + 1)
            for key, inner in value.items():
                term = self.terms.get(key)
                term = term if isinstance(term, dict) else {}
                if key != "@context" and term.get("@type") != "@json":
                    has_map = term.get("@container") not in (None, "@set", "@list", "@graph")
                    self._visit(inner, depth + 1, has_map)

    def _contexts(self, holder: Node, file: Source, depth: int) -> list[Any]:
        """The `@context` of an object in a file, as a list that refers to no other file."""
        self._check_depth(depth)
        found = []
        for each in holder.listed("@context"):
            if isinstance(each, str):
                found += self._referred(each, file, holder.line, depth + 1)
            else:
                found.append(
                    self._context(each, file, depth + 1) if isinstance(each, Node) else each
                )
        return found

    def _context(self, written: Node, file: Source, depth: int) -> dict[str, Any]:
        context = dict(written)
        for term, meaning in written.items():
            if isinstance(meaning, Node) and "@context" in meaning:
                context[term] = meaning | {"@context": self._contexts(meaning, file, depth)}
        if "@import" in context:
            iri = str(context.pop("@import"))
            imported = self._referred(iri, file, written.line, depth)
            if len(imported) != 1 or not isinstance(imported[0], dict):
                raise InputError(f"@import needs one context in {iri}", file.name, written.line)
            context = imported[0] | context
        self.terms |= context
        return context

    def _referred(self, iri: str, file: Source, line: int, depth: int) -> list[Any]:
        """The contexts in the local file that stands for an IRI."""
        if (iri, file) not in self._files:
            if not (found := self.source.find_file(iri, file.name)):
                raise InputError(
                    f"cannot resolve the JSON-LD context {iri}\nContexts are never downloaded."
                    f" Map this one to a file in {CATALOG} or with --catalog.",
                    file.name,
                    line,
                )
            self._files[iri, file] = found, _parsed(found)
        found, root = self._files[iri, file]
        if not isinstance(root, Node) or "@context" not in root:
            raise InputError(f"it stands for the context {iri}, but has no @context", found.name)
        if found in self._open:
            raise InputError(f"the context {iri} includes itself", file.name, line)
        self._copied += found.stored_size()
        if self._copied > MAX_CONTEXT_BYTES:
            raise InputError(f"{iri} is named too often; name it once, at the top", file.name, line)
        self._open.append(found)
        contexts = self._contexts(root, found, depth)
        self._open.pop()
        # Only the document itself may set the base.
        return [each and _without_base(each) for each in contexts]

    def _check_depth(self, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise InputError(f"the JSON is nested more than {MAX_DEPTH} deep", self.source.name)


def _parsed(source: Source) -> Any:
    try:
        return parse_json(source.text(), Node, verbatim=True)
    except InputError as error:
        raise InputError(error.cause, source.name, error.line) from None


def _without_base(context: Any) -> Any:
    return {k: v for k, v in context.items() if k != "@base"} if type(context) is dict else context


def _joined(base: str, reference: str) -> str:
    try:
        return urljoin(base, reference)
    except ValueError:
        return reference
