"""The entities that an axiom or expression mentions, each with its kind."""

from collections.abc import Iterable, Iterator
from typing import Any

from ontologic.ontology.model import ENTITY_KINDS, Axiom, Expression
from ontologic.ontology.owl.grammar import (
    CHAIN,
    CLASS,
    CONSTANTS,
    DATATYPE,
    FORMS,
    KEY_LISTS,
    LITERAL,
    OBJECT,
)

_KINDS = {kind: kind for kind in ENTITY_KINDS} | {CHAIN: OBJECT} | CONSTANTS


def signature(item: Axiom | Expression) -> Iterator[tuple[str, str]]:
    """Pairs of kind and name, in order of appearance and with repeats.

    A bare name is a class. Anonymous individuals are left out; built-in entities are not.

    >>> list(signature(("ObjectHasValue", "ex:r", "ex:a")))
    [('ObjectProperty', 'ex:r'), ('NamedIndividual', 'ex:a')]
    """
    found: list[tuple[str, str]] = []
    _collect((CLASS,), (item,), found)
    return iter(found)


def _collect(sorts: Iterable[str], parts: Iterable[Any], found: list[tuple[str, str]]) -> None:
    for sort, part in zip(sorts, parts):  # noqa: B905 (a keyword makes zip twice as slow)
        if type(part) is str:
            if sort in _KINDS and not part.startswith("_:"):
                found.append((_KINDS[sort], part))
        elif type(part) is tuple:
            if part[0] != LITERAL:
                _collect((FORMS[part[0]] if part[0] else KEY_LISTS[sort]).sorts(), part[1:], found)
            elif not part[2].startswith("@"):
                found.append((DATATYPE, part[2]))
