"""Class expressions as users type them: Manchester syntax, with labels or ids."""

import re
from contextlib import suppress
from functools import cached_property

from ontologic.ontology.model import ENTITY_KINDS, NOTHING, THING, Expression, Ontology
from ontologic.ontology.owl import grammar
from ontologic.ontology.owl.grammar import CLASS, DATA, DATATYPE, INDIVIDUAL, OBJECT
from ontologic.ontology.owl.keywords import BARE_DATATYPES, RESTRICTIONS
from ontologic.ontology.owl.manchester_parser import ManchesterError, ManchesterParser, is_name
from ontologic.ontology.owl.signature import signature
from ontologic.ontology.owl.spelling import quoted
from ontologic.support.errors import UsageError
from ontologic.support.text import printable

_QUOTED = re.compile(r"""(['"])((?:(?!\1)[^\\]|\\.)*+)\1""", re.DOTALL)
_BUILT_IN = {"Thing": THING, "Nothing": NOTHING, **BARE_DATATYPES}
_NOUNS = {
    CLASS: "a class",
    OBJECT: "an object property",
    DATA: "a data property",
    grammar.ANNOTATION: "an annotation property",
    INDIVIDUAL: "an individual",
    DATATYPE: "a datatype",
}


def parse_expression(text: str, ontology: Ontology) -> Expression:
    """Parse text such as `nucleus and 'part of' some GO:0005623`. Raises UsageError."""
    if text.strip() in ontology.terms.labels.values():  # even one with "and" or brackets in it
        parser = _TypedExpression(quoted(text.strip()), ontology)
    else:
        parser = _TypedExpression(text, ontology)
    try:
        expression = parser.expression()
        if parser.peek():
            raise parser.unexpected("'and', 'or' or the end")
    except ManchesterError as error:
        line = re.sub(r"\s", " ", text)
        indent = " " * len(printable(line[: error.offset]))
        raise UsageError(f"{error.cause}\n  {printable(line)}\n  {indent}^") from None
    return expression


def entity_named(given: Expression, kind: str, ontology: Ontology) -> str | None:
    """The entity of a kind that a text names by id or label, if it names one."""
    if not isinstance(given, str):
        return None
    for text in (given, quoted(given.strip())):
        parser = _TypedExpression(text, ontology)
        with suppress(ManchesterError):
            name = parser.name(kind)
            if not parser.peek() and name in parser.entities[kind]:
                return name
    return None


class _TypedExpression(ManchesterParser):
    """The parser of a user's expression, whose names are an ontology's labels or ids."""

    def __init__(self, text: str, ontology: Ontology) -> None:
        super().__init__(text)
        self.ontology = ontology

    def name(self, sort: str) -> str:
        start = self.offsets[self.position]
        given = self._spelling(sort)
        try:
            name = self._resolve(given)
        except UsageError as error:
            raise ManchesterError(str(error), start) from None
        is_role = sort == CLASS and self.peek().lower() in RESTRICTIONS
        if sort != grammar.NAME:
            self._require(name, (OBJECT, DATA) if is_role else (sort,), start)
        return name

    def is_known_as(self, kind: str, name: str) -> bool:
        return name in self._in_facts.get(kind, ()) or name in self.entities[kind]

    def _spelling(self, sort: str) -> str:
        """A quoted label, or all the words up to the next keyword."""
        if not is_name(self.peek()):
            raise self.unexpected(_NOUNS.get(sort, "a name"))
        if self.peek()[0] in "'\"":
            match = _QUOTED.fullmatch(self.peek())
            if match is None:
                raise self.error("a quote is never closed")
            self.position += 1
            return re.sub(r"\\(.)", r"\1", match[2])
        first = self.position
        while is_name(self.peek()) and self.peek()[0] not in "'\"":
            self.position += 1
        return " ".join(self.tokens[first : self.position])

    def _resolve(self, given: str) -> str:
        if grammar.is_built_in_datatype(given):
            return given
        if given in _BUILT_IN and given not in self.ontology.terms.labels.values():
            own = f":{given}"
            return own if own in self._in_facts[CLASS] else _BUILT_IN[given]
        try:
            return self.ontology.terms.resolve(given)
        except UsageError:
            prefixes = self.ontology.prefixes
            contracted = prefixes.contract(prefixes.expand(given.strip("<>")))
            for name in (given, contracted, f":{given}", f"SCTID:{given}"):
                if grammar.is_built_in_datatype(name) or any(
                    name in names for names in self.entities.values()
                ):
                    return name
            raise

    def _require(self, name: str, wanted: tuple[str, ...], offset: int) -> None:
        """Refuse a term that is only ever of another kind, such as a property for a class."""
        if any(self.is_known_as(kind, name) for kind in wanted):
            return
        kinds = [DATATYPE] if self.is_datatype(name) else []
        kinds += [kind for kind in ENTITY_KINDS if self.is_known_as(kind, name)]
        if kinds and kinds[0] not in wanted:
            term = self.ontology.terms.describe(name)
            raise ManchesterError(f"{term} is {_NOUNS[kinds[0]]}, not {_NOUNS[wanted[0]]}", offset)

    @cached_property
    def _in_facts(self) -> dict[str, set[str]]:
        """The usual terms, which a cached ontology knows without loading its axioms."""
        facts = self.ontology.facts
        return {
            CLASS: {THING, NOTHING, *map(str, facts.table("class").column(0))},
            OBJECT: set(map(str, facts.table("relation").column(1))),
        }

    @cached_property
    def entities(self) -> dict[str, set[str]]:
        """By kind, declared or only used."""
        entities = {kind: set(names) for kind, names in self.ontology.declared.items()}
        for axiom in self.ontology.axioms.items:
            for kind, name in signature(axiom):
                entities[kind].add(name)
        return entities
