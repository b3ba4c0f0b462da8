"""Text that every database can hold."""

import json
import re

# PostgreSQL has no NUL in text, and UTF-8 has no lone surrogate.
UNSTORABLE = re.compile("[\0\ud800-\udfff]")

as_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


def storable(text: str | None) -> str | None:
    return text and UNSTORABLE.sub("\ufffd", text)
