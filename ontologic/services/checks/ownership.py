"""Tells an ontology's own terms from those that it imports."""

from collections.abc import Sequence

import numpy as np

from ontologic.datalog.joins import Mask
from ontologic.datalog.symbols import Codes
from ontologic.facts.lookups import NOWHERE, are_terms, declaration_places, declarations
from ontologic.ontology.model import Ontology
from ontologic.ontology.places import file_of
from ontologic.services.checks.findings import Findings


def own_findings(findings: Findings, base_iris: Sequence[str]) -> Mask:
    """The findings about an own term, and with no base IRI also those on an own file's line."""
    ontology = findings.ontology
    own = np.zeros(len(findings), np.bool_)
    for name in findings.check.about or findings.check.parameters[:1]:
        owners, codes = findings.named_codes(name)
        terms, inverse = np.unique(codes, return_inverse=True)
        verdicts = _under(ontology, terms, base_iris) if base_iris else _at_home(ontology, terms)
        own[owners[verdicts[inverse]]] = True
    if not base_iris:
        places = findings.stated_places()
        own |= (places != NOWHERE) & ~_imported_files(ontology)[file_of(places)]
    return own


def has_terms_under(ontology: Ontology, base_iris: Sequence[str]) -> bool:
    return any(
        _under(ontology, table.codes[:, 0], base_iris).any()
        for table in declarations(ontology.facts)
    )


def _imported_files(ontology: Ontology) -> Mask:
    return np.array([document.imported for document in ontology.documents], np.bool_)


def _under(ontology: Ontology, codes: Codes, base_iris: Sequence[str]) -> Mask:
    """The terms whose IRI or CURIE starts with a base, and all values that are not terms."""
    bases, expand = tuple(base_iris), ontology.prefixes.expand
    names = map(str, ontology.facts.symbols.decode_all(codes))
    under = [name.startswith(bases) or expand(name).startswith(bases) for name in names]
    return np.array(under, np.bool_) | ~are_terms(ontology.facts, codes)


def _at_home(ontology: Ontology, codes: Codes) -> Mask:
    """The terms of own files. A term belongs with its label, or else parents, or else declaration.

    Declarations come last because editors repeat them for every imported term that a file uses.
    """
    imported = _imported_files(ontology)
    places = declaration_places(ontology.facts, codes)
    own: Mask = (places == NOWHERE) | ~imported[file_of(places)]
    for table in map(ontology.facts.table, ("is_a", "label")):
        if len(table) and table.places is not None:
            foreign = imported[file_of(table.places)]
            own[np.isin(codes, table.codes[foreign, 0])] = False
            own[np.isin(codes, table.codes[~foreign, 0])] = True
    return own
