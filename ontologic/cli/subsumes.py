"""`ontologic subsumes`."""

import json
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.options import Files, Output
from ontologic.cli.setup import with_setup
from ontologic.support.errors import UsageError
from ontologic.support.files import text_output
from ontologic.support.text import printable

if TYPE_CHECKING:
    from ontologic.services.classification.subsumption import Comparison
    from ontologic.services.project.setup import Setup

_OUTCOMES = {
    (True, True): ("equivalent", "yes: {general} is equivalent to {specific}"),
    (True, False): ("subsumes", "yes: {general} subsumes {specific}"),
    (False, True): (
        "subsumed-by",
        "no: {general} does not subsume {specific}, but is subsumed by it",
    ),
    (False, False): ("not-subsumed", "no: {general} does not subsume {specific}"),
}


@with_setup()
def command(
    files: Files,
    general: Annotated[str, typer.Argument(help="The superclass, in Manchester syntax.")],
    specific: Annotated[str, typer.Argument(help="The subclass, in Manchester syntax.")],
    output: Output = None,
    format: Annotated[str, typer.Option("--format", help="text or json.")] = "text",
    *,
    setup: "Setup",
) -> int:
    """Say whether GENERAL subsumes SPECIFIC. Exits with 1 if it does not."""
    loading, running = setup.loading, setup.options
    from ontologic.loading.load import load_files
    from ontologic.services.classification.subsumption import compare

    if format not in ("text", "json"):
        raise UsageError(f"unknown format {format!r}; the formats are text, json")
    ontology = load_files(setup.inputs(files), loading, running.monitor)
    answer = compare(ontology, general, specific, running)
    with running.monitor.phase("write"), text_output(output) as stream:
        text = _json(answer) if format == "json" else _sentence(answer, ontology.terms.labels)
        stream.write(text + "\n")
    return 0 if answer.subsumes else 1


def _json(answer: "Comparison") -> str:
    return json.dumps(
        {
            "entailed": answer.subsumes,
            "outcome": _OUTCOMES[answer.subsumes, answer.subsumed_by][0],
            "specific_unsatisfiable": answer.specific_unsatisfiable,
            "consistent": answer.consistent,
            "complete": answer.complete,
        }
    )


def _sentence(answer: "Comparison", labels: dict[str, str]) -> str:
    from ontologic.ontology.owl.render import manchester

    general, specific = (
        manchester(side, labels) if isinstance(side, str) else f"({manchester(side, labels)})"
        for side in (answer.general, answer.specific)
    )
    template = _OUTCOMES[answer.subsumes, answer.subsumed_by][1]
    if not answer.consistent:
        template += ", because the ontology is inconsistent"
    elif answer.specific_unsatisfiable:
        template += ", which is unsatisfiable"
    return printable(template.format(general=general, specific=specific))
