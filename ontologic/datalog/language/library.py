"""An index of the built-in rule files, made without parsing them.

It relies on their layout: a rule's head starts a line, and its further lines are indented.
A predicate is defined in one file. Another file may add rules to it after `#defined NAME/ARITY.`
"""

import os
import re
from functools import cache
from importlib import import_module
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple

EXAMPLE_FOLDER = "examples"
STANDARD_GROUPS = ("logic", "owl-dl", "obo", "skos", "snomed")


def rule_files_in(folder: Path) -> list[Path]:
    """The rule files under a folder, but for those that belong to a check's examples."""
    found = []
    for parent, folders, files in os.walk(folder):
        folders[:] = set(folders) - {EXAMPLE_FOLDER}
        found += [Path(parent, name) for name in files if name.endswith(".lp")]
    return sorted(found, key=attrgetter("parts"))


def library_folder() -> Path:
    return Path(next(iter(import_module("ontologic.rules").__path__)))


@cache
def library_texts() -> dict[str, str]:
    """Each file's text, under a name such as "rules/hierarchy/closure.lp"."""
    folder, texts = library_folder(), {}
    for path in map(str, rule_files_in(folder)):
        with open(path, "rb", buffering=0) as stream:
            text = stream.readall().decode().replace("\r\n", "\n")
        texts["rules" + path.removeprefix(str(folder))] = text
    return texts


@cache
def library_predicates() -> dict[str, str]:
    """The file that defines each predicate."""
    return {name: files[0] for name, files in library_definitions().items()}


@cache
def library_definitions() -> dict[str, list[str]]:
    """The files with rules for each predicate: the one that defines it, then any others."""
    files: dict[str, list[str]] = {}
    for file, text in library_texts().items():
        added = re.findall(r"\n#defined (\w+)", f"\n{text}")
        for name in dict.fromkeys(re.findall(r"\n([a-z]\w*)", f"\n{text}")):
            found = files.setdefault(name, [])
            found.insert(len(found) if name in added else 0, file)
    return files


class Listing(NamedTuple):
    """What it takes to choose a check: its file, and the words of three lines of its header."""

    file: str
    groups: list[str]
    formats: list[str]
    default: list[str]


@cache
def library_checks() -> dict[str, Listing]:
    """Each check by its id. Its header starts with the `check` line."""

    def words(key: str, header: str) -> list[str]:
        return header.partition(f"\n%! {key}: ")[2].partition("\n")[0].replace(",", " ").split()

    return {
        name: Listing(file, *(words(key, header) for key in ("group", "formats", "default")))
        for file, text in library_texts().items()
        for name, header in re.findall(r"\n%! check: (\S+)((?:\n%.*)*)", f"\n{text}")
    }


@cache
def library_groups() -> dict[str, list[str]]:
    """The ids in each group of checks."""
    groups: dict[str, list[str]] = {name: [] for name in STANDARD_GROUPS}
    for check, listing in library_checks().items():
        for name in listing.groups:
            groups.setdefault(name, []).append(check)
    return groups
