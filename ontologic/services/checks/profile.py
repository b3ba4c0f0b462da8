"""ROBOT's report profiles: on each line a level, then a check or `file:` and a SPARQL query."""

import re
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from ontologic.loading.source import read_text
from ontologic.services.checks.catalogue import Catalogue
from ontologic.services.project.severity import severity_named
from ontologic.support.errors import InputError, UsageError

_LINE = re.compile(r'"?([A-Za-z]+)"?[\s,;]+"?([^\t]+?)"?[ ,;]*(?:\t.*)?')
_DEFAULT_PROFILE = {
    "error": """
        deprecated-boolean-datatype deprecated-class-reference deprecated-property-reference
        duplicate-definition duplicate-label illegal-use-of-built-in-vocabulary label-formatting
        label-whitespace missing-label missing-ontology-description missing-ontology-license
        missing-ontology-title misused-obsolete-label misused-replaced-by multiple-definitions
        multiple-equivalent-class-definitions multiple-labels""",
    "warning": """
        annotation-whitespace duplicate-exact-synonym duplicate-label-synonym
        duplicate-scoped-synonym equivalent-class-axiom-no-genus equivalent-pair
        invalid-entity-uri invalid-xref missing-definition missing-obsolete-label
        missing-subset-declaration missing-synonymtype-declaration multiple-equivalent-classes""",
    "info": """
        lowercase-definition missing-superclass""",
}
# The checks of `robot report`, each at its level in ROBOT's default profile.
ROBOT_LEVELS = {name: level for level, names in _DEFAULT_PROFILE.items() for name in names.split()}


class Profile(NamedTuple):
    """A ROBOT profile: the severity of each check and of each query file."""

    checks: dict[str, str]
    queries: dict[Path, str]


def read_profile(path: Path, catalogue: Catalogue) -> Profile:
    profile = Profile({}, {})
    for number, line in enumerate(read_text(path).split("\n"), 1):
        if not line.strip(' \t\xa0,;"') or line.lstrip().startswith("#"):
            continue
        try:
            found = _LINE.fullmatch(line.strip())
            if not found:
                raise UsageError("a line reads LEVEL, a tab, and a check: ERROR missing_label")
            severity, name = severity_named(found[1]), found[2]
            if name.startswith("file:"):
                profile.queries[_query_file(name, path.parent)] = severity
            else:
                profile.checks[catalogue.resolve(name)] = severity
        except UsageError as error:
            raise InputError(str(error), str(path), number) from None
    if not profile.checks and not profile.queries:
        raise InputError("this profile names no check", str(path))
    return profile


def _query_file(url: str, folder: Path) -> Path:
    """A relative path starts from the working folder, as in ROBOT, or else from the profile's."""
    written = Path(unquote(re.sub(r"^file:(//)?", "", url)))
    for candidate in (written, folder / written):
        if candidate.is_file():
            return candidate
    raise UsageError(f"there is no query file {written}")
