"""A whole Discovery document: its header, and what is said of each entity."""

import re
from collections.abc import Iterator

from ontologic.loading.source import Source
from ontologic.ontology.model import IRI, STRING, Annotation, Axiom, Document, Expression, Ontology
from ontologic.support.errors import InputError

from ..functional.parser import AxiomParser
from ..json_input import Node, json_document
from . import vocabulary
from .expressions import Expressions
from .vocabulary import AXIOMS, IS_A, OTHER_AXIOMS, OWN_TEXTS, SECTIONS, TEXTS

_HEADER_KEYS = {"iri", "id", "EntailmentType", "Namespace", "DocumentInfo", "Import", OTHER_AXIOMS}
_ENTITY_KEYS = {"iri", "status", "version", "Annotation", *TEXTS, *OWN_TEXTS}
_FURTHER_KEYS = {
    "ObjectProperty": {"SubPropertyChain"},
    "NamedIndividual": {"IsType", "PropertyDataValue"},
}
_REFERENCE = re.compile(r"([\w.-]*):(\S+)")


def read_document(source: Source, ontology: Ontology) -> None:
    """Adds what one file says. Its root is the ontology, or holds it under `Ontology`."""
    with json_document(source, Node) as root:
        if "Ontology" in root:
            _skip_unknown(root, {"Ontology"}, ontology)
            root = root.child("Ontology")
        _Document(root, source, ontology).read()


class _Document:
    """The translation of one document into declarations, axioms and annotations."""

    def __init__(self, root: Node, source: Source, ontology: Ontology) -> None:
        self.root, self.ontology = root, ontology
        self.document = Document(source.name, "discovery", source.imported)
        self.origin = ontology.add_document(self.document)
        self.namespaces = {
            each.text("prefix").removesuffix(":"): each.text("iri")
            for each in root.children("Namespace")
        }
        for prefix, namespace in self.namespaces.items():
            ontology.prefixes.declare(prefix, namespace)
        self.expressions = Expressions(ontology.prefixes, self.namespaces)
        self.texts = TEXTS | {
            key: ontology.prefixes.contract(vocabulary.NAMESPACE + local)
            for key, local in OWN_TEXTS.items()
        }
        self.disjoint: set[frozenset[Expression]] = set()

    def read(self) -> None:
        root = self.root
        _skip_unknown(root, _HEADER_KEYS | SECTIONS.keys(), self.ontology)
        if "iri" in root:
            self.document.iri = root.text("iri")
        for each in root.listed("Import"):
            iri = each.text("iri") if isinstance(each, Node) else root.as_text(each, "Import")
            self.document.imports.append((iri, root.line))
        for section, kind in SECTIONS.items():
            for entity in root.children(section):
                self._entity(entity, kind)
        parser = AxiomParser(self.ontology.prefixes, self.namespaces)
        for each in root.children(OTHER_AXIOMS):
            try:
                self._state(parser.parse(each.text("Functional")), each)
            except InputError as error:
                raise each.error(error.cause) from None

    def _entity(self, node: Node, kind: str) -> None:
        name, place = self.expressions.name(node, "iri"), self.origin + node.line
        known = _ENTITY_KEYS | AXIOMS[kind].keys() | _FURTHER_KEYS.get(kind, set())
        _skip_unknown(node, known | {"IsA"} if kind in IS_A else known, self.ontology)
        self.ontology.declared[kind].setdefault(name, place)
        for key, annotation in self.texts.items():
            if key in node:
                self.ontology.annotations.add(name, (annotation, node.text(key), STRING), place)
        for each in node.children("Annotation"):
            self.ontology.annotations.add(name, self._annotation(each), self.origin + each.line)
        stated = list(self._axioms(node, name, kind))
        for axiom, where in stated:
            self._state(axiom, where, has_own_notes=where is not node)
        is_defined = any(axiom[0] in (IS_A.get(kind), "EquivalentClasses") for axiom, _ in stated)
        for each in node.listed("IsA") if kind in IS_A else ():
            edge = IS_A[kind], name, self.expressions.as_name(each, node, "IsA")
            place = self.origin + (each if isinstance(each, Node) else node).line
            self.ontology.released.add(edge, place)
            if not is_defined:  # an inferred document says nothing else about the hierarchy
                self.ontology.axioms.add(edge, place)

    def _axioms(self, node: Node, name: str, kind: str) -> Iterator[tuple[Axiom, Node]]:
        expressions = self.expressions
        for key, (constructor, follows) in AXIOMS[kind].items():
            for value in node.listed(key):
                where = value if isinstance(value, Node) else node
                if follows != vocabulary.FLAG:
                    yield (constructor, name, self._argument(value, node, key, follows)), where
                elif not isinstance(value, bool | Node):
                    raise node.error(f"{key} must be an object, true or false")
                elif value is not False:
                    yield (constructor, name), where
        if kind == "ObjectProperty":
            for each in node.children("SubPropertyChain"):
                chain = [
                    expressions.as_name(link, each, "Property") for link in each.listed("Property")
                ]
                if not chain:
                    raise each.error("a SubPropertyChain needs a list under Property")
                yield ("SubObjectPropertyOf", ("ObjectPropertyChain", *chain), name), each
        if kind == "NamedIndividual":
            for value in node.listed("IsType"):
                yield ("ClassAssertion", expressions.as_name(value, node, "IsType"), name), node
            for each in node.children("PropertyDataValue"):
                literal = expressions.literal(each.get("Value"), each, "Value")
                yield (
                    ("DataPropertyAssertion", expressions.name(each, "Property"), name, literal),
                    each,
                )

    def _argument(self, value: object, owner: Node, key: str, follows: str) -> Expression:
        if not isinstance(value, Node) or follows == vocabulary.NAME:
            return self.expressions.as_name(value, owner, key)
        if follows == vocabulary.PROPERTY:
            return self.expressions.name(value, "Property")
        if follows == vocabulary.RANGE:
            return self.expressions.data_range(value)
        return self.expressions.expression(value)

    def _state(self, axiom: Axiom, node: Node, has_own_notes: bool = True) -> None:
        if axiom[0] == "DisjointClasses":  # the format lists it under both classes
            if frozenset(axiom[1:]) in self.disjoint and len(set(axiom[1:])) == len(axiom) - 1:
                return
            self.disjoint.add(frozenset(axiom[1:]))
        notes: list[Annotation] = []
        if has_own_notes:
            notes += [(self.texts["id"], node.text("id"), STRING)] if "id" in node else []
            notes += map(self._annotation, node.children("Annotation"))
        self.ontology.axioms.add(axiom, self.origin + node.line, tuple(notes))

    def _annotation(self, node: Node) -> Annotation:
        """The annotation that an object states.

        Values have no type here, so one that is spelt like a name is taken for one.
        """
        annotation, value = self.expressions.name(node, "Property"), node.text("Value")
        spelt = _REFERENCE.fullmatch(value)
        if spelt and (spelt[1] in self.namespaces or spelt[2].startswith("//")):
            return annotation, self.expressions.name(node, "Value"), IRI
        is_flag = annotation == "owl:deprecated"
        return annotation, value, "xsd:boolean" if is_flag else STRING


def _skip_unknown(node: Node, known: set[str], ontology: Ontology) -> None:
    for key in sorted(node.keys() - known):
        meant = next((each for each in known if each.lower() == key.lower()), None)
        if meant:
            raise node.error(f"unknown key {key!r}; did you mean {meant}?")
        ontology.skipped[f"Discovery values under the key {key[:60]!r}"] += len(node.listed(key))
