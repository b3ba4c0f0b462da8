"""`ontologic query`"""

from dataclasses import replace
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.help import OUTPUT
from ontologic.cli.options import (
    Constants,
    Files,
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
    files: Files = None,
    show: Annotated[
        str | None, typer.Option(metavar="PREDICATE", help="Default: the last rule's head.")
    ] = None,
    rules: Rules = None,
    rule: RuleText = None,
    under: Annotated[
        str | None,
        typer.Option(metavar="EXPRESSION", help="Show what falls under a term or an expression."),
    ] = None,
    ecl: Annotated[
        str | None,
        typer.Option(metavar="EXPRESSION", help="Show the concepts of an expression constraint."),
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
    format: Annotated[str | None, format_option("text", "tsv", "csv", "json")] = None,
    output: Output = None,
    labels: Annotated[
        bool, typer.Option("--labels", help="Add columns of labels.", rich_help_panel=OUTPUT)
    ] = False,
    limit: Annotated[
        int | None, typer.Option(min=0, metavar="N", help="Show N rows.", rich_help_panel=OUTPUT)
    ] = None,
    stats: Annotated[
        bool, typer.Option("--stats", help="Show time and tuples by rule.", rich_help_panel=OUTPUT)
    ] = False,
    *,
    setup: "Setup",
) -> int:
    """Show the rows of a predicate, or the terms related to a term or a class expression.

    With --path, --from and --to, exits with 1 if there is no such path.
    """
    from ontologic.datalog.language.parameters import parse_parameters
    from ontologic.reports.answers import FORMATS, statistics_lines, write_answer
    from ontologic.services.queries.ask import Query, ask

    monitor, format = setup.monitor, choose_format(format, output, FORMATS)
    query = Query(
        show=show,
        rules=rules or [],
        text="\n".join(rule or ()),
        parameters=parse_parameters(constants or ()),
        under=under,
        ecl=ecl,
        related=related,
        ancestors=ancestors,
        descendants=descendants,
        inherited=inherited,
        path=path,
        start=start,
        end=end,
        inferred=inferred,
        relation=relation,
    )
    found = ask(replace(setup, options=replace(setup.options, statistics=stats)), files, query)
    with monitor.phase("write"):
        write_answer(found, output, format, limit, labels)
    if stats and monitor.rules:
        typer.echo("\n".join(statistics_lines(monitor.rules)), err=True)
    elif stats:
        monitor.warn("no statistics: no rule ran, or this engine keeps none; try --engine native")
    return int(start is not None and end is not None and not len(found))
