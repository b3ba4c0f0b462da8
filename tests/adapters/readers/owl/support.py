"""Loading text, and comparing ontologies whatever their order and prefixes."""

from collections import Counter
from io import BytesIO
from pathlib import Path
from xml.sax.saxutils import quoteattr

from ontologic.datalog.options import Monitor
from ontologic.loading.options import LoadOptions
from ontologic.loading.protocols import WRITERS
from ontologic.loading.reading import Reading
from ontologic.loading.source import Source
from ontologic.ontology.owl.grammar import FORMS

HERE = Path(__file__).parent
EVERY_CONSTRUCT = HERE / "every_construct.ofn"
UNORDERED = ("IntersectionOf", "UnionOf", "OneOf", "Classes", "Properties", "Individuals")


def read(*texts, **options):
    sources = [Source.of_text(text, f"file{number}") for number, text in enumerate(texts)]
    return Reading(sources, LoadOptions(**options), Monitor()).ontology


def lines_of(ontology):
    return [ontology.locate(place).line for place in ontology.axioms.places]


def statements(ontology):
    """The axioms and assertions, each with its own annotations, counted."""

    def spelt(item):
        if isinstance(item, str):
            return ontology.prefixes.expand(item)
        if isinstance(item, int) or item[0] == "Literal":
            return item
        parts = list(map(spelt, item[1:]))
        return (item[0], *(sorted(parts, key=repr) if item[0].endswith(UNORDERED) else parts))

    def note(predicate, value, kind):
        return spelt(predicate), spelt(value) if kind == "iri" else value, kind

    def own(table, number):
        return frozenset(note(*each) for each in table.annotations.get(number, ()))

    axioms, notes = ontology.axioms, ontology.annotations
    rows = zip(notes.subjects, notes.properties, notes.values, notes.types, strict=True)
    return Counter(
        [(spelt(axiom), own(axioms, number)) for number, axiom in enumerate(axioms.items)]
        + [((spelt(row[0]), note(*row[1:])), own(notes, number)) for number, row in enumerate(rows)]
    )


def written(ontology, writer):
    stream = BytesIO()
    WRITERS.new(writer).write(ontology, stream)
    return stream.getvalue().decode()


def as_owl_xml(ontology):
    """The axioms in OWL/XML, without annotations."""

    def iri(name):
        return quoteattr(ontology.prefixes.expand(name))

    def element(sort, item):
        if sort == "Name":
            return f"<IRI>{ontology.prefixes.expand(item)}</IRI>"
        if isinstance(item, str):
            return f"<{'ObjectProperty' if sort == 'Chain' else sort} IRI={iri(item)}/>"
        name, *parts = item
        if name == "Literal":
            kind = f'xml:lang="{item[2][1:]}"' if "@" in item[2] else f"datatypeIRI={iri(item[2])}"
            return f"<Literal {kind}>{item[1]}</Literal>"
        if not name:
            return "".join(element(sort.replace("Keys", "Property"), part) for part in parts)
        if name == "DatatypeRestriction":
            facet = (
                f"<FacetRestriction facet={iri(item[2])}>{element('', item[3])}</FacetRestriction>"
            )
            return f"<{name}>{element('Datatype', item[1])}{facet}</{name}>"
        pairs = list(zip(FORMS[name].sorts(), parts, strict=False))
        bound = f' cardinality="{pairs.pop(0)[1]}"' if isinstance(parts[0], int) else ""
        return f"<{name}{bound}>{''.join(element(*pair) for pair in pairs)}</{name}>"

    axioms = "\n".join(element("Axiom", axiom) for axiom in ontology.axioms.items)
    prefix = f'<Prefix name="" IRI={iri(":")}/>'
    return f'<Ontology xmlns="http://www.w3.org/2002/07/owl#">{prefix}\n{axioms}\n</Ontology>'
