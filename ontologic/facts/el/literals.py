"""One spelling for literals that have the same value."""

import re

from ontologic.ontology.model import STRING, Expression

_DECIMALS = {
    f"xsd:{name}"
    for name in (
        *("decimal", "integer", "long", "int", "short", "byte"),
        *("unsignedLong", "unsignedInt", "unsignedShort", "unsignedByte"),
        *("positiveInteger", "negativeInteger", "nonPositiveInteger", "nonNegativeInteger"),
    )
}
_DECIMAL = re.compile(r"([+-]?)(?=\.?[0-9])([0-9]*)(?:\.([0-9]*))?")
_FLOATING = re.compile(_DECIMAL.pattern + r"(?:[eE][+-]?[0-9]+)?")


def canonical(literal: Expression) -> Expression:
    """The canonical form of a literal.

    >>> canonical(("Literal", "+0500.0", "xsd:decimal"))
    ('Literal', '500', 'xsd:integer')
    """
    text, datatype = literal[1], literal[2]
    if datatype in _DECIMALS and (number := _DECIMAL.fullmatch(text)):
        whole, fraction = number[2].lstrip("0"), (number[3] or "").rstrip("0")
        text = "-" * (number[1] == "-" and bool(whole or fraction)) + (whole or "0")
        text, datatype = (
            (f"{text}.{fraction}", "xsd:decimal") if fraction else (text, "xsd:integer")
        )
    elif datatype in ("xsd:double", "xsd:float") and _FLOATING.fullmatch(text):
        text = repr(float(text))
    elif datatype == "xsd:boolean":
        text = {"1": "true", "0": "false"}.get(text, text)
    elif datatype == "rdf:PlainLiteral" and text.endswith("@"):
        text, datatype = text[:-1], STRING
    return "Literal", text, datatype
