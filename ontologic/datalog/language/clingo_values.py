"""Our values as clingo's symbols, and back."""

from threading import RLock

import clingo

from ontologic.datalog.symbols import Name, Value

# Held while parsing and while forking: a child would inherit clingo's own mutexes locked.
CLINGO_LOCK = RLock()


def to_symbol(value: Value) -> clingo.Symbol:
    if isinstance(value, str):
        return clingo.String(value)
    return clingo.Number(value) if isinstance(value, int) else clingo.parse_term(value.text)


def from_symbol(symbol: clingo.Symbol) -> Value:
    kind = symbol.type
    if kind == clingo.SymbolType.String:
        return symbol.string
    return symbol.number if kind == clingo.SymbolType.Number else Name(str(symbol))
