"""The options of the commands that run users' rules."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from ontologic.support.errors import UsageError

ProjectFiles = Annotated[
    list[str] | None,
    typer.Argument(metavar="[FILE]...", help="Ontology files, merged. Default: the configured."),
]
Rules = Annotated[
    list[str] | None, typer.Option("--rules", metavar="PATH", help="A rule file or folder.")
]
Constants = Annotated[
    list[str] | None, typer.Option("--const", metavar="NAME=VALUE", help="Set a #const.")
]
Inferred = Annotated[
    bool | None, typer.Option("--inferred/--no-inferred", help="Use the classified hierarchy.")
]
Relation = Annotated[
    str | None, typer.Option(metavar="ROLE", help="Use this role, such as part_of, as is-a.")
]
Config = Annotated[Path | None, typer.Option(help="Use this file as ontologic.toml.")]
NoConfig = Annotated[bool, typer.Option("--no-config", help="Ignore ontologic.toml.")]


def complete_check(incomplete: str) -> list[str]:
    """Completes the last id of a list that commas separate."""
    from ontologic.datalog.language.library import library_checks

    earlier, comma, last = incomplete.rpartition(",")
    return [earlier + comma + name for name in sorted(library_checks()) if name.startswith(last)]


def input_files(given: list[str] | None, configured: list[str]) -> list[str]:
    if not given and not configured:
        raise UsageError("name an ontology file, or list it under `inputs` in ontologic.toml")
    return given or configured


def rule_paths(given: list[str] | None, configured: list[str]) -> list[str]:
    """Both lists, without a path that another already covers."""
    paths = {Path(path).resolve(): path for path in [*configured, *(given or ())]}
    return [
        path
        for real, path in paths.items()
        if not (real.exists() and any(folder in paths for folder in real.parents))
    ]


def refuse_overwriting(output: Path | None, sources: Iterable[str | Path | None]) -> None:
    if output is not None and output.is_file():
        for source in sources:
            if source and os.path.exists(source) and output.samefile(source):
                raise UsageError(f"{output} is an input of this command; write to another file")
