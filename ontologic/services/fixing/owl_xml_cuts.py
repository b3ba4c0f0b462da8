"""Where an is-a edge is written in an OWL/XML file: as an axiom, or as a conjunct."""

from collections.abc import Iterator, Mapping, Set

from ontologic.ontology.model import Expression, Ontology
from ontologic.services.fixing.functional_cuts import subclass_numbers, without_parents
from ontologic.services.fixing.stored_text import Cut, StoredText
from ontologic.services.fixing.xml_tree import Element, root_of


def owl_xml_cuts(
    stored: StoredText, ontology: Ontology, dropped: Mapping[int, Set[str]]
) -> dict[int, list[Cut]]:
    """The cuts that drop some parents from each axiom. Those that entities hold are left alone."""
    statements = root_of(stored.text, namespaces=False).children
    elements = (each for each in statements if each.name.rpartition(":")[2] == "SubClassOf")
    cuts = {}
    for number, element in zip(subclass_numbers(ontology), elements, strict=True):
        if number in dropped and _is_written_out(element):
            parents, expression = dropped[number], ontology.axioms.items[number][2]
            if without_parents(expression, parents) is None:
                cuts[number] = element.cuts(stored.text)
            else:
                superclass = element.children[-1]
                cuts[number] = list(_conjunct_cuts(stored.text, superclass, expression, parents))
    return cuts


def _is_written_out(element: Element) -> bool:
    return bool(element.tags) and all(map(_is_written_out, element.children))


def _conjunct_cuts(
    text: str, element: Element, expression: Expression, parents: Set[str]
) -> Iterator[Cut]:
    left = without_parents(expression, parents)
    if left is None:
        yield from element.cuts(text)
    elif left != expression:
        for child, conjunct in zip(element.children, expression[1:], strict=True):
            yield from _conjunct_cuts(text, child, conjunct, parents)
        kept = [each for each in expression[1:] if without_parents(each, parents) is not None]
        if len(kept) == 1 < len(element.children):  # an intersection needs two members
            yield from element.tags
