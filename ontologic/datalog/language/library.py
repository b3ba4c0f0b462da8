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


def _index(pattern: str) -> dict[str, str]:
    search = re.compile(pattern, re.MULTILINE).findall
    return {name: file for file, text in library_texts().items() for name in search(text)}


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


@cache
def library_checks() -> dict[str, str]:
    """The file of each check id."""
    return _index(r"^%! check: (\S+)")


@cache
def library_groups() -> dict[str, list[str]]:
    """The ids in each group of checks. A `group` line follows the `check` line of its header."""
    pattern = re.compile(r"^%! check: (\S+)\n(?:%.*\n)*?%! group: (.*)", re.MULTILINE)
    groups: dict[str, list[str]] = {name: [] for name in STANDARD_GROUPS}
    for text in library_texts().values():
        for check, names in pattern.findall(text):
            for name in names.replace(",", " ").split():
                groups.setdefault(name, []).append(check)
    return groups
