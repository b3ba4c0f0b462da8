"""One parsed rule file, and its cache."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ontologic.datalog.language import syntax
from ontologic.datalog.language.syntax import Atom, Call, Header, Rule, SolverRule, Span
from ontologic.datalog.symbols import Name, Value
from ontologic.support.cache import digest, read_entry, source_digest, write_entry


@dataclass(frozen=True)
class RuleFile:
    """The rules, headers, constants and declarations of one file."""

    rules: tuple[Rule, ...]
    solver_rules: tuple[SolverRule, ...]
    headers: tuple[Header, ...]
    constants: tuple[tuple[str, Value], ...]
    declared: tuple[Atom, ...]  # by #defined
    calls: tuple[Call, ...]


_KINDS: dict[str, Any] = {**vars(syntax), "Name": Name, "RuleFile": RuleFile}


def _encode(node: Any) -> Any:
    if isinstance(node, str | int):
        return node
    if isinstance(node, tuple):
        return ["Span", *node] if isinstance(node, Span) else ["", *map(_encode, node)]
    return [type(node).__name__, *[_encode(getattr(node, name)) for name in node.__match_args__]]


def _decode(node: list[Any]) -> Any:
    parts = [_decode(part) if type(part) is list else part for part in node[1:]]
    return _KINDS[node[0]](*parts) if node[0] else tuple(parts)


def rule_file(file: str, text: str) -> RuleFile:
    key = digest(source_digest(Path(__file__).parent), file, text)
    if stored := read_entry("rules", key):
        cached: RuleFile = _decode(json.loads(stored))
        return cached
    from ontologic.datalog.language.plain import parse_plain

    if not (parsed := parse_plain(file, text)):
        from ontologic.datalog.language.parse import parse

        parsed = parse(file, text)
    write_entry("rules", key, json.dumps(_encode(parsed)).encode())
    return parsed
