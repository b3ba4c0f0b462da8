"""Single axioms in functional syntax, outside any document."""

from collections import Counter
from collections.abc import Mapping

from ontologic.ontology.model import Axiom
from ontologic.ontology.owl.spelling import shown
from ontologic.ontology.prefixes import Prefixes
from ontologic.support.errors import InputError

from ..owl_names import Names
from .outlines import Builders, split_outline
from .structure import Parser
from .tokens import Tokens


class AxiomParser:
    """Parses logical axioms one by one, such as those of SNOMED CT's OWL reference set."""

    def __init__(self, prefixes: Prefixes, namespaces: Mapping[str, str]) -> None:
        """`namespaces` are the prefixes in force, with "" for the default one."""
        self._names = Names(prefixes, 0, namespaces)
        self._builders = Builders()

    def parse(self, text: str) -> Axiom:
        """The axiom without its annotations. Raises InputError, with a cause and no place."""
        outline, words = split_outline(text)
        if build := self._builders[outline]:
            try:
                return build(*map(self._names.__getitem__, words.split()))
            except (InputError, TypeError):
                pass  # the full parser says what is wrong
        tokens = Tokens.of_text(text)
        axiom, _ = Parser(tokens, self._names, Counter()).axiom(tokens.take())
        if tokens.peek():
            raise InputError(f"{shown(tokens.peek())} follows the end of the axiom")
        return axiom
