"""The rows of a SNOMED CT release, as its reader offers them beside the axioms."""

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias

if TYPE_CHECKING:
    from numpy.typing import NDArray

Columns: TypeAlias = Mapping[str, "NDArray[Any]"]

UNPUBLISHED = 10**18  # the time of a row that has none yet: after every release


class ReleaseRows(Protocol):
    """The latest row of each component and reference set member, active or not.

    Columns have their names in RF2, and `place` says where each row stands. An SCTID is a 64-bit
    number, 0 if the field is blank. A relationship that has no id yet has a negative one.
    `repeated` marks a row whose id and time were given twice, in one file or to two things.
    """

    states_axioms: bool  # if not, the inferred rows stand in for them

    def rows(self, kind: str) -> Columns:
        """The rows of a kind of file, such as "DESCRIPTION"."""

    def members(self) -> Columns:
        """The columns that all reference sets share, for those other than language and OWL."""

    def fields(self, sought: Collection[str] = ()) -> Columns:
        """The further fields of those members, as `id`, `field` and `value`.

        If some fields are `sought`, files that have none of them may be left out.
        """
