"""The check and example that `ontologic rules new` writes."""

from pathlib import Path

from ontologic.datalog.language.library import EXAMPLE_FOLDER, library_predicates
from ontologic.facts.schema import inputs
from ontologic.services.checks.catalogue import Catalogue
from ontologic.services.checks.headers import CHECK_ID
from ontologic.support.errors import UsageError
from ontologic.support.files import text_output

_CHECK = """\
% Problem: a class with a single child draws no distinction. (Replace this with your own check.)
% Fix: add the missing sibling, or merge the two classes.

%! check: {id}
%! severity: warning
%! message: {{Class}} has only one child, {{Child}}
{predicate}(Class, Child) :-
    is_a(Child, Class),
    #count {{ Other : is_a(Other, Class) }} = 1.
"""

_EXAMPLE = """\
format-version: 1.4
! Each `expect` line gives the leading arguments of one finding.
! expect: EX:2 EX:4

[Term]
id: EX:1
name: bone

[Term]
id: EX:2
name: long bone
is_a: EX:1 ! bone

[Term]
id: EX:3
name: flat bone
is_a: EX:1 ! bone

[Term]
id: EX:4
name: femur
is_a: EX:2 ! long bone
"""


def write_check(name: str, folder: Path, catalogue: Catalogue) -> list[Path]:
    """A working check and its example. Returns their paths."""
    if not CHECK_ID.fullmatch(name):
        raise UsageError(f"write a check's id in lower case, with hyphens, not as {name!r}")
    if name in catalogue.groups:
        raise UsageError(f"{name} is the name of a group of checks")
    if name in catalogue.ids:
        raise UsageError(f"there is already a check {name}, in {catalogue[name].file}")
    predicate = name.replace("-", "_")
    if predicate in {"not", *inputs(), *library_predicates()}:
        predicate += "_finding"
    texts = {
        folder / f"{name}.lp": _CHECK.format(id=name, predicate=predicate),
        folder / EXAMPLE_FOLDER / f"{name}.obo": _EXAMPLE,
    }
    for path in texts:
        if path.exists():
            raise UsageError(f"{path} already exists")
    for path, text in texts.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        with text_output(path) as stream:
            stream.write(text)
    return list(texts)
