"""What the OWL API adds when it converts OBO to OWL. That is syntax, and no change."""

from typing import NamedTuple

from ontologic.ontology.model import DEPRECATED, LABEL, Ontology
from ontologic.services.checks.turnover import Turnover

_SPELLING = ("oboInOwl:id", "oboInOwl:hasOBOFormatVersion")
_OF_A_MERGED_TERM = (DEPRECATED, "IAO:0100001", "IAO:0000231")  # with its replacement and reason


class Conversion(NamedTuple):
    """The terms that stand for an `alt_id` in OWL, and the properties that only OWL labels."""

    merged_terms: frozenset[str] = frozenset()
    labelled: frozenset[str] = frozenset()

    @classmethod
    def between(cls, old: Ontology, new: Ontology) -> "Conversion":
        """There are such terms and properties only if just one of two versions is in OBO."""
        if _is_obo(old) == _is_obo(new):
            return cls()
        obo, owl = (old, new) if _is_obo(old) else (new, old)
        merged = (_alternative_ids(old) & _alternative_ids(new)).difference(obo.declared["Class"])
        properties = owl.declared["AnnotationProperty"].keys() - obo.terms.labels.keys()
        return cls(merged, frozenset(p for p in properties if p.startswith(("oboInOwl:", "IAO:"))))

    def adds(self, property: str, subject: str | None = None) -> bool:
        """Whether an annotation of a term, or of the ontology, is one of the additions."""
        if property == LABEL:
            return subject in self.labelled
        return property in _SPELLING or (
            property in _OF_A_MERGED_TERM and subject in self.merged_terms
        )

    def without_its_own(self, findings: Turnover) -> Turnover:
        """The findings that are about none of these terms and properties."""
        own = self.merged_terms | self.labelled
        return Turnover(*([each for each in some if each.subject not in own] for some in findings))


def _is_obo(ontology: Ontology) -> bool:
    return any(each.format == "obo" and not each.imported for each in ontology.documents)


def _alternative_ids(ontology: Ontology) -> frozenset[str]:
    return frozenset(ontology.annotations.select({"oboInOwl:hasAlternativeId"}).values)
