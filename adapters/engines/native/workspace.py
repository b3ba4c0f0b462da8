"""The memory that generated code works in.

Address space is reserved, and the system supplies zeroed pages as they are touched. Each directory
has a region of its own. The heap is not freed piecemeal: a run gives back all above a mark.
"""

import ctypes
import mmap
import sys
from contextlib import suppress
from typing import NamedTuple

from .layout import BLOCK_BITS, MAX_HEAP_BYTES, NOT_RUNNING, Shared, Worker

CAN_REWIND = sys.platform == "linux"  # elsewhere, pages that were given back need not be zero
_NO_RESERVE = 0x4000 if sys.platform == "linux" else 0
_HUGE_PAGE = 1 << 21


def _rounded(size: int, unit: int) -> int:
    return -(-size // unit) * unit


class Region:
    """A range of address space, whose pages are zero until they are written."""

    def __init__(self, size: int) -> None:
        self.size = _rounded(size, mmap.PAGESIZE)
        try:
            flags = mmap.MAP_PRIVATE | mmap.MAP_ANONYMOUS | _NO_RESERVE
            self.pages = mmap.mmap(-1, self.size, flags)
        except (OSError, OverflowError):
            raise MemoryError from None
        self.address = ctypes.addressof(ctypes.c_char.from_buffer(self.pages))
        self.fields = memoryview(self.pages).cast("q")

    def advise(self, advice: str, start: int, end: int) -> None:
        with suppress(AttributeError, OSError, ValueError):
            self.pages.madvise(getattr(mmap, advice), start, end - start)


class Geometry(NamedTuple):
    """Which codes index a directory directly, and how many slots there are for other codes."""

    lowest: int
    dense: int
    spare: int  # a power of two

    @property
    def slots(self) -> int:
        return _rounded(self.dense + self.spare + 1, 1 << BLOCK_BITS)

    def directory_bytes(self, slot_bytes: int = 8) -> int:
        return _rounded(self.slots * slot_bytes + (self.slots >> BLOCK_BITS), 64)


class Record(NamedTuple):
    """A block of 64-bit fields: its address for generated code, and a view for Python."""

    address: int
    fields: memoryview


def _reserve_heap(limit: int) -> Region:
    """Under `ulimit -v`, takes a part of what is to be had."""
    size = min(limit, MAX_HEAP_BYTES)
    while True:
        try:
            Region(2 * size)
            return Region(size)
        except MemoryError:
            size //= 2
            if size < _HUGE_PAGE:
                raise


class Workspace:
    """The memory of one run: records in one region, and the heap in another."""

    def __init__(self, geometry: Geometry, rules: int, jobs: int, limit: int) -> None:
        self.geometry, self.rules, self.jobs, self.limit = geometry, rules, jobs, limit
        self._worker_bytes = _rounded(8 * (Worker.TALLIES + rules + 1), 128)
        records = 8 * Shared.FIELDS + 4 * geometry.spare + jobs * self._worker_bytes
        self._fixed = Region(records)
        self._heap = _reserve_heap(limit)
        self._heap.advise("MADV_HUGEPAGE", _HUGE_PAGE, self._heap.size)
        self.has_all_asked_for = self._heap.size >= limit
        self._top = 0
        self.shared = shared = self._record(8 * Shared.FIELDS)
        self.workers = [self._record(self._worker_bytes) for _ in range(jobs)]
        shared.fields[Shared.HEAP_TOP] = 64  # handle 0 means failure
        shared.fields[Shared.HEAP_END] = self._heap.size
        shared.fields[Shared.WORKERS] = self.workers[0].address
        shared.fields[Shared.WORKER_COUNT] = jobs
        shared.fields[Shared.WORKER_BYTES] = self._worker_bytes
        shared.fields[Shared.SPARE_CODES] = self._record(4 * geometry.spare).address
        shared.fields[Shared.SPARE_COUNT] = geometry.spare
        self.empty_directory = self.new_directory()
        self._mark = shared.fields[Shared.HEAP_TOP]
        self._reset_workers()

    def _record(self, size: int) -> Record:
        start, self._top = self._top, self._top + size
        return Record(self._fixed.address + start, self._fixed.fields[start // 8 : self._top // 8])

    def _reset_workers(self) -> None:
        for _, fields in self.workers:
            fields[: Worker.BATCH] = memoryview(bytes(8 * Worker.BATCH)).cast("q")
            fields[Worker.SHARED] = self.shared.address
            fields[Worker.HEAP] = self._heap.address
            fields[Worker.LOWEST_CODE] = self.geometry.lowest
            fields[Worker.DENSE_SLOTS] = self.geometry.dense
            fields[Worker.ALL_SLOTS] = self.geometry.slots
            fields[Worker.SEEN_EPOCH] = NOT_RUNNING

    def new_directory(self, slot_bytes: int = 8) -> Region:
        directory = Region(self.geometry.directory_bytes(slot_bytes))
        if directory.size >= _HUGE_PAGE:
            directory.advise("MADV_NOHUGEPAGE", 0, directory.size)  # directories are sparse
        return directory

    def keep(self) -> None:
        """Makes all that has been built so far outlast `rewind`."""
        self._mark = _rounded(self.shared.fields[Shared.HEAP_TOP], mmap.PAGESIZE)
        self.rewind()

    def rewind(self) -> None:
        self._heap.advise("MADV_DONTNEED", self._mark, self.shared.fields[Shared.HEAP_TOP])
        self.shared.fields[Shared.HEAP_TOP] = self._mark
        self._reset_workers()
