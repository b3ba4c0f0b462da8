"""Tells an ontology's own terms from those that it imports."""

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ontologic.datalog.joins import Mask
from ontologic.datalog.symbols import Codes
from ontologic.facts.lookups import NOWHERE, are_terms, declaration_places, declarations
from ontologic.ontology.model import Ontology
from ontologic.ontology.places import file_of
from ontologic.services.checks.findings import Findings
from ontologic.services.checks.locating import imported_files

_LOCAL_PART = re.compile(r"[^:/#]*$")
_FAIR_SHARE = 0.1


def own_findings(findings: Findings, base_iris: Sequence[str]) -> Mask:
    """The findings about an own term, and with no base IRI also those on an own file's line.

    A logical error is always the ontology's own, and a clash with an imported term never is.
    """
    check = findings.check
    if check.fault or check.always_own:
        return np.ones(len(findings), np.bool_)

    def holds_own_term(name: str) -> Mask:
        owners, codes = findings.named_codes(name)
        holds = np.zeros(len(findings), np.bool_)
        holds[owners[own_terms(findings.ontology, codes, base_iris)]] = True
        return holds

    own: Mask = np.any(list(map(holds_own_term, check.about or check.parameters[:1])), axis=0)
    if not base_iris:
        places = findings.stated_places()
        own |= (places != NOWHERE) & ~imported_files(findings.ontology)[file_of(places)]
    for name in check.rivals:
        own &= holds_own_term(name) | _share_a_rival(findings, name, own)
    return own


def _share_a_rival(findings: Findings, name: str, own: Mask) -> Mask:
    """The own findings that list the same rival for the same text, and so clash with each other.

    A large crowd is compared with its first term only, which may be an imported one.
    """
    shared = np.zeros(len(findings), np.bool_)
    if name not in findings.check.parameters:
        owners, rivals = findings.named_codes(name)
        keys = np.column_stack([findings.table.codes[owners, 1:], rivals])[own[owners]]
        _, inverse, counts = np.unique(keys, axis=0, return_inverse=True, return_counts=True)
        shared[owners[own[owners]][counts[inverse.ravel()] > 1]] = True
    return shared


def own_terms(ontology: Ontology, codes: Codes, base_iris: Sequence[str]) -> Mask:
    """The terms under a base IRI or, with none, those of own files."""
    terms, inverse = np.unique(codes, return_inverse=True)
    return (_under(ontology, terms, base_iris) if base_iris else _at_home(ontology, terms))[inverse]


def left_to_ignored_imports(findings: Findings, base_iris: Sequence[str]) -> Mask:
    """The findings that miss a term outside the ontology's namespaces, if an import was ignored."""
    ontology, left = findings.ontology, np.zeros(len(findings), np.bool_)
    if findings.check.missing and any(each.ignored_imports for each in ontology.documents):
        bases = tuple(base_iris or _main_namespaces(ontology))
        for name in findings.check.missing:
            left |= ~_start_with(ontology, findings.named_codes(name)[1], bases)
    return left


def _main_namespaces(ontology: Ontology) -> list[str]:
    """Those with a fair share of the own labels. A file may also label a few borrowed terms."""
    labelled = np.unique(ontology.facts.table("label").codes.reshape(-1, 2)[:, 0])
    names = ontology.facts.symbols.decode_all(labelled[_at_home(ontology, labelled)])
    counts = Counter(_LOCAL_PART.sub("", str(name)) for name in names)
    return [space for space, count in counts.items() if space and count >= len(names) * _FAIR_SHARE]


def has_terms_under(ontology: Ontology, base_iris: Sequence[str]) -> bool:
    return any(
        _under(ontology, table.codes[:, 0], base_iris).any()
        for table in declarations(ontology.facts)
    )


def _under(ontology: Ontology, codes: Codes, base_iris: Sequence[str]) -> Mask:
    """The terms whose IRI or CURIE starts with a base, and all values that are not terms."""
    return _start_with(ontology, codes, tuple(base_iris)) | ~are_terms(ontology.facts, codes)


def _start_with(ontology: Ontology, codes: Codes, bases: tuple[str, ...]) -> Mask:
    names, expand = map(str, ontology.facts.symbols.decode_all(codes)), ontology.prefixes.expand
    return np.array([n.startswith(bases) or expand(n).startswith(bases) for n in names], np.bool_)


def _at_home(ontology: Ontology, codes: Codes) -> Mask:
    """The terms of own files. A term belongs with its label, or else parents, or else declaration.

    Declarations come last because editors repeat them for every imported term that a file uses.
    """
    imported = imported_files(ontology)
    places = declaration_places(ontology.facts, codes)
    own: Mask = (places == NOWHERE) | ~imported[file_of(places)]
    for table in map(ontology.facts.table, ("is_a", "label")):
        if len(table) and table.places is not None:
            foreign = imported[file_of(table.places)]
            own[np.isin(codes, table.codes[foreign, 0])] = False
            own[np.isin(codes, table.codes[~foreign, 0])] = True
    return own
