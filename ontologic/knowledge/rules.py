"""Rule files, and their linking against the vocabulary of ontologies."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path

from ontologic.datalog.language.library import rule_files_in
from ontologic.datalog.language.link import link_program
from ontologic.datalog.language.program import Program
from ontologic.datalog.symbols import Value
from ontologic.facts.schema import inputs
from ontologic.loading.source import read_text
from ontologic.support.errors import InputError
from ontologic.support.files import note_input

# Users' rules add to these. Any other built-in name that they define becomes their own, so a
# predicate that a later release adds cannot change what their rules mean.
EXTENSIBLE = frozenset({"class", "is_a", "label", "obsolete", "relation"})
ECL_RESULT = "ecl_found"  # rules/ecl/embedded.lp declares it, and a knowledge base writes its rules


def read_rule_files(paths: Iterable[str | PathLike[str]]) -> dict[str, str]:
    """The text of each file, and of the `.lp` files under each folder."""
    texts: dict[str, str] = {}
    for path in map(Path, paths):
        note_input(path)
        found = rule_files_in(path) if path.is_dir() else [path]
        if not found:
            raise InputError("this folder holds no .lp file", str(path))
        texts.update((str(each), read_text(each)) for each in found)
    return texts


def link(
    wanted: Iterable[str] = (),
    texts: Mapping[str, str] | None = None,
    *,
    library_files: Iterable[str] = (),
    constants: Mapping[str, Value] | None = None,
    given: Mapping[str, int] | None = None,
) -> Program:
    """The program of users' `texts` and all that they and `wanted` need; see `link_program`."""
    arguments = {name: each.arguments for name, each in inputs().items()}
    return link_program(
        wanted,
        texts,
        arguments,
        EXTENSIBLE,
        library_files=library_files,
        constants=constants,
        given=given,
    )
