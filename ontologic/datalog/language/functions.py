"""The `@functions` that rules can call.

A function takes values and gives a value, a list of values (the rule then holds for each), or
None (the rule does not hold). True and False count as 1 and 0. It must be pure.
"""

import inspect
import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, TypeVar

from ontologic.datalog.language.text_functions import BUILT_IN
from ontologic.datalog.symbols import Name, Value
from ontologic.support.errors import RuleError, UsageError

Function = Callable[..., Any]
Registered = TypeVar("Registered", bound=Function)


@cache
def functions() -> dict[str, Function]:
    return dict(BUILT_IN)


def register_function(function: Registered, name: str | None = None) -> Registered:
    """Let rules call a Python function as `@name(…)`. Works as a decorator."""
    name = name or function.__name__
    if not re.fullmatch(r"[a-z][A-Za-z0-9_]*", name):
        raise UsageError(f"{name!r} cannot name a function: start with a lower-case letter")
    functions()[name] = function
    return function


def is_built_in(name: str) -> bool:
    return functions()[name] is BUILT_IN.get(name)


def accepts(name: str, count: int) -> bool:
    try:
        inspect.signature(functions()[name]).bind(*[None] * count)
    except TypeError:
        return False
    except ValueError:
        pass  # a function written in C may have no signature
    return True


def call_function(name: str, arguments: Sequence[Value]) -> Sequence[Value]:
    """The values of one call."""
    try:
        result = functions()[name](*arguments)
    except Exception as error:
        raise failure(name, arguments, error) from error
    return values_of(name, result)


def failure(name: str, arguments: Sequence[Value], error: Exception) -> Exception:
    if isinstance(error, MemoryError):
        return MemoryError()
    shown = ", ".join(repr(argument)[:80] for argument in arguments)
    return RuleError(f"@{name}({shown}) failed: {error}")


def values_of(name: str, result: object) -> Sequence[Value]:
    """What a function's result stands for."""
    if result is None:
        return ()
    if isinstance(result, list | tuple | set | frozenset):
        return [_as_value(name, each) for each in result]
    return (_as_value(name, result),)


def _as_value(name: str, result: object) -> Value:
    if isinstance(result, str | Name):
        return result
    if isinstance(result, int) and -(2**31) <= result < 2**31:
        return int(result)
    raise RuleError(f"@{name} gave {result!r}, which is not a string or a 32-bit integer")
