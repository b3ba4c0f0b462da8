"""The terms that a cell of a plain table names: one or several, by id, label or expression."""

import re
from collections.abc import Callable

from ontologic.ontology.model import NOTHING, THING, Expression
from ontologic.ontology.owl.grammar import CLASS, OBJECT, is_built_in_datatype
from ontologic.ontology.owl.keywords import BARE_DATATYPES
from ontologic.support.errors import InputError

from .names import PREFIXED, CellParser, Names, unquoted

NO_VALUE = frozenset({"NULL", "NA", "N/A", "#N/A", "\\N", "NaN", "nan", "None", "null", "<NA>"})
_LIST = re.compile(r"""\[((?:\s*(?:'[^']*'|"[^"]*"|\d+)\s*,?)*)\]""")  # as pandas writes a list
_WITH_COMMENT = re.compile(r"(\S+) ! .*")  # as in OBO
_WITH_TERM = re.compile(r"\d+ *\|[^|]*\|")  # as in SNOMED CT
_KEYWORD = re.compile(r"\b(?:some|only|value|min|max|exactly|and|or|not|Self)\b")
_RESTRICTION = re.compile(r"\(*(?:'[^']+'|\S+[:_]\S+) (?:some|only|value|min|max|exactly) ")
_CODE = re.compile(rf"{PREFIXED.pattern}|[A-Z]*\d[\w.-]*")


class Cells:
    """Reads the cells of one table that refer to terms.

    A whole cell that is a known id or label is that term, whatever punctuation it holds.
    """

    def __init__(self, names: Names, warn: Callable[[str], None], has_prefixed_ids: bool) -> None:
        self.names, self.warn, self.has_prefixed_ids = names, warn, has_prefixed_ids
        self.classes = names.ontology.declared[CLASS]
        self._known_classes: dict[str, str] = {}

    def terms(self, text: str, has_expressions: bool = False) -> list[Expression]:
        """The classes in a cell. `has_expressions` says that any part may be an expression."""
        if name := self._known_classes.get(text) or self.known(text):
            self._known_classes[text] = name
            return [name]
        if text in NO_VALUE:
            self.warn(f"{text} is read as no parent")
            return []
        if parts := self._parts(text):
            return [
                term for part in filter(None, parts) for term in self.terms(part, has_expressions)
            ]
        if _RESTRICTION.match(text) or (has_expressions and _KEYWORD.search(text)):
            try:
                return [CellParser(text, self.names, self.term).whole()]
            except InputError as error:
                raise InputError(f"in {text[:80]!r}: {error.cause}") from None
        return [self.term(text, (CLASS,))]

    def term(self, text: str, kinds: tuple[str, ...]) -> str:
        """The term that a text names, which is a new one if no row or other file has it."""
        if OBJECT in kinds and CLASS not in kinds:
            return self.role(text, kinds)
        if name := self.known(text, kinds):
            return name
        if is_built_in_datatype(datatype := BARE_DATATYPES.get(text, text)) and kinds != (CLASS,):
            return datatype
        if self.has_prefixed_ids and not PREFIXED.fullmatch(text):
            self.warn(f"{text[:80]!r} is no term's id or label, so it is read as a new term")
        return self.names.of_id(text)

    def role(self, text: str, kinds: tuple[str, ...] = (OBJECT,)) -> str:
        """The property that a text names, by id, OBO shorthand or label."""
        alias = self.names.ontology.aliases.get(text)
        return alias or self.known(text, kinds) or self.names.of_id(text)

    def known(self, text: str, kinds: tuple[str, ...] = (CLASS,)) -> str | None:
        """The term with a text as its id or else its label, if there is one."""
        if "\n" in text:
            return None
        name = self.names.of_id(text)
        if name in self.classes or name in (THING, NOTHING) or self.names.kinds_of(name):
            if name not in (others := self.names.labels.get(text, {name: None})):
                self.warn(f"{text!r} is read as an id, though it is the label of {[*others][0]}")
            return name
        if text in NO_VALUE:
            return self.names.of_label(text, kinds)
        found = self.names.of_label(text, kinds, exactly=False)
        found = found or self.names.of_label(unquoted(text), kinds)
        return found or (THING if text == "Thing" and self.has_prefixed_ids else None)

    def _parts(self, text: str) -> list[str]:
        """The several terms in a cell, or none if it holds just one."""
        if found := _LIST.fullmatch(text):
            return [
                unquoted(each) for each in re.findall(r"""'[^']*'|"[^"]*"|\d+""", found[1])
            ] or [""]
        if _WITH_TERM.fullmatch(text):
            return []
        if "|" in text or "\n" in text:
            parts = [part.strip() for part in re.split("[|\n]", text)]
            if "\n" in text and not all(map(self._is_term, filter(None, parts))):
                raise InputError("an id spans lines; is a quote misplaced?")
            return parts
        if (found := _WITH_COMMENT.fullmatch(text)) and self._is_term(found[1]):
            return [found[1]]
        for separator in ";,":
            parts = [part.strip() for part in text.split(separator)]
            if len(parts) > 1 and not ("://" in text and not all("://" in p for p in parts if p)):
                sure = list(map(self._is_term, filter(None, parts)))
                is_number = text.replace(",", "", 1).isdigit()  # 250,1 may be a code
                if all(sure) and not (is_number and not all(map(self.known, parts))):
                    return parts
                if any(sure) and not self.has_prefixed_ids:
                    self.warn(f"{text[:80]!r} is read as one term; put | between several")
        words = text.split()
        return words if len(words) > 1 and all(map(PREFIXED.fullmatch, words)) else []

    def _is_term(self, text: str) -> bool:
        return bool(_CODE.fullmatch(text) or self.known(text))
