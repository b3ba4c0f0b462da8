"""The set-up that all commands share: their common flags, the project, and guarded outputs."""

import errno
import inspect
import json
import os
import sys
import warnings
from collections.abc import Callable, Mapping
from functools import wraps
from pathlib import Path
from typing import Annotated, Any, NamedTuple

import typer

from ontologic.cli.help import ENGINE, PROJECT, READING, RELEASES
from ontologic.cli.options import UPDATED, WRITTEN
from ontologic.cli.progress import StatusLine
from ontologic.datalog.options import Monitor
from ontologic.support.errors import UsageError
from ontologic.support.files import guarding_outputs

Command = Callable[..., int | None]


class _Flag(NamedTuple):
    kind: Any
    help: str
    default: Any = None


_SETUPS = ("setup", "new_setup")
_ENGINES = "native (the default), clingo, pydatalog, duckdb, sqlite, postgres or sparql."
_FLAGS = {
    PROJECT: {
        "config": _Flag(Path | None, "Use this file as ontologic.toml."),
        "no_config": _Flag(bool, "Ignore ontologic.toml.", False),
    },
    READING: {
        "input_format": _Flag(str | None, "Use this reader, whatever the content looks like."),
        "encoding": _Flag(str | None, "The files' text encoding, where they do not mark it."),
        "catalog": _Flag(str | None, "An XML catalog that maps imports to local files."),
        "ignore_imports": _Flag(bool, "Go on, with a warning, past unresolved imports.", False),
        "column": _Flag(list[str] | None, "Tables: ROLE=HEADER, such as parent=Broader."),
        "sheet": _Flag(list[str] | None, "Workbooks: read only this sheet."),
        "no_cache": _Flag(bool, "Ignore cached ontologies and findings.", False),
    },
    RELEASES: {
        "stated": _Flag(bool, "RF2: audit the stated view, not the released inferred one.", False),
        "as_of": _Flag(str | None, "RF2: read a Full release as it stood on this date."),
        "language": _Flag(
            str | None, "RF2: the dialects for labels, best first. UMLS: the language."
        ),
        "source": _Flag(list[str] | None, "UMLS: read only this source vocabulary (SAB)."),
        "umls_level": _Flag(str, "UMLS: atom or concept.", "atom"),
        "umls_relation": _Flag(str, "UMLS: isa, or par for PAR/CHD.", "isa"),
    },
    ENGINE: {
        "logic": _Flag(str | None, "extended (the default), or el to infer about what ELK does."),
        "engine": _Flag(str | None, _ENGINES),
        "jobs": _Flag(int | None, "Cores to use. Default: all."),
        "timeout": _Flag(float | None, "Stop reasoning after this many seconds."),
        "max_memory": _Flag(str | None, "Stop past this size, such as 4G. Default: 3/4 of memory."),
        "database": _Flag(str | None, "The URL of a SQL database."),
        "scheduler": _Flag(str | None, "Run independent tasks on the Dask scheduler here."),
        "timings": _Flag(bool, "End standard error with each phase's seconds, as JSON.", False),
    },
}


def with_setup(*, loads: bool = True, runs: bool = True) -> Callable[[Command], Command]:
    """Gives a command the shared flags, and passes it their outcome as `setup`.

    A command that `loads` no ontology or `runs` no rules lacks the flags for that. It returns its
    exit status, or nothing for 0. One that runs repeatedly takes `new_setup` instead, a function
    that reads the project anew.
    """
    wanted = {PROJECT: True, READING: loads, RELEASES: loads, ENGINE: runs}
    shared = {
        name: _parameter(name, flag, panel)
        for panel, flags in _FLAGS.items()
        for name, flag in flags.items()
        if wanted[panel]
    }

    def decorate(command: Command) -> Command:
        signature = inspect.signature(command)
        own = {name: each for name, each in signature.parameters.items() if name not in _SETUPS}

        @wraps(command)
        def invoke(**arguments: Any) -> None:
            flags = {name: arguments.pop(name) for name in shared}
            with guarding_outputs(_outputs(own, arguments)):
                raise typer.Exit(_run(command, arguments, flags))

        parameters = own | shared
        setattr(invoke, "__signature__", signature.replace(parameters=[*parameters.values()]))  # noqa: B010
        invoke.__annotations__ = {name: each.annotation for name, each in parameters.items()}
        return invoke

    return decorate


def _parameter(name: str, flag: _Flag, panel: str) -> inspect.Parameter:
    option = typer.Option(f"--{name.replace('_', '-')}", help=flag.help, rich_help_panel=panel)
    annotation = Annotated[flag.kind, option]  # type: ignore[name-defined]
    return inspect.Parameter(
        name, inspect.Parameter.KEYWORD_ONLY, default=flag.default, annotation=annotation
    )


def _outputs(parameters: Mapping[str, inspect.Parameter], arguments: dict[str, Any]) -> list[Path]:
    """The files that the command will replace. No two of its outputs may be one file."""

    def marked(mark: str) -> list[Path]:
        names = (
            n for n, p in parameters.items() if mark in getattr(p.annotation, "__metadata__", ())
        )
        return [
            arguments[name] for name in names if arguments[name] and str(arguments[name]) != "-"
        ]

    seen = set()
    for path in marked(WRITTEN) + marked(UPDATED):
        if (real := os.path.realpath(path)) in seen and (path.is_file() or not path.exists()):
            raise UsageError(f"two outputs would both be written to {path}")
        if not path.exists() and not os.path.exists(os.path.dirname(real)):  # before a long run
            raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), str(path))
        seen.add(real)
    return marked(WRITTEN)


def _run(command: Command, arguments: dict[str, Any], flags: dict[str, Any]) -> int:
    from ontologic.services.project.configuration import nearest_configuration
    from ontologic.services.project.setup import Setup

    timed = flags.pop("timings", False)
    config, no_config = flags.pop("config"), flags.pop("no_config")
    line = StatusLine()
    monitor = Monitor(line.show, line.warn)

    def new_setup() -> Setup:
        path = None if no_config else config or nearest_configuration()
        return Setup.of(**flags, config=path, monitor=monitor)

    try:
        with line, warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: line.warn(str(message))
            if "new_setup" in inspect.signature(command).parameters:
                status = command(**arguments, new_setup=new_setup)
            else:
                status = command(**arguments, setup=new_setup())
    except BrokenPipeError:
        status = 141  # typer would make this 1, which means "findings"
    if timed:
        rounded = {phase: round(seconds, 4) for phase, seconds in monitor.seconds.items()}
        print(json.dumps(rounded), file=sys.stderr)
    return status or 0
