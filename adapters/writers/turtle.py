"""Writes an ontology as Turtle, by the OWL 2 mapping to RDF."""

from collections.abc import Iterable, Iterator
from itertools import chain, count, pairwise
from typing import Any, BinaryIO

from ontologic.loading.protocols import Writer
from ontologic.ontology.model import IRI, Annotation, Axiom, Expression, Ontology
from ontologic.ontology.owl import rdf_vocabulary as rdf
from ontologic.ontology.owl.grammar import (
    ANNOTATION,
    CLASS,
    DATATYPE,
    FORMS,
    LITERAL,
    RULE,
    VARIABLE,
)
from ontologic.ontology.owl.signature import signature
from ontologic.ontology.owl.spelling import PortableNames, bracketed, quoted_literal

from .owl_header import header_of

Annotations = tuple[Annotation, ...]
Triple = tuple[Expression, str, Expression]  # a list is a tuple that starts with ""


class TurtleWriter(Writer):
    """The writer of Turtle."""

    def write(self, ontology: Ontology, stream: BinaryIO) -> None:
        lines = _Turtle(ontology).lines()
        stream.writelines(f"{line} .\n".encode(errors="replace") for line in lines)


class _Turtle:
    """The Turtle statements of one ontology."""

    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology
        self.names = PortableNames(ontology.prefixes)
        self.nodes = count()

    def lines(self) -> Iterator[str]:
        for prefix, namespace in self.names.namespaces.items():
            yield f"@prefix {prefix}: {bracketed(namespace)}"
        yield self._header()
        for kind, name in _entities(self.ontology):
            yield f"{self.names[name]} a {rdf.ENTITY_TYPES[kind]}"
        axioms, notes = self.ontology.axioms, self.ontology.annotations
        for number, axiom in enumerate(axioms.items):
            yield from self._axiom(axiom, axioms.annotations.get(number, ()))
        rows = zip(notes.subjects, notes.properties, notes.values, notes.types, strict=True)
        for number, (subject, predicate, value, kind) in enumerate(rows):
            triple = (subject, predicate, _annotation_value(value, kind))
            yield from self._triple(triple, notes.annotations.get(number, ()))

    def _header(self) -> str:
        header = header_of(self.ontology)
        parts = [f"{bracketed(header.iri) if header.iri else '[]'} a owl:Ontology"]
        if header.version_iri:
            parts.append(f"owl:versionIRI {bracketed(header.version_iri)}")
        parts += [f"owl:imports {bracketed(iri)}" for iri, _ in header.imports]
        return "\n" + " ; ".join(parts) + self._about(header.annotations)

    def _axiom(self, axiom: Axiom, annotations: Annotations) -> Iterator[str]:
        constructor, *parts = axiom
        if constructor in rdf.GROUPS and len(parts) != 2:
            group = f"[] a {rdf.GROUPS[constructor]} ; owl:members {self._term(('', *parts))}"
            yield group + self._about(annotations)
        elif constructor == RULE:
            terms = (term for side in parts for atom in side[1:] for term in atom[1:])
            for variable in dict.fromkeys(term for term in terms if term[0] == VARIABLE):
                yield f"{self._term(variable)} a <{rdf.SWRL}{VARIABLE}>"
            body, head = (self._term(("", *side[1:])) for side in parts)
            rule = f"[] a <{rdf.SWRL}Imp> ; <{rdf.SWRL}body> {body} ; <{rdf.SWRL}head> {head}"
            yield rule + self._about(annotations)
        elif constructor.startswith("Negative"):
            role, source, target = map(self._term, parts)
            to = "owl:targetValue" if "Data" in constructor else "owl:targetIndividual"
            yield (
                f"[] a owl:NegativePropertyAssertion ; owl:assertionProperty {role} ; "
                f"owl:sourceIndividual {source} ; {to} {target}{self._about(annotations)}"
            )
        else:
            for triple in _triples(constructor, parts):
                yield from self._triple(triple, annotations)

    def _triple(self, triple: Triple, annotations: Annotations) -> Iterator[str]:
        if not annotations:
            yield " ".join(map(self._term, triple))
            return
        # The triple and its reification must share their blank nodes, so these get labels.
        terms = []
        for part in triple:
            if isinstance(part, str) or part[0] == LITERAL:
                terms.append(self._term(part))
            else:
                terms.append(f"_:node{next(self.nodes)}")
                yield f"{terms[-1]} {self._description(part)}"
        yield " ".join(terms)
        yield (
            f"[] a owl:Axiom ; owl:annotatedSource {terms[0]} ; owl:annotatedProperty {terms[1]} ; "
            f"owl:annotatedTarget {terms[2]}{self._about(annotations)}"
        )

    def _about(self, annotations: Iterable[Annotation]) -> str:
        return "".join(
            f" ; {self.names[predicate]} {self._term(_annotation_value(value, kind))}"
            for predicate, value, kind in annotations
        )

    def _term(self, item: Expression) -> str:
        if isinstance(item, str):
            return self.names[item]
        if item[0] == LITERAL:
            text = quoted_literal(item[1], item[2], self.names.__getitem__)
            return text.replace("\n", "\\n").replace("\r", "\\r")
        if item[0] == VARIABLE:
            return self.names[item[1]]
        if not item[0]:
            return f"( {' '.join(map(self._term, item[1:]))} )"
        return f"[ {self._description(item)} ]"

    def _description(self, item: tuple[Any, ...]) -> str:
        """The predicates and objects of an expression's blank node."""
        constructor, first, *rest = item
        term = self._term
        if not constructor:
            return f"rdf:first {term(first)} ; rdf:rest {term(('', *rest))}"
        if constructor in rdf.SWRL_ATOMS:
            kind, *keys = rdf.SWRL_ATOMS[constructor]
            values = [first, ("", *rest)] if constructor == "BuiltInAtom" else [first, *rest]
            pairs = zip(keys, map(term, values), strict=True)
            return f"a <{rdf.SWRL}{kind}>" + "".join(f" ; <{rdf.SWRL}{k}> {v}" for k, v in pairs)
        if constructor == "ObjectInverseOf":
            return f"owl:inverseOf {term(first)}"
        if constructor == "DatatypeRestriction":
            facets = zip(rest[::2], rest[1::2], strict=True)
            listed = " ".join(f"[ {term(facet)} {term(value)} ]" for facet, value in facets)
            base = f"a rdfs:Datatype ; owl:onDatatype {term(first)}"
            return f"{base} ; owl:withRestrictions ( {listed} )"
        form = FORMS[constructor]
        about_data = constructor.startswith("Data")
        stem = constructor.removeprefix("Object").removeprefix("Data")
        typed = f"a {rdf.ENTITY_TYPES[form.sort]}"
        if stem in rdf.CONNECTIVES:
            return f"{typed} ; {rdf.CONNECTIVES[stem]} {term(('', first, *rest))}"
        if stem == "ComplementOf":
            predicate = "owl:complementOf" if form.sort == CLASS else "owl:datatypeComplementOf"
            return f"{typed} ; {predicate} {term(first)}"
        if stem in rdf.CARDINALITIES:
            qualified = rest[1] != form.default
            limit = f'{rdf.CARDINALITIES[stem][qualified]} "{first}"^^xsd:nonNegativeInteger'
            if qualified:
                limit += f" ; {'owl:onDataRange' if about_data else 'owl:onClass'} {term(rest[1])}"
            first = rest[0]
        else:
            limit = f"{rdf.FILLERS[stem]} {term(rest[0])}" if rest else "owl:hasSelf true"
        return f"a owl:Restriction ; owl:onProperty {term(first)} ; {limit}"


def _triples(constructor: str, parts: list[Any]) -> Iterator[Triple]:
    first, last = parts[0], parts[-1]
    if constructor in rdf.PROPERTY_TYPES:
        yield first, rdf.TYPE, rdf.PROPERTY_TYPES[constructor]
    elif constructor == "ClassAssertion":
        yield last, rdf.TYPE, first
    elif constructor.endswith("PropertyAssertion"):
        yield (parts[1], first, last) if isinstance(first, str) else (last, first[1], parts[1])
    elif constructor == "DisjointUnion":
        yield first, "owl:disjointUnionOf", ("", *parts[1:])
    elif constructor == "HasKey":
        yield first, "owl:hasKey", parts[1] + last[1:]
    elif first[0] == "ObjectPropertyChain":
        yield last, "owl:propertyChainAxiom", ("", *first[1:])
    else:
        for left, right in pairwise(parts if len(parts) > 1 else parts * 2):
            yield left, rdf.PREDICATES[constructor], right


def _annotation_value(value: str, kind: str) -> Expression:
    return value if kind == IRI else (LITERAL, value, kind)


def _entities(ontology: Ontology) -> Iterable[tuple[str, str]]:
    """All that is declared or used: in RDF only its declaration gives a name its kind."""
    declared = [(kind, name) for kind, names in ontology.declared.items() for name in names]
    used = dict.fromkeys(entity for axiom in ontology.axioms.items for entity in signature(axiom))
    notes = ontology.annotations
    nested = chain(
        header_of(ontology).annotations,
        *ontology.axioms.annotations.values(),
        *notes.annotations.values(),
    )
    typed = chain(zip(notes.properties, notes.types, strict=True), (each[::2] for each in nested))
    for name, kind in dict.fromkeys(typed):
        used[ANNOTATION, name] = None
        if kind != IRI and not kind.startswith("@"):
            used[DATATYPE, kind] = None
    return dict.fromkeys(declared + [entity for entity in used if not rdf.is_reserved(entity[1])])
