"""The elements of an XML file, each with the characters that it takes up."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from ontologic.services.fixing.stored_text import Cut

_STARTS_AS_XML = re.compile(r"\ufeff?\s*(?=<[?!]|<[\w.:-]+\s)")
_TAG = re.compile(r"""<(?:[^>"']++|"[^"]*+"|'[^']*+')*+>""")
_COMMENT = re.compile(r"<!\[CDATA\[.*?\]\]>|(<!--.*?-->)", re.DOTALL)


@dataclass(eq=False)
class Element:
    """An element. Its name, and those of its attributes, start with their namespaces."""

    name: str
    attributes: dict[str, str]
    tags: list[Cut]  # start and end, or one if it is empty, or none if an entity holds it
    parent: "Element | None"
    children: list["Element"] = field(default_factory=list)

    def lineage(self) -> Iterator["Element"]:
        """The element, and then each of those around it."""
        element: Element | None = self
        while element:
            yield element
            element = element.parent

    def cuts(self, text: str) -> list[Cut]:
        """The cuts that remove the element but keep the comments inside it."""
        start, end = self.tags[0][0], self.tags[-1][1]
        cuts = []
        for comment in _COMMENT.finditer(text, start, end):
            if comment[1]:
                cuts.append((start, comment.start()))
                start = comment.end()
        return [*cuts, (start, end)]


def is_xml(text: str) -> bool:
    return bool(_STARTS_AS_XML.match(text))


def root_of(text: str, namespaces: bool) -> Element:
    """The tree of a document that a reader has accepted, so that its entities are harmless."""
    lead = _STARTS_AS_XML.match(text)
    characters, octets = lead.end() if lead else 0, 0
    data = text[characters:].encode(errors="replace")
    parser = expat.ParserCreate("utf-8", "" if namespaces else None)
    document = current = Element("", {}, [], None)

    def tag_here() -> list[Cut]:
        nonlocal characters, octets
        characters += len(data[octets : parser.CurrentByteIndex].decode())
        octets = parser.CurrentByteIndex
        return [tag.span()] if (tag := _TAG.match(text, characters)) else []

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal current
        current.children.append(Element(name, attributes, tag_here(), current))
        current = current.children[-1]

    def end(_: str) -> None:
        nonlocal current
        if current.tags and not text.endswith("/>", *current.tags[0]):
            current.tags += tag_here()
        current = current.parent or document

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.Parse(data, True)
    root = document.children[0]
    root.parent = None
    return root
