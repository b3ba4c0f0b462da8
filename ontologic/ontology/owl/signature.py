"""The entities that an axiom or expression mentions, each with its kind."""

from collections.abc import Iterator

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
    pending: list[tuple[str, Expression | int]] = [(CLASS, item)]
    while pending:
        sort, part = pending.pop()
        if isinstance(part, str):
            if sort in _KINDS and not part.startswith("_:"):
                yield _KINDS[sort], part
        elif isinstance(part, tuple):
            if part[0] != LITERAL:
                form = FORMS[part[0]] if part[0] else KEY_LISTS[sort]
                pending += reversed(list(zip(form.sorts(), part[1:], strict=False)))
            elif not part[2].startswith("@"):
                yield DATATYPE, part[2]
