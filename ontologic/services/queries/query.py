"""The rows of one predicate: a user's own, a built-in one or an input."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.language.argument_names import argument_names
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.rule_file import rule_file
from ontologic.datalog.symbols import Symbols, Value
from ontologic.datalog.table import Table
from ontologic.facts.lookups import labelled_columns, labels_of
from ontologic.facts.schema import inputs
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.caveats import caveat_of
from ontologic.support.errors import UsageError
from ontologic.support.tabular import SHOWN_ROWS, data_frame, html_table

if TYPE_CHECKING:
    from pandas import DataFrame

# Comments and strings match first, with no group, so that a `#show` inside one does not count.
_SHOW = re.compile(r'%\*.*?\*%|%[^\n]*|"(?:[^"\\]|\\.)*"|#show\s+(\w+\s*/\s*\d+)', re.DOTALL)


@dataclass(frozen=True, eq=False)
class Answer:
    """The rows of a predicate, distinct and sorted. Iterating gives each as a tuple."""

    predicate: str
    columns: tuple[str, ...]
    table: Table
    facts: Facts  # for the labels of its terms
    caveat: str = ""  # why the rows may be incomplete

    def __len__(self) -> int:
        return len(self.table)

    def __iter__(self) -> Iterator[tuple[Value, ...]]:
        return iter(self.table)

    def __repr__(self) -> str:
        return f"<{len(self)} rows of {self.predicate}({', '.join(self.columns)})>"

    def __getstate__(self) -> dict[str, Any]:
        """Only the rows and the labels in them, without the rest of the ontology."""
        codes, at = np.unique(self.table.codes, return_inverse=True)
        values, symbols = self.table.symbols.decode_all(codes), Symbols()
        recoded = np.array(list(map(symbols.encode, values)), np.int32)
        table = Table(recoded[at].reshape(self.table.codes.shape), symbols)
        labelled = zip(values, labels_of(self.facts, codes), strict=True)
        labels = [(term, label) for term, label in labelled if label is not None]
        return vars(replace(self, table=table, facts=GivenFacts({"label": labels}, None, symbols)))

    def _repr_html_(self) -> str:
        columns = labelled_columns(self.facts, self.columns, self.table.codes[:SHOWN_ROWS])
        return html_table(repr(self)[1:-1], columns, len(self), self.caveat)

    def to_pandas(self, labels: bool = False) -> "DataFrame":
        """The rows as a data frame. `labels` adds a column after each that holds labelled terms."""
        columns = labelled_columns(self.facts, self.columns, self.table.codes, labels)
        frame = data_frame(columns, self.caveat)
        return frame if columns else frame.reindex(range(len(self)))


def answer(knowledge: KnowledgeBase, show: str) -> Answer:
    """The rows of a predicate. `show` is its name, with or without its arity: `ancestor/2`."""
    name, slash, arity = (each.strip() for each in show.partition("/"))
    program = knowledge.link([name])
    predicate = program.own_names.get(name, name)
    if slash and arity != str(program.arities[predicate]):
        raise UsageError(f"there is no {show}; did you mean {name}/{program.arities[predicate]}?")
    output = knowledge.hierarchy.predicate_for(predicate)
    table = knowledge.evaluate(program, [output])[output]
    with knowledge.monitor.phase("write"):
        columns, rows = column_names(program, predicate), _distinct(table.sorted())
        return Answer(name, columns, rows, knowledge.facts, caveat_of(knowledge))


def column_names(program: Program, predicate: str) -> tuple[str, ...]:
    """The names of a predicate's arguments: the variables in its heads."""
    if predicate in inputs():
        return inputs()[predicate].arguments
    heads = [rule.head for rule in program.rules if rule.head.predicate == predicate]
    return argument_names([""] * program.arities[predicate], heads)


def _distinct(table: Table) -> Table:
    """A sorted table without repeats, which an input relation may have."""
    if len(table) < 2:
        return table
    changes = (table.codes[1:] != table.codes[:-1]).any(axis=1)
    return Table(table.codes[[True, *changes.tolist()]], table.symbols)


def default_predicate(texts: Mapping[str, str]) -> str:
    """What the last rule file shows with `#show`, or else the head of its last rule."""
    for file, text in list(texts.items())[-1:]:
        shown = list(filter(None, _SHOW.findall(text)))
        if names := shown or [rule.head.predicate for rule in rule_file(file, text).rules]:
            return str(names[-1])
    raise UsageError("say what to show: --show PREDICATE, --rule TEXT or --under TERM")
