"""`ontologic rules`"""

import shlex
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.help import App
from ontologic.cli.options import Output, Rules, complete_check, format_option
from ontologic.cli.setup import with_setup
from ontologic.cli.translate import translate
from ontologic.reports.formats import choose_format
from ontologic.support.files import text_output
from ontologic.support.text import printable

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

command = App()

_Format = Annotated[str | None, format_option("text", "json", "markdown")]


def _own_rules(given: list[str] | None, setup: "Setup") -> dict[str, str]:
    """With no project and no --rules, the usual folder is tried, where `rules new` writes."""
    from ontologic.services.project.configuration import usual_rules

    return setup.rule_texts(given or ([] if setup.project.path else usual_rules(Path())))


def _write(lines: Iterable[str], output: Path | None = None) -> None:
    with text_output(output) as stream:
        stream.writelines(f"{line}\n" for line in lines)


@command.command("list")
@with_setup(loads=False, runs=False)
def list_checks(
    names: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[GROUP|ID]...", help="Default: all.", autocompletion=complete_check
        ),
    ] = None,
    not_for: Annotated[
        str | None,
        typer.Option(metavar="FORMAT,...", help="Only those that are left out for these formats."),
    ] = None,
    rules: Rules = None,
    format_name: _Format = None,
    output: Output = None,
    *,
    setup: "Setup",
) -> None:
    """List the built-in checks and your own."""
    from ontologic.reports.reference import FORMATS, check_list
    from ontologic.services.checks.catalogue import Catalogue, for_other_formats
    from ontologic.services.checks.headers import formats_named

    texts = _own_rules(rules, setup)
    catalogue = Catalogue(texts)
    checks = [catalogue[name] for name in catalogue.members(names or catalogue.ids)]
    if not_for is not None:
        checks = for_other_formats(checks, formats_named(not_for))
    _write(check_list(checks, texts, choose_format(format_name, output, FORMATS)), output)


@command.command("show")
@with_setup(loads=False, runs=False)
def show(
    name: Annotated[str, typer.Argument(metavar="ID", autocompletion=complete_check)],
    rules: Rules = None,
    *,
    setup: "Setup",
) -> None:
    """Print the rule file of a check, a group or a built-in predicate."""
    from ontologic.datalog.language.library import library_predicates, library_texts
    from ontologic.services.checks.catalogue import Catalogue

    texts = _own_rules(rules, setup)
    catalogue = Catalogue(texts)
    file = library_predicates().get(name.partition("/")[0])
    if file is None or name.replace("_", "-") in catalogue.ids:
        files = [catalogue[each].file for each in catalogue.members([name])]
    else:
        files = [file]
    texts = library_texts() | texts
    listings = [f"% {each}\n{texts[each].expandtabs(4).rstrip()}" for each in dict.fromkeys(files)]
    _write(map(printable, "\n\n".join(listings).split("\n")))


@command.command("vocabulary")
@with_setup(loads=False, runs=False)
def show_vocabulary(
    rules: Rules = None,
    format_name: _Format = None,
    output: Output = None,
    *,
    setup: "Setup",
) -> None:
    """List the facts, predicates and functions that rules can use."""
    from ontologic.reports.reference import FORMATS, word_list
    from ontologic.services.checks.vocabulary import vocabulary

    sections = vocabulary(_own_rules(rules, setup))
    _write(word_list(sections, choose_format(format_name, output, FORMATS)), output)


@command.command("new")
@with_setup(loads=False, runs=False)
def new(
    name: Annotated[str, typer.Argument(metavar="ID", help="Such as single-child.")],
    folder: Annotated[
        Path | None, typer.Option(help="Default: the first configured one, or checks.")
    ] = None,
    *,
    setup: "Setup",
) -> None:
    """Write a working check with an example, for you to change."""
    from ontologic.services.checks.catalogue import Catalogue
    from ontologic.services.checks.starters import write_check
    from ontologic.services.project.configuration import CHECKS_FOLDER, read_configuration

    project = setup.project
    configured = [Path(each) for each in project.rules if not each.endswith(".lp")]
    usual = (project.path.parent if project.path else Path()) / CHECKS_FOLDER
    folder = folder or (configured[0] if configured else usual)
    written = write_check(name, folder, Catalogue({}))
    found = project.path and folder in map(Path, read_configuration(project.path).rules)
    flag = "" if found else f" --rules {shlex.quote(str(folder))}"
    lines = [f"Wrote {path}" for path in written]
    lines += [f"Test it: ontologic rules test {name}{flag}"]
    _write(map(printable, [*lines, f"Run it:  ontologic check FILE --only {name}{flag}"]))


@command.command("test")
@with_setup(loads=False)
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
    *,
    setup: "Setup",
) -> int:
    """Run checks on their examples, and compare with the findings expected there."""
    from ontologic.reports.trials import trial_lines
    from ontologic.services.checks.examples import chosen_checks, trials
    from ontologic.services.checks.headers import CHECK_ID

    given = names or []
    paths = [each for each in given if not CHECK_ID.fullmatch(each) or Path(each).is_dir()]
    paths = [each for each in paths if Path(each).exists()]
    own = _own_rules([*(rules or ()), *paths], setup)
    checks = chosen_checks([each for each in given if each not in paths], paths, own)
    outcomes = []
    for trial in trials(checks, own, setup.options, setup.loading.logic):
        outcomes.append(trial.passed)
        _write(map(printable, trial_lines(trial)))
    _write([f"{sum(outcomes)} passed, {outcomes.count(False)} failed"])
    return int(not all(outcomes))


command.command("translate")(translate)
