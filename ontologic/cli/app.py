"""The `ontologic` command: finds the subcommand, and turns failures into exit statuses."""

import errno
import gc
import os
import sys
from contextlib import suppress
from importlib import import_module
from typing import Annotated

import typer

from ontologic import __version__
from ontologic.cli.help import App
from ontologic.support.allocation import tune_allocation
from ontologic.support.errors import OntologicError, UsageError
from ontologic.support.text import printable

# Each is a module of this package with `command`, a function or an App.
COMMANDS = {
    "Audit": {
        "init": "Write an ontologic.toml.",
        "check": "Audit an ontology and report findings.",
        "diff": "Show what an edit changed, and what follows from it.",
        "suggest": "Rank the is-a edges that may be missing.",
        "fix": "Remove redundant is-a edges from a file.",
        "rules": "List, show, create, test and translate rules.",
        "query": "Show what rules derive, or the terms related to a term.",
        "why": "Show a smallest proof of any derived fact.",
    },
    "Reason": {
        "classify": "Compute the inferred hierarchy.",
        "subsumes": "Say whether one class expression subsumes another.",
        "explain": "Show the axioms behind a subsumption, and how to repair it.",
        "module": "Extract the part of an ontology that bears on some terms.",
    },
    "Research": {
        "lattice": "Count and show non-lattice pairs, and suggest fixes.",
        "evolution": "Compare versions of an ontology.",
        "numi": "Find one pair's bounds with the SPARQL baseline.",
        "generate": "Make a synthetic ontology.",
        "bench": "Compare engines on the same rules.",
    },
    "Tools": {
        "store": "Write an ontology to a SQL database.",
        "cache": "Show or clear the cache.",
    },
}
# What takes the place of each of ROBOT's commands, for those who type one.
_FOR_ROBOT = {
    "report": "check FILE [--profile profile.txt]",
    "verify": "check FILE --sparql QUERY.rq",
    "reason": "check FILE --only logic` to test, or `ontologic classify FILE",
    "reduce": "fix FILE",
    "validate-profile": "check FILE --only owl-dl --fail-on warning",
    "extract": "module FILE TERM...",
}
_OUT_OF_RESOURCES = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.ENOMEM, errno.EMFILE)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"ontologic {__version__}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Audit ontologies with logic programs."""


def build_app(arguments: list[str]) -> typer.Typer:
    """Imports only the command that the arguments name, which keeps start-up short."""
    if arguments and (ours := _FOR_ROBOT.get(arguments[0])):
        raise UsageError(f"{arguments[0]} is a command of ROBOT; here, use `ontologic {ours}`")
    app = App()
    app.callback()(_root)
    if "_ONTOLOGIC_COMPLETE" in os.environ:
        typed = os.environ.get("COMP_WORDS") or os.environ.get("_TYPER_COMPLETE_ARGS", "")
        arguments = typed.split()[1:]
    for job, commands in COMMANDS.items():
        for name, summary in commands.items():
            is_named = name in arguments[:2]
            command = import_module(f"ontologic.cli.{name}").command if is_named else lambda: None
            if isinstance(command, typer.Typer):
                app.add_typer(command, name=name, help=summary, rich_help_panel=job)
            else:
                app.command(name, short_help=summary, rich_help_panel=job)(command)
    return app


def _fail(message: str, status: int) -> int:
    with suppress(OSError):
        print("error: " + "\n".join(map(printable, message.split("\n"))), file=sys.stderr)
    return status


def run(arguments: list[str]) -> int:
    """Run a command line and return its exit status."""
    try:
        try:
            build_app(arguments)(arguments, prog_name="ontologic")
        except SystemExit as stop:
            sys.stdout.flush()
            return int(stop.code or 0)
    except OntologicError as error:
        return _fail(str(error), error.exit_status)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        return 141
    except MemoryError:
        return _fail("out of memory", 3)
    except OSError as error:
        cause = f"{error.filename}: {error.strerror}" if error.filename else error.strerror
        cause = cause or str(error)
        return _fail(cause, 3 if error.errno in _OUT_OF_RESOURCES else 2)
    except Exception as error:
        if os.environ.get("ONTOLOGIC_DEBUG"):
            raise
        return _fail(f"internal error: {error!r}; set ONTOLOGIC_DEBUG=1 for the traceback", 3)
    return 0


def main() -> None:
    # Axioms and rows hold no cycles, and there are millions: collecting them only costs time.
    gc.set_threshold(200_000, 50, 100)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # idle threads of numpy's spin at its import
    tune_allocation()
    status = run(sys.argv[1:])
    for stream in sys.stdout, sys.stderr:
        with suppress(OSError, ValueError, AttributeError):
            stream.flush()
    os._exit(status)  # freeing a large ontology object by object takes seconds
