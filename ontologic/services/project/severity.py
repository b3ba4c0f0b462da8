"""The severities of findings, and the level from which they fail a run."""

from ontologic.support.errors import UsageError

NEVER = "none"
SEVERITIES = ("error", "warning", "info")


def severity_named(word: str) -> str:
    """One of SEVERITIES, from our spelling or ROBOT's."""
    severity = {"warn": "warning"}.get(word.lower(), word.lower())
    if severity not in SEVERITIES:
        raise UsageError(f"unknown severity {word!r}; use error, warning or info")
    return severity


def failure_level(word: str) -> str:
    """A severity, or NEVER."""
    try:
        return NEVER if word.lower() in (NEVER, "never") else severity_named(word)
    except UsageError:
        raise UsageError(f"cannot fail on {word!r}; use error, warning, info or none") from None
