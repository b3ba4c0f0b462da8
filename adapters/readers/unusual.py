"""How a fast path hands a whole document over to the full parser, which words every error."""

from typing import Any

import numpy as np


class Unusual(Exception):
    """A document, sound or not, that needs a full parser."""


def require(condition: Any) -> None:
    """Raises Unusual unless the condition, or each of an array of them, holds."""
    if not np.all(condition):
        raise Unusual
