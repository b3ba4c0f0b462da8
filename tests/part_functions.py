"""Parts for tests. Workers import them, so they cannot live in a test module."""

import os
import time

from ontologic.support.errors import InputError


def square(number, options):
    print("noise on standard output")
    options.monitor.warn(f"squaring {number}")
    time.sleep(0.05 * (number % 2 == 0))
    return number * number, os.getpid()


def refuse(line, options):
    raise InputError("no good", "file.obo", line)


def crash(status, options):
    os._exit(status)


def sleep(seconds, options):
    time.sleep(seconds)
