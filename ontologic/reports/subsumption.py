"""The result of `subsumes`, as a sentence or JSON."""

import json

from ontologic.ontology.owl.render import manchester
from ontologic.reports.caveats import caveat_field, result_output
from ontologic.services.classification.subsumption import Subsumption
from ontologic.support.files import File
from ontologic.support.text import printable

FORMATS = ("text", "json")
_SENTENCES = {
    "equivalent": "yes: {general} is equivalent to {specific}",
    "subsumes": "yes: {general} subsumes {specific}",
    "subsumed-by": "no: {general} does not subsume {specific}, but is subsumed by it",
    "not-subsumed": "no: {general} does not subsume {specific}",
}


def write_subsumption(answer: Subsumption, output: File | None, format: str) -> None:
    """Writes the outcome of a subsumption test in one of FORMATS."""
    with result_output(output, format, answer.caveat) as stream:
        stream.write((_json(answer) if format == "json" else _sentence(answer)) + "\n")


def _json(answer: Subsumption) -> str:
    return json.dumps(
        {
            "entailed": answer.entailed,
            "outcome": answer.outcome,
            "specific_unsatisfiable": answer.sub_unsatisfiable,
            "consistent": answer.consistent,
            "complete": answer.complete,
            **caveat_field(answer.caveat),
        }
    )


def _sentence(answer: Subsumption) -> str:
    labels = answer.ontology.terms.labels
    general, specific = (
        manchester(side, labels) if isinstance(side, str) else f"({manchester(side, labels)})"
        for side in (answer.super, answer.sub)
    )
    template = _SENTENCES[answer.outcome]
    if not answer.consistent:
        template += ", because the ontology is inconsistent"
    elif answer.sub_unsatisfiable:
        template += ", which is unsatisfiable"
    return printable(template.format(general=general, specific=specific))
