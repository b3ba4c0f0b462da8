"""The RDF graph that `robot verify` queries: an ontology's own files as the OWL API writes them."""

from collections.abc import Iterator, Set
from dataclasses import replace
from io import BytesIO
from itertools import chain
from typing import Any

from ontologic.ontology.model import DEPRECATED, IRI, LABEL, STRING, Annotation, Ontology
from ontologic.ontology.owl.grammar import ANNOTATION, CLASS, DATATYPE, FORMS, OBJECT
from ontologic.ontology.places import Place, file_of
from ontologic.ontology.prefixes import Prefixes

from ..writers.turtle import TurtleWriter

_BOOLEAN, _ALT_ID = "xsd:boolean", "oboInOwl:hasAlternativeId"
# The OWL API declares these, since OWL 2 does not have them built in.
_BEYOND_OWL = frozenset({"xsd:date", "xsd:time", "xsd:duration", "xsd:gYear", "xsd:gYearMonth"})
# The OWL API labels these properties in each OBO file that uses their tag.
_TAG_LABELS = {
    "IAO:0000115": "definition",
    "IAO:0000424": "expand expression to",
    "IAO:0000425": "expand assertion to",
    "IAO:0000427": "antisymmetric property",
    "IAO:0100001": "term replaced by",
    "oboInOwl:NamespaceIdRule": "namespace-id-rule",
    "oboInOwl:SubsetProperty": "subset_property",
    "oboInOwl:SynonymTypeProperty": "synonym_type_property",
    "oboInOwl:created_by": "created by",
    "oboInOwl:creation_date": "creation date",
    "oboInOwl:hasAlternativeId": "has_alternative_id",
    "oboInOwl:hasBroadSynonym": "has_broad_synonym",
    "oboInOwl:hasDbXref": "database_cross_reference",
    "oboInOwl:hasExactSynonym": "has_exact_synonym",
    "oboInOwl:hasNarrowSynonym": "has_narrow_synonym",
    "oboInOwl:hasOBOFormatVersion": "has_obo_format_version",
    "oboInOwl:hasOBONamespace": "has_obo_namespace",
    "oboInOwl:hasRelatedSynonym": "has_related_synonym",
    "oboInOwl:hasScope": "has_scope",
    "oboInOwl:hasSynonymType": "has_synonym_type",
    "oboInOwl:inSubset": "in_subset",
} | {
    f"oboInOwl:{tag}": tag
    for tag in (
        "consider",
        "id",
        "shorthand",
        "treat-xrefs-as-equivalent",
        "treat-xrefs-as-genus-differentia",
        "treat-xrefs-as-has-subclass",
        "treat-xrefs-as-is_a",
        "treat-xrefs-as-relationship",
        "treat-xrefs-as-reverse-genus-differentia",
    )
}
# Constructors whose operands are a set, which the OWL API sorts.
_SETS = frozenset(
    {"ObjectIntersectionOf", "ObjectUnionOf", "ObjectOneOf", "InverseObjectProperties"}
    | {"DataIntersectionOf", "DataUnionOf", "DataOneOf", "SameIndividual", "DifferentIndividuals"}
    | {
        relation + kind
        for relation in ("Equivalent", "Disjoint")
        for kind in ("Classes", "ObjectProperties", "DataProperties")
    }
)
_RANKS = {
    constructor: rank
    for rank, constructor in enumerate(
        f"Object{stem}"
        for stem in (
            *("IntersectionOf", "UnionOf", "ComplementOf", "OneOf", "SomeValuesFrom"),
            *("AllValuesFrom", "HasValue", "MinCardinality", "ExactCardinality", "MaxCardinality"),
            "HasSelf",
        )
    )
}


def turtle_of(ontology: Ontology, with_imports: bool) -> bytes:
    """The graph of the files that were given, and on request of what they import."""
    files = {n for n, each in enumerate(ontology.documents) if with_imports or not each.imported}
    graph = Ontology()
    graph.prefixes = ontology.prefixes
    graph.documents = [replace(each, imports=[]) for each in ontology.documents[:1]]
    if len(files) == 1:
        graph.documents = ontology.documents[:1]
    for kind, names in ontology.declared.items():
        graph.declared[kind] = {name: at for name, at in names.items() if file_of(at) in files}
    _copy_axioms(ontology, files, graph)
    _copy_annotations(ontology, files, graph)
    _add_obo_conventions(ontology, files, graph)
    turtle = BytesIO()
    TurtleWriter().write(graph, turtle)
    return turtle.getvalue()


def _copy_axioms(ontology: Ontology, files: Set[int], graph: Ontology) -> None:
    """Copies each axiom once. One that is also stated with annotations needs no plain copy."""
    axioms = ontology.axioms
    stated = {
        (_sorted(axiom, ontology.prefixes), frozenset(axioms.annotations.get(number, ()))): place
        for number, (axiom, place) in enumerate(zip(axioms.items, axioms.places, strict=True))
        if file_of(place) in files
    }
    annotated = {axiom for axiom, notes in stated if notes}
    for (axiom, notes), place in stated.items():
        if notes or axiom not in annotated:
            graph.axioms.add(axiom, place, tuple(notes))


def _copy_annotations(ontology: Ontology, files: Set[int], graph: Ontology) -> None:
    notes, seen = ontology.annotations, set()
    rows = zip(*notes.columns(), notes.places, strict=True)
    for row, (subject, key, value, kind, place) in enumerate(rows):
        if file_of(place) not in files:
            continue
        if kind in _BEYOND_OWL:
            graph.declared[DATATYPE].setdefault(kind, place)
        elif kind == _BOOLEAN:
            value = "true" if value.strip() in ("true", "1") else "false"
        if own := notes.annotations.get(row, ()):
            if (assertion := (subject, key, value, kind, frozenset(own))) in seen:
                continue
            seen.add(assertion)
        graph.annotations.add(subject, (key, value, kind), place, own)


def _add_obo_conventions(ontology: Ontology, files: Set[int], graph: Ontology) -> None:
    """Adds what the OWL API makes of an OBO file beyond what it says."""
    obo = {number for number in files if ontology.documents[number].format == "obo"}
    if not obo:
        return
    notes, axioms = graph.annotations, graph.axioms
    used = {key for number in obo for key, _, _ in ontology.documents[number].annotations}
    for each in notes, axioms:
        rows = (own for row, own in each.annotations.items() if file_of(each.places[row]) in obo)
        used.update(key for key, _, _ in chain.from_iterable(rows))
    used.update(axiom[2] for axiom in axioms.items if axiom[0] == "SubAnnotationPropertyOf")
    added: list[tuple[str, Annotation, Place]] = []
    for subject, key, value, _, place in zip(*notes.columns(), notes.places, strict=True):
        if file_of(place) in obo:
            used.add(key)
            if key == _ALT_ID:
                old = ontology.prefixes.adopt(value)
                kind = OBJECT if subject in graph.declared[OBJECT] else CLASS
                graph.declared[kind].setdefault(old, place)
                added += [(old, note, place) for note in _merged_into(subject)]
    added += [(key, (LABEL, _TAG_LABELS[key], STRING), 0) for key in used & _TAG_LABELS.keys()]
    for subject, note, place in added:
        notes.add(subject, note, place)
    for key in used & {LABEL, DEPRECATED, "rdfs:comment"}:
        graph.declared[ANNOTATION].setdefault(key, 0)


def _merged_into(term: str) -> Iterator[Annotation]:
    yield DEPRECATED, "true", _BOOLEAN
    yield "IAO:0100001", term, IRI
    yield "IAO:0000231", "IAO:0000227", IRI  # the reason: terms merged


def _sorted(item: Any, prefixes: Prefixes) -> Any:
    """An axiom or expression with its sets in the OWL API's order: a pair's subject is first."""
    if not isinstance(item, tuple) or item[0] not in FORMS:
        return item
    parts = [_sorted(part, prefixes) for part in item[1:]]
    if item[0] in _SETS:
        parts = sorted(set(parts), key=lambda part: _order(part, prefixes))
    return item[0], *parts


def _order(item: Any, prefixes: Prefixes) -> tuple[Any, ...]:
    """Names come first, by IRI; then expressions, by constructor and operands."""
    if isinstance(item, tuple):
        operands = (_order(part, prefixes) for part in item[1:])
        return _RANKS.get(item[0], len(_RANKS)), item[0], *operands
    return (-1, prefixes.expand(item)) if isinstance(item, str) else (-2, item)
