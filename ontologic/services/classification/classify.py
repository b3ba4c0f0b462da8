"""Runs the EL rules over a whole ontology."""

from collections.abc import Iterable
from os import PathLike
from typing import Any

from ontologic.datalog.engine import evaluate
from ontologic.datalog.options import RunOptions
from ontologic.facts.el.coverage import incompleteness_warning
from ontologic.knowledge.rules import link
from ontologic.loading.load import load
from ontologic.ontology.model import Ontology
from ontologic.services.classification.taxonomy import PARTS, Taxonomy


def classify(ontology: Ontology | str | PathLike[str], **options: Any) -> Taxonomy:
    """The inferred view of an ontology or a file. The options are those of RunOptions."""
    loaded = ontology if isinstance(ontology, Ontology) else load(ontology)
    return derive_taxonomy(loaded, PARTS.keys() - {"closure"}, RunOptions(**options))


def derive_taxonomy(ontology: Ontology, parts: Iterable[str], running: RunOptions) -> Taxonomy:
    """A taxonomy that has only the named parts."""
    wanted = {part: PARTS[part] for part in sorted({"contradictory", *parts})}
    with running.monitor.phase("compile"):
        program = link(wanted.values())
    tables = evaluate(program, ontology.facts, wanted.values(), running)
    if warning := incompleteness_warning(ontology.facts):
        running.monitor.warn(warning)
    return Taxonomy(ontology, {part: tables[predicate] for part, predicate in wanted.items()})
