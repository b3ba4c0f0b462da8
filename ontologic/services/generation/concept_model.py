"""The concept model of a generated terminology, as rows of SNOMED CT's MRCM reference sets."""

from ontologic.ontology import sctid
from ontologic.ontology.model import STRING, Ontology
from ontologic.ontology.places import Place

_MANDATORY, _ALL_CONTENT = 723597001, 723596005


class ConceptModel:
    """Collects where each attribute may stand. Every rule is mandatory, and for all content."""

    def __init__(self) -> None:
        self._rows: dict[tuple[int, str], tuple[object, ...]] = {}

    def allow(
        self, attribute: str, domain: str, values: str, cardinality: str, in_group: str | None
    ) -> None:
        """Allows an attribute under a concept. With no cardinality `in_group` it is ungrouped.

        `values` is the concept at the top of the range, or a concrete range such as `int(>#0..)`.
        """
        within, rule = f"<< {_id(domain)}", (_MANDATORY, _ALL_CONTENT)
        allowed = values if values.endswith(")") else f"<< {_id(values)}"
        grouping = (1, cardinality, in_group) if in_group else (0, cardinality, "0..0")
        self._rows[sctid.MRCM_DOMAINS, domain] = within, "", within, "", "", "", ""
        self._rows[sctid.MRCM_ATTRIBUTE_DOMAINS, attribute] = _id(domain), *grouping, *rule
        self._rows[sctid.MRCM_RANGES, attribute] = allowed, "", *rule

    def add_to(self, ontology: Ontology, place: Place) -> None:
        """Adds the rows as the RF2 writer takes them: as annotations of what they are about."""
        for (refset, subject), fields in self._rows.items():
            row = "\t".join(map(str, fields))
            ontology.annotations.add(subject, (sctid.term(refset), row, STRING), place)


def _id(name: str) -> str:
    return name.removeprefix(sctid.term(""))
