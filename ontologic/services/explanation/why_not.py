"""What a subclass lacks of the superclass's definitions."""

from collections.abc import Iterator

from ontologic.datalog.symbols import natural_numbers
from ontologic.facts.stated_view import conjuncts
from ontologic.ontology.model import Expression, Ontology
from ontologic.services.explanation.reasoning import Reasoning
from ontologic.services.explanation.results import Definition, source_axiom


def unmet_definitions(reasoning: Reasoning, sub: Expression, sup: Expression) -> list[Definition]:
    """Each definition, with the conjuncts that `sub` has and has not. The nearest comes first."""
    ontology = reasoning.ontology
    found = list(_definitions(ontology, sup)) if isinstance(sup, str) else [(None, sup)]
    operands = list(dict.fromkeys(each for _, whole in found for each in conjuncts(whole)))
    if not operands:
        return []
    _, graph, goals = reasoning.trace([(sub, operand) for operand in operands])
    holding = graph.derive()
    met = {operand for operand, goal in zip(operands, goals, strict=True) if goal in holding}
    definitions = [
        Definition(
            None if number is None else source_axiom(ontology, number),
            [operand for operand in conjuncts(whole) if operand in met],
            [operand for operand in conjuncts(whole) if operand not in met],
        )
        for number, whole in found
    ]
    return sorted(definitions, key=lambda each: len(each.missing))


def _definitions(ontology: Ontology, name: str) -> Iterator[tuple[int | None, Expression]]:
    """The expressions that are stated to be equivalent to a class, or to lie under it."""
    mentions = ontology.facts.table("axiom_mention")
    codes = mentions.codes[mentions.codes[:, 1] == mentions.symbols.encode(name), 0]
    for number in dict.fromkeys(natural_numbers(codes).tolist()):
        kind, *operands = ontology.axioms.items[number]
        if kind == "EquivalentClasses" and name in operands:
            yield from ((number, operand) for operand in operands if operand != name)
        elif kind == "SubClassOf" and not isinstance(operands[0], str) and operands[1] == name:
            yield number, operands[0]
