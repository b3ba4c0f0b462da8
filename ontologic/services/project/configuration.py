"""ontologic.toml: a project's settings, so that a bare `ontologic check` does the right thing."""

import os
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any, NamedTuple

from ontologic.datalog.language.library import rule_files_in
from ontologic.datalog.language.parameters import parameter_value
from ontologic.datalog.symbols import Value
from ontologic.loading.options import LoadOptions
from ontologic.loading.source import read_text
from ontologic.services.project.severity import failure_level, severity_named
from ontologic.support.errors import InputError, UsageError, choices
from ontologic.support.files import note_input

FILE_NAME, VERSION = "ontologic.toml", 1
CHECKS_FOLDER = "checks"
_KEYS: dict[str, type] = {
    **dict.fromkeys(("inputs", "rules", "sparql", "only", "enable", "skip", "base-iri"), list),
    **dict.fromkeys(("profile", "id-ranges", "baseline", "fail-on", "logic"), str),
    **dict.fromkeys(("inferred", "include-imports"), bool),
    **dict.fromkeys(("severity", "parameters", "load"), dict),
}
_PATH_KEYS = ("inputs", "rules", "sparql", "profile", "id-ranges", "baseline", "catalog")
_KINDS = {list: "a list of strings", str: "a string", bool: "true or false", dict: "a table"}


class Suppression(NamedTuple):
    """An accepted exception: the findings of one check about one term."""

    rule: str
    term: str
    reason: str
    where: str = ""  # file and line, for messages


@dataclass(frozen=True)
class Configuration:
    """The keys of the file. Paths have been made relative to the working folder."""

    path: Path | None = None
    inputs: list[str] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)
    sparql: list[str] = field(default_factory=list)
    only: list[str] = field(default_factory=list)
    enable: list[str] = field(default_factory=list)
    skip: list[str] = field(default_factory=list)
    base_iri: list[str] = field(default_factory=list)
    profile: str | None = None
    id_ranges: str | None = None
    baseline: str | None = None
    fail_on: str = "error"
    inferred: bool = False
    include_imports: bool = False
    severity: dict[str, str] = field(default_factory=dict)
    parameters: dict[str, Value] = field(default_factory=dict)
    load: dict[str, Any] = field(default_factory=dict)
    suppressions: list[Suppression] = field(default_factory=list)
    text: str = field(default="", repr=False)

    def loading(self, flags: LoadOptions) -> LoadOptions:
        """The `[load]` table, under the flags that were given."""
        usual = LoadOptions()
        unset = {k: v for k, v in self.load.items() if getattr(flags, k) == getattr(usual, k)}
        return replace(flags, **unset)

    def is_covered_by(self, files: Iterable[str]) -> bool:
        """Whether these files, or the folders and archives that hold them, are all the inputs."""
        paths = [Path(file).resolve() for file in files]
        given = {each for path in paths for each in (path, *path.parents)}
        return all("://" in file or Path(file).resolve() in given for file in self.inputs)

    def error(self, word: str, cause: str, after: int = 0) -> InputError:
        """An error on the first line that has the word as its key, or else anywhere."""
        whole = rf"(?<![\w-]){re.escape(word)}(?![\w-])"
        lines = list(enumerate(self.text.split("\n"), 1))[max(after - 1, 0) :]
        patterns = rf"""\s*["']?{whole}["']?\s*=""", rf"[^#]*{whole}"
        found = (n for pattern in patterns for n, text in lines if re.match(pattern, text))
        return InputError(cause, str(self.path), next(found, after or None))


def usual_rules(project: Path) -> list[str]:
    """The folder where `ontologic rules new` puts checks, once it holds any."""
    folder = project / CHECKS_FOLDER
    note_input(folder)
    return [str(folder)] if folder.is_dir() and rule_files_in(folder) else []


def nearest_configuration() -> Path | None:
    """The nearest ontologic.toml from the working folder up to its repository's root."""
    for folder in Path.cwd(), *Path.cwd().parents:
        if (folder / FILE_NAME).is_file():
            return Path(os.path.relpath(folder / FILE_NAME))
        if (folder / ".git").exists():
            break
    return None


def read_configuration(path: Path) -> Configuration:
    import tomllib

    note_input(path)
    file = Configuration(path, text=read_text(path) if path.stat().st_size else "")
    try:
        table = tomllib.loads(file.text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        line = re.search(r" \(at line (\d+), column \d+\)", str(error))
        cause = str(error).replace(line[0], "") if line else str(error)
        raise InputError(f"not valid TOML: {cause}", str(path), line and int(line[1])) from None
    version = table.pop("version", VERSION)
    if type(version) is not int or version != VERSION:
        raise file.error("version", f"this release reads version {VERSION}, not {version!r}")
    _refuse_unknown(file, table, [*_KEYS, "suppress", "version"])
    suppressions = _suppressions(file, table.pop("suppress", []))
    values = {key.replace("-", "_"): _value(file, key, table[key], _KEYS[key]) for key in table}
    values["load"] = _load_options(file, values.get("load", {}))
    values.setdefault("rules", usual_rules(path.parent))
    key = "logic"
    try:
        if key in values:
            values["load"][key] = LoadOptions(logic=values.pop(key)).logic
        key = "fail-on"
        values["fail_on"] = failure_level(values.get("fail_on", "error"))
        for key, value in values.get("severity", {}).items():
            severity_named(_value(file, key, value, str))
        for key, value in values.get("parameters", {}).items():
            parameter_value(key, value)
    except UsageError as error:
        raise file.error(key, str(error)) from None
    return replace(file, **values, suppressions=suppressions)


def _refuse_unknown(
    file: Configuration, table: dict[str, Any], known: Collection[str], after: int = 0
) -> None:
    for key in table:
        if key not in known:
            hint = choices(key, sorted(known))
            if key in _KEYS:
                hint = "; it belongs at the top of the file, above every [table]"
            raise file.error(key, f"unknown key {key}{hint}", after)


def _value(file: Configuration, key: str, value: Any, kind: type, after: int = 0) -> Any:
    if kind is list and isinstance(value, str):
        value = [value]
    if not isinstance(value, kind) or (
        isinstance(value, list) and not all(isinstance(each, str) for each in value)
    ):
        raise file.error(key, f"{key} must be {_KINDS[kind]}", after)
    if key in _PATH_KEYS and isinstance(value, list):
        return [_located(file, each) for each in value]
    return _located(file, value) if key in _PATH_KEYS and isinstance(value, str) else value


def _located(file: Configuration, path: str) -> str:
    if "://" in path or file.path is None:
        return path
    return os.path.normpath(file.path.parent / os.path.expanduser(path))


def _load_options(file: Configuration, table: dict[str, Any]) -> dict[str, Any]:
    defaults = {each.name.replace("_", "-"): each.default for each in fields(LoadOptions)}
    del defaults["logic"]  # a key of the top level
    _refuse_unknown(file, table, defaults)
    options = {}
    for key, given in table.items():
        kinds: dict[type, type] = {bool: bool, tuple: list}
        value = _value(file, key, given, kinds.get(type(defaults[key]), str))
        options[key.replace("-", "_")] = tuple(value) if isinstance(value, list) else value
    return options


def _suppressions(file: Configuration, tables: Any) -> list[Suppression]:
    if not isinstance(tables, list) or not all(isinstance(each, dict) for each in tables):
        raise file.error("suppress", "start each suppression with [[suppress]], in double brackets")
    lines = enumerate(file.text.split("\n"), 1)
    starts = (number for number, line in lines if re.match(r"\s*\[\[\s*suppress", line))
    keys, suppressions = ("rule", "term", "reason"), []
    for table in tables:
        line = next(starts, 0)
        _refuse_unknown(file, table, keys, line)
        if type(table.get("term")) is int:
            table["term"] = str(table["term"])  # an SCTID
        for key in keys:
            if not _value(file, key, table.get(key, ""), str, line).strip():
                raise InputError(f"this suppression needs a {key}", str(file.path), line)
        where = f"{file.path}:{line}" if line else str(file.path)
        suppressions.append(Suppression(table["rule"], table["term"], table["reason"], where))
    return suppressions
