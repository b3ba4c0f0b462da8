"""Where tests find their files."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ROOT / "examples"

# Third-party data: where the variable says, else beside the clone, else what `make corpus` gets.
_BESIDE = ROOT.parent / "shared/data"
CORPUS = Path(
    os.environ.get("ONTOLOGIC_CORPUS") or (_BESIDE if _BESIDE.is_dir() else ROOT / "build/corpus")
)


class Corpus:
    """The folder of third-party data. A test that asks it for an absent file skips."""

    def __truediv__(self, name):
        if not (CORPUS / name).exists():
            pytest.skip(f"the corpus lacks {name}: see docs/contributing.md")
        return CORPUS / name
