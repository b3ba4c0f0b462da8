"""SNOMED CT: the fields of the concept model's reference sets, read without those of large maps."""

import numpy as np

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.release_columns import chosen, encoded
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology

INPUTS = (
    Input("mrcm_field", ("Member", "Field", "Value"), "`rf2_field`, for the MRCM.", public=False),
)
# Each of the four reference sets has one of these.
_KEY_FIELDS = "domainConstraint", "domainId", "rangeConstraint", "mrcmRuleRefsetId"
_FIELDS: tuple[str, ...] = (
    *_KEY_FIELDS,
    "grouped",
    "attributeCardinality",
    "attributeInGroupCardinality",
)
_FIELDS += "ruleStrengthId", "contentTypeId"


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The fields that the checks read, under their standard names whatever a header's case."""
    if ontology.release is None:
        return {"mrcm_field": Table(np.empty((0, 3), np.int32), symbols)}
    rows = dict(ontology.release.fields(_KEY_FIELDS))
    standard = {name.lower(): name for name in _FIELDS}
    rows["field"] = np.array([standard.get(name.lower(), "") for name in rows["field"]], object)
    kept = chosen(rows, rows["field"] != "")
    codes = [encoded(kept, name, symbols) for name in ("id", "field", "value")]
    return {"mrcm_field": Table(np.stack(codes, axis=1), symbols, kept["place"])}
