"""What a subclass lacks of the superclass's definitions."""

from collections.abc import Iterator

from ontologic.ontology.model import Expression, Ontology
from ontologic.services.explanation.reasoning import Reasoning
from ontologic.services.explanation.results import Definition, source_axiom


def unmet_definitions(reasoning: Reasoning, sub: Expression, sup: Expression) -> list[Definition]:
    """Each definition, with the conjuncts that `sub` has and has not. The nearest comes first."""
    ontology = reasoning.ontology
    found = list(_definitions(ontology, sup)) if isinstance(sup, str) else [(None, sup)]
    parts = list(dict.fromkeys(part for _, whole in found for part in _conjuncts(whole)))
    if not parts:
        return []
    _, graph, goals = reasoning.trace([(sub, part) for part in parts])
    holding = graph.derive()
    met = {part for part, goal in zip(parts, goals, strict=True) if goal in holding}
    definitions = [
        Definition(
            None if number is None else source_axiom(ontology, number),
            [part for part in _conjuncts(whole) if part in met],
            [part for part in _conjuncts(whole) if part not in met],
        )
        for number, whole in found
    ]
    return sorted(definitions, key=lambda each: len(each.missing))


def _definitions(ontology: Ontology, name: str) -> Iterator[tuple[int | None, Expression]]:
    """The expressions that are stated to be equivalent to a class, or to lie under it."""
    mentions = ontology.facts.table("axiom_mention")
    codes = mentions.codes[mentions.codes[:, 1] == mentions.symbols.encode(name), 0]
    for number in dict.fromkeys((~codes).tolist()):
        kind, *parts = ontology.axioms.items[number]
        if kind == "EquivalentClasses" and name in parts:
            yield from ((number, part) for part in parts if part != name)
        elif kind == "SubClassOf" and not isinstance(parts[0], str) and parts[1] == name:
            yield number, parts[0]


def _conjuncts(item: Expression) -> list[Expression]:
    if item[0] != "ObjectIntersectionOf":
        return [item]
    return [conjunct for part in item[1:] for conjunct in _conjuncts(part)]
