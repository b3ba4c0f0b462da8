"""Writes any result of the Python API, in the formats of its command."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from ontologic.ontology.model import Ontology
from ontologic.reports import (
    answers,
    difference,
    evolution,
    explanation,
    findings,
    fix,
    lattice,
    proofs,
    relationship_changes,
    store,
    subsumption,
    suggestions,
    taxonomy,
)
from ontologic.reports import ontology as ontologies
from ontologic.reports.formats import choose_format
from ontologic.services.checks.report import Report
from ontologic.services.classification.relationship_changes import RelationshipChanges
from ontologic.services.classification.subsumption import Subsumption
from ontologic.services.classification.taxonomy import Taxonomy
from ontologic.services.diff.compare import Diff
from ontologic.services.evolution.study import Evolution
from ontologic.services.explanation.results import Explanation
from ontologic.services.fixing.fix import Fix
from ontologic.services.proofs.why import Proofs
from ontologic.services.queries.query import Answer
from ontologic.services.queries.store import Stored
from ontologic.services.suggestions.suggest import SuggestedEdges
from ontologic.support.errors import UsageError
from ontologic.support.files import File, guarding_outputs, note_input


class _Writer(NamedTuple):
    formats: Sequence[str]
    write: Callable[[Any, File | None, str], None]


_WRITERS: dict[type, _Writer] = {
    Report: _Writer(findings.FORMATS, findings.write_report),
    Answer: _Writer(answers.FORMATS, answers.write_answer),
    Proofs: _Writer(proofs.FORMATS, proofs.write_proofs),
    Taxonomy: _Writer(taxonomy.FORMATS, taxonomy.write_taxonomy),
    RelationshipChanges: _Writer(relationship_changes.FORMATS, relationship_changes.write_changes),
    Subsumption: _Writer(subsumption.FORMATS, subsumption.write_subsumption),
    Explanation: _Writer(explanation.FORMATS, explanation.write_explanation),
    Ontology: _Writer(ontologies.FORMATS, ontologies.write_ontology),
    Diff: _Writer(difference.FORMATS, difference.write_diff),
    Evolution: _Writer(evolution.FORMATS, evolution.write_evolution),
    SuggestedEdges: _Writer(suggestions.FORMATS, suggestions.write_suggestions),
    Fix: _Writer(fix.FORMATS, fix.write_fix),
    Stored: _Writer(store.FORMATS, store.write_stored),
    **{kind: _Writer(formats, lattice.write_lattice) for kind, formats in lattice.FORMATS.items()},
}


def write(result: object, output: File | None = None, *, format: str | None = None) -> None:
    """Writes a result to a file, or to standard output. The suffix chooses the default format."""
    writer = next((each for kind, each in _WRITERS.items() if isinstance(result, kind)), None)
    if writer is None:
        raise UsageError(f"cannot write a {type(result).__name__}: it is no result of ontologic")
    ontology = getattr(result, "ontology", result)
    with guarding_outputs([output] if output else []):
        for each in ontology, getattr(result, "old", None):
            for document in getattr(each, "documents", ()):
                note_input(document.path)
    writer.write(result, output, choose_format(format, output, writer.formats))
