"""One parsed rule file, and its cache."""

import json
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from ontologic.datalog.language import syntax
from ontologic.datalog.language.syntax import Atom, Call, Header, Rule, SolverRule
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


_FOLDER = Path(__file__).parent
_KINDS: dict[str, Any] = {**vars(syntax), "Name": Name, "RuleFile": RuleFile}


def _encode(node: Any, table: dict[tuple[type, Any], int]) -> int:
    """Adds a value to a table, after its parts and with their positions, and gives its own."""
    if type(node) is tuple:
        node = "", *[_encode(each, table) for each in node]
    elif not isinstance(node, str | int):
        node = type(node).__name__, *[_encode(getattr(node, n), table) for n in node.__match_args__]
    return table.setdefault((type(node), node), len(table))


def _decode(table: list[Any]) -> Any:
    part = table.__getitem__
    for position, entry in enumerate(table):
        if type(entry) is list:
            kind = entry.pop(0)
            table[position] = _KINDS[kind](*map(part, entry)) if kind else tuple(map(part, entry))
    return table[-1]


@lru_cache(maxsize=1000)
def rule_file(file: str, text: str) -> RuleFile:
    key = digest(source_digest(_FOLDER), file, text)
    if stored := read_entry("rules", key):
        cached: RuleFile = _decode(json.loads(stored))
        return cached
    from ontologic.datalog.language.plain import parse_plain

    if not (parsed := parse_plain(file, text)):
        from ontologic.datalog.language.parse import parse

        parsed = parse(file, text)
    _encode(parsed, table := dict[tuple[type, Any], int]())
    write_entry("rules", key, json.dumps([entry for _, entry in table]).encode())
    return parsed
