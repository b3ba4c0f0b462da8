"""An OWL/XML document, a statement at a time."""

from typing import TYPE_CHECKING
from xml.parsers import expat

from ontologic.ontology.model import ENTITY_KINDS, Document, Ontology
from ontologic.ontology.owl.grammar import ANNOTATION, AXIOM, NAME

from ..owl_names import DECLARATION_ANNOTATIONS, Names
from ..xml_input import check_depth, parse_xml, plain_xml
from .elements import Element, Elements

if TYPE_CHECKING:
    from ontologic.loading.source import Source


class OwlXmlDocument:
    """A streaming parser that holds the elements of one statement at a time."""

    def __init__(self, source: "Source", ontology: Ontology) -> None:
        self.source = source
        self.ontology = ontology
        self.document = Document(source.name, "owlxml", source.imported)
        self.start = ontology.add_document(self.document)
        self.elements = Elements(Names(ontology.prefixes, self.start), ontology.skipped)
        self.open: list[Element] = []
        self.parser = expat.ParserCreate()

    def read(self) -> None:
        """Adds every statement to the ontology."""
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = lambda text: self.open[-1].text.append(text)
        parse_xml(self.parser, plain_xml(self.source), self.source.name)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        element = Element(
            name.rpartition(":")[2], attributes, self.parser.CurrentLineNumber, [], []
        )
        if not self.open:
            self._header(element)
        elif len(self.open) > 1:
            check_depth(len(self.open))
            self.open[-1].children.append(element)
        self.open.append(element)

    def _end(self, name: str) -> None:
        element = self.open.pop()
        if len(self.open) == 1:
            self.open[0].text.clear()
            self._statement(element)

    def _header(self, root: Element) -> None:
        if root.name != "Ontology":
            raise root.error(f"expected <Ontology>, found <{root.name}>")
        self.document.iri = root.attributes.get("ontologyIRI")
        self.document.version_iri = root.attributes.get("versionIRI")
        self.elements.base = root.attributes.get("xml:base") or self.document.iri or ""

    def _statement(self, element: Element) -> None:
        elements, ontology, place = self.elements, self.ontology, self.start + element.line
        if element.name == "Prefix":
            namespace = elements.absolute(element.attribute("IRI"))
            elements.names.declare(element.attribute("name"), namespace)
        elif element.name == "Import":
            self.document.imports.append((elements.absolute(element.content()), element.line))
        elif element.name == "Annotation":
            self.document.annotations.append(elements.annotation(element))
        elif element.name == "Declaration":
            if annotations := elements.take_annotations(element):
                ontology.skipped[DECLARATION_ANNOTATIONS] += len(annotations)
            (entity,) = element.exactly(1)
            if entity.name not in ENTITY_KINDS:
                raise entity.error(f"<{entity.name}> is not an entity")
            ontology.declared[entity.name].setdefault(elements.read(entity.name, entity), place)
        elif element.name == "AnnotationAssertion":
            annotations = elements.take_annotations(element)
            predicate, subject, value = element.exactly(3)
            annotation = (elements.read(ANNOTATION, predicate), *elements.annotation_value(value))
            ontology.annotations.add(elements.read(NAME, subject), annotation, place, annotations)
        else:
            annotations = elements.take_annotations(element)
            ontology.axioms.add(elements.read(AXIOM, element), place, annotations)
