"""The template strings of a ROBOT template, which say what each column means."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ontologic.support.errors import InputError

ANNOTATIONS = ("LABEL", "A", "AL", "AT", "AI", "AP")
_ALONE = "ID|LABEL|TYPE|(?:CLASS|PROPERTY|INDIVIDUAL)_TYPE|CHARACTERISTIC|DOMAIN|RANGE|AP|[CPI]I"
_WITH_ARGUMENT = "A[LTI]?|[SED]?C|[SEDI]?P|[TSD]?I"
_STRING = re.compile(
    rf"(?P<depth>>*)(?:(?P<alone>{_ALONE})|(?P<code>{_WITH_ARGUMENT})\s+(?P<argument>.+?))"
    r"(?:\s+SPLIT=(?P<split>.+))?",
    re.DOTALL,
)
_OLD_AXIOM_ANNOTATIONS = {"C": "A", "CI": "AI"}


class TemplateString(NamedTuple):
    """A column's template string, in its parts."""

    code: str
    argument: str = "%"
    split: str = ""
    depth: int = 0  # 1 if it annotates the axioms to its left, and 2 their annotations

    def values(self, cell: str) -> list[str]:
        """The values in a cell, with any spaces around them."""
        return [each for each in (cell.split(self.split) if self.split else [cell]) if each.strip()]


def is_template_row(cells: Sequence[str], is_first: bool = False) -> bool:
    """Whether a row holds template strings, though some of them may be mistyped."""
    texts = [cell.strip() for cell in cells if len(cell) < 1000]
    formed = [text for text in texts if "%" in text or _STRING.fullmatch(text)]
    names_terms = any(re.fullmatch("ID|LABEL|AL? (?:rdfs:)?label(?:@.*)?", t) for t in formed)
    return names_terms and len(formed) > 1 and not (is_first and all(map(str.isalpha, formed)))


def parse_template_string(text: str) -> TemplateString:
    """A template string in its parts.

    >>> parse_template_string("SC 'part of' some % SPLIT=|")
    TemplateString(code='SC', argument="'part of' some %", split='|', depth=0)
    """
    found = _STRING.fullmatch(text)
    if found is None or (found["argument"] or "").startswith("SPLIT="):
        raise InputError(f"the template string {text!r} is unknown")
    code, argument = found["alone"] or found["code"], found["argument"] or "%"
    if found["depth"]:
        code = _OLD_AXIOM_ANNOTATIONS.get(code, code)
        if code not in ANNOTATIONS[1:]:
            raise InputError(f"the template string {text!r} is unknown; > goes before A")
    split = (found["split"] or "").strip()
    split = "\n" if split in ("\\n", "\\\\n") else split
    code = code[0] if code in ("CI", "PI", "II") else code
    return TemplateString(code, argument.strip(), split, len(found["depth"]))
