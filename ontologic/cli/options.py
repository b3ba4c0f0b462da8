"""The arguments and flags that several commands declare."""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Any

import typer

from ontologic.cli.help import OUTPUT, RULES
from ontologic.support.errors import UsageError

# Marks a flag that names a file to write. `with_setup` keeps all such files off the run's inputs.
WRITTEN = "written"
# Marks one whose file the command reads and then writes.
UPDATED = "updated"

Files = Annotated[
    list[str] | None,
    typer.Argument(metavar="[FILE]...", help="Ontology files, merged. Default: the configured."),
]
Output = Annotated[
    Path | None,
    typer.Option("--output", "-o", help="Write to this file.", rich_help_panel=OUTPUT),
    WRITTEN,
]
Rules = Annotated[
    list[str] | None,
    typer.Option("--rules", metavar="PATH", help="A rule file or folder.", rich_help_panel=RULES),
]
RuleText = Annotated[
    list[str] | None,
    typer.Option("--rule", metavar="TEXT", help="Rules, written out.", rich_help_panel=RULES),
]
Constants = Annotated[
    list[str] | None,
    typer.Option("--const", metavar="NAME=VALUE", help="Set a #const.", rich_help_panel=RULES),
]
Inferred = Annotated[
    bool | None,
    typer.Option(
        "--inferred/--no-inferred", help="Use the classified hierarchy.", rich_help_panel=RULES
    ),
]
Relation = Annotated[
    str | None,
    typer.Option(
        metavar="ROLE", help="Use this role, such as part_of, as is-a.", rich_help_panel=RULES
    ),
]


def format_option(*formats: str) -> Any:
    """The flag `--format`, for `choose_format`. The first format is the default."""
    return typer.Option(
        "--format",
        metavar="NAME",
        help=f"{', '.join(formats)}. Default: by the suffix of -o, or else the first.",
        autocompletion=lambda: formats,
        rich_help_panel=OUTPUT,
    )


def checks_option(text: str) -> Any:
    """A flag that takes ids of checks, for `listed`."""
    return typer.Option(metavar="ID,...", help=text, autocompletion=complete_check)


def complete_check(incomplete: str) -> list[str]:
    """Completes the last id or group of a list that commas separate."""
    from ontologic.datalog.language.library import library_checks, library_groups

    earlier, comma, last = incomplete.rpartition(",")
    names = sorted({*library_checks(), *library_groups()})
    return [earlier + comma + name for name in names if name.startswith(last)]


def listed(given: Iterable[str] | None, flag: str) -> list[str]:
    """The distinct words of a flag that may be repeated, or hold a list with commas.

    >>> listed(["a,b", "c a"], "--only")
    ['a', 'b', 'c']
    """
    words = [word for each in given or () for word in each.replace(",", " ").split()]
    if given and not words:
        raise UsageError(f"{flag} needs a value")
    return list(dict.fromkeys(words))
