"""`ontologic init`"""

from pathlib import Path
from typing import Annotated

import typer

from ontologic.support.errors import InputError, UsageError
from ontologic.support.text import printable


def command(
    files: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[FILE]...",
            help="The ontology, or an X-odk.yaml. Default: this folder's only one.",
        ),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace an existing file.")] = False,
) -> None:
    """Write an ontologic.toml in the working folder.

    In a repository of the Ontology Development Kit, it sets up the gate of `make test`.
    """
    from ontologic.services.project.configuration import FILE_NAME
    from ontologic.services.project.odk import OdkProject, odk_file
    from ontologic.services.project.starter import (
        likely_inputs,
        write_configuration,
        write_odk_configuration,
    )

    if Path(FILE_NAME).exists() and not force:
        raise UsageError(f"{FILE_NAME} already exists; --force replaces it")
    for file in files or ():
        if not file.exists():
            raise InputError("no such file or folder", str(file))
    if odk := odk_file(files or ()):
        project = OdkProject(odk)
        write_odk_configuration(Path(FILE_NAME), project)
        print(printable(f"Wrote {FILE_NAME} from {odk}. Run `ontologic check`."))
        if project.left_out:
            print("Not carried over:", *map(printable, project.left_out), sep="\n  - ")
        return
    inputs = [file.as_posix() for file in files or ()] or likely_inputs(Path())
    write_configuration(Path(FILE_NAME), inputs)
    if inputs:
        print(printable(f"Wrote {FILE_NAME} for {', '.join(inputs)}. Run `ontologic check`."))
    else:
        print(f"Wrote {FILE_NAME}. List your ontology under `inputs`, then run `ontologic check`.")
