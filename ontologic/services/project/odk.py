"""The settings that give `check` the verdict of `make test` in a repository of the ODK.

X-odk.yaml decides. Where it is silent, the generated Makefile has the defaults of the project's
version of the Ontology Development Kit, and X.Makefile overrides both.
"""

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from ontologic.loading.source import read_text
from ontologic.ontology.prefixes import OBO
from ontologic.services.checks.catalogue import Catalogue
from ontologic.services.checks.id_ranges import ID_RANGES
from ontologic.services.checks.profile import ROBOT_LEVELS, read_profile
from ontologic.services.checks.sparql import query_id
from ontologic.services.project.makefile import Makefile
from ontologic.services.project.severity import NEVER, SEVERITIES, failure_level
from ontologic.support.errors import InputError, UsageError

_SUFFIX = "-odk.yaml"
_GROUPS = ("logic", "owl-dl")
_USUAL_QUERIES = ["owldef-self-reference", "iri-range", "label-with-iri", "multiple-replaced_by"]
# The checks that fail for each value of allow_equivalents.
_FORBIDDEN = {
    **dict.fromkeys(("all", "true"), ()),
    **dict.fromkeys(("none", "false"), ("inferred-equivalence", "stated-equivalence")),
    "asserted-only": ("inferred-equivalence", "chained-equivalence"),
}
# The steps of `make test`, and what they read, as the generated Makefile names them.
_STEPS = (
    *("$(EDIT_PREPROCESSED)", "$(SRCMERGED)", "$(REPORTDIR)/$(SRC)-obo-report.tsv"),
    *("reason_test", "sparql_test", "robot_reports", "validate_idranges"),
)
_VARIABLES = {"SRC", "CATALOG", "REASONER", "ROBOT_PROFILE", "REPORT_PROFILE_OPTS"}
_VARIABLES |= {"SPARQL_VALIDATION_QUERIES", "REPORT_FILES"}
# ODK's own exports to OBO turn the check of its structure off.
_CHECKS_OBO = re.compile(
    r"^(?!.*(-c|--check) false).*\bconvert\b.*((-f|--format) obo|(-o|--output) \S*\.obo)\b"
)
_KINDS = {str: "text", list: "a list", dict: "a mapping", bool: "true or false"}


def odk_file(given: Sequence[Path]) -> Path | None:
    """The X-odk.yaml that is given or, with no file, that of the repository we stand in."""
    if given:
        return given[0] if len(given) == 1 and given[0].name.endswith(_SUFFIX) else None
    found = sorted([*Path().glob(f"*{_SUFFIX}"), *Path("src/ontology").glob(f"*{_SUFFIX}")])
    edited = [f for f in found if any(f.parent.glob(f.name.replace(_SUFFIX, "-edit.*")))]
    found = edited or found
    if len(found) > 1:
        raise UsageError(f"both {found[0]} and {found[1]} are here; name the one to follow")
    return found[0] if found else None


class OdkProject:
    """An ODK repository as `settings`, the keys of ontologic.toml, and what those leave out.

    Paths start from the working folder.
    """

    def __init__(self, file: Path) -> None:
        self.file, self.folder = file, file.parent
        self._text = read_text(file)
        self._yaml = self._parse()
        self.id: str = self._get("id", str, file.name.removesuffix(_SUFFIX))
        self._generated = Makefile(self.folder / "Makefile")
        self._custom = Makefile(self.folder / f"{self.id}.Makefile")
        self._catalogue = Catalogue({})
        self.left_out: list[str] = []
        self.settings = self._settings()
        self.left_out += self._other_steps()

    def _settings(self) -> dict[str, Any]:
        is_custom = self._get("robot_report.custom_profile", bool, False)
        profile = self._required("profile.txt") if is_custom else None
        severity = self._report_levels(profile) | self._logic_levels()
        id_ranges = self._existing(f"{self.id}-idranges.owl")
        if id_ranges and self._tests("validate_idranges"):
            severity[ID_RANGES] = "error"
        if any(map(_CHECKS_OBO.search, self._custom.commands("test"))):
            severity |= dict.fromkeys(("lone-operand", "repeated-tag"), "error")
        inputs = self._inputs()
        if any(each.endswith(".obo") for each in inputs):
            severity["unreadable-datatype"] = "error"
        off = [
            n for n in self._catalogue.ids if n in severity and not self._catalogue[n].on_by_default
        ]
        catalog = self._existing(self._get("catalog_file", str, "catalog-v001.xml"))
        return {
            "inputs": inputs,
            "base-iri": self._base_iris(),
            "profile": profile,
            "sparql": self._queries(),
            "id-ranges": id_ranges,
            "logic": "el" if self._get("reasoner", str, "ELK").lower() == "elk" else None,
            "enable": [*_GROUPS, *off, *(self._beyond_profile() if profile else ())],
            "skip": ["undeclared-entity"],
            "severity": severity,
            "load": {"catalog": catalog} if catalog else {},
        }

    def _inputs(self) -> list[str]:
        """The edit file, and the components that ODK merges into it for `report` and `verify`."""
        edit = self._required(f"{self.id}-edit.{self._get('edit_format', str, 'owl')}")
        others = ["$(PATTERNDIR)/definitions.owl"] if self._get("use_dosdps", bool, False) else []
        for product in self._get("components.products", list, []):
            if not isinstance(product, dict) or not isinstance(product.get("filename"), str):
                raise self._error("components", "each component needs a filename")
            others.append(f"$(COMPONENTSDIR)/{product['filename']}")
        paths = [
            each.replace("$(COMPONENTSDIR)", "components").replace("$(PATTERNDIR)", "../patterns")
            for each in self._custom.value("OTHER_SRC", others)
        ]
        return [edit, *self._available(paths, "component")]

    def _base_iris(self) -> list[str]:
        # A robot_report block replaces the default one, and with it that block's use_base_iris.
        if not self._get("robot_report.use_base_iris", bool, "robot_report" not in self._yaml):
            return []
        base = self._get("uribase", str, OBO).rstrip("/")
        return self._names("namespaces", [f"{base}/{self.id.upper()}_", f"{base}/{self.id}"])

    def _queries(self) -> list[str]:
        usual = _USUAL_QUERIES + ([] if "robot_report" in self._yaml else ["dc-properties"])
        variable = "SPARQL_VALIDATION_CHECKS"
        names = self._generated.value(variable, usual)
        names = self._custom.value(
            variable, self._names("robot_report.custom_sparql_checks", names)
        )
        return self._available([f"../sparql/{name}-violation.sparql" for name in names], "query")

    def _report_levels(self, profile: str | None) -> dict[str, str]:
        """The severities that make errors of just the checks on which `robot report` fails."""
        given = self._get("robot_report.fail_on", str, NEVER)
        try:
            level = failure_level(" ".join(self._custom.value("REPORT_FAIL_ON", [given])))
        except UsageError as error:
            raise self._error("fail_on", str(error)) from None
        failing = () if level == NEVER else SEVERITIES[: SEVERITIES.index(level) + 1]
        if profile:
            checks, queries = read_profile(Path(profile), self._catalogue)
            robot = usual = checks | {query_id(path): each for path, each in queries.items()}
        else:
            robot = ROBOT_LEVELS
            usual = {name: self._catalogue[name].severity for name in robot}
        wanted = {
            name: "error" if each in failing else max(each, "warning", key=SEVERITIES.index)
            for name, each in robot.items()
        }
        return {name: each for name, each in sorted(wanted.items()) if each != usual[name]}

    def _logic_levels(self) -> dict[str, str]:
        """The checks that stand for `robot reason` and `robot validate-profile`."""
        allowed = self._get("allow_equivalents", object, "asserted-only")
        if (key := str(allowed).lower()) not in _FORBIDDEN:
            raise self._error("allow_equivalents", "expected all, none or asserted-only")
        levels = dict.fromkeys(_FORBIDDEN[key], "error")
        if self._get("robot_report.ensure_owl2dl_profile", bool, self._tests("validate_profile")):
            levels["owl-dl"] = "error"
        return levels

    def _beyond_profile(self) -> list[str]:
        """The checks that run by default and that a profile, which has only ROBOT's, turns off."""
        covered = {*ROBOT_LEVELS, *self._catalogue.members([*_GROUPS, ID_RANGES])}
        return [
            check.id
            for check in map(self._catalogue.__getitem__, self._catalogue.ids)
            if check.id not in covered
            and check.on_by_default
            and (not check.formats or {"obo", "owl"} & {*check.formats})
        ]

    def _other_steps(self) -> Iterator[str]:
        """What `make test` does and `check` does not."""
        reasoner = self._get("reasoner", str, "ELK")
        if reasoner.lower() not in ("elk", "structural"):
            yield f"the reasoner {reasoner}: `check` counts the axioms that are beyond its logic"
        if self._get("use_dosdps", bool, False):
            yield "DOSDP: patterns are not validated, and definitions.owl is read as it stands"
        products = self._get("components.products", list, [])
        if any(each.get("use_template") or each.get("use_mappings") for each in products):
            yield "templates and mappings: components are read as they stand, not built again"
        for key, step in ("report_on", "report"), ("sparql_test_on", "verify"):
            if built := [n for n in self._names(f"robot_report.{key}", []) if n != "edit"]:
                yield f"`robot {step}` on {', '.join(built)}: `check` reads the edit file"
        if self._get("robot_report.upper_ontology", str, ""):
            yield "the alignment with an upper ontology"
        custom = self._custom
        if added := custom.prerequisites.get("test"):
            yield f"the steps that {custom.path.name} adds to `test`: {', '.join(added)}"
        if changed := [step for step in ("test", *_STEPS) if custom.recipes.get(step)]:
            yield f"the recipes in {custom.path.name} for {', '.join(changed)}"
        if assigned := sorted({name for name, _, _ in custom.assignments} & _VARIABLES):
            yield f"the values in {custom.path.name} of {', '.join(assigned)}"

    def _tests(self, step: str) -> bool:
        """Whether `make test` has a step. With no Makefile, it has those of today's ODK."""
        steps = self._generated.prerequisites.get("test")
        return not steps or any(step in s for s in steps + self._custom.prerequisites["test"])

    def _path(self, name: str) -> str:
        return Path(os.path.normpath(self.folder / name)).as_posix()

    def _existing(self, name: str) -> str | None:
        return self._path(name) if os.path.isfile(self._path(name)) else None

    def _required(self, name: str) -> str:
        if not self._existing(name):
            raise InputError(f"no such file, though {self.file.name} needs it", self._path(name))
        return self._path(name)

    def _available(self, names: list[str], kind: str) -> list[str]:
        """The paths of the files that exist. The others are listed as left out."""
        absent = [name for name in names if not self._existing(name)]
        self.left_out += [f"the {kind} {self._path(name)}: no such file" for name in absent]
        return [self._path(name) for name in dict.fromkeys(names) if name not in absent]

    def _parse(self) -> dict[str, Any]:
        import yaml

        try:
            table = yaml.safe_load(self._text)
        except (yaml.YAMLError, RecursionError, ValueError) as error:
            mark = getattr(error, "problem_mark", None)
            cause = f"not valid YAML: {getattr(error, 'problem', error)}"
            raise InputError(cause, str(self.file), mark and mark.line + 1) from None
        if not isinstance(table, dict):
            raise InputError("expected ODK's settings, such as `id: go`", str(self.file))
        return table

    def _get(self, path: str, kind: type, default: Any) -> Any:
        """The value of a key, or of a key within a key."""
        outer, _, key = path.rpartition(".")
        value = (self._get(outer, dict, {}) if outer else self._yaml).get(key)
        if value is not None and not isinstance(value, kind):
            raise self._error(key, f"expected {_KINDS[kind]}")
        return default if value is None else value

    def _names(self, path: str, default: list[str]) -> list[str]:
        return list(map(str, self._get(path, list, default)))

    def _error(self, key: str, cause: str) -> InputError:
        found = re.search(rf"(?m)^[ \t]*{key}\s*:", self._text)
        line = self._text.count("\n", 0, found.start()) + 1 if found else None
        return InputError(f"{key}: {cause}", str(self.file), line)
