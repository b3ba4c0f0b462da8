"""A fast path for RDF/XML as tools write it: nodes and properties in turn, and collections.

It gives the triples that the full parser would, in the same order and with the same lines. For
anything else, and for every fault, it raises Unusual.
"""

import re
from collections.abc import Callable

import numpy as np

from ontologic.ontology.model import STRING
from ontologic.ontology.owl import rdf_vocabulary as rdf
from ontologic.ontology.owl.grammar import literal
from ontologic.ontology.prefixes import WELL_KNOWN, Prefixes
from ontologic.support.arrays import Mask, Numbering, Numbers, marked, objects
from ontologic.support.errors import InputError

from ..unusual import Unusual, require
from ..xml_columns import Elements
from .columns import RESOURCE, Triples

_RDF, _XML = WELL_KNOWN["rdf"], "http://www.w3.org/XML/1998/namespace"
_SYNTAX = "RDF ID about parseType resource nodeID datatype li aboutEach aboutEachPrefix bagID"
_ABSOLUTE = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*+:")
_LABEL = re.compile(r"[A-Za-z_][\w.-]*+", re.ASCII)


def usual_rdfxml(document: str, base: str, prefixes: Prefixes) -> Triples:
    """The triples of a document, whose prefixes are declared."""
    return _Document(Elements(document), base, prefixes).triples()


class _Document:
    """The elements of RDF/XML, and the numbers of the terms that they name."""

    def __init__(self, elements: Elements, base: str, prefixes: Prefixes) -> None:
        self.elements, self.prefixes = elements, prefixes
        self.base, self.namespaces = base, {"xml": _XML}
        for key, value in elements.root_attributes.items():
            if key == "xml:base":
                self.base = value.partition("#")[0]
            else:
                require(key.partition(":")[0] == "xmlns" and _ABSOLUTE.match(value) is not None)
                self.namespaces[key.partition(":")[2]] = value
                prefixes.declare(key.partition(":")[2], value)
        self.iris = ["", *map(self._expanded, elements.names[1:])]
        require(self._expanded(elements.root) == _RDF + "RDF" and bool(_ABSOLUTE.match(self.base)))
        self.names = Numbering("")
        self._find_roles()

    def _find_roles(self) -> None:
        """Marks what each element is, and makes sure that each is something."""
        elements, parent = self.elements, self.elements.parent
        self.is_node = is_node = elements.depth & 1 == 1
        self.is_property = is_property = ~is_node & (elements.depth > 0)
        self.is_description = self._with_name(_RDF + "Description")
        children, is_plain = np.bincount(parent[1:], minlength=len(parent)), elements.key == 0
        is_leaf = is_property & (children == 0)
        self.is_anonymous = is_node & is_plain
        self.is_named = is_node & self._with_key(_RDF + "about")
        self.is_named |= is_leaf & self._with_key(_RDF + "resource")
        self.is_labelled = (is_node | is_leaf) & self._with_key(_RDF + "nodeID")
        self.has_node = is_property & (children == 1) & is_plain
        self.is_list = is_property & self._with_key(_RDF + "parseType")
        self.is_typed = is_leaf & self._with_key(_RDF + "datatype")
        self.has_language = is_leaf & self._with_key(_XML + "lang")
        self.is_literal = is_literal = is_leaf & is_plain | self.is_typed | self.has_language
        is_resource = self.is_anonymous | self.is_named | self.is_labelled
        require((is_resource | self.has_node | self.is_list | is_literal)[1:])
        require(~self._with_name(*(_RDF + name for name in _SYNTAX.split()))[1:])
        require(is_node[self.is_description])
        require(elements.end[is_literal] <= elements.start[is_literal] + 1)  # no comment inside
        elements.require_only_space(elements.text[~is_literal])

    def triples(self) -> Triples:
        """The terms are the names, then the blank nodes that have no label, then the texts."""
        elements, parent = self.elements, self.elements.parent
        of_type, first, rest, nil = self.names.of([rdf.TYPE, "rdf:first", "rdf:rest", "rdf:nil"])
        name, term, kind = self._names()
        members = np.flatnonzero(self.is_node & self.is_list[parent])
        members = members[np.argsort(parent[members], kind="stable")]
        blanks = len(self.names) + np.arange(len(members) + np.count_nonzero(self.is_anonymous))
        cells, term[self.is_anonymous] = np.split(blanks, [len(members)])
        term[self.is_literal] = len(self.names) + len(blanks) + elements.text[self.is_literal]
        nodes = np.flatnonzero(self.is_node & self.has_node[parent])
        term[parent[nodes]] = term[nodes]
        lists = parent[members]
        is_head, is_last = np.diff(lists, prepend=-1) != 0, np.diff(lists, append=-1) != 0
        term[lists[is_head]] = cells[is_head]

        # A node's type comes with its start tag, and the other triples with a property's end tag.
        typed = np.flatnonzero(self.is_node & ~self.is_description)
        types = _columns(term[typed], of_type, name[typed], RESOURCE, elements.start[typed])
        at = np.flatnonzero(self.is_property)
        stated = _columns(term[parent[at]], name[at], term[at], kind[at], elements.end[at])
        rests = _columns(
            cells, rest, np.where(is_last, nil, cells + 1), RESOURCE, elements.end[lists]
        )
        firsts = _columns(cells, first, term[members], RESOURCE, elements.end[lists])
        found = np.hstack([types, stated, np.dstack([rests, firsts]).reshape(5, -1)])
        subjects, predicates, values, kinds, tags = found.take(found[4].argsort(kind="stable"), 1)

        terms = objects([*self.names, *map("_:{}".format, range(len(blanks))), *elements.texts])
        is_blank = np.zeros(len(terms), np.bool_)
        is_blank[blanks] = is_blank[term[self.is_labelled]] = True
        lines = elements.lines[tags]
        return Triples(terms, self.names, is_blank, subjects, predicates, values, kinds, lines)

    def _names(self) -> Numbers:
        """For each element: its own name, and the name and the kind that its attribute gives."""
        elements = self.elements
        name, term, kind = found = np.zeros((3, len(elements.name)), np.int32)
        name[1:] = self._numbered(elements.name[1:], self.iris, self.prefixes.contract)
        kind[self.is_literal] = self.names.of([STRING])
        for column, chosen, naming in (
            (term, self.is_named, self._name),
            (term, self.is_labelled, _blank),
            (term, self.is_list, _empty_list),
            (kind, self.is_typed, self._datatype),
            (kind, self.has_language, _language),
        ):
            column[chosen] = self._numbered(elements.value[chosen], elements.values, naming)
        return found

    def _with_name(self, *iris: str) -> Mask:
        found: Mask = marked(self.iris, iris.__contains__)[self.elements.name]
        return found

    def _with_key(self, iri: str) -> Mask:
        names = zip(self.elements.names, self.iris, strict=True)
        # The default namespace does not apply to attributes.
        is_key = np.array([":" in name and full == iri for name, full in names])
        found: Mask = is_key[self.elements.key]
        return found

    def _numbered(self, chosen: Numbers, texts: list[str], name: Callable[[str], str]) -> Numbers:
        """The numbers of the names for some texts. Each distinct text is named once."""
        distinct = np.flatnonzero(np.bincount(chosen))
        numbers = np.zeros(len(texts), np.int32)
        numbers[distinct] = self.names.of([name(texts[each]) for each in distinct.tolist()])
        return numbers[chosen]

    def _expanded(self, name: str) -> str:
        prefix, _, local = name.rpartition(":")
        if prefix not in self.namespaces:
            raise Unusual
        return self.namespaces[prefix] + local

    def _name(self, reference: str) -> str:
        if reference[:1] in ("", "#"):
            reference = self.base + reference
        elif not _ABSOLUTE.match(reference):
            raise Unusual
        return self.prefixes.contract(reference)

    def _datatype(self, reference: str) -> str:
        name = self._name(reference)
        require(name != "rdf:PlainLiteral")  # its texts hold their languages
        return name


def _columns(*fields: Numbers | int) -> Numbers:
    return np.array(np.broadcast_arrays(*fields), np.int32)


def _blank(label: str) -> str:
    if not _LABEL.fullmatch(label):
        raise Unusual
    return f"_:{label}"


def _empty_list(parse_type: str) -> str:
    require(parse_type == "Collection")
    return "rdf:nil"


def _language(tag: str) -> str:
    try:
        return literal("", f"@{tag}")[2]
    except InputError:
        raise Unusual from None
