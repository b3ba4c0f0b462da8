"""Tests a check against the small ontologies beside it, whose comments list what it must find."""

import re
import shlex
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ontologic.datalog.language.library import EXAMPLE_FOLDER, library_folder
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.rules import read_rule_files
from ontologic.loading.load import load_files
from ontologic.loading.options import LoadOptions
from ontologic.loading.source import Source
from ontologic.ontology.model import Location
from ontologic.services.checks.catalogue import Catalogue
from ontologic.services.checks.check import run_checks
from ontologic.services.checks.definition import Check
from ontologic.services.checks.options import CheckOptions
from ontologic.support.errors import InputError, UsageError
from ontologic.support.text import counted

_EXPECTATION = re.compile(r"\s*[!#]\s*expect:(.*)")


class Expectation(NamedTuple):
    where: Location
    arguments: tuple[str, ...]  # the leading ones of a finding


class Trial(NamedTuple):
    expected: list[Expectation]
    missing: list[Expectation]
    unexpected: list[tuple[str, ...]]

    @property
    def passed(self) -> bool:
        return not self.missing and not self.unexpected


def example_folder(check: Check) -> Path:
    file = Path(check.file)
    home = library_folder() / file.relative_to("rules") if check.built_in else file
    return home.parent / EXAMPLE_FOLDER


def examples_of(check: Check) -> list[Path]:
    found = example_folder(check).glob(f"{check.id}.*")
    return sorted(path for path in found if not path.name.endswith(("~", ".bak", ".orig")))


def _expectations(file: Source) -> Iterator[Expectation]:
    for number, line in enumerate(file.lines(), 1):
        if found := _EXPECTATION.match(line):
            try:
                yield Expectation(Location(file.name, number), tuple(shlex.split(found[1])))
            except ValueError:
                raise InputError("a quote is not closed", file.name, number) from None


def expectations_in(example: Path) -> list[Expectation]:
    """An example is a file, or a folder such as an RF2 release."""
    source = Source(example)
    stated = [each for file in source.members or [source] for each in _expectations(file)]
    if not stated or not all(each.arguments for each in stated):
        cause = "an example needs comments that read `expect: TERM …`, or `expect: nothing`"
        raise InputError(cause, str(example))
    return [each for each in stated if each.arguments != ("nothing",)]


def try_example(check: Check, example: Path, rules: list[str], running: RunOptions) -> Trial:
    """Runs the check alone, with its own `#const` values."""
    expected = expectations_in(example)
    ontology = load_files([example], LoadOptions(no_cache=True), running.monitor)
    options = CheckOptions(rules=rules, only=[check.id])
    report = run_checks(ontology, options, running)
    rows = [tuple(map(str, row)) for row in report.groups[check.id].table]
    missing = []
    # The most specific come first, so that a short expectation never takes the row of a long one.
    for each in sorted(expected, key=lambda each: -len(each.arguments)):
        matches = [row for row in rows if row[: len(each.arguments)] == each.arguments]
        if matches:
            rows.remove(matches[0])
        else:
            missing.append(each)
    return Trial(expected, sorted(missing), rows)


def chosen_checks(names: list[str], paths: list[str], rules: list[str]) -> list[Check]:
    """Those named or in `paths`; else all in `rules`; else the built-in ones."""
    catalogue = Catalogue(read_rule_files(rules))
    ids = [*names, *Catalogue(read_rule_files(paths)).own]
    if not names and not paths:
        ids = list(catalogue.own) if rules else catalogue.ids
    if not ids:
        raise UsageError("these rule files hold no check; start one with `%! check: ID`")
    return [catalogue[name] for name in ids]


def verdicts(
    checks: Iterable[Check], rules: list[str], running: RunOptions
) -> Iterator[tuple[bool, list[str]]]:
    """For each example, whether it passed, and lines that say so. Having none is a failure."""
    for check in checks:
        examples = examples_of(check)
        if not examples:
            wanted = example_folder(check) / f"{check.id}.obo"
            yield False, [f"FAIL {check.id}: it has no example; write {wanted}"]
        for example in examples:
            trial = try_example(check, example, rules, running)
            count = counted(len(trial.expected), "finding")
            mark = "ok  " if trial.passed else "FAIL"
            lines = [f"{mark} {check.id}: {example.name}, {count} expected"]
            lines += [
                f"     {each.where}: not found: {shlex.join(each.arguments)}"
                for each in trial.missing
            ]
            lines += [f"     found but not expected: {shlex.join(row)}" for row in trial.unexpected]
            yield trial.passed, lines
