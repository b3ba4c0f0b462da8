"""The triples of a source, with the ontology's names for their terms and the line of each."""

import re
from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO
from typing import TYPE_CHECKING, Any
from urllib.parse import urljoin
from xml.parsers import expat

from ontologic.ontology.model import STRING
from ontologic.ontology.owl.grammar import MAX_NESTING, literal
from ontologic.ontology.owl.spelling import STRING_BODY
from ontologic.ontology.prefixes import Prefixes
from ontologic.support.errors import InputError

from ..unusual import Unusual
from ..xml_input import check_depth, parse_xml, plain_xml
from .columns import Row, Term, Triples
from .jsonld import JsonLd
from .ntriples import usual_ntriples
from .rdfxml import usual_rdfxml
from .syntax import JSON_LD, RDF_XML, syntax_of

if TYPE_CHECKING:
    from ontologic.loading.source import Source

_BASE = "file:///ontology"  # not the file's own path, so that a copy gives the same names
_TRIPLE_TERMS = "triples inside triples (RDF-star) have no meaning in OWL"
_TURTLE_TOKEN = re.compile(
    rf'''(<<)|<[^>]*+>?|\\.|#[^\n\r]*+|"""(?:[^\\]|\\.)*?(?:"""|\Z)|"{STRING_BODY}"?'''
    r"""|'''(?:[^\\]|\\.)*?(?:'''|\Z)|'(?:[^'\\]|\\.)*+'?""".encode(),
    re.DOTALL,
)


def triples_of(source: "Source", prefixes: Prefixes) -> Triples:
    """The triples of a file or an rdflib graph, each with its line."""
    if source.graph is not None:
        return Triples.of_rows(_from_graph(source.graph, prefixes))
    if syntax_of(source.head) == RDF_XML:
        text = plain_xml(source)
        with suppress(Unusual):
            return usual_rdfxml(text, _BASE, prefixes)
        _check_xml(text, source.name, prefixes)
        return Triples.of_rows(_parse(_Lines(text.encode()), "RDF/XML", source.name, prefixes))
    if syntax_of(source.head) == JSON_LD:
        return Triples.of_rows(iter(_from_json_ld(source, prefixes)))
    with suppress(Unusual):
        return usual_ntriples(source.blocks(), prefixes)
    content = source.utf8()
    _refuse_deep_triple_terms(content, source.name)
    return Triples.of_rows(_parse(_Lines(content), "Turtle", source.name, prefixes))


def as_written(iri: str, source: "Source") -> list[str]:
    """The relative references that the parser made into an IRI, or else just the IRI."""
    if source.graph is not None or not iri.startswith("file:///"):
        return [iri]
    name = re.escape(iri.rpartition("/")[2])
    references = re.findall(f"""[<"']([^<>"'\\n]*{name})(?=[>"'])""", source.utf8().decode())
    return [each for each in dict.fromkeys(references) if urljoin(_BASE, each) == iri] or [iri]


class _Contracted(dict[str, str]):
    """The name of each IRI, as one string however often it is used."""

    def __init__(self, prefixes: Prefixes) -> None:
        self.contract = prefixes.contract

    def __missing__(self, iri: str) -> str:
        name = self[iri] = self.contract(iri)
        return name


class _Lines:
    """Hands the parser a line at a time, so that we know how far it is when a triple comes."""

    def __init__(self, content: bytes) -> None:
        self.readline = BytesIO(content).readline
        self.number = 0
        self.at_start = True

    def read(self, size: int) -> bytes:
        line = self.readline(size)
        if line:
            if self.at_start:
                self.number += 1
            self.at_start = line.endswith(b"\n")
        return line


def _parse(lines: Any, syntax: str, file: str, prefixes: Prefixes) -> Iterator[Row]:
    from pyoxigraph import BlankNode, Literal, NamedNode, RdfFormat, parse

    formats = {"Turtle": RdfFormat.TURTLE, "RDF/XML": RdfFormat.RDF_XML}
    rdf_format = formats.get(syntax, RdfFormat.JSON_LD)
    # Lenient, since published ontologies hold IRIs that are not quite legal.
    parser = parse(lines, rdf_format, base_iri=_BASE, lenient=True)
    names = _Contracted(prefixes)
    value: Term
    try:
        for quad in parser:
            if not names:
                for prefix, namespace in parser.prefixes.items():
                    prefixes.declare(prefix, namespace)
            term: Any = quad.object
            if type(term) is NamedNode:
                value = names[term.value]
            elif type(term) is BlankNode:
                value = "_:" + term.value
            elif type(term) is Literal:
                language = term.language
                value = literal(
                    term.value, "@" + language if language else names[term.datatype.value]
                )
            else:
                raise InputError(_TRIPLE_TERMS)
            term = quad.subject
            subject = names[term.value] if type(term) is NamedNode else "_:" + term.value
            yield subject, names[quad.predicate.value], value, lines.number
    except InputError as error:
        raise InputError(error.cause, file, lines.number) from None
    except SyntaxError as error:
        cause = re.sub(r"^Parser error (at|between) line.*?: ", "", error.msg)[:300]
        raise InputError(
            f"not valid {syntax}: {cause}", file, error.lineno or lines.number
        ) from None


def _from_json_ld(source: "Source", prefixes: Prefixes) -> list[Row]:
    document = JsonLd(source, _BASE)
    for prefix, namespace in document.namespaces().items():
        prefixes.declare(prefix, namespace)
    try:
        rows = list(_parse(_Lines(document.content), "JSON-LD", source.name, prefixes))
    except InputError as error:  # whose line is not one of the file's
        raise InputError(error.cause, source.name) from None
    return document.without_undefined_keys(document.with_lines(rows, prefixes))


def _refuse_deep_triple_terms(content: bytes, file: str) -> None:
    """Refuses many nested triple terms, which would overflow the parser's stack."""
    if content.count(b"<<") > MAX_NESTING:
        for token in _TURTLE_TOKEN.finditer(content):
            if token[1]:
                raise InputError(_TRIPLE_TERMS, file, content.count(b"\n", 0, token.start()) + 1)


def _check_xml(text: str, file: str, prefixes: Prefixes) -> None:
    """Checks that XML is whole and of bounded depth, and declares its prefixes.

    The RDF parser accepts a file that is cut short, and crawls through a deep one.
    """
    depth = 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        if not depth:
            for key, namespace in attributes.items():
                if key.partition(":")[0] == "xmlns":
                    prefixes.declare(key.partition(":")[2], namespace)
        depth += 1
        check_depth(depth)

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parse_xml(parser, text, file)


def _from_graph(graph: Any, prefixes: Prefixes) -> Iterator[Row]:
    from rdflib import BNode, Literal

    for prefix, namespace in graph.namespaces():
        prefixes.declare(prefix, str(namespace))
    names = _Contracted(prefixes)

    def name(node: Any) -> str:
        return f"_:{node}" if isinstance(node, BNode) else names[str(node)]

    def term(node: Any) -> Term:
        if not isinstance(node, Literal):
            return name(node)
        if node.language:
            return literal(str(node), "@" + node.language)
        return literal(str(node), name(node.datatype) if node.datatype else STRING)

    rows = [(name(s), name(p), term(o), 0) for s, p, o in graph.triples((None, None, None))]
    # A graph has no order of its own, and results should not change from run to run.
    return iter(sorted(rows, key=lambda row: (row[0], row[1], str(row[2]))))
