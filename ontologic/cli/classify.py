"""`ontologic classify`."""

from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.options import Files, Output
from ontologic.cli.setup import with_setup
from ontologic.support.errors import UsageError

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

_FORMATS = (
    "summary, tree, tsv, closure, json, functional, turtle or discovery. "
    "Default: by the suffix of -o, or summary."
)


@with_setup()
def command(
    files: Files = None,
    output: Output = None,
    format: Annotated[str | None, typer.Option("--format", help=_FORMATS)] = None,
    iris: Annotated[bool, typer.Option("--iris", help="Write IRIs in place of CURIEs.")] = False,
    root: Annotated[
        list[str] | None, typer.Option(metavar="TERM", help="Start the tree at this class.")
    ] = None,
    depth: Annotated[
        int | None, typer.Option(min=0, help="Show this many levels under the tree's roots.")
    ] = None,
    with_stated: Annotated[
        bool,
        typer.Option("--with-stated", help="functional, turtle: also write all that was stated."),
    ] = False,
    *,
    setup: "Setup",
) -> int:
    """Compute the inferred hierarchy. Exits with 1 if the ontology is inconsistent."""
    loading, running = setup.loading, setup.options
    from ontologic.loading.load import load_files
    from ontologic.ontology.model import NOTHING, THING
    from ontologic.reports.taxonomy.formats import FORMATS, Layout, choose_format, write
    from ontologic.services.classification.classify import derive_taxonomy

    chosen = choose_format(format, output, bool(root) or depth is not None)
    if with_stated and chosen not in ("functional", "turtle"):
        raise UsageError("--with-stated goes with --format functional or turtle")
    ontology = load_files(setup.inputs(files), loading, running.monitor)
    roots = [ontology.terms.resolve(term) for term in root or ()]
    taxonomy = derive_taxonomy(ontology, FORMATS[chosen], running)
    if roots and (others := set(roots) - {THING, NOTHING, *taxonomy.classes}):
        raise UsageError(f"--root takes a class, and {min(others)} is not one")
    if not taxonomy.consistent:
        running.monitor.warn("the ontology is inconsistent; `ontologic explain` can show why")
    with running.monitor.phase("write"):
        write(taxonomy, Layout(chosen, iris, roots, depth, with_stated), output)
    return 0 if taxonomy.consistent else 1
