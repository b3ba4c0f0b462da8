"""`ontologic why`"""

import json
from typing import Annotated

import typer

from ontologic.cli.common import Files, Output, shared_options
from ontologic.cli.rule_options import (
    Config,
    Constants,
    Inferred,
    NoConfig,
    Relation,
    Rules,
    refuse_overwriting,
    rule_paths,
)
from ontologic.datalog.options import RunOptions
from ontologic.loading.options import LoadOptions
from ontologic.reports.formats import choose_format
from ontologic.support.files import text_output
from ontologic.support.text import printable


@shared_options
def command(
    files: Files,
    fact: Annotated[str, typer.Argument(help="Such as 'ancestor(nucleus, GO:0005575)'.")],
    rules: Rules = None,
    rule: Annotated[
        list[str] | None, typer.Option(metavar="TEXT", help="Rules, written out.")
    ] = None,
    constants: Constants = None,
    inferred: Inferred = None,
    relation: Relation = None,
    limit: Annotated[
        int, typer.Option(min=1, metavar="N", help="Prove N of the facts that match a _.")
    ] = 10,
    format_name: Annotated[str | None, typer.Option("--format", help="text or json.")] = None,
    output: Output = None,
    config: Config = None,
    no_config: NoConfig = False,
    *,
    loading: LoadOptions,
    running: RunOptions,
) -> int:
    """Show a smallest proof of FACT. Exits with 1 if it does not hold."""
    from ontologic.datalog.language.parameters import parse_parameters
    from ontologic.knowledge.base import Derivation
    from ontologic.loading.load import load_files
    from ontologic.services.checks.configuration import find_configuration
    from ontologic.services.proofs.why import answer, parse_question
    from ontologic.services.queries.query import rule_texts

    project, question = find_configuration(config, no_config), parse_question(fact)
    format_name = choose_format(format_name, output, ("text", "json"))
    refuse_overwriting(output, [*files, *(rules or ()), project.path])
    texts = rule_texts(rule_paths(rules, project.rules), "\n".join(rule or ()))
    parameters = {**project.parameters, **parse_parameters(constants or ())}
    inferred = project.inferred and not relation if inferred is None else inferred
    ontology = load_files(files, project.loading(loading), running.monitor)
    derivation = Derivation(ontology, running, texts, parameters, inferred, relation)
    proofs, matches = answer(question, derivation, limit)

    with running.monitor.phase("write"), text_output(output) as stream:
        if format_name == "json":
            shown = [proof.as_json() for proof in proofs]
            found = {"holds": bool(matches), "matches": matches, "proofs": shown}
            stream.write(json.dumps(found, indent=2) + "\n")
        else:
            blocks = ["\n".join(proof.lines()) for proof in proofs]
            if matches > len(proofs):
                blocks.append(f"{len(proofs):,} of {matches:,} facts are shown; see --limit")
            stream.write(("\n\n".join(blocks) or f"{printable(fact)} does not hold") + "\n")
    return 0 if matches else 1
