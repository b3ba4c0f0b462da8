"""`ontologic generate`: seeded synthetic ontologies."""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.help import App
from ontologic.cli.options import Output, format_option
from ontologic.cli.setup import with_setup
from ontologic.loading.protocols import WRITERS
from ontologic.reports.formats import choose_format
from ontologic.support.errors import UsageError
from ontologic.support.files import binary_output

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

command = App()

Seed = Annotated[int, typer.Option(min=0, help="The same seed gives the same file.")]
_DAG_FORMATS = ("tsv", "functional", "turtle")
_CLINICAL_FORMATS = ("functional", "turtle", "rf2")


@command.command()
@with_setup(loads=False, runs=False)
def dag(
    nodes: Annotated[int, typer.Option(help="N, the number of classes.")] = 1000,
    edges: Annotated[
        int | None, typer.Option(help="E, the number of is-a edges. Default: N + N/10.")
    ] = None,
    min_children: Annotated[int, typer.Option(help="Cmin, in the tree.")] = 2,
    max_children: Annotated[int, typer.Option(help="Cmax, in the tree.")] = 5,
    seed: Seed = 1,
    format: Annotated[str | None, format_option(*_DAG_FORMATS)] = None,
    output: Output = None,
    *,
    setup: "Setup",
) -> None:
    """A random hierarchy: a tree, plus extra edges that close no cycle."""
    from ontologic.reports.edges import write_edges
    from ontologic.services.generation.random_dag import random_dag, random_edges

    format = choose_format(format, output, _DAG_FORMATS)
    if format == "tsv":
        write_edges(random_edges(nodes, edges, min_children, max_children, seed), output)
    else:
        ontology = random_dag(nodes, edges, min_children, max_children, seed)
        with binary_output(output) as stream:
            WRITERS.new(format).write(ontology, stream)


@command.command()
@with_setup(loads=False)
def clinical(
    concepts: Annotated[int, typer.Option(help="The number of concepts.")] = 10_000,
    seed: Seed = 1,
    format: Annotated[str | None, format_option(*_CLINICAL_FORMATS)] = None,
    output: Output = None,
    *,
    setup: "Setup",
) -> None:
    """A made-up terminology with role groups, as OWL or as a classified RF2 release."""
    from ontologic.services.generation.clinical import add_released_view, clinical_terminology
    from ontologic.support.gc import collector_paused

    format = choose_format(format, output, _CLINICAL_FORMATS)
    if format == "rf2" and output is None and sys.stdout.isatty():
        raise UsageError("an RF2 release is a zip; name it with -o")
    with collector_paused(), binary_output(output) as stream:
        with setup.monitor.phase("load"):
            ontology = clinical_terminology(concepts, seed, mrcm=format == "rf2")
        if format == "rf2":
            add_released_view(setup.knowledge(ontology))
        with setup.monitor.phase("write"):
            WRITERS.new(format).write(ontology, stream)
