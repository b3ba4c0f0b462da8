"""The options that commands share, and the decorator that adds them."""

import inspect
import json
import re
import sys
import warnings
from collections.abc import Callable
from dataclasses import fields
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

import typer

from ontologic.cli.progress import StatusLine
from ontologic.datalog.options import Monitor, RunOptions
from ontologic.loading.options import LoadOptions
from ontologic.support.errors import UsageError

Files = Annotated[list[str], typer.Argument(metavar="FILE...", help="Ontology files, merged.")]
Output = Annotated[Path | None, typer.Option("--output", "-o", help="Write to this file.")]

_ENGINES = "native (the default), clingo, pydatalog, duckdb, sqlite, postgres or sparql."
_LOAD_OPTIONS: dict[str, tuple[Any, Any, str]] = {
    "input_format": (str | None, None, "Use this reader, whatever the content looks like."),
    "encoding": (str | None, None, "The files' text encoding, where they do not mark it."),
    "catalog": (str | None, None, "An XML catalog that maps imports to local files."),
    "ignore_imports": (bool, False, "Go on, with a warning, past unresolved imports."),
    "no_cache": (bool, False, "Ignore cached ontologies."),
    "stated": (bool, False, "RF2: audit the stated is-a, not the released inferred one."),
    "as_of": (str | None, None, "RF2: read a Full release as it stood on this date."),
    "language": (str | None, None, "RF2: the language refset for labels. UMLS: the language."),
    "source": (list[str] | None, None, "UMLS: read only this source vocabulary (SAB)."),
    "umls_level": (str, "atom", "UMLS: atom or concept."),
    "umls_relation": (str, "isa", "UMLS: isa, or par for PAR/CHD."),
}
_RUN_OPTIONS: dict[str, tuple[Any, Any, str]] = {
    "engine": (str | None, None, _ENGINES),
    "jobs": (int | None, None, "Cores to use. Default: all."),
    "timeout": (float | None, None, "Stop reasoning after this many seconds."),
    "max_memory": (str | None, None, "Stop past this size, such as 4G. Default: 3/4 of memory."),
    "database": (str | None, None, "The URL of a SQL database."),
    "scheduler": (str | None, None, "Run independent parts on the Dask scheduler at this address."),
    "timings": (bool, False, "End standard error with the seconds of each phase, as JSON."),
}


def parse_size(text: str) -> int:
    """Bytes in "512M" or "4G". A bare number is megabytes."""
    match = re.fullmatch(r"(\d+(?:\.\d+)?) ?(?:([KMGT])(?:I?B)?)?", text.strip().upper())
    if not match or not float(match[1]):
        raise UsageError(f"{text!r} is not a size; write it like 512M or 4G")
    return int(float(match[1]) * 1024 ** " KMGT".index(match[2] or "M"))


def _run_options(given: dict[str, Any], monitor: Monitor) -> RunOptions:
    for name in ("jobs", "timeout"):
        if given[name] is not None and not given[name] > 0:
            raise UsageError(f"--{name} must be above zero")
    if given["max_memory"] is not None:
        given["max_memory"] = parse_size(given["max_memory"])
    chosen = {f.name: given[f.name] for f in fields(RunOptions) if given.get(f.name) is not None}
    return RunOptions(**chosen, monitor=monitor)


def shared_options(command: Callable[..., int | None]) -> Callable[..., None]:
    """Turn the keyword parameters `loading: LoadOptions` and `running: RunOptions` into flags.

    The command returns its exit status, or nothing for 0.
    """
    signature = inspect.signature(command, eval_str=True)
    own = dict(signature.parameters)
    loads, runs = bool(own.pop("loading", None)), bool(own.pop("running", None))
    shared = (_LOAD_OPTIONS if loads else {}) | (_RUN_OPTIONS if runs else {})
    for name, (kind, default, text) in shared.items():
        option = typer.Option(f"--{name.replace('_', '-')}", help=text)
        own[name] = inspect.Parameter(
            name,
            inspect.Parameter.KEYWORD_ONLY,
            default=default,
            annotation=Annotated[kind, option],
        )

    @wraps(command)
    def invoke(**arguments: Any) -> None:
        given = {name: arguments.pop(name) for name in shared}
        if loads:
            given["source"] = tuple(given["source"] or ())
            arguments["loading"] = LoadOptions(**{name: given[name] for name in _LOAD_OPTIONS})
        try:
            with StatusLine() as line, warnings.catch_warnings():
                warnings.showwarning = lambda message, *_, **__: line.warn(str(message))
                monitor = Monitor(line.show, line.warn)
                if runs:
                    arguments["running"] = _run_options(given, monitor)
                status = command(**arguments)
        except BrokenPipeError:
            status = 141  # typer would make this 1, which means "findings"
        if given.get("timings"):
            rounded = {phase: round(seconds, 4) for phase, seconds in monitor.seconds.items()}
            print(json.dumps(rounded), file=sys.stderr)
        raise typer.Exit(status or 0)

    setattr(invoke, "__signature__", signature.replace(parameters=list(own.values())))  # noqa: B010
    invoke.__annotations__ = {name: parameter.annotation for name, parameter in own.items()}
    return invoke
