"""Living within `ulimit -v`, which counts memory that is reserved and never used."""

import resource
import threading
from contextlib import suppress

_M_ARENA_MAX = -8  # of glibc's mallopt
_STACK_BYTES = 2 << 20


def spare_address_space() -> None:
    """Under a limit, keeps each new thread from reserving 64 MB for malloc and 8 MB of stack."""
    if resource.getrlimit(resource.RLIMIT_AS)[0] == resource.RLIM_INFINITY:
        return
    import ctypes

    threading.stack_size(_STACK_BYTES)
    with suppress(AttributeError):  # another C library
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
