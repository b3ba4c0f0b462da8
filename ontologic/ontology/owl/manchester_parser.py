"""The grammar of Manchester expressions, shared by command lines and Manchester documents."""

import re
from abc import ABC, abstractmethod

from ontologic.ontology.model import STRING, Expression
from ontologic.ontology.owl import grammar
from ontologic.ontology.owl.grammar import CLASS, DATA, DATATYPE, DESCRIPTIONS, INDIVIDUAL, OBJECT
from ontologic.ontology.owl.keywords import BARE_LITERALS, FACETS, KEYWORDS, RESTRICTIONS
from ontologic.ontology.owl.spelling import STRING_BODY, shown, unescape
from ontologic.support.errors import InputError

_TOKEN = re.compile(
    rf"""\#[^\n]*+
    | [^\s()\[\]{{}},"'<>^|][^\s()\[\]{{}},"<>^|]*+
    | <(?![-+=\d"])[^<>\s]*+> | [<>]=? | \^\^
    | "{STRING_BODY}" | '(?:[^'\\\n]|\\.)*+' | \|[^|\n]*+\|
    | ".* | '[^\n]*+ | \S""",
    re.VERBOSE | re.DOTALL,
)
_CLOSED = re.compile(f'"{STRING_BODY}"', re.DOTALL)
_FLOAT = re.compile(r"[+-]?([0-9]+(\.[0-9]+)?|\.[0-9]+)([eE][+-]?[0-9]+)?[fF]")
_FAMILY = {CLASS: "Object", DATATYPE: "Data"}
_PUNCTUATION = frozenset(("", "<=", ">=", "^^", *"()[]{},<>^|"))


class ManchesterError(InputError):
    """A fault at an offset in the text."""

    def __init__(self, cause: str, offset: int) -> None:
        super().__init__(cause)
        self.offset = offset


def is_name(token: str) -> bool:
    """Whether a token is neither punctuation nor a keyword."""
    return token not in _PUNCTUATION and token.lower() not in KEYWORDS


class ManchesterParser(ABC):
    """A recursive-descent parser of Manchester expressions. A subclass says what names mean.

    Only a property's kind tells `p some x` about objects from `p some x` about data. Where it is
    not known, the filler decides.
    """

    def __init__(self, text: str) -> None:
        found = [match for match in _TOKEN.finditer(text) if match[0][0] not in "#|"]
        self.tokens = [match[0] for match in found] + [""]
        self.offsets = [match.start() for match in found] + [len(text.rstrip())]
        self.position = 0

    @abstractmethod
    def name(self, sort: str) -> str:
        """Take the tokens of one name."""

    @abstractmethod
    def is_known_as(self, kind: str, name: str) -> bool:
        """Whether a name is known to be an entity of some kind."""

    def is_datatype(self, name: str) -> bool:
        """Whether a name is a built-in or a declared datatype."""
        return grammar.is_built_in_datatype(name) or self.is_known_as(DATATYPE, name)

    def peek(self) -> str:
        """The next token, or "" at the end."""
        return self.tokens[self.position]

    def accept(self, word: str) -> bool:
        """Takes the next token if it is this word, in any case."""
        found = self.tokens[self.position].lower() == word
        if found:
            self.position += 1
        return found

    def expect(self, word: str) -> None:
        """Takes the next token, which must be this word."""
        if not self.accept(word):
            raise self.unexpected(repr(word))

    def error(self, cause: str) -> ManchesterError:
        """An error at the next token."""
        return ManchesterError(cause, self.offsets[self.position])

    def unexpected(self, wanted: str) -> ManchesterError:
        """An error that says what should have come next."""
        return self.error(f"expected {wanted}, found {shown(self.peek())}")

    def expression(self, sort: str = CLASS, depth: int = 1) -> Expression:
        """A class expression, or with DATATYPE a data range."""
        alternatives = []
        while True:
            parts = [self._primary(sort, depth)]
            while self.accept("and") or self.accept("that"):
                parts.append(self._primary(sort, depth))
            alternatives.append(_joined(_FAMILY[sort] + "IntersectionOf", parts))
            if not self.accept("or"):
                break
        found = _joined(_FAMILY[sort] + "UnionOf", alternatives)
        if depth == 1 and grammar.nesting(found) >= grammar.MAX_NESTING:
            raise self.error(grammar.TOO_DEEP)
        return found

    def object_property(self) -> Expression:
        """Takes an object property or its inverse."""
        if not self.accept("inverse"):
            return self.name(OBJECT)
        bracketed = self.accept("(")
        name = self.name(OBJECT)
        if bracketed:
            self.expect(")")
        return ("ObjectInverseOf", name)

    def at_literal(self) -> bool:
        """Whether a literal comes next."""
        return self.peek()[:1] == '"' or _bare_type(self.peek()) is not None

    def literal(self) -> tuple[str, str, str]:
        """Takes a literal, with its datatype or language."""
        token = self.peek()
        if bare := _bare_type(token):
            self.position += 1
            return grammar.literal(token.rstrip("fF"), bare)
        if token[:1] != '"':
            raise self.unexpected("a literal")
        if not _CLOSED.fullmatch(token):
            raise self.error("a string is never closed")
        self.position += 1
        kind = STRING
        if self.accept("^^"):
            kind = self.name(DATATYPE)
        elif self.peek()[:1] == "@":
            kind = self.peek()
            self.position += 1
        try:
            return grammar.literal(unescape(token[1:-1]), kind)
        except InputError as error:
            raise ManchesterError(error.cause, self.offsets[self.position - 1]) from None

    def _primary(self, sort: str, depth: int) -> Expression:
        if depth > 2 * grammar.MAX_NESTING:  # a bracket counts here, besides what it holds
            raise self.error(grammar.TOO_DEEP)
        if self.accept("not"):
            return (_FAMILY[sort] + "ComplementOf", self._primary(sort, depth + 1))
        if self.accept("("):
            inner = self.expression(sort, depth + 1)
            self.expect(")")
            return inner
        if self.accept("{"):
            members: list[Expression] = []
            while not members or self.accept(","):
                members.append(self.name(INDIVIDUAL) if sort == CLASS else self.literal())
            self.expect("}")
            return (_FAMILY[sort] + "OneOf", *members)
        if sort == DATATYPE:
            return self._datatype()
        if self.peek().lower() == "inverse":
            return self._restriction(self.object_property(), depth)
        name = self.name(CLASS)
        return self._restriction(name, depth) if self.peek().lower() in RESTRICTIONS else name

    def _restriction(self, role: Expression, depth: int) -> Expression:
        constructor = RESTRICTIONS.get(self.peek().lower())
        if constructor is None:
            raise self.unexpected("some, only, value, min, max, exactly or Self")
        self.position += 1
        if constructor == "HasSelf" or (constructor == "SomeValuesFrom" and self.accept("self")):
            return ("ObjectHasSelf", role)
        bound = (self._number(),) if constructor.endswith("Cardinality") else ()
        sort = DATATYPE if self._is_about_data(role) else CLASS
        filler: Expression | None
        if constructor == "HasValue":
            filler = self.name(INDIVIDUAL) if sort == CLASS else self.literal()
        elif bound and not self._at_filler():
            filler = grammar.FORMS[_FAMILY[sort] + constructor].default
        else:
            filler = self._primary(sort, depth + 1)
        return (_FAMILY[sort] + constructor, *bound, role, filler)

    def _number(self) -> int:
        number = grammar.cardinality(self.peek())
        if number is None:
            raise self.unexpected(DESCRIPTIONS[grammar.NUMBER])
        self.position += 1
        return number

    def _at_filler(self) -> bool:
        token = self.peek()
        if token.lower() in ("(", "{", "not", "inverse"):
            return True
        return is_name(token) and not token.endswith(":")

    def _is_about_data(self, role: Expression) -> bool:
        if not isinstance(role, str) or self.is_known_as(OBJECT, role):
            return False
        if self.is_known_as(DATA, role):
            return True
        start = self.position
        try:
            while self.accept("(") or self.accept("not"):
                pass
            if self.accept("{") or self.tokens[start - 1].lower() == "value":
                return self.at_literal()
            if not self._at_filler() or not is_name(self.peek()):
                return False
            return self.is_datatype(self.name(grammar.NAME))
        finally:
            self.position = start

    def _datatype(self) -> Expression:
        datatype = self.name(DATATYPE)
        if not self.accept("["):
            return datatype
        facets: list[Expression] = []
        while not facets or self.accept(","):
            facet = FACETS.get(self.peek())
            if facet is None:
                raise self.unexpected(f"a facet ({' '.join(FACETS)})")
            self.position += 1
            facets += facet, self.literal()
        self.expect("]")
        return ("DatatypeRestriction", datatype, *facets)


def _joined(constructor: str, parts: list[Expression]) -> Expression:
    return parts[0] if len(parts) == 1 else (constructor, *parts)


def _bare_type(token: str) -> str | None:
    for datatype, pattern in BARE_LITERALS.items():
        if pattern.fullmatch(token):
            return datatype
    return "xsd:float" if _FLOAT.fullmatch(token) else None
