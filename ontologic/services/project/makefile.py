"""As much of a Makefile as tells what `make test` does: its variables and its rules."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from ontologic.loading.source import read_text

_ASSIGNMENT = re.compile(r"(?:override |export )?([\w.]+)\s*([+?:]?)=(.*)")
_RULE = re.compile(r"([^:=]+)::?([^=]*)")


class Makefile:
    """The text of a Makefile, if there is one. Nothing is expanded, and conditions are ignored."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.assignments: list[tuple[str, str, list[str]]] = []  # variable, operator, words
        self.prerequisites = defaultdict[str, list[str]](list)
        self.recipes = defaultdict[str, list[str]](list)
        text = read_text(path) if path.is_file() and path.stat().st_size else ""
        targets: list[str] = []
        for line in re.sub(r"\\\r?\n", " ", text).splitlines():
            code = line.partition("#")[0].strip()
            if line.startswith("\t"):
                for target in targets if code else ():
                    self.recipes[target].append(code)
            elif found := _ASSIGNMENT.fullmatch(code):
                self.assignments.append((found[1], found[2], found[3].split()))
            elif found := _RULE.fullmatch(code):
                targets = found[1].split()
                for target in targets:
                    self.prerequisites[target] += found[2].replace("|", " ").split()

    def value(self, variable: str, before: list[str]) -> list[str]:
        """The words of a variable after this file, given those that it had before."""
        words = before
        for name, operator, given in self.assignments:
            if name == variable and operator != "?":
                given = [w for each in given for w in (words if each == f"$({name})" else [each])]
                words = words + given if operator == "+" else given
        return words

    def commands(self, target: str) -> Iterator[str]:
        """The recipes of a target and of all that it needs."""
        reached = [target]
        for each in reached:
            yield from self.recipes.get(each, ())
            reached += [need for need in self.prerequisites.get(each, ()) if need not in reached]
