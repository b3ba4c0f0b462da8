"""Runs the EL rules over a whole ontology."""

from collections.abc import Iterable

from ontologic.datalog.engine import evaluate
from ontologic.datalog.options import RunOptions
from ontologic.facts.el.coverage import incompleteness_warning
from ontologic.knowledge.rules import link
from ontologic.ontology.model import Ontology
from ontologic.services.classification.taxonomy import PARTS, Taxonomy


def derive_taxonomy(ontology: Ontology, parts: Iterable[str], running: RunOptions) -> Taxonomy:
    """A taxonomy that has only the named parts."""
    wanted = {part: PARTS[part] for part in sorted({"contradictory", *parts})}
    with running.monitor.phase("compile"):
        program = link(wanted.values())
    tables = evaluate(program, ontology.facts, wanted.values(), running)
    if warning := incompleteness_warning(ontology.facts):
        running.monitor.warn(warning)
    return Taxonomy(ontology, {part: tables[predicate] for part, predicate in wanted.items()})
