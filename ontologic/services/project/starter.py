"""The ontologic.toml that `ontologic init` writes."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path

from ontologic.services.project.configuration import VERSION
from ontologic.services.project.odk import OdkProject
from ontologic.support.files import text_output
from ontologic.support.text import printable

_ONTOLOGY_SUFFIXES = (".obo", ".owl", ".ofn", ".owx", ".omn", ".ttl", ".rdf", ".nt")

_CONFIGURATION = """\
# Settings for ontologic. Paths start from this file's folder; flags override what is set here.
version = {version}

{inputs}

# Rule files, or folders of them. Default: the folder `checks`, if there is one.
# rules = ["checks"]

# `ontologic rules list` shows the ids.
# skip = ["non-lattice"]
# enable = []

# The exit status is 1 from this severity: "error", "warning", "info" or "none".
fail-on = "error"

# For a project whose release is built by ELK: leave out inverse properties and the like.
# logic = "el"

# Report only on terms whose IRI starts with one of these.
# base-iri = ["http://purl.obolibrary.org/obo/EX_"]

# Accept today's findings with `ontologic check --write-baseline baseline.json`.
# baseline = "baseline.json"

[severity]
# redundant-is-a = "error"

# Values for the `#const` definitions of rules.
[parameters]

# [[suppress]]
# rule = "redundant-is-a"
# term = "EX:0000001"
# reason = "Why this exception is right."
"""
_COMMENTS = {
    "inputs": "The edit file and its components. What they import is read, but not audited.",
    "base-iri": "Own terms. Logical errors, OWL 2 DL and queries count for every term.",
    "profile": "`robot report`",
    "sparql": "`robot verify`",
    "logic": 'As ELK reasons. "extended" finds more, such as what inverse properties imply.',
    "enable": "`robot reason` and `validate-profile`, and more: see `ontologic rules list`.",
    "skip": "ODK merges the files before it validates them, which declares every entity.",
    "severity": "An error is what fails `make test`.",
}


def likely_inputs(folder: Path) -> list[str]:
    """A folder's only ontology, or its only editors' file. Merging releases would mislead."""
    names = sorted(path.name for path in folder.iterdir() if path.is_file())
    found = [name for name in names if name.removesuffix(".gz").endswith(_ONTOLOGY_SUFFIXES)]
    found = [name for name in found if "-edit." in name] or found
    return found if len(found) == 1 else []


def write_configuration(path: Path, files: Sequence[str]) -> None:
    listed = f"inputs = {json.dumps(list(files), ensure_ascii=False)}"
    line = listed if files else '# inputs = ["ontology.obo"]'
    with text_output(path) as stream:
        stream.write(_CONFIGURATION.format(version=VERSION, inputs=line))


def write_odk_configuration(path: Path, project: OdkProject) -> None:
    with text_output(path) as stream:
        stream.writelines(f"{line}\n" for line in _odk_lines(project))


def _odk_lines(project: OdkProject) -> Iterator[str]:
    yield printable(f"# The gate of `make test`, as `ontologic init` read it in {project.file}.")
    yield from (printable(f"# Not carried over: {each}.") for each in project.left_out)
    yield f"version = {VERSION}"
    for key, value in project.settings.items():
        if not value:
            continue
        yield f"\n# {_COMMENTS[key]}" if key in _COMMENTS else ""
        if isinstance(value, dict):
            yield f"[{key}]"
            yield from (f"{name} = {_string(each)}" for name, each in value.items())
        elif isinstance(value, list):
            yield from (f"{key} = [", *(f"    {_string(each)}," for each in value), "]")
        else:
            yield f"{key} = {_string(value)}"


def _string(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
