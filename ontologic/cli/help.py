"""Help pages that group commands and flags by job.

typer groups them only through rich, which would double the time of `--help`.
"""

from collections.abc import Callable
from typing import Any, TypeVar

import typer
from typer.core import TyperCommand, TyperGroup

RULES, OUTPUT, PROJECT = "Rules and hierarchy", "Output", "Project"
READING, RELEASES, ENGINE = "Reading", "Reading RF2 and UMLS releases", "Engine"

_Function = TypeVar("_Function", bound=Callable[..., Any])


class _Command(TyperCommand):
    def format_options(self, ctx: Any, formatter: Any) -> None:
        sections: dict[str, list[tuple[str, str]]] = {}
        for parameter in self.get_params(ctx):
            usual = "Arguments" if parameter.param_type_name == "argument" else "Options"
            if row := parameter.get_help_record(ctx):
                sections.setdefault(_panel(parameter) or usual, []).append(row)
        first = {title: sections.pop(title, []) for title in ("Arguments", "Options")}
        _write(first | sections, formatter)


class _Group(TyperGroup):
    def format_commands(self, ctx: Any, formatter: Any) -> None:
        sections: dict[str, list[tuple[str, str]]] = {}
        for name, command in self.commands.items():
            row = name, command.get_short_help_str(formatter.width)
            sections.setdefault(_panel(command) or "Commands", []).append(row)
        _write(sections, formatter)


class App(typer.Typer):
    """A group of commands with grouped help, which `-h` shows too."""

    def __init__(self, *, no_args_is_help: bool = True) -> None:
        super().__init__(
            cls=_Group,
            no_args_is_help=no_args_is_help,
            rich_markup_mode=None,
            pretty_exceptions_enable=False,
            context_settings={"help_option_names": ["-h", "--help"]},
        )

    def command(self, name: str | None = None, **settings: Any) -> Callable[[_Function], _Function]:
        return super().command(name, cls=_Command, **settings)


def _panel(item: object) -> str | None:
    panel = getattr(item, "rich_help_panel", None)
    return panel if isinstance(panel, str) else None


def _write(sections: dict[str, list[tuple[str, str]]], formatter: Any) -> None:
    for title, rows in sections.items():
        if rows:
            with formatter.section(title):
                formatter.write_dl(rows)
