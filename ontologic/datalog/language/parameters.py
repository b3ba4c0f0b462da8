"""The `#const` definitions of rule files, which users can set from outside."""

import re
from collections.abc import Iterable, Mapping

from ontologic.datalog.language.library import library_texts
from ontologic.datalog.language.rule_file import rule_file
from ontologic.datalog.symbols import Value
from ontologic.support.errors import UsageError


def declared_parameters(texts: Mapping[str, str]) -> set[str]:
    files = {file: text for file, text in library_texts().items() if "#const" in text}
    files.update(texts)
    return {name for file, text in files.items() for name, _ in rule_file(file, text).constants}


def parameter_value(name: str, value: object) -> Value:
    if isinstance(value, str):
        return value
    if isinstance(value, int) and not isinstance(value, bool) and -(2**31) <= value < 2**31:
        return value
    raise UsageError(f"the parameter {name} must be a string or a whole number of 32 bits")


def parse_parameters(assignments: Iterable[str]) -> dict[str, Value]:
    """The values of `name=value` assignments.

    Digits make a number unless they are in double quotes.
    """
    parameters = {}
    for assignment in assignments:
        name, equals, text = (part.strip() for part in assignment.partition("="))
        if not equals or not name:
            raise UsageError(f"write a parameter as name=value, not {assignment!r}")
        is_number = re.fullmatch(r"-?[0-9]{1,100}", text)
        value = int(text) if is_number else re.sub(r'^"(.*)"$', r"\1", text)
        parameters[name] = parameter_value(name, value)
    return parameters
