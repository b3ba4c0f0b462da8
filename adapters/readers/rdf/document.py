"""One RDF document, mapped to OWL in two steps: header and declarations, then the rest."""

from collections import defaultdict
from collections.abc import Callable
from math import inf
from typing import TYPE_CHECKING, Any

from ontologic.ontology.model import Annotation, Axiom, Document, Ontology
from ontologic.ontology.owl import rdf_vocabulary as rdf
from ontologic.ontology.owl.grammar import ANNOTATION, CLASS
from ontologic.ontology.owl.render import functional
from ontologic.support.errors import InputError

from ..owl_names import DECLARATION_ANNOTATIONS, NESTED_ANNOTATIONS
from .assertions import PlainAssertions
from .axioms import ASSERTION, CLASS_DEFINITIONS, AxiomMapper
from .expressions import Expressions, Unmappable
from .graph import EXPRESSION_PREDICATES, REIFICATION, Graph, Triple, is_blank
from .kinds import Kinds
from .skos import is_thesaurus, restate_skos
from .swrl import Rules
from .triples import as_written, triples_of

if TYPE_CHECKING:
    from ontologic.loading.source import Source

UNMAPPED = "unmapped RDF triples"

_DECLARING = {
    **{rdf_type: kind for kind, rdf_type in rdf.ENTITY_TYPES.items()},
    "rdfs:Class": CLASS,
    "owl:OntologyProperty": ANNOTATION,
}
_AXIOM_NODES = (*dict.fromkeys(rdf.GROUPS.values()), "owl:NegativePropertyAssertion")
_HEADER = ("owl:imports", "owl:versionIRI")


class RdfDocument:
    """A parsed document, whose header and declarations are in the ontology already."""

    def __init__(self, source: "Source", ontology: Ontology) -> None:
        self.ontology = ontology
        self.document = Document(source.name, "rdf", source.imported)
        self.start = ontology.add_document(self.document)
        triples = triples_of(source, ontology.prefixes)
        self.plain = PlainAssertions(triples, self.start)
        self.graph = Graph(triples, ~self.plain.taken)
        self.subject = self._header(source)
        for rdf_type, kind in _DECLARING.items():
            self._declare(kind, self.graph.typed[rdf_type])
        if is_thesaurus(self.graph):
            self.document.format = "skos"
        self._declare(CLASS, restate_skos(self.graph))

    def add_statements(self) -> None:
        """Adds the axioms and annotations, once every import has declared its entities."""
        _Statements(self).add()

    def _declare(self, kind: str, lines: dict[str, int]) -> None:
        declared = self.ontology.declared[kind]
        for name, line in lines.items():
            if not is_blank(name):
                declared.setdefault(name, self.start + line)

    def _header(self, source: "Source") -> str | None:
        """Returns the node of the ontology itself: the first that none of the others imports."""
        statements, expand = self.graph.statements, self.ontology.prefixes.expand
        header = [each for each in statements if each[1] in _HEADER and isinstance(each[2], str)]
        imported = {value for _, predicate, value in header if predicate == "owl:imports"}
        candidates = sorted(self.graph.typed["owl:Ontology"], key=imported.__contains__)
        subject = candidates[0] if candidates else None
        if subject and not is_blank(subject):
            self.document.iri = expand(subject)
        for triple in header:
            iri, line = expand(str(triple[2])), statements.pop(triple)
            if triple[1] == "owl:imports":
                self.document.imports += [(each, line) for each in as_written(iri, source)]
            elif triple[0] == subject:
                self.document.version_iri = iri
        return subject


class _Statements:
    """The mapping of a document's remaining triples, with a count of those that are not OWL."""

    def __init__(self, source: RdfDocument) -> None:
        self.source = source
        self.graph, self.ontology = source.graph, source.ontology
        kinds = Kinds(self.graph, self.ontology.declared)
        self.expressions = Expressions(self.graph, kinds, source.start)
        self.mapper = AxiomMapper(self.expressions)
        self.unmapped: list[tuple[int, Triple]] = []
        # Each reification of an axiom gives it once more, with its line and other annotations.
        self.annotated: dict[Axiom, list[tuple[int, tuple[Annotation, ...]]]] = defaultdict(list)

    def add(self) -> None:
        graph = self.graph
        self._rules()
        reified = [name for name, node in graph.nodes.items() if REIFICATION[0] in node]
        axiom_nodes = [(kind, name) for kind in _AXIOM_NODES for name in graph.typed[kind]]
        header = [self.source.subject] if self.source.subject else []
        about = graph.take_about([*header, *reified, *(name for _, name in axiom_nodes)])
        for name in header:
            self.source.document.annotations += self._annotations(about[name])
        for name in reified:
            self._reification(name, self._annotations(about[name]))
        for triple, line in graph.statements.items():
            self._statement(triple, line)
        self.source.plain.add_up_to(inf, self.ontology.annotations)
        for kind, name in axiom_nodes:
            line = graph.typed[kind][name]
            if axiom := self._mapped(line, self.mapper.of_node, kind, name):
                self.annotated[axiom].append((line, self._annotations(about[name])))
            else:
                self.unmapped.append((line, (name, rdf.TYPE, kind)))
        self._named_nodes()
        for axiom in list(self.annotated):
            self._add(axiom, 0)
        self._report_unmapped()

    def _statement(self, triple: Triple, line: int) -> None:
        if axiom := self._mapped(line, self.mapper.of_triple, triple):
            self._add(axiom, min(line, self.graph.node_lines.get(triple[2], line)))  # type: ignore[arg-type]
        else:
            self.unmapped.append((line, triple))

    def _rules(self) -> None:
        rules = Rules(self.graph, self.ontology.prefixes, self.expressions)
        for name, line in rules.lines.items():
            if axiom := self._mapped(line, rules.rule, name):
                self.annotated[axiom].append((line, self._annotations(rules.others[name])))
            else:
                self.unmapped.append((line, (name, rdf.TYPE, rdf.SWRL + "Imp")))

    def _mapped(self, line: int, mapping: Callable[..., Axiom], *arguments: Any) -> Axiom | None:
        try:
            return mapping(*arguments)
        except Unmappable:
            return None
        except InputError as error:
            raise InputError(error.cause, self.source.document.path, line) from None

    def _add(self, axiom: Axiom, line: int) -> None:
        copies = self.annotated.pop(axiom, None) if self.annotated else None
        for own_line, annotations in copies or ((line, ()),):
            place = self.source.start + (line or own_line)
            if axiom[0] == ASSERTION:
                self.source.plain.add_up_to(line, self.ontology.annotations)
                self.ontology.annotations.add(axiom[1], axiom[2], place, annotations)
            else:
                self.ontology.axioms.add(axiom, place, annotations)

    def _annotations(self, statements: dict[Triple, int]) -> tuple[Annotation, ...]:
        found = []
        for triple, line in statements.items():
            if rdf.is_reserved(triple[1]) and triple[1] not in rdf.BUILT_IN_ANNOTATION_PROPERTIES:
                self.unmapped.append((line, triple))
            else:
                found.append(self.mapper.annotation(triple[1], triple[2]))
        return tuple(found)

    def _reification(self, name: str, annotations: tuple[Annotation, ...]) -> None:
        node, line = self.graph.nodes[name], self.graph.node_lines[name]
        subject, predicate, value = map(node.get, REIFICATION)
        if not (isinstance(subject, str) and isinstance(predicate, str) and value):
            return
        if name in self.graph.typed["owl:Annotation"] or subject == self.source.subject:
            self.ontology.skipped[NESTED_ANNOTATIONS] += len(annotations)
        elif predicate == rdf.TYPE and value in _DECLARING:
            self.ontology.skipped[DECLARATION_ANNOTATIONS] += len(annotations)
        elif axiom := self._mapped(line, self.mapper.of_triple, (subject, predicate, value)):
            self.annotated[axiom].append((line, annotations))
        else:
            return
        self.expressions.used.add(name)

    def _named_nodes(self) -> None:
        for name, node in self.graph.nodes.items():
            if name[:2] != "_:" and not EXPRESSION_PREDICATES.isdisjoint(node):
                line = self.graph.node_lines[name]
                if len(node) > 1 and node.keys() <= CLASS_DEFINITIONS:
                    self.expressions.used.add(name)
                    for pair in node.items():
                        self._statement((name, *pair), line)
                elif axiom := self._mapped(line, self.mapper.of_named_node, name):
                    self._add(axiom, line)
                else:
                    self.expressions.used.discard(name)

    def _report_unmapped(self) -> None:
        for name in self.graph.nodes.keys() - self.expressions.used:
            line = self.graph.node_lines[name]
            self.unmapped += [(line, (name, *pair)) for pair in self.graph.nodes[name].items()]
        if self.unmapped:
            self.ontology.skipped[UNMAPPED] += len(self.unmapped)
            line, triple = min(self.unmapped, key=lambda each: (each[0], each[1][1]))
            text = " ".join("[]" if is_blank(term) else functional(term) for term in triple)
            self.ontology.warn(self.source.start + line, f"this triple is not OWL: {text[:200]}")
