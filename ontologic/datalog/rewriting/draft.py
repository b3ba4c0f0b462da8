"""A program in the course of being rewritten."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import Rule
from ontologic.datalog.options import RuleStatistics


class Origin(NamedTuple):
    """The written predicate that a new one serves, and whether it holds rows of that."""

    predicate: str
    has_its_rows: bool


@dataclass
class Draft:
    """A program, with the origin of each predicate that rewriting has added."""

    program: Program
    origins: dict[str, Origin] = field(default_factory=dict)

    def new_name(self, source: str, purpose: str, has_its_rows: bool) -> str:
        origin = self.origins.get(source, Origin(source, True))
        name, number = f"{origin.predicate}__{purpose}", 1
        while name in self.origins or name in self.program.arities:
            number += 1
            name = f"{origin.predicate}__{purpose}{number}"
        self.origins[name] = Origin(origin.predicate, origin.has_its_rows and has_its_rows)
        return name

    def replace_rules(self, old: Iterable[Rule], new: Iterable[Rule]) -> None:
        gone = set(map(id, old))
        kept = tuple(rule for rule in self.program.rules if id(rule) not in gone)
        self.program = replace(self.program, rules=kept).with_rules(new)

    def as_written(self, cost: RuleStatistics) -> RuleStatistics:
        """The cost of a rule, charged to the written rule that it came from."""

        def written(name: re.Match[str]) -> str:
            origin = self.origins.get(name[0])
            return origin.predicate if origin and origin.has_its_rows else name[0]

        predicate, counts = self.origins.get(cost.predicate, (cost.predicate, True))
        plan = re.sub(r"\w+", written, cost.plan)
        return cost._replace(predicate=predicate, tuples=cost.tuples if counts else 0, plan=plan)
