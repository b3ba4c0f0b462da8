"""`ontologic classify`"""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.help import OUTPUT
from ontologic.cli.options import Files, Output, format_option
from ontologic.cli.setup import with_setup
from ontologic.reports.formats import choose_format
from ontologic.support.errors import UsageError

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

_FORMATS = ("summary", "tree", "tsv", "closure", "json", "functional", "turtle", "discovery", "rf2")
_TREE = "Tree"


@with_setup()
def command(
    files: Files = None,
    root: Annotated[
        list[str] | None,
        typer.Option(metavar="TERM", help="Start the tree at this class.", rich_help_panel=_TREE),
    ] = None,
    depth: Annotated[
        int | None,
        typer.Option(min=0, help="Show this many levels under the roots.", rich_help_panel=_TREE),
    ] = None,
    format: Annotated[str | None, format_option(*_FORMATS)] = None,
    output: Output = None,
    iris: Annotated[
        bool, typer.Option("--iris", help="Write IRIs in place of CURIEs.", rich_help_panel=OUTPUT)
    ] = False,
    with_stated: Annotated[
        bool,
        typer.Option(
            "--with-stated",
            help="functional, turtle: also write all that was stated.",
            rich_help_panel=OUTPUT,
        ),
    ] = False,
    *,
    setup: "Setup",
) -> int:
    """Compute the inferred hierarchy. Exits with 1 if the ontology is inconsistent."""
    from ontologic.ontology.model import NOTHING, THING
    from ontologic.reports.taxonomy import FORMATS, RELATIONS, TaxonomyStyle, write_taxonomy
    from ontologic.services.classification.classify import classify

    as_tree = bool(root) or depth is not None
    format = choose_format(
        format, output, ("tree",) if as_tree and not format else (*FORMATS, "rf2")
    )
    if as_tree and format != "tree":
        raise UsageError("--root and --depth go with --format tree")
    if with_stated and format not in ("functional", "turtle"):
        raise UsageError("--with-stated goes with --format functional or turtle")
    if format == "rf2":
        return _write_changes(files, output, setup)
    knowledge = setup.knowledge(files)
    roots = [knowledge.ontology.terms.resolve(term) for term in root or ()]
    taxonomy = classify(knowledge, RELATIONS[format])
    if roots and (others := set(roots) - {THING, NOTHING, *taxonomy.classes}):
        raise UsageError(f"--root takes a class, and {min(others)} is not one")
    if not taxonomy.consistent:
        setup.monitor.warn("the ontology is inconsistent; `ontologic explain` can show why")
    with setup.monitor.phase("write"):
        write_taxonomy(taxonomy, output, format, TaxonomyStyle(iris, roots, depth, with_stated))
    return 0 if taxonomy.consistent else 1


def _write_changes(files: Files, output: Output, setup: "Setup") -> int:
    from ontologic.reports.relationship_changes import write_changes
    from ontologic.services.classification.relationship_changes import relationship_changes

    if output is None and sys.stdout.isatty():
        raise UsageError("changes in RF2 are a zip; name it with -o")
    changes = relationship_changes(setup.knowledge(files))
    with setup.monitor.phase("write"):
        write_changes(changes, output)
    return 0
