"""Tells the RDF syntaxes apart, and from other formats."""

import re

from ..xml_input import root_element

RDF_XML, TURTLE, JSON_LD = "rdfxml", "turtle", "jsonld"  # N-Triples is a subset of Turtle

_JSON = re.compile(r"\s*+(?:\[\s*+)?\{")
_IRI = r"<[^<>\s]*+>"
_TURTLE = re.compile(
    rf"""(?:\s|\#.*+)*+
    (?: @(?:prefix|base|version)\b
      | (?i:prefix)\s+[\w.-]*:\s*< | (?i:base)\s*< | VERSION\s+"
      | (?:{_IRI}|_:[^\s<]++|\[\s*\]?) \s*+ (?:{_IRI}|a\s) \s*+ (?:[<"'\[(\d]|_:)
        (?=.*\s\.|.*[.;,]\s*$)
    )""",
    re.VERBOSE | re.MULTILINE,
)


def syntax_of(head: str) -> str | None:
    """The RDF syntax that a text starts in, if any. All JSON could be JSON-LD."""
    if _JSON.match(head):
        return JSON_LD
    if _TURTLE.match(head):
        return TURTLE
    if root := root_element(head):
        name, attributes = root
        if name.rpartition(":")[2] == "RDF" or "rdf:about" in attributes:
            return RDF_XML
    return None
