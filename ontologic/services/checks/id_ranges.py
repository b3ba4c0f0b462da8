"""Runs the checks of a project's id ranges, whose file is no part of its ontology."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ontologic.facts.providers.id_ranges import UNREADABLE
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.hierarchy import Hierarchy
from ontologic.loading.load import load_files
from ontologic.loading.options import LoadOptions
from ontologic.ontology.model import STRING, Document, Ontology
from ontologic.services.checks.definition import Check
from ontologic.services.checks.evaluation import evaluate_checks
from ontologic.services.checks.report import Report
from ontologic.support.errors import InputError

ID_RANGES = "id-ranges"  # the group of these checks


def evaluate_with_id_ranges(
    knowledge: KnowledgeBase, checks: Sequence[Check], file: str | None
) -> Report:
    """A report in which the checks of id ranges have read `file`, and the others the ontology."""
    apart = [replace(each, always_own=True) for each in checks if ID_RANGES in each.groups]
    if not file or not apart:
        return evaluate_checks(knowledge, checks)
    report = evaluate_checks(knowledge, [each for each in checks if ID_RANGES not in each.groups])
    ranges = _read(file, knowledge)
    ranges.facts.symbols = knowledge.facts.symbols  # a report has one table of values
    theirs = replace(knowledge, ontology=ranges, hierarchy=Hierarchy(), earlier=None)
    groups = report.groups | evaluate_checks(theirs, apart).groups
    report.groups = {each.id: groups[each.id] for each in checks}
    return report


def _read(file: str, knowledge: KnowledgeBase) -> Ontology:
    """The ranges in a file, or else an ontology that says where and why it does not parse."""
    try:
        return load_files([file], LoadOptions(no_cache=True), knowledge.monitor)
    except InputError as error:
        if not Path(file).is_file():
            raise
        ontology = Ontology()
        place = ontology.add_document(Document(file, "manchester")) + (error.line or 0)
        flaw = UNREADABLE, f"does not parse: {error.cause}", STRING
        ontology.annotations.add(Path(file).name, flaw, place)
        return ontology
