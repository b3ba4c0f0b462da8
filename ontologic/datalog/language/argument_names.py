"""Names for the columns of a predicate, from the variables in its heads."""

from collections.abc import Sequence

from ontologic.datalog.language.syntax import Atom, Variable


def argument_names(preferred: Sequence[str], heads: Sequence[Atom]) -> tuple[str, ...]:
    """A name for each column of a predicate.

    Distinct names. Where `preferred` has "" and no head has a variable: Argument1, …
    """
    names: list[str] = []
    for position, first in enumerate(preferred):
        arguments = (head.arguments[position] for head in heads if len(head.arguments) > position)
        written = (first, *(each.name for each in arguments if isinstance(each, Variable)))
        taken = {*names, *(set(preferred) - {first})}
        usable = (name for name in written if name[:1].isupper() and name not in taken)
        names.append(next(usable, f"Argument{position + 1}"))
    return tuple(names)
