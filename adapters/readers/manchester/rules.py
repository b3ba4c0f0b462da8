"""SWRL rules as the OWL API writes them: `Rule: A(?x), r(?x, ?y) -> B(?y)`."""

from typing import Any

from ontologic.ontology.model import Axiom, Expression
from ontologic.ontology.owl.grammar import (
    CLASS,
    DATA,
    DATATYPE,
    INDIVIDUAL,
    NAME,
    OBJECT,
    RULE,
    VARIABLE,
)

from .document import ManchesterDocument

_VARIABLES = "urn:swrl:var#"
_BUILT_INS = "http://www.w3.org/2003/11/swrlb#"
_COMPARISONS = {"sameas": "SameIndividualAtom", "differentfrom": "DifferentIndividualsAtom"}


class RuleParser(ManchesterDocument):
    """The parser of what follows `Rule:`."""

    def rule(self) -> Axiom:
        """Takes a rule. Either side may be empty."""
        body = self._atoms() if self.peek() != "-" else []
        if not (self.accept("-") and self.accept(">")):
            raise self.unexpected("',' or '->'")
        head = self._atoms() if self.at_name() or self.peek() in ("(", "{", "inverse") else []
        return (RULE, ("Body", *body), ("Head", *head))

    def _atoms(self) -> list[tuple[Any, ...]]:
        atoms = [self._atom()]
        while self.accept(","):
            atoms.append(self._atom())
        return atoms

    def _atom(self) -> tuple[Any, ...]:
        for word, constructor in _COMPARISONS.items():
            if self.accept(word):
                return (constructor, *self._arguments(2))
        if self.peek().lower() == "inverse":
            return ("ObjectPropertyAtom", self.object_property(), *self._arguments(2))
        sort = self._sort_of_predicate()
        if sort != NAME:
            constructor = "ClassAtom" if sort == CLASS else "DataRangeAtom"
            return (constructor, self.expression(sort), *self._arguments(1))
        token, name = self.peek(), self.name(NAME)
        arguments = self._arguments()
        if len(arguments) == 1 and not self._is_built_in(name):
            return ("ClassAtom", name, *arguments)
        if len(arguments) == 2 and not self._is_built_in(name):
            if self.is_known_as(OBJECT, name):
                return ("ObjectPropertyAtom", name, *arguments)
            if self.is_known_as(DATA, name):
                return ("DataPropertyAtom", name, *arguments)
        if ":" not in token:
            name = self.ontology.prefixes.contract(_BUILT_INS + token)
        if any(isinstance(each, str) for each in arguments):
            raise self.error(f"{token} is no declared property, and a built-in takes no individual")
        return ("BuiltInAtom", name, *arguments)

    def _is_built_in(self, name: str) -> bool:
        return self.ontology.prefixes.expand(name).startswith(_BUILT_INS)

    def _sort_of_predicate(self) -> str:
        """CLASS or DATATYPE before such an expression; NAME before any other bare name."""
        start = self.position
        while self.accept("(") or self.accept("not"):
            pass
        if self.accept("{"):
            of_data = self.at_literal()
        else:
            of_data = self.at_name() and self.is_datatype(self.name(NAME))
        is_bare = self.position == start + 1 and self.peek() == "("
        self.position = start
        if of_data:
            return DATATYPE
        return NAME if is_bare else CLASS

    def _arguments(self, count: int | None = None) -> list[Expression]:
        self.expect("(")
        arguments = [self._argument()]
        while len(arguments) != count and self.accept(","):
            arguments.append(self._argument())
        if count and len(arguments) < count:
            raise self.unexpected("','")
        self.expect(")")
        return arguments

    def _argument(self) -> Expression:
        if self.accept("?"):
            return (VARIABLE, self.name(NAME))
        if (token := self.peek()).startswith("?"):
            self.position += 1
            return (VARIABLE, self.ontology.prefixes.contract(_VARIABLES + token[1:]))
        return self.literal() if self.at_literal() else self.name(INDIVIDUAL)
