"""Notices a file into which its imports were merged, and guesses the base IRI of its own terms."""

import re
from collections.abc import Iterator
from itertools import accumulate

import numpy as np

from ontologic.datalog.symbols import Codes
from ontologic.ontology.model import Ontology
from ontologic.ontology.prefixes import OBO
from ontologic.services.checks.ownership import own_findings
from ontologic.services.checks.report import Report


def likely_bases(report: Report) -> tuple[list[str], int]:
    """The base IRIs that would leave out most findings, and how many; or else none."""
    ontology, groups = report.ontology, list(filter(None, report.groups.values()))
    stems = tuple(_stem(each.iri) for each in ontology.documents if each.iri and not each.imported)
    if not (report.may_suggest_base and stems and groups):
        return [], 0
    half = len(report) / 2
    # The subjects alone settle the usual case, without reading the ontology's facts.
    subjects = np.concatenate([group.unordered[:, 0] for group in groups])
    own_so_far = accumulate(count for _, count in _own_terms(ontology, subjects, stems))
    if any(count >= half for count in own_so_far):
        return [], 0
    classes = ontology.facts.table("class").codes.ravel()
    bases = sorted({base for base, _ in _own_terms(ontology, classes, stems)})
    foreign = sum(int((~own_findings(group, bases)).sum()) for group in groups) if bases else 0
    return (bases, foreign) if foreign > half else ([], 0)


def _stem(ontology_iri: str) -> str:
    """How the IRIs of an ontology's own terms usually start, in lower case.

    >>> _stem(OBO + "go/go-basic.owl"), _stem("http://example.org/Zoo.owl")
    ('http://purl.obolibrary.org/obo/go_', 'http://example.org/zoo')
    """
    if ontology_iri.startswith(OBO):
        return OBO + re.split(r"[-/.]", ontology_iri.removeprefix(OBO))[0].lower() + "_"
    return re.sub(r"(\.(owl|ofn|owx|omn|rdf|ttl))?[#/]?$", "", ontology_iri.lower(), count=1)


def _own_terms(
    ontology: Ontology, codes: Codes, stems: tuple[str, ...]
) -> Iterator[tuple[str, int]]:
    """The base IRI and the count of each value that starts with a stem, the most frequent first."""
    terms, counts = np.unique(codes, return_counts=True)
    for at in np.argsort(-counts).tolist():
        iri = ontology.prefixes.expand(str(ontology.facts.symbols.decode(int(terms[at]))))
        if stem := next(filter(iri.lower().startswith, stems), None):
            end = len(stem) + 1 if iri.startswith(("#", "/", "_"), len(stem)) else len(stem)
            yield iri[:end], int(counts[at])
