"""The fixed words of Manchester expressions."""

import re

RESTRICTIONS = {
    "some": "SomeValuesFrom",
    "only": "AllValuesFrom",
    "value": "HasValue",
    "self": "HasSelf",
    "min": "MinCardinality",
    "max": "MaxCardinality",
    "exactly": "ExactCardinality",
}
KEYWORDS = frozenset(("and", "or", "not", "that", "inverse", *RESTRICTIONS))
FACETS = {
    "<": "xsd:maxExclusive",
    "<=": "xsd:maxInclusive",
    ">": "xsd:minExclusive",
    ">=": "xsd:minInclusive",
    "length": "xsd:length",
    "minLength": "xsd:minLength",
    "maxLength": "xsd:maxLength",
    "pattern": "xsd:pattern",
    "totalDigits": "xsd:totalDigits",
    "fractionDigits": "xsd:fractionDigits",
    "langRange": "rdf:langRange",
}
BARE_LITERALS = {
    "xsd:integer": re.compile(r"[+-]?[0-9]+"),
    "xsd:decimal": re.compile(r"[+-]?[0-9]+\.[0-9]+"),
    "xsd:boolean": re.compile(r"true|false"),
}
BARE_DATATYPES = {name: f"xsd:{name}" for name in ("integer", "decimal", "float", "string")}
