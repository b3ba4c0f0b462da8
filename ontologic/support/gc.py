"""A pause of the garbage collector, so that it does not walk millions of tuples with no cycles."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from threading import RLock

_LOCK = RLock()


@contextmanager
def collector_paused() -> Iterator[None]:
    """Turns the collector off for a block. Of overlapping blocks, the first turns it on again."""
    with _LOCK:
        was_enabled = gc.isenabled()
        gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            with _LOCK:
                if not gc.get_freeze_count():
                    # This pair moves all that was built to the oldest generation without a walk.
                    gc.freeze()
                    gc.unfreeze()
                gc.enable()
