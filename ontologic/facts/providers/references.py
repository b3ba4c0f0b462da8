"""Which terms the axioms are about, and which others they refer to."""

from typing import TYPE_CHECKING, Any

from ontologic.datalog.joins import Mask, Rows
from ontologic.datalog.symbols import Codes, Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import coded_table, merged, placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Axiom, Ontology

if TYPE_CHECKING:
    from ontologic.facts.plain_axioms import PlainAxioms

ABOUT_AXIOMS = True
INPUTS = (
    Input(
        "axiom_about",
        ("Term", "Kind"),
        'Term is the named subject of an axiom of this kind in OWL, such as "SubClassOf".',
    ),
    Input(
        "axiom_link",
        ("Term", "Kind", "Other"),
        "An axiom of this kind about Term has Other as another of its own arguments.",
    ),
    Input(
        "refers_to",
        ("Term", "Other"),
        "An axiom about Term holds Other inside an expression. An axiom with no named subject is "
        "about the first class in it.",
    ),
)
_SYMMETRIC = ("Equivalent", "Disjoint", "Same", "Different")


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The relations that link each axiom's subject to the terms in it."""
    from ontologic.ontology.owl.signature import signature

    about, links, references = (list[Any]() for _ in range(3))
    plain = ontology.facts.plain
    for axiom, place in zip(plain.others, plain.other_places, strict=True):
        kind = axiom[0]
        subject = _subject(axiom)
        named = [item for item in axiom[1:] if _is_name(item) and item != subject]
        expressions = [axiom] if kind == "HasKey" else [p for p in axiom if type(p) is tuple]
        nested = [each for expression in expressions for each in signature(expression)]
        if subject:
            about += subject, kind, place
            links += [item for other in named for item in (subject, kind, other, place)]
        else:
            nested += [("", name) for name in named]
        owner = subject or min(nested, key=lambda each: each[0] != "Class", default=("", ""))[1]
        for _, other in nested:
            references += owner, other, place
    tables = {
        "axiom_about": placed_table(symbols, about, 2),
        "axiom_link": placed_table(symbols, links, 3),
        "refers_to": placed_table(symbols, references, 2),
    }
    in_bulk = _of_plain(plain, symbols)
    return {name: merged(table, *in_bulk[name]) for name, table in tables.items()}


def _of_plain(plain: "PlainAxioms", symbols: Symbols) -> dict[str, list[Table]]:
    def table(rows: Rows | Mask, *columns: Codes | str) -> Table:
        return coded_table(symbols, [plain.subjects[rows], *columns], plain.places[rows])

    defines, is_edge = plain.defines, plain.expressions > 0
    nested = ((rows, names, ~is_edge[rows]) for _, rows, names in plain.mentions())
    return {
        "axiom_about": [table(~defines, "SubClassOf"), table(defines, "EquivalentClasses")],
        "axiom_link": [table(is_edge, "SubClassOf", plain.expressions[is_edge])],
        "refers_to": [table(rows[kept], names[kept]) for rows, names, kept in nested],
    }


def _is_name(item: object) -> bool:
    return isinstance(item, str) and not item.startswith("_:")


def _subject(axiom: Axiom) -> str | None:
    """The term under which an editor shows the axiom."""
    if axiom[0].startswith(_SYMMETRIC):
        candidates = axiom[1:]
    elif axiom[0].endswith("Assertion") or axiom[1][:1] == ("ObjectPropertyChain",):
        candidates = axiom[2:3]
    else:
        candidates = axiom[1:2]
    return next(filter(_is_name, candidates), None)
