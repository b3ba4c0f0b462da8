"""The expressions that classes are defined as."""

from typing import Any

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import coded_table, merged, placed_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology

ABOUT_AXIOMS = True
INPUTS = (
    Input(
        "defined_by",
        ("Class", "Form", "Expression"),
        'Class is equivalent to an expression of a form such as "ObjectIntersectionOf", given as '
        "text.",
    ),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """Each named class of an equivalence, with each of its expressions."""
    plain, flat = ontology.facts.plain, list[Any]()
    for axiom, place in zip(plain.others, plain.other_places, strict=True):
        if axiom[0] == "EquivalentClasses":
            names = [each for each in axiom[1:] if type(each) is str and not each.startswith("_:")]
            for expression in (each for each in axiom[1:] if type(each) is tuple):
                flat += [
                    x for name in names for x in (name, expression[0], _text(expression), place)
                ]
    wholes = list(map(plain.nodes.expression, plain.expressions[plain.defines].tolist()))
    columns = map(symbols.encode_strings, ([each[0] for each in wholes], list(map(_text, wholes))))
    in_bulk = coded_table(
        symbols, [plain.subjects[plain.defines], *columns], plain.places[plain.defines]
    )
    return {"defined_by": merged(placed_table(symbols, flat, 3), in_bulk)}


def _text(item: Any) -> str:
    """An expression as text, the same for all that differ only in the order of a set."""
    if type(item) is not tuple:
        return str(item)
    arguments = [each if type(each) is str else _text(each) for each in item[1:]]
    return f"{item[0]}({' '.join(sorted(arguments) if item[0].endswith('Of') else arguments)})"
