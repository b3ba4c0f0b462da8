"""What generated code asks of Python: the order of symbols, unusual numbers, and @functions."""

import ctypes
import threading
from array import array
from bisect import insort
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

import numpy as np

from ontologic.datalog.language.functions import call_function
from ontologic.datalog.symbols import FIRST_NEGATIVE, Codes, Name, Symbols, order_key

from .layout import NOT_A_NUMBER, Service, Shared, Stop
from .plan import Callback
from .workspace import Record

_REMEMBERED_CALLS = 1 << 18  # at each place in a rule
_SLOW_COMPARISONS = 16  # borne before ranking pays


class Services:
    """The Python callbacks of one run.

    An exception cannot cross generated code, so it is kept and stops the run.
    """

    def __init__(self, symbols: Symbols, inputs: Iterable[Codes], shared: Record) -> None:
        self.symbols, self.shared = symbols, shared.fields
        self.error: BaseException | None = None
        self._columns = [column for rows in sorted(inputs, key=len) for column in rows.T]
        self._first_new = len(symbols)
        self._ranked = np.empty(0, np.int32)
        self._unranked: list[int] = []
        self._lock = threading.Lock()
        self._in_use: list[Any] = []  # generated code holds their addresses
        self._publish(np.ones(1, np.int32))
        self.shared[Shared.SERVICE] = self._address(self._serve, 3)

    def add_column(self, codes: Codes) -> None:
        """Symbols that an @function gave, which are ranked together if one is compared."""
        insort(self._columns, codes, key=len)

    def release(self) -> None:
        self._in_use.clear()

    def _address(self, function: Callable[..., int], arity: int) -> int:
        self._in_use.append(ctypes.CFUNCTYPE(ctypes.c_int64, *[ctypes.c_int32] * arity)(function))
        # ctypes.cast would make a cycle, which holds the run's memory until the next collection.
        return ctypes.c_void_p.from_address(ctypes.addressof(self._in_use[-1])).value or 0

    def fail(self, error: BaseException) -> int:
        self.error = self.error or error
        self.shared[Shared.STOP] = Stop.ASKED
        return 0

    def _serve(self, service: int, first: int, second: int) -> int:
        try:
            with self._lock:
                if service == Service.COMPARE:
                    return self._precedes(first, second)
                if service == Service.CODE_OF:
                    return self.symbols.encode(first)
                value = self.symbols.decode(first)
                if service == Service.NUMBER_OF:
                    return value if isinstance(value, int) else NOT_A_NUMBER
                if isinstance(value, int):
                    return self.symbols.encode(value if value == -(2**31) else -value)
                if isinstance(value, Name) and value.text[0] != "#":
                    text = value.text
                    return self.symbols.encode(Name(text[1:] if text[0] == "-" else "-" + text))
                return 0
        except BaseException as error:
            return self.fail(error)

    def _precedes(self, first: int, second: int) -> bool:
        if 0 < first < FIRST_NEGATIVE and 0 < second < FIRST_NEGATIVE:
            self._unranked += first, second
            if len(self._unranked) > 2 * _SLOW_COMPARISONS + len(self._ranked) // 32:
                self._rank()
        return order_key(self.symbols.decode(first)) < order_key(self.symbols.decode(second))

    def _rank(self) -> None:
        """Sorting every label would cost more than most rules, so we rank what is being compared:
        the shortest columns that hold the latest such symbols."""
        chosen = np.zeros(len(self.symbols), np.bool_)
        chosen[self._ranked] = True
        for code in self._unranked[-_SLOW_COMPARISONS:]:
            if chosen[code]:
                continue
            column = next((each for each in self._columns if (each == code).any()), None)
            if column is not None:
                chosen[column[(column > 0) & (column < FIRST_NEGATIVE)]] = True
            elif code >= self._first_new:  # made by a callback, so in no column
                chosen[self._first_new :] = True
        chosen[self._unranked] = True
        self._ranked, self._unranked = np.flatnonzero(chosen).astype(np.int32), []
        order = np.zeros(len(chosen), np.int32)
        order[self._ranked] = self.symbols.ranks(self._ranked) + 1
        order[0] = len(order)
        self._publish(order)

    def _publish(self, order: Codes) -> None:
        self._in_use.append(order)
        self.shared[Shared.ORDER] = order.ctypes.data

    def callback(self, site: Callback) -> int:
        """The address of a function that gives a call's values, as `values.call` expects them."""
        encode, decode = self.symbols.encode, self.symbols.decode

        @lru_cache(maxsize=_REMEMBERED_CALLS)
        def results(*codes: int) -> "array[int]":
            """Their number, and then their codes. The newest entry is never the one to go."""
            found = call_function(site.function, list(map(decode, codes)))
            return array("i", [len(found), *map(encode, found)])

        def call(*codes: int) -> int:
            try:
                found = results(*codes)
            except BaseException as error:
                return self.fail(error)
            return found[-1] & 0xFFFFFFFF if len(found) < 3 else ~found.buffer_info()[0]

        return self._address(call, site.arity)
