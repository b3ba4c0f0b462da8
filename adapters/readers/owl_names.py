"""From the names in one OWL document to the names in the ontology."""

import re
from collections.abc import Mapping
from typing import Any

from ontologic.ontology.owl.spelling import shown
from ontologic.ontology.places import Place, file_of
from ontologic.ontology.prefixes import OBO, WELL_KNOWN, Prefixes
from ontologic.support.errors import InputError

NESTED_ANNOTATIONS = "annotations on annotations"
DECLARATION_ANNOTATIONS = "annotations on declarations"

_SAMPLE = 200  # tokens, which show the prefixes whose CURIEs are names as they stand
_NAME = re.compile(r'<([^<>\s]*)>|([^\s<>():"=@^#]*):([^\s<>()"=^]*)')


def anonymous(label: str, document: Place) -> str:
    """The name of an anonymous individual. The same label in another document is another one."""
    return f"_:{label}.{file_of(document)}" if file_of(document) else f"_:{label}"


class Names(dict[str, str]):
    """The name of each token in one document.

    Maps `<iri>`, `prefix:local` and `_:node`. Equal names are one string object.
    """

    def __init__(
        self, prefixes: Prefixes, document: Place = 0, namespaces: Mapping[str, str] | None = None
    ) -> None:
        self.prefixes = prefixes
        self.document = document
        self.namespaces = {key: WELL_KNOWN[key] for key in ("owl", "rdf", "rdfs", "xsd")}
        self._verbatim: dict[str, str] = {}  # prefixes whose CURIEs are names as they stand
        for prefix, namespace in (namespaces or {}).items():
            self.declare(prefix, namespace)

    def declare(self, prefix: str, namespace: str) -> None:
        """Gives a prefix its namespace in this document."""
        self.namespaces[prefix] = namespace
        self.prefixes.declare(prefix, namespace)
        self.clear()
        self._verbatim.clear()

    def iri(self, token: str) -> str:
        """The IRI that `<iri>` or `prefix:local` stands for."""
        match = _NAME.fullmatch(token)
        if match is None:
            raise InputError(f"expected a name, found {shown(token)}")
        iri, prefix, local = match.groups()
        if iri is not None:
            return iri
        if prefix not in self.namespaces:
            raise InputError(f"the prefix of {shown(token)} is not declared")
        return self.namespaces[prefix] + local

    def of_tokens(self, tokens: list[str]) -> list[Any]:
        """The name of each token, or None where it is no name."""
        names = {token: self._name_if_any(token) for token in tokens[:_SAMPLE]}
        rest = "\n".join([*tokens[_SAMPLE:], ""])
        if len(tokens) > len(self.prefixes.names) + _SAMPLE:
            for prefix in filter(self.prefixes.names_all_in, self._verbatim):
                rest = re.sub(f"(?m)^(?:{re.escape(prefix)}:[A-Za-z0-9]++\n)++", "", rest)
        names |= {token: self._name_if_any(token) for token in rest.split("\n")[:-1]}
        return list(map(names.get, tokens, tokens))

    def _name_if_any(self, token: str) -> str | None:
        try:
            return self[token]
        except InputError:
            return None

    def __missing__(self, token: str) -> str:
        prefix, _, local = token.partition(":")
        if prefix in self._verbatim and local.isalnum():
            name = self.prefixes.names.get(self._verbatim[prefix] + local, token)
        elif prefix == "_" and _NAME.fullmatch(token):
            name = anonymous(local, self.document)
        else:
            name = self.prefixes.contract(self.iri(token))
            namespace = self.prefixes.namespaces.get(prefix, "")
            # OBO files may later bind other names to IRIs in their namespace.
            plain = namespace.endswith(("#", "/")) and not namespace.startswith(OBO)
            if plain and name == token and local.isalnum():
                self._verbatim[prefix] = namespace
        self[token] = name
        return name
