"""Python's answers to what a back end cannot compute."""

from collections.abc import Iterable, Mapping

from ontologic.datalog.language.functions import call_function
from ontologic.datalog.language.syntax import Call, Constant, Interval, Operation, Term, Variable
from ontologic.datalog.language.traversal import variable_names
from ontologic.datalog.symbols import Codes, Symbols, Value
from ontologic.datalog.table import Table
from ontologic.support.errors import ResourceError

from .arithmetic import calculate
from .core import Core
from .stages import Stage
from .watch import Watch

_ROW_BYTES = 200
_ROWS_BETWEEN_CHECKS = 100


class Answers:
    """The answers that Python has computed in one run, by the predicate that holds them."""

    def __init__(self, core: Core, symbols: Symbols, watch: Watch) -> None:
        self._core, self._symbols, self._watch = core, symbols, watch
        self._asked: dict[str, set[tuple[Value, ...]]] = {name: set() for name in core.questions}
        self._rows: dict[str, list[tuple[Value, ...]]] = {name: [] for name in core.questions}

    def codes(self, name: str) -> Codes:
        return self._symbols.encode_rows(self._rows[name], self._core.arities[name])

    def extend(self, stage: Stage, relations: Mapping[str, Codes]) -> bool:
        """Answer what `relations` asks, and say whether the stage must run again."""
        questions = {name: self._core.questions[name] for name in stage.questions}
        before = sum(map(len, self._rows.values()))
        for gates in (False, True):
            for name, (asks, what) in questions.items():
                if (what is None) == gates:
                    self._answer(name, what, Table(relations[asks], self._symbols))
            if stage.repeats and sum(map(len, self._rows.values())) > before:
                return True
        return False

    def _answer(self, name: str, what: Call | Interval | Operation | None, asks: Table) -> None:
        variables, rows = sorted(variable_names(what)), self._rows[name]
        for number, row in enumerate(set(asks) - self._asked[name]):
            if number % _ROWS_BETWEEN_CHECKS == 0:
                self._watch.check()
            self._asked[name].add(row)
            if what is None:
                rows.append(row)
            else:
                values = self._values(what, dict(zip(variables, row, strict=False)))
                rows.extend((*row, value) for value in values)

    def _values(self, what: Call | Interval | Term, given: dict[str, Value]) -> Iterable[Value]:
        def parts(terms: Iterable[Term]) -> list[Value]:
            return [value for term in terms for value in self._values(term, given)]

        match what:
            case Variable(name):
                return [given[name]]
            case Constant(value):
                return [value]
            case Call(function, arguments):
                return call_function(function, parts(arguments))
            case Interval(low, high):
                match parts((low, high)):
                    case [int(first), int(last)]:
                        if last - first > self._watch.room() // _ROW_BYTES:
                            raise ResourceError(self._watch.out_of_memory)
                        return range(first, last + 1)
            case Operation(operator, operands):
                if len(defined := parts(operands)) == len(operands):
                    result = calculate(operator, *defined)
                    return [] if result is None else [result]
        return []
