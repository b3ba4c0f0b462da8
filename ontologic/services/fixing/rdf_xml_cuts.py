"""Where an is-a edge is written in an RDF/XML file: as a property, or as a conjunct."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Set
from urllib.parse import urljoin

from ontologic.ontology.model import Expression, Ontology
from ontologic.services.fixing.functional_cuts import subclass_numbers, without_parents
from ontologic.services.fixing.stored_text import Cut, StoredText
from ontologic.services.fixing.xml_tree import Element, root_of

_RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
_OWL = "http://www.w3.org/2002/07/owl#"
_SUBCLASS_OF = "http://www.w3.org/2000/01/rdf-schema#subClassOf"
_BASE = "http://www.w3.org/XML/1998/namespacebase"
_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")


def rdf_xml_cuts(
    stored: StoredText, ontology: Ontology, dropped: Mapping[int, Set[str]]
) -> dict[int, list[Cut]]:
    """The cuts that drop some parents from each axiom, and the axiom's owl:Axiom nodes with it.

    An edge stays if its element says more, as when it holds the description of the parent.
    """
    graph, axioms = _Graph(stored.text, ontology), ontology.axioms
    # Each owl:Axiom node gives its triple once more, so axioms go or stay together.
    together: dict[tuple[Expression, str | None], list[int]] = defaultdict(list)
    unwanted: dict[Expression, set[str]] = defaultdict(set)
    for number, parents in dropped.items():
        unwanted[axioms.items[number][1]] |= parents
    for number in subclass_numbers(ontology):
        _, child, superclass = axioms.items[number]
        if child in unwanted and without_parents(superclass, unwanted[child]) != superclass:
            together[child, superclass if isinstance(superclass, str) else None].append(number)
    cuts: dict[int, list[Cut]] = {}
    for (child, parent), numbers in together.items():
        if not all(number in dropped for number in numbers):
            continue
        if parent:
            found = graph.edge_cuts(str(child), parent)
        elif any(number in axioms.annotations for number in numbers):
            continue  # an owl:Axiom node repeats or shares the intersection
        else:
            found = graph.conjunct_cuts(str(child), unwanted[child], len(numbers))
        if found:
            cuts |= {number: [] for number in numbers} | {numbers[0]: found}
    return cuts


class _Graph:
    """The elements of a document that state or annotate a subclass axiom, by the names in them."""

    def __init__(self, text: str, ontology: Ontology) -> None:
        self.text, self.contract = text, ontology.prefixes.contract
        self.superclasses: dict[str | None, list[Element]] = defaultdict(list)
        self.annotators: dict[str | None, list[Element]] = defaultdict(list)  # by their source
        self.declared: set[str | None] = set()  # by more than a mention
        waiting = [root_of(text, namespaces=True)]
        while waiting:
            node = waiting.pop()
            waiting += node.children
            if node.name == _OWL + "Class" and (node.children or _is_outermost(node)):
                self.declared.add(self.name(node))
            for each in node.children:
                if each.name == _SUBCLASS_OF:
                    self.superclasses[self.name(node)].append(each)
                elif each.name == _OWL + "annotatedSource":
                    self.annotators[self.value(each)].append(node)

    def name(self, element: Element) -> str | None:
        """The name of a node, or of the node that a property refers to."""
        given = element.attributes
        if blank := given.get(_RDF + "nodeID"):
            return f"_:{blank}"
        iri = given.get(_RDF + "about", given.get(_RDF + "resource"))
        if iri is None and _RDF + "ID" in given:
            iri = "#" + given[_RDF + "ID"]
        if iri is None:
            return None
        for each in element.lineage():
            if not _SCHEME.match(iri) and _BASE in each.attributes:
                iri = urljoin(each.attributes[_BASE], iri)
        return self.contract(urljoin("file:///ontology", iri) if not _SCHEME.match(iri) else iri)

    def value(self, statement: Element) -> str | None:
        return self.name(statement.children[0] if statement.children else statement)

    def edge_cuts(self, child: str, parent: str) -> list[Cut]:
        """The cuts that remove every statement and annotation of an edge, or none."""
        statements = [each for each in self.superclasses[child] if self.value(each) == parent]
        if not all(map(self._only_mentions, statements)):
            return []
        wanted = {
            (_OWL + "annotatedProperty", "rdfs:subClassOf"),
            (_OWL + "annotatedTarget", parent),
        }
        notes = [
            node
            for node in self.annotators[child]
            if wanted <= {(each.name, self.value(each)) for each in node.children}
        ]
        elements = statements + [each for node in notes for each in self._with_annotators(node)]
        if not all(each.tags for each in elements):
            return []
        return [cut for each in elements for cut in each.cuts(self.text)]

    def conjunct_cuts(self, child: str, parents: Set[str], expected: int) -> list[Cut]:
        """The cuts that drop parents from so many intersections above a class, or none."""
        found = []
        for statement in self.superclasses[child]:
            for node in statement.children:
                cuts, is_left = self._without(node, parents)
                if cuts is None:
                    return []
                if cuts and self.name(node) is None:
                    found.append(cuts if is_left else statement.cuts(self.text))
        return [cut for cuts in found for cut in cuts] if len(found) == expected else []

    def _without(self, node: Element, parents: Set[str]) -> tuple[list[Cut] | None, bool]:
        """The cuts that drop parents from an expression if any can, and whether some is left."""
        if self.name(node) in parents:
            return node.cuts(self.text) if self._only_mentions(node) else None, False
        if self.name(node) or [each.name for each in node.children] != [_OWL + "intersectionOf"]:
            return [], True
        (collection,) = node.children
        if collection.attributes.get(_RDF + "parseType") != "Collection" or not collection.tags:
            return None, True
        parts = [self._without(each, parents) for each in collection.children]
        if any(cuts is None for cuts, _ in parts):
            return None, True
        cuts, left = [c for own, _ in parts for c in own or ()], sum(kept for _, kept in parts)
        if not left:
            return node.cuts(self.text), False
        if left == 1 < len(parts):  # an intersection needs two members
            cuts += node.tags + collection.tags
        return cuts, True

    def _only_mentions(self, element: Element) -> bool:
        """Whether a property or a node names a class, and says nothing that is not said again."""
        if not element.tags or len(element.attributes.keys() - {_BASE}) > 1:
            return False
        if element.name == _SUBCLASS_OF:
            return all(map(self._only_mentions, element.children))
        is_declared = element.name == _OWL + "Class" and self.name(element) in self.declared
        return not element.children and (is_declared or element.name == _RDF + "Description")

    def _with_annotators(self, node: Element) -> Iterator[Element]:
        """An owl:Axiom node, and the nodes that annotate its annotations in turn."""
        while node.parent and node.parent.name == _OWL + "annotatedSource" and node.parent.parent:
            node = node.parent.parent
        yield node
        if name := self.name(node):
            for each in self.annotators.pop(name, ()):
                yield from self._with_annotators(each)


def _is_outermost(node: Element) -> bool:
    return node.parent is not None and node.parent.parent is None
