"""Tests a check against the small ontologies beside it, whose comments list what it must find."""

import re
import shlex
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ontologic.datalog.language.library import EXAMPLE_FOLDER, library_folder
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.rules import read_rule_files
from ontologic.loading.load import load_files
from ontologic.loading.options import LoadOptions
from ontologic.loading.source import Source
from ontologic.ontology.model import Location
from ontologic.services.checks.catalogue import Catalogue
from ontologic.services.checks.definition import Check
from ontologic.services.checks.evaluation import evaluate_checks
from ontologic.services.checks.mismatches import explain_mismatches
from ontologic.services.checks.ownership import own_findings
from ontologic.services.proofs.tree import Proof
from ontologic.support.errors import InputError, UsageError

_EXPECTATION = re.compile(r"\s*[!#]\s*expect:(.*)")
_EARLIER = ".earlier"  # ends the stem of an example's earlier version


class Expectation(NamedTuple):
    """A finding that an example's comment asks for."""

    where: Location
    arguments: tuple[str, ...]  # the leading ones of a finding


class Trial(NamedTuple):
    """How a check fared on one of its examples."""

    check: Check
    example: Path | None
    expected: Sequence[Expectation] = ()
    missing: Sequence[Expectation] = ()
    unexpected: Sequence[tuple[str, ...]] = ()
    reasons: Mapping[tuple[str, ...], Proof] = {}  # for the first few of both, by arguments

    @property
    def passed(self) -> bool:
        return self.example is not None and not self.missing and not self.unexpected


def example_folder(check: Check) -> Path:
    file = Path(check.file)
    home = library_folder() / file.relative_to("rules") if check.built_in else file
    return home.parent / EXAMPLE_FOLDER


def examples_of(check: Check) -> list[Path]:
    found = example_folder(check).glob(f"{check.id}.*")
    kept = (path for path in found if not path.name.endswith(("~", ".bak", ".orig")))
    return sorted(path for path in kept if not path.stem.endswith(_EARLIER))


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


def try_example(
    check: Check, example: Path, texts: Mapping[str, str], options: RunOptions, logic: str | None
) -> Trial:
    """Runs the check alone, with its own `#const` values."""
    expected = expectations_in(example)
    loading = LoadOptions(no_cache=True, logic=logic)
    ontology = load_files([example], loading, options.monitor)
    knowledge = KnowledgeBase(ontology, options.restarted(), texts)
    if (earlier := example.with_stem(example.stem + _EARLIER)).exists():
        knowledge.earlier = load_files([earlier], loading, options.monitor)
    findings = evaluate_checks(knowledge, [check]).groups[check.id]
    if any(document.imported for document in ontology.documents):
        findings = findings.where(own_findings(findings, ()))
    rows = [tuple(map(str, row)) for row in findings.table]
    missing = []
    # The most specific come first, so that a short expectation never takes the row of a long one.
    for each in sorted(expected, key=lambda each: -len(each.arguments)):
        matches = [row for row in rows if row[: len(each.arguments)] == each.arguments]
        if matches:
            rows.remove(matches[0])
        else:
            missing.append(each)
    trial = Trial(check, example, expected, sorted(missing), rows)
    if trial.passed or not check.predicate:
        return trial
    unexpected = (row for row in findings.table if tuple(map(str, row)) in rows)
    absent = [each.arguments for each in trial.missing]
    return trial._replace(reasons=explain_mismatches(knowledge, check, absent, unexpected))


def chosen_checks(names: list[str], paths: list[str], texts: Mapping[str, str]) -> list[Check]:
    """The checks to test: those named or in `paths`; else in `texts`; else the built-in ones."""
    catalogue = Catalogue(texts)
    ids = [*catalogue.members(names), *Catalogue(read_rule_files(paths)).own]
    if not names and not paths:
        ids = list(catalogue.own) if texts else catalogue.ids
    if not ids:
        raise UsageError("these rule files hold no check; start one with `%! check: ID`")
    return [catalogue[name] for name in ids]


def trials(
    checks: Iterable[Check], texts: Mapping[str, str], options: RunOptions, logic: str | None = None
) -> Iterator[Trial]:
    """The outcome of each example. A check that has none gets one trial, which fails."""
    for check in checks:
        examples = examples_of(check)
        if not examples:
            yield Trial(check, None)
        for example in examples:
            yield try_example(check, example, texts, options, logic)
