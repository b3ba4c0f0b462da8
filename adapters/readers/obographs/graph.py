"""One graph's nodes, edges and axioms."""

from functools import cache

from ontologic.loading.source import Source
from ontologic.ontology.model import IRI, LABEL, STRING, Axiom, Document, Expression, Ontology
from ontologic.support.errors import choices

from .meta import annotations_of
from .record import Record

_KINDS = {"CLASS": "Class", "INDIVIDUAL": "NamedIndividual", "PROPERTY": "Property"}
_PROPERTY_KINDS = {
    "ANNOTATION": "AnnotationProperty",
    "DATA": "DataProperty",
    "OBJECT": "ObjectProperty",
}
_BUILT_IN = {
    "rdfs:subClassOf": "is_a",
    "rdfs:subPropertyOf": "subPropertyOf",
    "owl:inverseOf": "inverseOf",
    "rdf:type": "type",
}
_SECTIONS = {"id", "lbl", "meta", "nodes", "edges", "equivalentNodesSets"}
_SECTIONS |= {"logicalDefinitionAxioms", "domainRangeAxioms", "propertyChainAxioms"}


def read_graph(graph: Record, source: Source, ontology: Ontology) -> None:
    """Adds one graph, as a document of its own."""
    _Graph(graph, source, ontology).read()


class _Graph:
    """The translation of one graph into declarations, axioms and annotations."""

    def __init__(self, graph: Record, source: Source, ontology: Ontology) -> None:
        self.graph, self.ontology = graph, ontology
        self.name = cache(ontology.prefixes.adopt)
        meta = graph.record("meta")
        document = Document(source.name, "obographs", source.imported)
        document.iri, document.version_iri = graph.optional("id"), meta.optional("version")
        document.annotations = [note for note, _ in annotations_of(meta, self.name)]
        self.start = ontology.add_document(document)
        self.kinds: dict[str, str] = {}
        self.lines: dict[str, int] = {}  # of the typed nodes
        self.annotating: set[str] = set()

    def read(self) -> None:
        graph = self.graph
        for node in graph.children("nodes"):
            self._node(node)
        for name, kind in self.kinds.items():
            if kind == "Property":  # older files do not say which kind
                annotates = name in self.annotating or name.startswith(("oboInOwl:", "rdfs:"))
                self.kinds[name] = kind = "AnnotationProperty" if annotates else "ObjectProperty"
            self.ontology.declared[kind].setdefault(name, self.start + self.lines[name])
        for edge in graph.children("edges"):
            self._edge(edge)
        for group in graph.children("equivalentNodesSets"):
            if len(members := self._names(group, "nodeIds")) > 1:
                self._add(("EquivalentClasses", *members), group)
        for definition in graph.children("logicalDefinitionAxioms"):
            self._definition(definition)
        for axioms in graph.children("domainRangeAxioms"):
            self._domain_and_range(axioms)
        for chain in graph.children("propertyChainAxioms"):
            links = self._names(chain, "chainPredicateIds")
            if len(links) < 2:
                self.ontology.skipped["property chains that OBO Graphs holds only in part"] += 1
            else:
                role = self._name(chain, "predicateId")
                self._add(("SubObjectPropertyOf", ("ObjectPropertyChain", *links), role), chain)
        for section, content in graph.items():
            if section not in _SECTIONS and content and isinstance(content, list):
                self.ontology.skipped[f"items in the unknown section {section!r}"] += len(content)

    def _node(self, node: Record) -> None:
        name, kind = self._name(node, "id"), node.optional("type")
        place = self.start + node.line
        if kind:
            if kind not in _KINDS:
                raise node.error(f"unknown type {kind[:60]!r}{choices(kind[:60], _KINDS)}")
            self.lines.setdefault(name, node.line)
            self.kinds[name] = _PROPERTY_KINDS.get(
                node.optional("propertyType") or "", _KINDS[kind]
            )
        if label := node.optional("lbl"):
            self.ontology.annotations.add(name, (LABEL, label, STRING), place)
        for note, own in annotations_of(node.record("meta"), self.name):
            self.ontology.annotations.add(name, note, place, own)
            self.annotating.add(note[0])
            if note[0] == "oboInOwl:is_metadata_tag" and note[1] == "true":
                self.annotating.add(name)
            elif note[0] == "oboInOwl:shorthand":
                self.ontology.aliases.setdefault(note[1], name)

    def _edge(self, edge: Record) -> None:
        subject = self._name(edge, "subj" if "subj" in edge else "sub")  # an older spelling
        role, target = self._name(edge, "pred"), self._name(edge, "obj")
        role = _BUILT_IN.get(role, role)
        if role == "is_a":
            self._add(("SubClassOf", subject, target), edge)
        elif role == "subPropertyOf":
            self._add((f"Sub{self._property_kind(subject)}Of", subject, target), edge)
        elif role == "inverseOf":
            self._add(("InverseObjectProperties", subject, target), edge)
        elif role == "type":
            self._add(("ClassAssertion", target, subject), edge)
        elif self.kinds.get(role) == "AnnotationProperty":
            self.ontology.annotations.add(subject, (role, target, IRI), self.start + edge.line)
        elif self.kinds.get(subject) != "NamedIndividual":
            self._add(("SubClassOf", subject, ("ObjectSomeValuesFrom", role, target)), edge)
        elif self.kinds.get(target) == "Class":
            self._add(("ClassAssertion", ("ObjectSomeValuesFrom", role, target), subject), edge)
        else:
            self._add(("ObjectPropertyAssertion", role, subject, target), edge)

    def _definition(self, definition: Record) -> None:
        """Adds a logical definition, unless it is incomplete.

        A null stands for a conjunct that the format cannot hold. The rest would claim too much.
        """
        name = self._name(definition, "definedClassId")
        restrictions = definition.get("restrictions")
        operands: list[Expression] = []
        if not (isinstance(restrictions, list) and None in restrictions):
            operands += self._names(definition, "genusIds")
            operands += [
                ("ObjectSomeValuesFrom", self._name(r, "propertyId"), self._name(r, "fillerId"))
                for r in definition.children("restrictions")
            ]
        if operands:
            whole = operands[0] if len(operands) == 1 else ("ObjectIntersectionOf", *operands)
            self._add(("EquivalentClasses", name, whole), definition)
        else:
            self.ontology.skipped["definitions that OBO Graphs holds only in part"] += 1

    def _domain_and_range(self, axioms: Record) -> None:
        role = self._name(axioms, "predicateId")
        kind = self._property_kind(role)
        for key, side in (("domainClassIds", "Domain"), ("rangeClassIds", "Range")):
            for name in self._names(axioms, key):
                self._add((kind + side, role, name), axioms)
        for edge in axioms.children("allValuesFromEdges"):
            only = ("ObjectAllValuesFrom", self._name(edge, "pred"), self._name(edge, "obj"))
            self._add(("SubClassOf", self._name(edge, "sub"), only), edge)

    def _property_kind(self, name: str) -> str:
        kind = self.kinds.get(name, "")
        return kind if kind.endswith("Property") else "ObjectProperty"

    def _name(self, record: Record, key: str) -> str:
        return self.name(record.identifier(key))

    def _names(self, record: Record, key: str) -> list[str]:
        return [self.name(record.as_identifier(value, key)) for value in record.listed(key)]

    def _add(self, axiom: Axiom, record: Record) -> None:
        notes = annotations_of(record.record("meta"), self.name) if "meta" in record else ()
        self.ontology.axioms.add(axiom, self.start + record.line, tuple(note for note, _ in notes))
