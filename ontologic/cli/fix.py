"""`ontologic fix`: removes redundant is-a edges."""

import os
import sys
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.options import Output
from ontologic.cli.setup import with_setup
from ontologic.support.errors import UsageError
from ontologic.support.files import binary_output
from ontologic.support.text import printable

if TYPE_CHECKING:
    from ontologic.services.fixing.fix import Fix
    from ontologic.services.project.setup import Setup


@with_setup()
def command(
    file: Annotated[str, typer.Argument(metavar="FILE", help="An OBO or functional-syntax file.")],
    write: Annotated[bool, typer.Option("--write", help="Edit the file in place.")] = False,
    annotated: Annotated[
        bool,
        typer.Option("--annotated", help="Remove annotated edges too, with their annotations."),
    ] = False,
    output: Output = None,
    *,
    setup: "Setup",
) -> None:
    """Remove redundant is-a edges, and nothing else. Shows a diff unless --write is given."""
    loading, running = setup.loading, setup.options
    from ontologic.services.fixing.fix import plan_fix

    if output and output.exists() and os.path.exists(file) and output.samefile(file):
        raise UsageError(f"-o would replace {file} with a diff; use --write to edit it")
    fix = plan_fix(file, loading, running, annotated)
    with running.monitor.phase("write"):
        if output or not write:
            with binary_output(output) as stream:
                stream.write(fix.diff())
        if write:
            fix.write()
    print(*map(printable, _summary(fix, write)), sep="\n", file=sys.stderr)


def _count(number: int, one: str, many: str) -> str:
    return f"{number:,} {one if number == 1 else many}"


def _summary(fix: "Fix", written: bool) -> list[str]:
    from ontologic.services.fixing.fix import ANNOTATED, EMBEDDED, IMPORTED

    edges = _count(len(fix.removed), "redundant is-a edge", "redundant is-a edges")
    verb = "removed" if written else "--write would remove"
    done = f"{verb} {edges}; the closure stays {_count(fix.closure, 'pair', 'pairs')}"
    lines = [f"{fix.path}: {done if fix.removed else 'nothing to remove'}"]
    reasons = {
        ANNOTATED: "with annotations; --annotated removes those too",
        IMPORTED: "in imported files",
        EMBEDDED: "in the owl-axioms header",
    }
    for reason, why in reasons.items():
        if fix.kept[reason]:
            lines.append(f"kept {_count(fix.kept[reason], 'edge', 'edges')} {why}")
    if fix.on_cycles:
        classes = _count(fix.on_cycles, "class lies", "classes lie")
        lines.append(f"{classes} on cycles, which are left alone; see `check --only cycle`")
    return lines
