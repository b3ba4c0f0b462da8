"""What the core asks of adapters. Each is a class with no constructor arguments."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, BinaryIO, Protocol

if TYPE_CHECKING:
    from ontologic.language.program import Program
    from ontologic.loading.source import Source
    from ontologic.model import Ontology
    from ontologic.options import LoadOptions, RunOptions
    from ontologic.symbols import Symbols
    from ontologic.table import Table


class Facts(Protocol):
    symbols: "Symbols"

    def table(self, predicate: str) -> "Table":
        """An input relation. Rows may repeat, and an empty table may have any arity."""


class Prepared(Protocol):
    def run(self, facts: Facts, options: "RunOptions") -> dict[str, "Table"]:
        """Each output relation, coded with the symbols of the facts. May be called many times."""


class Engine(Protocol):
    def prepare(
        self, program: "Program", outputs: Sequence[str], options: "RunOptions"
    ) -> Prepared:
        """Compile a program that holds only what the outputs need.

        No predicate is both an input and defined by rules, and an output may be an input.
        Raises UnsupportedRuleError, naming the rule, for what the engine cannot express.
        """


class Reader(Protocol):
    def recognises(self, source: "Source") -> bool:
        """Whether the content is in this format. Quick, and imports nothing heavy."""

    def read(
        self, sources: Sequence["Source"], ontology: "Ontology", options: "LoadOptions"
    ) -> None:
        """Add the sources to the ontology. All those of one format come together, in order."""


class Writer(Protocol):
    def write(self, ontology: "Ontology", stream: BinaryIO) -> None: ...
