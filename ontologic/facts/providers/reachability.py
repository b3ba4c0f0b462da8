"""What each axiom needs and mentions, for the modules of rules/explanation/module.lp."""

from collections import Counter

import numpy as np

from ontologic.datalog.symbols import Symbols, number_codes
from ontologic.datalog.table import Table
from ontologic.facts.schema import Input
from ontologic.ontology.model import NOTHING, THING, Axiom, Expression, Ontology

INPUTS = (
    Input("axiom_trigger", ("Condition", "Axiom"), "Condition brings Axiom into a module.", False),
    Input("axiom_mention", ("Axiom", "Name"), "Axiom mentions Name.", False),
    Input("trigger_pair", ("Rare", "Common", "Both"), "The condition Both needs the two.", False),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """The triggers and the signature of each axiom."""
    from ontologic.facts.locality import triggers

    names: list[str] = []
    ends: list[int] = []
    conditions: list[tuple[str, ...]] = []
    owners: list[int] = []
    for number, axiom in enumerate(ontology.axioms.items):
        _add_names(axiom, names)
        ends.append(len(names))
        if axiom[0] == "SubClassOf" and _is_plain(axiom[1]) and _is_plain(axiom[2]):
            conditions.append(axiom[1:2])  # most axioms, and much quicker than the general way
            owners.append(number)
        else:
            found = triggers(axiom)
            conditions += found
            owners += [number] * len(found)
    mentioned = symbols.encode_strings(names)
    mentioning = np.repeat(np.arange(len(ends), dtype=np.int32), np.diff([0, *ends]))
    codes, pairs = _condition_codes(conditions, Counter(names), symbols)
    columns = {
        "axiom_trigger": np.array([codes, number_codes(np.array(owners, np.int32))], np.int32).T,
        "axiom_mention": np.stack([number_codes(mentioning), mentioned], axis=1),
        "trigger_pair": np.array([(*p, both) for p, both in pairs.items()], np.int32).reshape(
            -1, 3
        ),
    }
    return {name: Table(np.ascontiguousarray(rows), symbols) for name, rows in columns.items()}


def _is_plain(item: Expression) -> bool:
    return type(item) is str and item not in (THING, NOTHING)


def _add_names(item: Axiom, names: list[str]) -> None:
    for operand in item[1:]:
        if type(operand) is str:
            names.append(operand)
        elif type(operand) is tuple and operand[0] not in ("Literal", "Variable"):
            _add_names(operand, names)


def _condition_codes(
    conditions: list[tuple[str, ...]], uses: Counter[str], symbols: Symbols
) -> tuple[list[int], dict[tuple[int, int], int]]:
    """The code of each condition, and the pairs that stand for those of several names.

    Such a condition is a chain of pairs that starts with its rarest name.
    """
    code_of = {name: symbols.encode(name) for name in (THING, *uses)}
    codes: list[int] = []
    pairs: dict[tuple[int, int], int] = {}
    for needed in conditions:
        names = sorted(dict.fromkeys(needed), key=uses.__getitem__) if len(needed) > 1 else needed
        code = code_of[names[0] if names else THING]
        for name in names[1:]:
            code = pairs.setdefault((code, code_of[name]), ~len(pairs))
        codes.append(code)
    return codes, pairs
