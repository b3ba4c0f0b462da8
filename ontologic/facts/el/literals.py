"""One spelling for literals that have the same value."""

import math
import re
from decimal import Context, Decimal, Inexact
from fractions import Fraction

import numpy as np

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
_RATIONAL = re.compile(r"([+-]?[0-9]+)/(0*[1-9][0-9]*)")
_UNBOUNDED = {"INF": "inf", "+INF": "inf", "-INF": "-inf", "NaN": "nan"}
_FLOATS = ("xsd:double", "xsd:float")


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
    elif datatype in _FLOATS and _FLOATING.fullmatch(text):
        text = repr(float(text))
    elif datatype == "xsd:boolean":
        text = {"1": "true", "0": "false"}.get(text, text)
    elif datatype == "rdf:PlainLiteral" and text.endswith("@"):
        text, datatype = text[:-1], STRING
    return "Literal", text, datatype


def by_value(literal: Expression) -> Expression:
    """The canonical form, with fractions reduced and floats rounded to their 32 bits.

    >>> by_value(("Literal", "2/4", "owl:rational"))
    ('Literal', '0.5', 'xsd:decimal')
    """
    text, datatype = literal[1], literal[2]
    if datatype == "owl:rational" and (parts := _RATIONAL.fullmatch(text)):
        return _rational(*map(Decimal, parts.groups()))
    if datatype in _FLOATS and text in _UNBOUNDED:
        return "Literal", _UNBOUNDED[text], datatype
    if datatype == "xsd:float" and _FLOATING.fullmatch(text):
        return "Literal", str(_single(text)), datatype
    return canonical(literal)


def is_exact(literal: Expression) -> bool:
    """Whether a literal from `by_value` has a value that no other one of which this holds has."""
    text, datatype = literal[1], literal[2]
    if datatype in _FLOATS:
        return bool(_FLOATING.fullmatch(text)) or text in _UNBOUNDED.values()
    if datatype in ("xsd:integer", "xsd:decimal", "owl:rational"):
        return bool((_RATIONAL if datatype == "owl:rational" else _DECIMAL).fullmatch(text))
    if datatype == "xsd:boolean":
        return text in ("true", "false")
    return datatype == STRING or (datatype.startswith("@") and datatype.islower())


def _rational(numerator: Decimal, denominator: Decimal) -> Expression:
    digits = numerator.adjusted() + 4 * denominator.adjusted() + 5  # enough for any that ends
    context = Context(prec=digits)
    quotient = context.divide(numerator, denominator)
    if not context.flags[Inexact]:
        return canonical(("Literal", f"{quotient:f}", "xsd:decimal"))
    reduced = Fraction(int(numerator), int(denominator))
    return "Literal", f"{Decimal(reduced.numerator)}/{Decimal(reduced.denominator)}", "owl:rational"


def _single(text: str) -> np.float32:
    """The nearest 32-bit float. Rounding to 64 bits first would make some near ties into ties."""
    double = float(text)
    if double and math.isfinite(double) and (exact := Decimal(text)) != Decimal(double):
        other = math.nextafter(double, math.inf if exact > Decimal(double) else -math.inf)
        if np.float64(other).view(np.int64) % 2:  # of the two around it, the odd one is no tie
            double = other
    with np.errstate(over="ignore"):
        return np.float32(double)
