"""File paths as code-review tools expect them, and as short as a reader needs them."""

import os
from functools import lru_cache
from pathlib import Path

from ontologic.ontology.model import Ontology


def shared_folder(ontology: Ontology) -> str:
    """The folder that starts the path of each of its files, with its last separator, or ""."""
    start = os.path.commonprefix([document.path for document in ontology.documents])
    return start[: max(start.rfind("/"), start.rfind(os.sep)) + 1]


def relative_path(file: str) -> str:
    """The path from the repository's root, or else the working folder. Absolute outside those."""
    return _relative_path(file, Path.cwd())


@lru_cache(maxsize=64)
def _relative_path(file: str, here: Path) -> str:
    root = next((each for each in (here, *here.parents) if (each / ".git").exists()), here)
    path = Path(os.path.abspath(file))
    return (path.relative_to(root) if path.is_relative_to(root) else path).as_posix()
