"""Concrete values as RF2 spells them: `#500`, `#0.5`, `"text"`, `true`."""

import re
from decimal import Decimal

from ontologic.ontology.model import STRING, Expression

_DECIMAL = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)")
_BOOLEAN = "xsd:boolean"


def literal(value: str) -> Expression | None:
    """The OWL literal of a value, or None if it is spelt in none of the ways.

    >>> literal("#0.50")
    ('Literal', '0.50', 'xsd:decimal')
    """
    if value.startswith("#") and _DECIMAL.fullmatch(value, 1):
        return "Literal", value[1:], "xsd:decimal" if "." in value else "xsd:integer"
    if len(value) > 1 and value[0] == value[-1] == '"':
        return "Literal", value[1:-1], STRING
    return ("Literal", value.lower(), _BOOLEAN) if value.lower() in ("true", "false") else None


def spelling(literal: Expression) -> str:
    """An OWL literal in its shortest spelling, so that equal values are equal texts.

    >>> spelling(("Literal", "+0500.0", "xsd:decimal")), spelling(("Literal", "5", "xsd:string"))
    ('#500', '"5"')
    """
    text, datatype = literal[1], literal[2]
    if datatype == _BOOLEAN:
        return "true" if text in ("true", "1") else "false"
    if datatype == STRING or not datatype.startswith("xsd:") or not _DECIMAL.fullmatch(text):
        return f'"{text}"'
    digits = f"{Decimal(text) or Decimal(0):f}"
    return "#" + (digits.rstrip("0").rstrip(".") if "." in digits else digits)


def shortest(value: str) -> str:
    """The shortest spelling of a value."""
    parsed = literal(value)
    return spelling(parsed) if parsed else value
