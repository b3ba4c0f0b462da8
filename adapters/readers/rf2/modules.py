"""Compares the versions of modules that a release depends on with those that came with it."""

from ontologic.ontology.model import Ontology
from ontologic.ontology.release_rows import UNPUBLISHED

from .components import Components


def warn_of_other_versions(
    dependencies: Components, concepts: Components, ontology: Ontology
) -> None:
    """Warns of each module that is present in another version than one that is asked for.

    A module's version is the latest that its own dependencies name. One that depends on nothing is
    at least as late as its concepts.
    """
    versions: dict[int, int] = {}
    for module, time in dependencies.rows("moduleId", "sourceEffectiveTime"):
        if time != UNPUBLISHED:
            versions[module] = max(time, versions.get(module, 0))
    mismatches: dict[tuple[int, int, int], tuple[int, int]] = {}
    for module, needed, wanted, place in dependencies.rows(
        "moduleId", "referencedComponentId", "targetEffectiveTime", "place"
    ):
        times = concepts["effectiveTime"][concepts["moduleId"] == needed]
        given = versions.get(needed) or int(times[times != UNPUBLISHED].max(initial=wanted))
        if wanted not in (given, UNPUBLISHED):
            mismatches.setdefault((needed, wanted, given), (module, place))
    for (needed, wanted, given), (module, place) in mismatches.items():
        cause = f"module {module} depends on module {needed} of {wanted}"
        ontology.warn(place, f"{cause}, but the one that was given is of {given}")
