"""The two sides of a subsumption, as `subsumes` and `explain` take them."""

from typing import Annotated

import typer

from ontologic.support.errors import UsageError

QUESTION = "Question"  # a panel of --help

Sub = Annotated[
    str | None,
    typer.Option("--sub", metavar="CLASS", help="The subclass.", rich_help_panel=QUESTION),
]
Super = Annotated[
    str | None,
    typer.Option("--super", metavar="CLASS", help="The superclass.", rich_help_panel=QUESTION),
]


def files_and_sides(
    arguments: list[str], flags: tuple[str | None, str | None], has_inputs: bool, usage: str
) -> tuple[list[str], str, str]:
    """The files, and two sides from the flags or else the last arguments, in the same order.

    >>> files_and_sides(["go.obo", "A", "B"], (None, None), False, "")
    (['go.obo'], 'A', 'B')
    >>> files_and_sides([], ("A", "B"), True, "")
    ([], 'A', 'B')
    """
    given = [side for side in flags if side is not None]
    if len(given) == 1:
        raise UsageError("--sub and --super go together; give both")
    words = [*arguments, *given]
    if len(words) < (2 if has_inputs else 3):
        raise UsageError(f"{usage}; FILE may be left out if ontologic.toml lists `inputs`")
    return words[:-2], words[-2], words[-1]
