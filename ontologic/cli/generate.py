"""`ontologic generate`: seeded synthetic ontologies."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.help import App
from ontologic.cli.options import Output
from ontologic.cli.setup import with_setup
from ontologic.support.errors import UsageError
from ontologic.support.files import binary_output, text_output
from ontologic.support.plugins import adapter

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

command = App()

Seed = Annotated[int, typer.Option(min=0, help="The same seed gives the same file.")]
_SUFFIXES = {".tsv": "tsv", ".ofn": "functional", ".ttl": "turtle", ".zip": "rf2"}
_ALIASES = {"ofn": "functional", "owl": "functional", "ttl": "turtle"}


def _format(given: str | None, output: Path | None, offered: tuple[str, ...]) -> str:
    """The one given, or that of the file's suffix, or else the first on offer."""
    suffix = output.suffix.lower() if output else ""
    name = given or _SUFFIXES.get(suffix) or suffix[1:] or offered[0]
    name = _ALIASES.get(name, name)
    if name not in offered:
        wrong = f"--format {given}" if given else f"a {suffix} file"
        raise UsageError(f"cannot write {wrong}; choose --format {' or '.join(offered)}")
    return name


@command.command()
def dag(
    nodes: Annotated[int, typer.Option(help="N, the number of classes.")] = 1000,
    edges: Annotated[
        int | None, typer.Option(help="E, the number of is-a edges. Default: N + N/10.")
    ] = None,
    min_children: Annotated[int, typer.Option(help="Cmin, in the tree.")] = 2,
    max_children: Annotated[int, typer.Option(help="Cmax, in the tree.")] = 5,
    seed: Seed = 1,
    format: Annotated[
        str | None, typer.Option(help="tsv, functional or turtle. Default: by the suffix of -o.")
    ] = None,
    output: Output = None,
) -> None:
    """A random hierarchy: a tree, plus extra edges that close no cycle."""
    from ontologic.services.generation.random_dag import random_dag, random_edges

    chosen = _format(format, output, ("tsv", "functional", "turtle"))
    if edges is None:
        edges = min(nodes + nodes // 10, nodes * (nodes - 1) // 2)
    if chosen == "tsv":
        children, parents = random_edges(nodes, edges, min_children, max_children, seed).T.tolist()
        with text_output(output) as text:
            text.write("child\tparent\n")
            text.writelines(map("n:{}\tn:{}\n".format, children, parents))
    else:
        ontology = random_dag(nodes, edges, min_children, max_children, seed)
        with binary_output(output) as stream:
            adapter("writers", chosen).write(ontology, stream)


@command.command()
@with_setup(loads=False)
def clinical(
    concepts: Annotated[int, typer.Option(help="The number of concepts.")] = 10_000,
    seed: Seed = 1,
    format: Annotated[
        str | None, typer.Option(help="functional, turtle or rf2. Default: by the suffix of -o.")
    ] = None,
    output: Output = None,
    *,
    setup: "Setup",
) -> None:
    """A made-up terminology with role groups, as OWL or as a classified RF2 release."""
    running = setup.options
    from ontologic.services.generation.clinical import clinical_terminology, with_released_view
    from ontologic.support.gc import collector_paused

    chosen = _format(format, output, ("functional", "turtle", "rf2"))
    if chosen == "rf2" and output is None and sys.stdout.isatty():
        raise UsageError("an RF2 release is a zip; name it with -o")
    with collector_paused(), binary_output(output) as stream:
        with running.monitor.phase("load"):
            ontology = clinical_terminology(concepts, seed)
        if chosen == "rf2":
            with_released_view(ontology, running)
        with running.monitor.phase("write"):
            adapter("writers", chosen).write(ontology, stream)
