"""The result of `classify`, in each format."""

from collections.abc import Sequence
from dataclasses import dataclass
from json import dumps

from ontologic.reports.caveats import result_output
from ontologic.reports.ontology import write_ontology
from ontologic.reports.taxonomy import tables, text
from ontologic.reports.taxonomy.json import as_json
from ontologic.services.classification.export import inferred_ontology, released_ontology
from ontologic.services.classification.taxonomy import Taxonomy
from ontologic.support.files import File
from ontologic.support.text import printable

_CLASSES = ("parents", "equivalents", "unsatisfiable")
_VIEW = (*_CLASSES, "property_parents", "property_equivalents", "empty_properties", "types")
_NEWS = ("new_parents", "new_equivalents")
# The relations of a taxonomy that each format shows.
RELATIONS = {
    "summary": _VIEW + _NEWS,
    "tree": _CLASSES,
    "tsv": _CLASSES,
    "closure": ("closure",),
    "json": _VIEW + _NEWS,
    "functional": _VIEW,
    "turtle": _VIEW,
    "discovery": _VIEW,
}
FORMATS = tuple(RELATIONS)


@dataclass(frozen=True)
class TaxonomyStyle:
    """How a taxonomy is shown: the flags `--iris`, `--root`, `--depth` and `--with-stated`."""

    iris: bool = False
    roots: Sequence[str] = ()
    depth: int | None = None
    with_stated: bool = False


_PLAIN = TaxonomyStyle()


def write_taxonomy(
    taxonomy: Taxonomy, output: File | None, format: str, style: TaxonomyStyle = _PLAIN
) -> None:
    """Writes a taxonomy in one of FORMATS."""
    if format == "discovery":
        write_ontology(released_ontology(taxonomy), output, format, taxonomy.caveat)
    elif format in ("functional", "turtle"):
        view = inferred_ontology(taxonomy, style.with_stated)
        write_ontology(view, output, format, taxonomy.caveat)
    else:
        _write_text(taxonomy, output, format, style)


def _write_text(taxonomy: Taxonomy, output: File | None, format: str, style: TaxonomyStyle) -> None:
    ontology = taxonomy.ontology
    spell = ontology.prefixes.expand if style.iris else str

    def describe(name: str) -> str:
        return spell(name) + ontology.terms.describe(name).removeprefix(name)

    with result_output(output, format, taxonomy.caveat) as stream:
        if format == "tsv":
            tables.write_taxonomy(taxonomy, stream, spell)
        elif format == "closure":
            tables.write_closure(taxonomy, stream, spell)
        elif format == "json":
            stream.write(dumps(as_json(taxonomy, spell), indent=2) + "\n")
        else:
            lines = (
                text.tree_lines(taxonomy, describe, style.roots, style.depth)
                if format == "tree"
                else text.summary_lines(taxonomy, describe)
            )
            stream.writelines(printable(line) + "\n" for line in lines)
