"""The parts of axioms on which OWL 2 DL puts conditions.

An axiom is known by its text in functional syntax. Most axioms have no such part, and give no row.
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from ontologic.datalog.symbols import Symbols, Value
from ontologic.datalog.table import Table
from ontologic.facts.citations import cited
from ontologic.facts.columns import placed_table
from ontologic.facts.lookups import labels_of
from ontologic.facts.schema import Input
from ontologic.ontology.model import STRING, Axiom, Ontology
from ontologic.ontology.owl.grammar import CHAIN, DATA, DATATYPE, FORMS, LITERAL, OBJECT
from ontologic.ontology.owl.signature import signature
from ontologic.ontology.places import Place, place_of
from ontologic.ontology.trees import AND

ABOUT_AXIOMS = True
INPUTS = tuple(
    Input(name, tuple(arguments.split()), meaning, public=False)
    for name, arguments, meaning in (
        ("axiom_subject", "Axiom Term", "The term that a finding about an axiom is listed under."),
        ("axiom_citation", "Axiom Text", "An axiom as people read it, with its line."),
        (
            "axiom_argument",
            "Axiom Constructor Position Name",
            "A property, its inverse or a datatype is an argument, from 1, of a constructor.",
        ),
        ("inverted_argument", "Axiom Constructor Position", "That argument is an inverse."),
        ("axiom_literal", "Axiom Text Datatype", "A literal that is not a plain string."),
        ("axiom_facet", "Axiom Datatype Facet", "A datatype is restricted by a facet."),
        ("short_list", "Axiom Constructor", "A list has fewer members than OWL asks for."),
        ("document_iri", "IRI", "The IRI or version IRI of a file."),
    )
)
# Any object property may stand in these, and they are most of an ontology.
_UNCONDITIONAL = frozenset(
    ("ObjectSomeValuesFrom", "ObjectAllValuesFrom", "ObjectHasValue", "ObjectPropertyAssertion")
) | {"ObjectInverseOf"}
_ON_PROPERTIES = {
    name
    for name, form in FORMS.items()
    if {OBJECT, CHAIN, DATA, DATATYPE} & {*form.fixed, *form.repeated}
} - _UNCONDITIONAL
_SETS = ("IntersectionOf", "UnionOf", "Classes", "ObjectProperties", "DataProperties")
_SETS_OF_TWO = frozenset(
    {name for name in FORMS if name.endswith(_SETS)} - {"InverseObjectProperties"}
    | {"SameIndividual", "DifferentIndividuals"}
)

_Row = tuple[Any, ...]  # a relation's name, then its arguments after the axiom


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The relations about axioms' parts, and the IRIs of the files."""
    from ontologic.ontology.owl.render import functional, manchester

    notable: dict[Axiom, tuple[Place, list[_Row]]] = {}
    plain, axioms = ontology.facts.plain, ontology.axioms
    repeats = (plain.nodes.kinds == AND) & (plain.nodes.left == plain.nodes.right)
    # A plain axiom gives no row, unless an intersection has just one operand, several times.
    suspects = (
        (axioms.items, axioms.places) if repeats.any() else (plain.others, plain.other_places)
    )
    for axiom, place in zip(*suspects, strict=True):
        parts: list[_Row] = []
        _collect(axiom, parts)
        if parts:
            notable.setdefault(axiom, (place, parts))
    labels = _labels(ontology, notable)
    rows: dict[str, list[tuple[Value, ...]]] = defaultdict(list)
    subjects: list[Any] = []
    for axiom, (place, parts) in notable.items():
        text = functional(axiom)
        subjects += text, _subject(axiom) or text, place
        rows["axiom_citation"].append((text, cited(manchester(axiom, labels), place, ontology)))
        for name, *arguments in parts:
            rows[name].append((text, *arguments))
    iris = [
        field
        for file, document in enumerate(ontology.documents)
        for iri in filter(None, (document.iri, document.version_iri))
        for field in (iri, place_of(file))
    ]
    tables = {
        each.name: Table(symbols.encode_rows(rows[each.name], len(each.arguments)), symbols)
        for each in INPUTS
    }
    return tables | {
        "axiom_subject": placed_table(symbols, subjects, 2),
        "document_iri": placed_table(symbols, iris, 1),
    }


def _collect(item: Axiom, parts: list[_Row]) -> None:
    """Adds the rows of an axiom or expression, and of all that is nested in it."""
    if item[0] in _UNCONDITIONAL and type(item[-1]) is type(item[1]) is str:
        return
    constructor, *arguments = item
    if constructor == LITERAL:
        if item[2] != STRING and not item[2].startswith("@"):
            parts.append(("axiom_literal", item[1], item[2]))
        return
    if _is_short(item):
        parts.append(("short_list", constructor))
    if constructor == "DatatypeRestriction":
        parts += [("axiom_facet", item[1], facet) for facet in item[2::2]]
    if constructor == "HasKey":
        parts += [("axiom_argument", constructor, 3, name) for name in item[3][1:]]
    elif constructor in _ON_PROPERTIES:
        sorts = zip(FORMS[constructor].sorts(), arguments, strict=False)
        for position, (sort, argument) in enumerate(sorts, 1):
            if sort in (OBJECT, CHAIN) and argument[:1] == ("ObjectInverseOf",):
                parts.append(("inverted_argument", constructor, position))
                parts.append(("axiom_argument", constructor, position, argument[1]))
            elif sort in (OBJECT, CHAIN, DATA, DATATYPE) and isinstance(argument, str):
                parts.append(("axiom_argument", constructor, position, argument))
    for argument in arguments:
        if type(argument) is tuple:
            _collect(argument, parts)


def _is_short(item: Axiom) -> bool:
    constructor = item[0]
    if constructor in _SETS_OF_TWO:
        return len(set(item[1:])) < 2
    if constructor == "DisjointUnion":
        return len(set(item[2:])) < 2
    if constructor == "HasKey":
        return not item[2][1:] and not item[3][1:]
    return constructor == "ObjectPropertyChain" and len(item) < 3


def _subject(axiom: Axiom) -> str | None:
    """The individual of an assertion, the property that a chain implies, or else the first name."""
    is_second = axiom[0].endswith("Assertion") or axiom[1][:1] == ("ObjectPropertyChain",)
    if is_second and isinstance(axiom[2], str):
        return axiom[2]
    return next((name for _, name in signature(axiom)), None)


def _labels(ontology: Ontology, axioms: Iterable[Axiom]) -> dict[str, str]:
    names = list({name for axiom in axioms for _, name in signature(axiom)})
    labels = labels_of(ontology.facts, ontology.facts.symbols.encode_strings(names))
    return {name: label for name, label in zip(names, labels, strict=True) if label}
