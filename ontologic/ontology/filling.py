"""The lock for what readers put off."""

import os
from threading import RLock

# Held while anything that was put off at loading is filled in, so that no thread sees half of it.
# Whoever holds it must not ask for facts, whose own lock is taken first.
FILLING = RLock()
os.register_at_fork(
    before=FILLING.acquire, after_in_parent=FILLING.release, after_in_child=FILLING.release
)
