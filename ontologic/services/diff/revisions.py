"""Reads an ontology as it stood at a git revision, with the imports and catalogs of that time.

The files are copied from git's objects to a temporary folder. The work tree is not touched, and
nothing is fetched.
"""

import os
import re
import subprocess
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from ontologic.datalog.options import Monitor
from ontologic.loading.catalog import CATALOG, Catalog, ImportFinder
from ontologic.loading.load import load_files, report_losses
from ontologic.loading.options import LoadOptions
from ontologic.ontology.model import Ontology
from ontologic.services.project.setup import Setup
from ontologic.support.errors import InputError, UsageError

# A colon within braces, as in main@{2024-01-31 12:00}, is part of the revision.
_REVISION_AND_PATH = re.compile(r"((?:[^:{]|\{[^}]*\})+)(?::(.+))?", re.DOTALL)
_OFFLINE = {"GIT_NO_LAZY_FETCH": "1", "GIT_ALLOW_PROTOCOL": "", "GIT_TERMINAL_PROMPT": "0"}


def load_revision(setup: Setup, given: str, files: Sequence[str]) -> Ontology:
    """The ontology that `REVISION:PATH` names, or the `files` at a bare `REVISION`."""
    parts = _REVISION_AND_PATH.fullmatch(given)
    with TemporaryDirectory(prefix="ontologic-") as folder, setup.monitor.phase("load"):
        near = Path(files[0]).absolute().parent if files else Path.cwd()
        revision = parts and Revision.find(parts[1], near, Path(folder).resolve())
        if not parts or not revision:
            raise UsageError(f"{given} is neither a file nor a revision of a git repository here")
        if path := parts[2]:
            is_relative = path.startswith(("./", "../"))  # as git has it
            files = [path if is_relative else str(revision.top / path)]
        elif not files:
            raise UsageError(f"say which file to read at {given}, as in {given}:edit.obo")
        return revision.load(files, setup.loading, setup.monitor)


class Revision:
    """A commit, and the copies that have been made of its files."""

    def __init__(self, name: str, commit: str, top: Path, folder: Path) -> None:
        self.name, self.commit, self.top, self.folder = name, commit, top, folder
        listing = _git(top, "ls-tree", "-r", "-z", "--name-only", "--full-tree", commit) or b""
        paths = (Path(os.fsdecode(each)) for each in listing.split(b"\0") if each)
        self.tracked = {top / each for each in paths if ".." not in each.parts}

    @classmethod
    def find(cls, name: str, near: Path, folder: Path) -> "Revision | None":
        """The commit of a name, in the repository around `near` or else the working folder."""
        if name.startswith("-") or "\0" in name:
            return None
        for start in near, Path.cwd():
            if top := _git(start, "rev-parse", "--show-toplevel"):
                commit = _git(
                    start, "rev-parse", "--verify", "--end-of-options", name + "^{commit}"
                )
                if commit:
                    return cls(name, commit.decode().strip(), Path(os.fsdecode(top[:-1])), folder)
        return None

    def load(self, files: Sequence[str], options: LoadOptions, monitor: Monitor) -> Ontology:
        """Some files of the work tree as they were, with `REVISION:PATH` for their names."""
        roots = [self._copy_of(file) for file in files]
        try:
            for root in roots:
                if not self._copy([root]):
                    raise InputError("there is no such file at this revision", root)
            if options.catalog:
                options = replace(options, catalog=self._copy_of(options.catalog))
            self._copy_catalogs(roots, options.catalog)
            ontology = self._load_with_imports(roots, options)
        except InputError as error:
            file = error.file and self._shown(error.file)
            raise InputError(self._shown(error.cause), file, error.line) from None
        for document in ontology.documents:
            is_copy = Path(document.path).is_relative_to(self.folder)
            if not is_copy or os.path.islink(document.path):
                where = os.path.realpath(document.path)
                monitor.warn(f"{where} is not read from {self.name}, but as it is now")
                document.path = where
            document.path = self._shown(document.path)
        ontology.warnings = list(map(self._shown, ontology.warnings))
        report_losses(ontology, monitor)
        return ontology

    def _copy_catalogs(self, roots: Sequence[str], chosen: str | None) -> None:
        """Copies all catalogs, and the files that those of the roots list."""
        named = (each for each in self.tracked if each.match("*catalog*.xml"))
        self._copy(map(self._copy_of, named))
        beside = [os.path.join(os.path.dirname(root), CATALOG) for root in roots]
        for catalog in filter(None, {chosen, *beside}):
            self._bring([catalog])
            if os.path.isfile(catalog):
                self._copy(Catalog(catalog).exact.values())

    def _load_with_imports(self, roots: Sequence[str], options: LoadOptions) -> Ontology:
        """An import is known only when its importer is read, so this may take several rounds."""
        while True:
            ontology = load_files(roots, replace(options, ignore_imports=True), Monitor())
            finder = ImportFinder(options.catalog, roots)
            missing = [(iri, d.path) for d in ontology.documents for iri in d.ignored_imports]
            if not self._bring([path for each in missing for path in finder.candidates(*each)]):
                break
        if missing and not options.ignore_imports:
            return load_files(roots, options, Monitor())  # which words the error
        return ontology

    def _bring(self, copies: Sequence[str]) -> bool:
        """Copies files, and links those that git does not hold, such as mirrors, to today's."""
        brought = self._copy(copies)
        for copy in map(Path, copies):
            original = self._original(str(copy))
            if original and original.is_file() and not os.path.lexists(copy):
                copy.parent.mkdir(parents=True, exist_ok=True)
                copy.symlink_to(original)
                brought = True
        return brought

    def _copy(self, copies: Iterable[str]) -> bool:
        """Writes the tracked files at or under some paths. Returns whether any was new."""
        wanted = set(filter(None, map(self._original, copies)))
        found = wanted & self.tracked
        if folders := tuple(os.path.join(each, "") for each in wanted - found):
            found |= {each for each in self.tracked if str(each).startswith(folders)}
        return any([self._write(each) for each in found])  # noqa: C419 (each must be written)

    def _write(self, original: Path) -> bool:
        copy, path = self.folder / original.relative_to("/"), original.relative_to(self.top)
        if copy.exists() or "\n" in str(path):
            return False
        request = os.fsencode(f"{self.commit}:{path.as_posix()}\n")
        answer = _git(self.top, "cat-file", "--batch", "--follow-symlinks", request=request)
        header, _, content = (answer or b"").partition(b"\n")
        if header.split()[1:2] == [b"blob"]:
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(content[:-1])
        elif not header or header.endswith(b" missing"):
            raise InputError("this clone does not hold the file, and nothing is fetched", str(copy))
        return copy.exists()

    def _copy_of(self, file: str | Path) -> str:
        """The folder mirrors the whole file system, so that relative paths mean the same."""
        path = Path(os.path.abspath(file))
        return f"{self.folder}{path.parent.resolve() / path.name}"

    def _original(self, copy: str) -> Path | None:
        path = Path(os.path.normpath(copy))
        return "/" / path.relative_to(self.folder) if path.is_relative_to(self.folder) else None

    def _shown(self, text: str) -> str:
        top = os.path.join(f"{self.folder}{self.top}", "")
        return text.replace(top, f"{self.name}:").replace(str(self.folder), "")


def _git(folder: Path, *arguments: str, request: bytes = b"") -> bytes | None:
    """What git prints, or None if it fails or is not installed."""
    command, environment = ["git", "-C", str(folder), *arguments], os.environ | _OFFLINE
    try:
        done = subprocess.run(command, input=request, capture_output=True, env=environment)
    except FileNotFoundError:
        return None
    return None if done.returncode else done.stdout
