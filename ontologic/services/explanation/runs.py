"""Programs that are compiled once, and run for request after request."""

from collections.abc import Iterable
from dataclasses import replace

from ontologic.datalog.facts import Facts
from ontologic.datalog.language.program import Program
from ontologic.datalog.table import Table
from ontologic.knowledge.base import KnowledgeBase


class SerialProgram:
    """A compiled program for inputs so small that it ends sooner than threads would start."""

    def __init__(self, knowledge: KnowledgeBase, program: Program, outputs: Iterable[str]) -> None:
        self._knowledge = knowledge
        serial = replace(knowledge, options=replace(knowledge.options, jobs=1))
        self._evaluator = serial.compile(program, outputs)

    def run(self, facts: Facts) -> dict[str, Table]:
        """The output relations, within the deadline of the current request."""
        return self._evaluator.run(facts, replace(self._knowledge.options, jobs=1))
