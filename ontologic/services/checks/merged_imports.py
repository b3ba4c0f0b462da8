"""Notices a file into which its imports were merged, and guesses the base IRI of its own terms."""

import re
from collections import Counter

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
    # The subjects alone settle the usual case, without reading the ontology's facts.
    subjects = np.concatenate([group.unordered[:, 0] for group in groups])
    if 2 * _own_namespaces(ontology, subjects, stems).total() >= len(report):
        return [], 0
    classes = ontology.facts.table("class").codes.ravel()
    bases = sorted(_own_namespaces(ontology, classes, stems))
    foreign = sum(int((~own_findings(group, bases)).sum()) for group in groups) if bases else 0
    return (bases, foreign) if 2 * foreign > len(report) else ([], 0)


def _stem(ontology_iri: str) -> str:
    """How the IRIs of an ontology's own terms usually start, in lower case.

    >>> _stem(OBO + "go/go-basic.owl"), _stem("http://example.org/Zoo.owl")
    ('http://purl.obolibrary.org/obo/go_', 'http://example.org/zoo')
    """
    if ontology_iri.startswith(OBO):
        return OBO + re.split(r"[-/.]", ontology_iri.removeprefix(OBO))[0].lower() + "_"
    return re.sub(r"(\.(owl|ofn|owx|omn|rdf|ttl))?[#/]?$", "", ontology_iri.lower(), count=1)


def _own_namespaces(ontology: Ontology, codes: Codes, stems: tuple[str, ...]) -> Counter[str]:
    """How many of the values lie in each namespace that starts with a stem."""
    terms, counts = np.unique(codes, return_counts=True)
    found: Counter[str] = Counter()
    for name, count in zip(ontology.facts.symbols.decode_all(terms), counts.tolist(), strict=True):
        iri = ontology.prefixes.expand(str(name))
        if stem := next(filter(iri.lower().startswith, stems), None):
            found[iri[: len(stem) + iri.startswith(("#", "/", "_"), len(stem))]] += count
    return found
