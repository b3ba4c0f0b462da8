"""Single axioms in functional syntax, outside any document."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from ontologic.ontology.model import Axiom
from ontologic.ontology.owl.spelling import shown
from ontologic.ontology.prefixes import Prefixes
from ontologic.support.arrays import Numbers
from ontologic.support.errors import InputError

from ..owl_names import Names
from ..spans import Text
from .bulk import Block, BulkReading
from .structure import Parser
from .tokens import Tokens


class AxiomParser:
    """Parses logical axioms one by one, such as those of SNOMED CT's OWL reference set."""

    def __init__(self, prefixes: Prefixes, namespaces: Mapping[str, str]) -> None:
        """`namespaces` are the prefixes in force, with "" for the default one."""
        self._names = Names(prefixes, 0, namespaces)
        self.bulk = BulkReading(self._names)

    def left_over(self, texts: Sequence[str], places: Numbers) -> list[int]:
        """Gives `bulk` those of some axioms that it can read, and returns the others' positions."""
        lines = "\n".join([*texts, ""])
        if not texts or lines.count("\n") > len(texts):
            return list(range(len(texts)))
        block = Block(Text([lines.encode(errors="replace")]), self.bulk)
        self.bulk.take(block, places)
        others: list[int] = np.delete(np.arange(len(texts)), block.axiom_lines).tolist()
        return others

    def parse(self, text: str) -> Axiom:
        """The axiom without its annotations. Raises InputError, with a cause and no place."""
        tokens = Tokens.of_text(text)
        axiom, _ = Parser(tokens, self._names, Counter()).axiom(tokens.take())
        if tokens.peek():
            raise InputError(f"{shown(tokens.peek())} follows the end of the axiom")
        return axiom
