"""A line on the terminal that says what long work is doing."""

import shutil
import sys
import threading
import time

from ontologic.reports.screen import Screen
from ontologic.support.forking import Bystander
from ontologic.support.text import printable

_QUIET_SECONDS = 0.7


class StatusLine:
    """Shows the current activity on standard error if that is a terminal. "" ends an activity."""

    def __init__(self) -> None:
        self._activity = ""
        self._drawn = False
        self._lock = threading.Lock()
        self._done = threading.Event()

    def __enter__(self) -> "StatusLine":
        if sys.stderr.isatty():
            Bystander(target=self._draw_until_done, daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._done.set()
        self.show("")

    def show(self, activity: str) -> None:
        with self._lock:
            self._activity = activity
            if not activity:
                self._erase()

    def warn(self, message: str) -> None:
        with self._lock:
            self._erase()
            sys.stderr.write(Screen.of(sys.stderr).paragraph(f"warning: {message}"))

    def _erase(self) -> None:
        if self._drawn:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
            self._drawn = False

    def _draw_until_done(self) -> None:
        start = time.monotonic()
        self._done.wait(_QUIET_SECONDS)
        while not self._done.wait(0.1):
            with self._lock:
                if self._activity:
                    text = f"{time.monotonic() - start:.0f} s  {printable(self._activity)}"
                    width = shutil.get_terminal_size().columns - 1
                    print(f"\r\x1b[K{text[:width]}", end="", file=sys.stderr, flush=True)
                    self._drawn = True
