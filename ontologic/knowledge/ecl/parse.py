"""Parses ECL into its tree."""

from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

from lark import Lark, Token, Transformer, UnexpectedInput, UnexpectedToken, v_args

from ontologic.knowledge.ecl import tree
from ontologic.knowledge.ecl.tree import Cardinality, EclError, Expression

_BRIEF = {
    "descendantof": "<",
    "descendantorselfof": "<<",
    "childof": "<!",
    "childorselfof": "<<!",
    "ancestorof": ">",
    "ancestororselfof": ">>",
    "parentof": ">!",
    "parentorselfof": ">>!",
    "top": "!!>",
    "bottom": "!!<",
    "not=": "!=",
    "<>": "!=",
    ",": "and",
}
# What an error says was expected: the first of these that could have come.
_EXPECTED = {
    "ANY": "a concept",
    "MANY": "a number or *",
    "HISTORY": "HISTORY",
    "_TO": "..",
    "COMPARISON": "a comparison such as =",
    "_FILTER_END": "}}",
    "RBRACE": "}",
    "RPAR": ")",
    "RSQB": "]",
    "$END": "an operator or the end",
    "NAME": "a name",
    "DIGITS": "a number",
    "STRING": "a text in double quotes",
}
_UNCLOSED = {"|": "term", '"': "text", "'": "label", "/": "comment"}
_LARGEST_COUNT = 2**31 - 1


def parse(text: str) -> Expression:
    """The tree of an expression in the brief or the long syntax. Raises EclError.

    >>> parse("descendantOf 404684003 |Clinical finding|")
    Relatives(operator='<', operand=Reference(text='404684003', quoted=False))
    """
    try:
        expression: Expression = _parser().parse(text)  # type: ignore[assignment]
    except UnexpectedInput as error:
        raise _syntax_error(text, error) from None
    return expression


@cache
def _parser() -> Lark:
    grammar = files(__package__).joinpath("grammar.lark").read_text("utf-8")
    return Lark(grammar, start="expression", parser="lalr", transformer=_Builder())


def _syntax_error(text: str, error: UnexpectedInput) -> EclError:
    if not isinstance(error, UnexpectedToken):
        start = error.pos_in_stream or 0
        found, at = repr(text[start]), (start, start + 1)
        if text[start] in _UNCLOSED:
            escapes = ', or has a \\ before other than ", \\ or *' if text[start] == '"' else ""
            return EclError(f"this {_UNCLOSED[text[start]]} is not closed{escapes}", at)
    elif error.token.type == "$END":
        found, at = "the end", (len(text.rstrip()), len(text.rstrip()) + 1)
    else:
        found, at = repr(error.token[:40]), _at(error.token)
    possible = error.interactive_parser.accepts()  # type: ignore[no-untyped-call]
    expected = next((words for name, words in _EXPECTED.items() if name in possible), "other text")
    return EclError(f"expected {expected}, but found {found}", at)


def _at(token: Token) -> tuple[int, int]:
    return token.start_pos or 0, token.end_pos or 1


def _brief(token: Token) -> str:
    word = "".join(token.lower().split())
    return _BRIEF.get(word, word)


def _one_operator(joiners: tuple[Token, ...]) -> str:
    first = _brief(joiners[0]).upper()
    for joiner in joiners[1:]:
        if (other := _brief(joiner).upper()) != first or first == "MINUS":
            raise EclError(f"{other} after {first} needs brackets", _at(joiner))
    return first


class _Filter(NamedTuple):
    kind: str
    conditions: tuple[tree.Condition, ...]


@v_args(inline=True)
class _Builder(Transformer[Token, Any]):
    """Makes a node for each rule of the grammar."""

    def compound(self, *parts: Any) -> tree.Compound:
        return tree.Compound(_one_operator(parts[1::2]), parts[::2], at=_at(parts[1]))

    def refined(self, focus: Expression, refinement: tree.Refinement) -> tree.Refined:
        return tree.Refined(focus, refinement, at=focus.at)

    def dotted(self, source: Expression, *attributes: Expression) -> Expression:
        for attribute in attributes:
            source = tree.Dotted(source, attribute, at=attribute.at)
        return source

    def operand(
        self, operator: Token | None, member_of: list[Token] | None, node: Expression, *rest: Any
    ) -> Expression:
        *filters, history = rest
        if member_of:
            conditions = []
            while filters and filters[0].kind == "M":
                conditions += filters.pop(0).conditions
            fields = tuple(str(each) for each in member_of[1:] if each and each != ",")
            node = tree.MemberOf(node, fields, tuple(conditions), at=_at(member_of[0]))
        if operator:
            node = tree.Relatives(_brief(operator), node, at=_at(operator))
        for kind, own in filters:
            if kind == "M":
                raise EclError("a member filter must directly follow ^ and its refset", own[0].at)
            node = tree.Filtered(node, kind, own, at=own[0].at)
        return tree.History(node, history[1], at=_at(history[0])) if history else node

    def member_of(self, *tokens: Token) -> list[Token]:
        return list(tokens)

    def wildcard(self, token: Token) -> tree.Wildcard:
        return tree.Wildcard(at=_at(token))

    def reference(self, token: Token, _term: Token | None) -> tree.Reference:
        quoted = token.type == "STRING"
        return tree.Reference(token[1:-1] if quoted else str(token), quoted, at=_at(token))

    def junction(self, *parts: Any) -> tree.Junction:
        operator = _one_operator(parts[1::2])
        if operator == "MINUS":
            raise EclError(
                "MINUS joins expressions; put the refined one in brackets", _at(parts[1])
            )
        return tree.Junction(operator, parts[::2], at=_at(parts[1]))

    def group(self, count: Cardinality | None, brace: Token, inner: tree.Refinement) -> tree.Group:
        return tree.Group(count or Cardinality(), inner, at=_at(brace))

    def attribute(
        self, count: Cardinality | None, reverse: Token | None, name: Expression, *rest: Any
    ) -> tree.Attribute:
        operator, value = rest
        comparison = name, _brief(operator), value
        return tree.Attribute(count or Cardinality(), bool(reverse), *comparison, at=_at(operator))

    def cardinality(self, least: Token, most: Token) -> Cardinality:
        for bound in (least, most):
            if bound.isdigit() and (len(bound) > 10 or int(bound) > _LARGEST_COUNT):
                raise EclError(f"a cardinality is at most {_LARGEST_COUNT}", _at(bound))
        if most.isdigit() and int(most) < int(least):
            raise EclError("the maximum is below the minimum", _at(most))
        return Cardinality(int(least), int(most) if most.isdigit() else None)

    def number(self, token: Token) -> tree.Number:
        return tree.Number(str(token), at=_at(token))

    def search(self, technique: Token, text: Token) -> tree.Search:
        return tree.Search(_brief(technique).rstrip(":"), text[1:-1], at=_at(text))

    def listed(self, *items: tree.Value) -> tree.Listed:
        return tree.Listed(items, at=items[0].at)

    acceptability = listed

    def filter(self, kind: Token | None, *parts: Any) -> _Filter:
        if kind and kind.upper() not in ("C", "D", "M"):
            raise EclError("a filter starts with C, D, M or a condition", _at(kind))
        return _Filter(kind.upper() if kind else "D", parts[::2])

    def condition(
        self, name: Token, operator: Token, value: tree.Value, acceptability: tree.Listed | None
    ) -> tree.Condition:
        return tree.Condition(str(name), _brief(operator), value, acceptability, at=_at(name))

    def history(self, keyword: Token, refsets: Expression | None) -> tuple[Token, str | Expression]:
        profile = keyword[len("history-") :].lower()
        if profile and refsets:
            raise EclError("give a profile or reference sets, not both", _at(keyword))
        if refsets is None or isinstance(refsets, tree.Wildcard):
            return keyword, profile or "max"
        return keyword, refsets
