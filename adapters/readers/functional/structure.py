"""Axioms, expressions and annotations in functional syntax, checked against the grammar."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from ontologic.ontology.model import IRI, STRING, Annotation, Axiom
from ontologic.ontology.owl import grammar
from ontologic.ontology.owl.grammar import (
    AXIOM,
    DESCRIPTIONS,
    FORMS,
    KEY_LISTS,
    LITERAL,
    NUMBER,
    Form,
)
from ontologic.ontology.owl.spelling import shown, unescape
from ontologic.support.errors import InputError, did_you_mean

from ..owl_names import NESTED_ANNOTATIONS
from .tokens import Tokens

_CONSTRUCTORS = {name: name for name in FORMS}  # one string object for each


class Parser:
    """A recursive-descent parser of axioms and annotations.

    Raises InputError without a place; the caller knows the file.
    """

    def __init__(self, tokens: Tokens, names: Mapping[str, str], skipped: Counter[str]) -> None:
        self.tokens = tokens
        self.names = names
        self.skipped = skipped

    def axiom(self, keyword: str) -> tuple[Axiom, tuple[Annotation, ...]]:
        """The rest of an axiom whose keyword has been taken."""
        form = FORMS.get(keyword)
        if form is None or form.sort != AXIOM:
            raise _unexpected(AXIOM, keyword)
        self.tokens.expect("(")
        annotations = self.annotations()
        return self._arguments(_CONSTRUCTORS[keyword], form, 1), annotations

    def annotations(self, depth: int = 0) -> tuple[Annotation, ...]:
        """Takes the annotations that come next, if any do."""
        found = []
        while self.tokens.peek() == "Annotation":
            self.tokens.take()
            found.append(self.annotation(depth))
        return tuple(found)

    def annotation(self, depth: int = 0) -> Annotation:
        """The rest of an annotation whose keyword has been taken."""
        if depth > grammar.MAX_NESTING:
            raise InputError(grammar.TOO_DEEP)
        self.tokens.expect("(")
        if nested := self.annotations(depth + 1):
            self.skipped[NESTED_ANNOTATIONS] += len(nested)
        annotation = (self.name(), *self.annotation_value())
        self.tokens.expect(")")
        return annotation

    def annotation_value(self) -> tuple[str, str]:
        """Takes an annotation's value, and returns it with its type."""
        token = self.tokens.take()
        return self._literal(token)[1:] if token[:1] == '"' else (self.names[token], IRI)

    def name(self) -> str:
        """Takes an IRI or an anonymous individual, and returns its name."""
        return self.names[self.tokens.take()]

    def _arguments(self, constructor: str, form: Form, depth: int) -> tuple[Any, ...]:
        if depth > grammar.MAX_NESTING:
            raise InputError(grammar.TOO_DEEP)
        take = self.tokens.take
        parts: list[Any] = [constructor]
        for sort in form.sorts():
            token = take()
            if token == ")":
                if form.default and form.takes(len(parts)):
                    parts.append(form.default)
                elif not form.takes(len(parts) - 1):
                    raise InputError(f"{constructor} lacks {DESCRIPTIONS[sort]}")
                break
            parts.append(self._argument(token, sort, depth))
        else:
            if (token := take()) != ")":
                raise InputError(f"expected ')' to close {constructor}, found {shown(token)}")
        if constructor in grammar.NAMED_FIRST and not isinstance(parts[1], str):
            raise InputError(f"{constructor} must start with a name")
        return tuple(parts)

    def _argument(self, token: str, sort: str, depth: int) -> Any:
        if token != grammar.VARIABLE:
            sort = grammar.CONSTANTS.get(sort, sort)
        if sort == LITERAL:
            if token[:1] == '"':
                return self._literal(token)
        elif sort == NUMBER:
            if (number := grammar.cardinality(token)) is not None:
                return number
        elif sort in KEY_LISTS:
            if token == "(":
                return self._arguments("", KEY_LISTS[sort], depth + 1)
        elif token in FORMS:
            if FORMS[token].makes(sort):
                self.tokens.expect("(")
                return self._arguments(_CONSTRUCTORS[token], FORMS[token], depth + 1)
        elif ":" in token or token[:1] == "<":
            return self.names[token]
        raise _unexpected(sort, token)

    def _literal(self, token: str) -> tuple[str, str, str]:
        kind = STRING
        following = self.tokens.peek()
        if following == "^^":
            self.tokens.take()
            kind = self.name()
        elif following[:1] == "@":
            kind = self.tokens.take()
        return grammar.literal(unescape(token[1:-1]), kind)


def _unexpected(sort: str, token: str) -> InputError:
    fitting = [name for name, form in FORMS.items() if form.makes(sort)]
    hint = "" if token in FORMS else did_you_mean(token[:60], fitting)
    return InputError(f"expected {DESCRIPTIONS[sort]}, found {shown(token)}{hint}")
