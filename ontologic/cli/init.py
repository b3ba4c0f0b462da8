"""`ontologic init`"""

from pathlib import Path
from typing import Annotated

import typer

from ontologic.support.errors import InputError, UsageError
from ontologic.support.text import printable


def command(
    files: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[FILE]...", help="The ontology. Default: this folder's only one."),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace an existing file.")] = False,
) -> None:
    """Write an ontologic.toml in the working folder."""
    from ontologic.services.project.configuration import FILE_NAME
    from ontologic.services.project.starter import likely_inputs, write_configuration

    if Path(FILE_NAME).exists() and not force:
        raise UsageError(f"{FILE_NAME} already exists; --force replaces it")
    for file in files or ():
        if not file.exists():
            raise InputError("no such file or folder", str(file))
    inputs = [file.as_posix() for file in files or ()] or likely_inputs(Path())
    write_configuration(Path(FILE_NAME), inputs)
    if inputs:
        print(printable(f"Wrote {FILE_NAME} for {', '.join(inputs)}. Run `ontologic check`."))
    else:
        print(f"Wrote {FILE_NAME}. List your ontology under `inputs`, then run `ontologic check`.")
