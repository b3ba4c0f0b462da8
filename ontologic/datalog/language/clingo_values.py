"""Our values as clingo's symbols, and back."""

import clingo

from ontologic.datalog.symbols import Name, Value


def to_symbol(value: Value) -> clingo.Symbol:
    if isinstance(value, str):
        return clingo.String(value)
    return clingo.Number(value) if isinstance(value, int) else clingo.parse_term(value.text)


def from_symbol(symbol: clingo.Symbol) -> Value:
    kind = symbol.type
    if kind == clingo.SymbolType.String:
        return symbol.string
    return symbol.number if kind == clingo.SymbolType.Number else Name(str(symbol))
