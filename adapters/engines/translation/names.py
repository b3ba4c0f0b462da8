"""Names that every back end takes without quoting."""

import builtins
import re
from collections.abc import Container
from dataclasses import replace

from ontologic.datalog.language.syntax import Rule, Variable
from ontologic.datalog.language.traversal import is_anonymous, nodes, rewrite

_LONGEST_STEM = 36  # PostgreSQL cuts a name at 63 bytes, and we add suffixes


def relation_name(wish: str, arity: int, taken: Container[str]) -> str:
    """An unused name for a predicate's relation.

    SQL ignores case. The arity at the end keeps the name from being a keyword.
    """
    stem = re.sub("[^a-z0-9_]", "", wish.lower()).lstrip("_")[:_LONGEST_STEM]
    if stem.startswith(("sqlite", "pg")) or not stem[:1].isalpha():
        stem = f"r_{stem}"
    name, copies = f"{stem}_{arity}", 1
    while name in taken:
        copies += 1
        name = f"{stem}{copies}_{arity}"
    return name


def with_plain_variables(rule: Rule) -> Rule:
    """Renames such as X', _X and None to V_1, V_2, … Other names then have no underscore."""
    names: dict[str, str] = {}
    for name in (variable.name for variable in nodes(rule, Variable)):
        plain = name.isalnum() and not hasattr(builtins, name)
        if not plain and not is_anonymous(name):
            names.setdefault(name, f"V_{len(names) + 1}")
    if not names:
        return rule
    renamed: Rule = rewrite(rule, Variable, lambda v: replace(v, name=names.get(v.name, v.name)))
    return renamed
