"""Keeps the garbage collector from walking millions of tuples that hold no cycles."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            if not gc.get_freeze_count():
                # This pair moves all that was built to the oldest generation without a walk.
                gc.freeze()
                gc.unfreeze()
            gc.enable()
