"""Finds what a release refers to and does not hold, as when an extension lacks its base."""

from collections.abc import Sequence

import numpy as np

from ontologic.ontology import sctid
from ontologic.ontology.model import Ontology
from ontologic.ontology.release_rows import UNPUBLISHED
from ontologic.support.errors import InputError

from ..delimited import Numbers, among
from .components import Components
from .layout import DELTA, Kind, ReleaseFile

_ADVICE = "give the release that it builds on too, as an earlier FILE"
_MOST_NAMED = 8


def require_base(files: Sequence[ReleaseFile]) -> None:
    """Refuses deltas that come without a release to apply them to."""
    if all(file.release_type == DELTA for file in files):
        raise InputError(f"a Delta holds only changes; {_ADVICE}", files[0].source.name)


def require_concept_file(files: Sequence[ReleaseFile]) -> None:
    """Refuses files that come without a concept file."""
    if not any(file.kind is Kind.CONCEPT for file in files):
        raise InputError(
            "no sct2_Concept file comes with this one; give the release's folder or zip",
            files[0].source.name,
        )


def report_missing(
    concepts: Numbers,
    references: Sequence[tuple[Components, str]],
    dependencies: Components,
    ontology: Ontology,
) -> None:
    """Reports concepts that rows refer to and the release lacks.

    A missing root or module means a missing release, which is an error. Anything less is a warning.
    `references` are rows, each with a column that holds concepts.
    """
    known = np.sort(concepts)
    unknown = [(rows.where(~among(rows[name], known)), name) for rows, name in references]
    missing = np.unique(np.concatenate([rows[name] for rows, name in unknown]))
    if not len(missing):
        return
    place = int(np.concatenate([rows["place"] for rows, _ in unknown]).min())
    named = ", ".join(map(str, missing[:_MOST_NAMED].tolist()))
    more = f" and {len(missing) - _MOST_NAMED:,} more" if len(missing) > _MOST_NAMED else ""
    cause = f"the release refers to concepts that it does not hold: {named}{more}"
    absent = dependencies.where(~among(dependencies["referencedComponentId"], known))
    modules = {
        f"module {module}" + (f" of {time}" if time != UNPUBLISHED else "")
        for module, time in absent.rows("referencedComponentId", "targetEffectiveTime")
    }
    if modules:
        cause += f"; it depends on {', '.join(sorted(modules))}"
    if modules or sctid.ROOT not in known:
        raise InputError(f"{cause}; {_ADVICE}", *ontology.locate(place))
    ontology.warn(place, cause)
