"""Every failure that a user can cause, with the exit status that it gives."""

from collections.abc import Collection, Iterable


class OntologicError(Exception):
    """The base of all our exceptions. Its text is the whole message for the user."""

    exit_status = 2


class UsageError(OntologicError):
    """An argument that cannot be honoured."""


class InputError(OntologicError):
    """A file that cannot be read as what it should be."""

    def __init__(self, cause: str, file: str | None = None, line: int | None = None) -> None:
        super().__init__(cause, file, line)
        self.cause, self.file, self.line = cause, file, line

    def __str__(self) -> str:
        where = f"{self.file}:{self.line}" if self.line else self.file
        return f"{where}: {self.cause}" if where else self.cause


class RuleError(OntologicError):
    """A rule file that is wrong."""


class UnsupportedRuleError(RuleError):
    """A sound rule that the chosen engine cannot run."""


class ResourceError(OntologicError):
    """Out of memory, time or disk."""

    exit_status = 3


class OntologicWarning(UserWarning):
    """Input that was skipped, or a result that may be incomplete."""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A suffix for a message that names the closest known word, or nothing."""
    from difflib import get_close_matches

    close = get_close_matches(word, sorted(known), n=1)
    return f"; did you mean {close[0]}?" if close else ""


def choices(word: str, known: Collection[str]) -> str:
    """A suffix for a message that names the closest known word, or else all of them."""
    return did_you_mean(word, known) or f"; there are: {', '.join(known)}"


def one_of(word: str, known: Collection[str], noun: str) -> str:
    """The word, if it is one of those known.

    >>> one_of("nativ", ["native", "clingo"], "engine")
    Traceback (most recent call last):
    ontologic.support.errors.UsageError: unknown engine 'nativ'; did you mean native?
    """
    if word not in known:
        raise UsageError(f"unknown {noun} {word!r}{choices(word, known)}")
    return word
