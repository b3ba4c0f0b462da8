"""`ontologic rules`"""

import shlex
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from ontologic.cli.common import Output, shared_options
from ontologic.cli.rule_options import Config, NoConfig, Rules, complete_check, rule_paths
from ontologic.cli.translate import translate
from ontologic.datalog.options import RunOptions
from ontologic.reports.formats import choose_format
from ontologic.support.files import text_output
from ontologic.support.text import printable

command = typer.Typer(no_args_is_help=True, rich_markup_mode=None)

_Format = Annotated[str | None, typer.Option("--format", help="text, json or markdown.")]


def _own_rules(given: list[str] | None, config: Path | None, no_config: bool) -> list[str]:
    from ontologic.services.checks.configuration import find_configuration, usual_rules

    project = find_configuration(config, no_config)
    if project.path or given or no_config:
        return rule_paths(given, project.rules)
    return usual_rules(Path())


def _write(lines: Iterable[str], output: Path | None = None) -> None:
    with text_output(output) as stream:
        stream.writelines(f"{line}\n" for line in lines)


@command.command("list")
@shared_options
def list_checks(
    rules: Rules = None,
    format_name: _Format = None,
    output: Output = None,
    config: Config = None,
    no_config: NoConfig = False,
) -> None:
    """List the built-in checks and your own."""
    from ontologic.knowledge.rules import read_rule_files
    from ontologic.reports.reference import FORMATS, check_list
    from ontologic.services.checks.catalogue import Catalogue

    texts = read_rule_files(_own_rules(rules, config, no_config))
    catalogue = Catalogue(texts)
    checks = [catalogue[name] for name in catalogue.ids]
    _write(check_list(checks, texts, choose_format(format_name, output, FORMATS)), output)


@command.command("show")
@shared_options
def show(
    name: Annotated[str, typer.Argument(metavar="ID", autocompletion=complete_check)],
    rules: Rules = None,
    config: Config = None,
    no_config: NoConfig = False,
) -> None:
    """Print the rule file of a check, or of a built-in predicate."""
    from ontologic.datalog.language.library import library_predicates, library_texts
    from ontologic.knowledge.rules import read_rule_files
    from ontologic.services.checks.catalogue import Catalogue

    texts = read_rule_files(_own_rules(rules, config, no_config))
    catalogue = Catalogue(texts)
    file = library_predicates().get(name.partition("/")[0])
    if file is None or name.replace("_", "-") in catalogue.ids:
        file = catalogue[name].file
    text = (library_texts() | texts)[file]
    _write(map(printable, [f"% {file}", *text.expandtabs(4).rstrip().split("\n")]))


@command.command("vocabulary")
@shared_options
def show_vocabulary(
    rules: Rules = None,
    format_name: _Format = None,
    output: Output = None,
    config: Config = None,
    no_config: NoConfig = False,
) -> None:
    """List the facts, predicates and functions that rules can use."""
    from ontologic.knowledge.rules import read_rule_files
    from ontologic.reports.reference import FORMATS, word_list
    from ontologic.services.checks.vocabulary import vocabulary

    sections = vocabulary(read_rule_files(_own_rules(rules, config, no_config)))
    _write(word_list(sections, choose_format(format_name, output, FORMATS)), output)


@command.command("new")
@shared_options
def new(
    name: Annotated[str, typer.Argument(metavar="ID", help="Such as single-child.")],
    folder: Annotated[
        Path | None, typer.Option(help="Default: the first configured one, or checks.")
    ] = None,
    config: Config = None,
    no_config: NoConfig = False,
) -> None:
    """Write a working check with an example, for you to change."""
    from ontologic.services.checks.catalogue import Catalogue
    from ontologic.services.checks.configuration import CHECKS_FOLDER, find_configuration
    from ontologic.services.checks.starters import write_check

    project = find_configuration(config, no_config)
    configured = [Path(each) for each in project.rules if not each.endswith(".lp")]
    usual = (project.path.parent if project.path else Path()) / CHECKS_FOLDER
    folder = folder or (configured[0] if configured else usual)
    written = write_check(name, folder, Catalogue({}))
    found = folder in map(Path, find_configuration(config, no_config).rules)
    flag = "" if found else f" --rules {shlex.quote(str(folder))}"
    lines = [f"Wrote {path}" for path in written]
    lines += [f"Test it: ontologic rules test {name}{flag}"]
    _write(map(printable, [*lines, f"Run it:  ontologic check FILE --only {name}{flag}"]))


@command.command("test")
@shared_options
def test(
    names: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[ID|PATH]...",
            help="Default: your own checks, or the built-in ones if you have none.",
            autocompletion=complete_check,
        ),
    ] = None,
    rules: Rules = None,
    config: Config = None,
    no_config: NoConfig = False,
    *,
    running: RunOptions,
) -> int:
    """Run checks on their examples, and compare with the findings expected there."""
    from ontologic.services.checks.examples import chosen_checks, verdicts
    from ontologic.services.checks.headers import CHECK_ID

    given = names or []
    paths = [each for each in given if not CHECK_ID.fullmatch(each) or Path(each).is_dir()]
    paths = [each for each in paths if Path(each).exists()]
    own = _own_rules([*(rules or ()), *paths], config, no_config)
    checks = chosen_checks([each for each in given if each not in paths], paths, own)
    outcomes = []
    for passed, lines in verdicts(checks, own, running):
        outcomes.append(passed)
        _write(map(printable, lines))
    _write([f"{sum(outcomes)} passed, {outcomes.count(False)} failed"])
    return int(not all(outcomes))


command.command("translate")(translate)
