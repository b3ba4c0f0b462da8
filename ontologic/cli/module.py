"""`ontologic module`"""

import os
import re
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.options import Output, format_option
from ontologic.cli.setup import with_setup
from ontologic.reports.formats import choose_format
from ontologic.support.errors import UsageError

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup


@with_setup()
def command(
    arguments: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[FILE] TERM...",
            help="An ontology file (default: the configured), then ids, IRIs or labels.",
        ),
    ] = None,
    term_file: Annotated[
        Path | None, typer.Option(help="A file with a term on each line; # starts a comment.")
    ] = None,
    merge: Annotated[
        list[str] | None, typer.Option(metavar="FILE", help="Another ontology file to read.")
    ] = None,
    format: Annotated[str | None, format_option("functional", "turtle")] = None,
    output: Output = None,
    *,
    setup: "Setup",
) -> None:
    """Write the axioms that can bear on the superclasses of the terms, as an ontology."""
    from ontologic.reports.ontology import FORMATS, write_ontology
    from ontologic.services.explanation.explainer import Explainer

    format, terms = choose_format(format, output, FORMATS), list(arguments or ())
    starts_with_file = terms and (not setup.project.inputs or _names_a_file(terms[0]))
    files = setup.inputs(terms.pop(0) if starts_with_file else None)
    terms += _listed(term_file) if term_file else []
    if not terms:
        raise UsageError("name at least one term")
    module = Explainer(setup.knowledge([*files, *(merge or ())])).module(*terms)
    with setup.monitor.phase("write"):
        write_ontology(module, output, format)


def _names_a_file(word: str) -> bool:
    """Whether an argument is a path, standard input or the URL of a store, and so no term."""
    return os.path.exists(word) or word == "-" or bool(re.match(r"(?!https?:)[\w+]+://", word))


def _listed(path: Path) -> list[str]:
    from ontologic.loading.source import read_text

    lines = (re.sub(r"(^|\s)#.*", "", line).strip() for line in read_text(path).splitlines())
    return list(filter(None, lines))
