"""Clingo's 32-bit arithmetic, in Python."""

import operator
from collections.abc import Callable

SMALLEST, LARGEST, MODULUS = -(2**31), 2**31 - 1, 2**32


def _quotient(left: int, right: int) -> int:
    return abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)


def _power(base: int, exponent: int) -> int | None:
    if exponent < 0:
        return 0 if base else None
    return pow(base, exponent, MODULUS)


_UNARY: dict[str, Callable[..., int | None]] = {"-": operator.neg, "~": operator.inv, "abs": abs}
_BINARY: dict[str, Callable[..., int | None]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": lambda left, right: _quotient(left, right) if right else None,
    "\\": lambda left, right: left - right * _quotient(left, right) if right else None,
    "**": _power,
    "&": operator.and_,
    "?": operator.or_,
    "^": operator.xor,
}


def is_number(value: object) -> bool:
    """Whether a value, or its key, is a 32-bit number."""
    return isinstance(value, int) and SMALLEST <= value <= LARGEST


def wrap(number: int) -> int:
    return (number - SMALLEST) % MODULUS + SMALLEST


def calculate(symbol: str, *operands: object) -> int | None:
    """The result of an operator, wrapped to 32 bits, or None where it is undefined."""
    if not all(map(is_number, operands)):
        return None
    result = (_UNARY if len(operands) == 1 else _BINARY)[symbol](*operands)
    return None if result is None else wrap(result)
