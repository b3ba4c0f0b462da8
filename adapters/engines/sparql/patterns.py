"""Relations as triples, and one rule as a graph pattern.

A value is the IRI of its key, since a literal cannot be a subject. A relation with one or two
columns is a property. A row of a wider one is a node, with a property for each column.
"""

from collections.abc import Sequence
from itertools import count

from ontologic.datalog.language.syntax import (
    Assignment,
    Atom,
    Comparison,
    Constant,
    Negation,
    Operation,
    Rule,
    Term,
    Variable,
)

from ..translation.arithmetic import LARGEST, MODULUS, SMALLEST, is_number

KEY = "key:"
LACKING = frozenset({"**", "&", "?", "^"})
_INTEGER = "<http://www.w3.org/2001/XMLSchema#integer>"
_UNDEFINED = "(1 / 0)"
# Some releases of Oxigraph read a - b - c as a - (b - c), so no chain goes without brackets.
_UNARY = {"-": "0 - {0}", "~": "(0 - {0}) - 1", "abs": "ABS({0})"}
_QUOTIENT = _INTEGER + "(IF({0} * {1} < 0, CEIL({0} / {1}), FLOOR({0} / {1})))"
_BINARY = {
    "+": "{0} + {1}",
    "-": "{0} - {1}",
    "*": "{0} * {1}",
    "/": _QUOTIENT,
    "\\": "{0} - ({1} * " + _QUOTIENT + ")",
}


def triples(relation: str, terms: Sequence[str], row: str) -> str:
    """The triples that state one row of a relation.

    `row` stands for the row's node, if it has one.
    """
    if len(terms) <= 2:
        return f"{terms[0]} <is:{relation}> {terms[-1]} ."
    return " ".join(f"{row} <is:{relation}/{at}> {term} ." for at, term in enumerate(terms))


def key_of(term: str) -> str:
    return f'{_INTEGER}(STRAFTER(STR({term}), "{KEY}"))'


def iri_of(key: str) -> str:
    return f'IRI(CONCAT("{KEY}", STR({key})))'


def wrapped(number: str) -> str:
    """The low 32 bits, signed, of a variable."""
    turns = f"{_INTEGER}(FLOOR(({number} + {-SMALLEST}) / {MODULUS}))"
    return f"({number} - ({MODULUS} * {turns}))"


class Pattern:
    """One rule's body as a SPARQL graph pattern.

    Binds ?c0, ?c1, … to the head. Undefined arithmetic is an error, which fails every test.

    `join` is written before each atom but the first.
    """

    def __init__(self, rule: Rule, join: str) -> None:
        self._rule, self._join = rule, join
        self._numbers = count(1)
        self._lines: list[str] = []

    def lines(self) -> list[str]:
        for literal in self._rule.body:
            match literal:
                case Atom():
                    join = self._join if self._lines else ""
                    self._lines.append(f"{join}{{ {self._atom(literal)} }}")
                case Negation(atom):
                    self._lines.append(f"FILTER NOT EXISTS {{ {self._atom(atom)} }}")
                case Comparison(operator, left, right):
                    plain = not isinstance(left, Operation) and not isinstance(right, Operation)
                    write = self._iri if plain and operator in ("=", "!=") else self._key
                    self._lines.append(f"FILTER({write(left)} {operator} {write(right)})")
                case Assignment(Variable(name), Variable() | Constant() | Operation() as term):
                    self._assign(name, term)
        head = enumerate(self._rule.head.arguments)
        return self._lines + [f"BIND({self._iri(term)} AS ?c{at})" for at, term in head]

    def _assign(self, name: str, term: Term) -> None:
        value = self._iri(term)
        if isinstance(term, Operation):
            # Were the variable left unbound, a later atom would bind it to anything.
            defined = self._bind(value)
            self._lines.append(f"FILTER(BOUND({defined}))")
            value = f"COALESCE({defined}, <is:undefined>)"
        self._lines.append(f"BIND({value} AS ?{name})")

    def _atom(self, atom: Atom) -> str:
        terms = list(map(self._iri, atom.arguments))
        return triples(atom.predicate, terms, f"?row{next(self._numbers)}")

    def _iri(self, term: Term) -> str:
        match term:
            case Variable(name):
                return f"?{name}"
            case Constant(key):
                return f"<{KEY}{key}>"
        return iri_of(self._key(term))

    def _key(self, term: Term) -> str:
        match term:
            case Variable(name):
                return key_of(f"?{name}")
            case Constant(key):
                return f"({key})"
        form = (_UNARY if len(term.operands) == 1 else _BINARY)[term.operator]
        exact = self._bind(form.format(*map(self._number, term.operands)))
        return self._bind(wrapped(exact))

    def _number(self, term: Term) -> str:
        if isinstance(term, Variable):
            key = self._bind(self._key(term))
            in_range = f"{key} >= {SMALLEST} && {key} <= {LARGEST}"
            return self._bind(f"IF({in_range}, {key}, {_UNDEFINED})")
        if isinstance(term, Constant) and not is_number(term.value):
            return _UNDEFINED
        return self._key(term)

    def _bind(self, expression: str) -> str:
        variable = f"?n{next(self._numbers)}"
        self._lines.append(f"BIND({expression} AS {variable})")
        return variable
