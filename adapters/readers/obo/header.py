"""The clauses before the first stanza."""

from ontologic.loading.options import LoadOptions
from ontologic.loading.protocols import READERS
from ontologic.loading.source import Source
from ontologic.ontology.model import IRI, LABEL, STRING, Document, Ontology, WrittenClause
from ontologic.ontology.places import Place, file_of, line_of
from ontologic.ontology.prefixes import OBO
from ontologic.support.errors import InputError

from .annotations import AnnotationDecoder
from .names import Names
from .stanzas import Clause
from .tags import COMMENT, LOGICAL, SCOPES
from .values import Flaw, described, ignore, unescape, unquoted

_DECLARATIONS = {
    "subsetdef": ("oboInOwl:SubsetProperty", COMMENT),
    "synonymtypedef": ("oboInOwl:SynonymTypeProperty", LABEL),
}
_IDENTITY = ("ontology", "data-version", "idspace", "import")


def read_identity(clauses: list[Clause], document: Document, names: Names) -> None:
    """Reads the clauses that decide the ontology's IRI, its imports and the meaning of its ids."""
    found: dict[str, str] = {}
    for tag, value, line in clauses:
        if tag in LOGICAL or tag == "id":
            raise Flaw(f"{tag} stands before any stanza; is a [Term] line missing?", line)
        if tag not in _IDENTITY:
            continue
        text = found[tag] = unquoted(value, ignore)[0]
        parts = text.split()
        if tag == "import":
            if not text:
                raise Flaw("import: expected an IRI or a file", line)
            document.imports.append((text, line))
        elif tag == "idspace":
            if len(parts) < 2:
                raise Flaw("idspace: expected a prefix and an IRI", line)
            names.id_spaces[parts[0]] = parts[1]
            names.prefixes.declare(parts[0], parts[1])
    name = found.get("ontology", "").replace(" ", "_")
    if "://" in name:
        document.iri, names.namespace = name, f"{name}#"
    elif name:
        document.iri, names.namespace = f"{OBO}{name}.owl", f"{OBO}{name}#"
        if version := found.get("data-version"):
            document.version_iri = f"{OBO}{name}/{version.replace(' ', '%20')}/{name}.owl"


def read_header(
    clauses: list[Clause],
    ontology: Ontology,
    start: Place,
    decoder: AnnotationDecoder,
    options: LoadOptions,
) -> None:
    """Adds the header's other clauses: subsets, synonym types, OWL axioms and annotations."""
    document = ontology.documents[file_of(start)]
    for tag, value, line in clauses:
        if tag == "owl-axioms":
            _read_owl_axioms(unescape(value), ontology, start + line, options)
            ontology.clauses.append(WrittenClause("", tag, "", start + line))
            continue
        ontology.clauses.append(WrittenClause("", tag, value.strip(), start + line))
        if tag in _DECLARATIONS:
            try:
                _declare(tag, value, ontology, start + line, decoder)
            except Flaw as flaw:
                decoder.warn(line, f"{tag}: {flaw.cause}; the line is ignored")
        elif tag not in _IDENTITY and (decoded := decoder.decode(tag, value, line)):
            document.annotations.append(decoded[0])


def _declare(
    tag: str, value: str, ontology: Ontology, place: Place, decoder: AnnotationDecoder
) -> None:
    identifier, text, scope, _ = described(value, lambda cause: ontology.warn(place, cause))
    name = decoder.names[identifier]
    parent, text_property = _DECLARATIONS[tag]
    ontology.declared["AnnotationProperty"].setdefault(name, place)
    ontology.axioms.add(("SubAnnotationPropertyOf", name, parent), place)
    if text is not None:
        ontology.annotations.add(name, (text_property, text, STRING), place)
    if tag == "synonymtypedef":
        decoder.synonym_scopes[identifier] = scope if scope in SCOPES else "RELATED"
        if scope in SCOPES:
            ontology.annotations.add(name, ("oboInOwl:hasScope", SCOPES[scope], IRI), place)


def _read_owl_axioms(text: str, ontology: Ontology, place: Place, options: LoadOptions) -> None:
    """What OBO cannot say is kept in the header, as an ontology in functional syntax."""
    inner = Ontology()
    inner.prefixes = ontology.prefixes
    try:
        READERS.new("functional").read([Source.of_text(text, "owl-axioms")], inner, options)
    except InputError as error:
        raise Flaw(f"owl-axioms: {error.cause}", line_of(place)) from None
    ontology.include(inner, place)
