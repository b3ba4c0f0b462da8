"""`ontologic query`"""

from dataclasses import replace
from typing import Annotated

import typer

from ontologic.cli.common import Output, shared_options
from ontologic.cli.rule_options import (
    Config,
    Constants,
    Inferred,
    NoConfig,
    ProjectFiles,
    Relation,
    Rules,
    input_files,
    refuse_overwriting,
    rule_paths,
)
from ontologic.datalog.options import RunOptions
from ontologic.loading.options import LoadOptions
from ontologic.reports.formats import choose_format
from ontologic.support.errors import UsageError
from ontologic.support.files import text_output


@shared_options
def command(
    files: ProjectFiles = None,
    show: Annotated[
        str | None, typer.Option(metavar="PREDICATE", help="Default: the last rule's head.")
    ] = None,
    rules: Rules = None,
    rule: Annotated[
        list[str] | None, typer.Option(metavar="TEXT", help="Rules, written out.")
    ] = None,
    under: Annotated[
        str | None,
        typer.Option(metavar="EXPRESSION", help="Show what falls under a term or an expression."),
    ] = None,
    related: Annotated[
        bool, typer.Option("--related", help="With --under: add mapped and replaced terms.")
    ] = False,
    ancestors: Annotated[
        str | None, typer.Option(metavar="TERM", help="Show the classes above a term.")
    ] = None,
    descendants: Annotated[
        str | None, typer.Option(metavar="TERM", help="Show the classes below a term.")
    ] = None,
    inherited: Annotated[
        str | None,
        typer.Option(metavar="TERM", help="Show a term's relationships, own and inherited."),
    ] = None,
    path: Annotated[
        str | None,
        typer.Option(metavar="EXPRESSION", help="Show what a path joins: has_location/part_of+."),
    ] = None,
    start: Annotated[
        str | None, typer.Option("--from", metavar="TERM", help="With --path: where it starts.")
    ] = None,
    end: Annotated[
        str | None, typer.Option("--to", metavar="TERM", help="With --path: where it ends.")
    ] = None,
    constants: Constants = None,
    inferred: Inferred = None,
    relation: Relation = None,
    format_name: Annotated[
        str | None, typer.Option("--format", help="text, tsv, csv or json.")
    ] = None,
    output: Output = None,
    labels: Annotated[bool, typer.Option("--labels", help="Add columns of labels.")] = False,
    limit: Annotated[int | None, typer.Option(min=0, metavar="N", help="Show N rows.")] = None,
    stats: Annotated[bool, typer.Option("--stats", help="Show time and tuples by rule.")] = False,
    config: Config = None,
    no_config: NoConfig = False,
    *,
    loading: LoadOptions,
    running: RunOptions,
) -> int:
    """Show the rows of a predicate, or the terms related to a term or a class expression.

    With --path, --from and --to, exits with 1 if there is no such path.
    """
    from ontologic.datalog.language.parameters import parse_parameters
    from ontologic.knowledge.base import Derivation
    from ontologic.loading.load import load_files
    from ontologic.reports import answers as answer_formats
    from ontologic.services.checks.configuration import find_configuration
    from ontologic.services.queries.query import Answer, answer, default_predicate, rule_texts
    from ontologic.services.queries.question import Question

    monitor, project = running.monitor, find_configuration(config, no_config)
    running = replace(running, statistics=stats)
    files = input_files(files, project.inputs)
    format_name = choose_format(format_name, output, answer_formats.FORMATS)
    refuse_overwriting(output, [*files, *(rules or ()), project.path])
    if related and under is None:
        raise UsageError("--related widens --under; give both")
    if path is None and (start, end) != (None, None):
        raise UsageError("--from and --to are the ends of --path; give that too")
    kinds = {"ancestors": ancestors, "descendants": descendants, "inherited": inherited}
    asked = {kind: text for kind, text in (kinds | {"path": path}).items() if text is not None}
    if len(asked) + (under is not None) > 1:
        raise UsageError("give one of --ancestors, --descendants, --inherited, --path and --under")
    if inferred is None:
        inferred = project.inferred and not relation
    if asked:
        kind, text = asked.popitem()
        if show or rules or rule or constants:
            raise UsageError(f"--{kind} takes no --show, --rules, --rule or --const")
        from ontologic.services.queries.navigate import navigate

        question = Question(kind, text, start, end, relation, inferred)
        found, facts = navigate(files, question, project.loading(loading), running)
    elif under is not None:
        if show or rules or rule or relation or constants:
            raise UsageError("--under takes no --show, --rules, --rule, --const or --relation")
        from ontologic.services.classification import subsumption

        ontology = load_files(files, project.loading(loading), monitor)
        table = subsumption.under(ontology, under, running, related=related)
        found, facts = Answer("under", tuple(subsumption.UNDER_COLUMNS), table), ontology.facts
    else:
        text = "\n".join(rule or ())
        texts = rule_texts(rule_paths(rules, project.rules), text)
        show = show or default_predicate(rule_texts(rules or (), text))
        parameters = {**project.parameters, **parse_parameters(constants or ())}
        ontology = load_files(files, project.loading(loading), monitor)
        found = answer(Derivation(ontology, running, texts, parameters, inferred, relation), show)
        facts = ontology.facts

    with monitor.phase("write"), text_output(output) as stream:
        if labels and format_name != "text":
            found = answer_formats.with_labels(found, facts)
        answer_formats.write_answer(found, facts, stream, format_name, limit)
    if stats and monitor.rules:
        typer.echo("\n".join(answer_formats.statistics_lines(monitor.rules)), err=True)
    elif stats:
        monitor.warn("no statistics: no rule ran, or this engine keeps none; try --engine native")
    return int(start is not None and end is not None and not len(found))
