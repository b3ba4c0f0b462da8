"""Files as code-review tools know them."""

import os
from functools import lru_cache
from pathlib import Path


def relative_path(file: str) -> str:
    """From the root of the repository, or else the working folder; outside those, absolute."""
    return _relative_path(file, Path.cwd())


@lru_cache(maxsize=64)
def _relative_path(file: str, here: Path) -> str:
    root = next((each for each in (here, *here.parents) if (each / ".git").exists()), here)
    path = Path(os.path.abspath(file))
    return (path.relative_to(root) if path.is_relative_to(root) else path).as_posix()
