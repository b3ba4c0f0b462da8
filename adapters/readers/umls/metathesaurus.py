"""Reads one hierarchy for each source vocabulary."""

from collections.abc import Sequence
from urllib.parse import quote

from ontologic.loading.options import LoadOptions
from ontologic.loading.source import Source
from ontologic.ontology.model import Ontology
from ontologic.ontology.places import place_of
from ontologic.ontology.umls_names import umls_prefix
from ontologic.support.errors import InputError, UsageError, choices, one_of

from .atoms import Atoms
from .layout import ATOMS, RELATIONS, metathesaurus_files
from .relations import ID_COLUMNS, MARKS, Hierarchies

_MARKED = {"isa": "RELA isa or inverse_isa", "par": "REL PAR or CHD"}


def read_metathesaurus(sources: Sequence[Source], ontology: Ontology, options: LoadOptions) -> None:
    """Adds the hierarchies of the chosen source vocabularies, with their labels."""
    level = one_of(options.umls_level.lower(), ID_COLUMNS, "--umls-level")
    relation = one_of(options.umls_relation.lower(), MARKS, "--umls-relation")
    files = metathesaurus_files(sources)
    place = place_of(len(ontology.documents))
    wanted = {each.strip().upper() for given in options.source for each in given.split(",")}
    hierarchies = Hierarchies(ontology, wanted - {""}, level, relation)
    for source in files[RELATIONS]:
        hierarchies.read(source)
    _report_absent(hierarchies, place)
    ontology.axioms.items.extend(hierarchies.edges)
    ontology.axioms.places.extend(hierarchies.edges.values())
    hierarchies.edges.clear()
    for abbreviation in hierarchies.vocabularies:
        ontology.prefixes.declare(umls_prefix(abbreviation), f"urn:umls:{quote(abbreviation)}:")
    if not files[ATOMS]:
        ontology.warn(place, f"terms have no labels: give {ATOMS} too, or the folder of both")
        return
    atoms = Atoms(files[ATOMS], hierarchies.vocabularies, ontology)
    if level == "concept":
        atoms.label_concepts(options.language)
    else:
        atoms.label_atoms()
        if options.language:
            ontology.warn(place, "an atom has one name, so --language needs --umls-level concept")


def _report_absent(found: Hierarchies, place: int) -> None:
    """Reports the source vocabularies that gave no edge.

    A source that was asked for must have edges; of the others, say which options find some.
    """
    file = found.ontology.locate(place).file
    for abbreviation in sorted(set(found.wanted) - set(map(str.upper, found.seen))):
        hint = choices(abbreviation, sorted(found.seen))
        raise UsageError(f"{file} has no source {abbreviation}{hint}")
    filled = {abbreviation for abbreviation, terms in found.vocabularies.items() if terms}
    empty = sorted(filter(found.wants, found.seen - filled))
    advice = _advice(found, empty)
    lack = f"no current {found.level}-level edge with {_MARKED[found.relation]}"
    if not filled or (found.wanted and empty):
        where = f" in {', '.join(empty)}" if found.wanted else ""
        raise InputError(f"{lack}{where}; {advice or 'no other option finds one'}", file)
    if advice:
        found.ontology.warn(place, f"sources with {lack} are left out; {advice}")


def _advice(found: Hierarchies, empty: list[str]) -> str:
    offers, left = [], empty
    for (relation, level), rows in found.rows.items():
        flags = [f"--umls-relation {relation}"] if relation != found.relation else []
        if level != found.level:
            flags.append(f"--umls-level {level}")
        served = [f"{name} (rows: {rows[name]:,})" for name in left if rows[name]]
        if flags and served:
            offers.append(f"{' '.join(flags)} finds edges in {', '.join(served)}")
            left = [name for name in left if not rows[name]]
    return "; ".join(offers)
