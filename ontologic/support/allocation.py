"""How the command's process gets memory from the C library."""

import ctypes
import resource
import threading
from contextlib import suppress

_TRIM_THRESHOLD, _MMAP_THRESHOLD, _ARENA_MAX = -1, -3, -8  # of glibc's mallopt
_STACK_BYTES = 2 << 20


def tune_allocation() -> None:
    """Keeps freed memory for reuse, since every new page costs a fault.

    Under `ulimit -v`, which counts memory that is reserved and never used, it instead keeps each
    new thread from reserving 64 MB for malloc and 8 MB of stack.
    """
    settings = {_TRIM_THRESHOLD: 256 << 20, _MMAP_THRESHOLD: 32 << 20}
    if resource.getrlimit(resource.RLIMIT_AS)[0] != resource.RLIM_INFINITY:
        threading.stack_size(_STACK_BYTES)
        settings = {_ARENA_MAX: 1}
    with suppress(AttributeError):  # another C library
        for setting in settings.items():
            ctypes.CDLL(None).mallopt(*setting)
