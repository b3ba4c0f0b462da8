"""`ontologic why`"""

from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.options import (
    Constants,
    Inferred,
    Output,
    Relation,
    Rules,
    RuleText,
    format_option,
)
from ontologic.cli.setup import with_setup
from ontologic.reports.formats import choose_format

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup


@with_setup()
def command(
    arguments: Annotated[
        list[str],
        typer.Argument(
            metavar="[FILE]... FACT",
            help="Ontology files, then a fact such as 'ancestor(nucleus, GO:0005575)'.",
        ),
    ],
    limit: Annotated[
        int, typer.Option(min=1, metavar="N", help="Prove N of the facts that match a _.")
    ] = 10,
    rules: Rules = None,
    rule: RuleText = None,
    constants: Constants = None,
    inferred: Inferred = None,
    relation: Relation = None,
    format: Annotated[str | None, format_option("text", "json")] = None,
    output: Output = None,
    *,
    setup: "Setup",
) -> int:
    """Show a smallest proof of FACT, or why it does not hold, which exits with 1."""
    from ontologic.datalog.language.parameters import parse_parameters
    from ontologic.reports.proofs import FORMATS, write_proofs
    from ontologic.services.proofs.why import parse_question, why

    *files, fact = arguments
    question, format = parse_question(fact), choose_format(format, output, FORMATS)
    texts = setup.rule_texts(rules, "\n".join(rule or ()))
    parameters = parse_parameters(constants or ())
    knowledge = setup.knowledge(files, setup.hierarchy(inferred, relation), texts, parameters)
    found = why(knowledge, question, limit)
    with setup.monitor.phase("write"):
        write_proofs(found, output, format)
    return 0 if found else 1
