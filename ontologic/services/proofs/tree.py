"""A proof tree, with the indented lines that findings carry as their explanation."""

from collections import Counter
from dataclasses import dataclass, field

from ontologic.ontology.model import Location
from ontologic.support.text import printable

MAX_INDENT = 16
_MARKS = {"holds": "holds: ", "fails": "fails: ", "near": "there is: "}


@dataclass
class Step:
    """A node of a proof: a fact or a condition, with its premises.

    `kind` is derived, input, stated (in a rule file), chosen, absent, test or aggregate. A tree
    of near misses also has missing, miss (a rule), holds, fails, near and note.
    """

    kind: str
    text: str
    fact: str | None = None  # in the rules' own syntax
    location: Location | None = None
    rule: str = ""
    reading: str = ""
    premises: list[int] = field(default_factory=list)
    omitted: int = 0  # members of an aggregate, or rules, beyond those in `premises`

    def source(self) -> str:
        """The rule or the line that the step rests on."""
        if self.kind in ("derived", "miss"):
            name = f'rule "{self.rule}"' if self.rule else "the rule"
            return f"by {name} at {self.location}" + (f": {self.reading}" if self.reading else "")
        if self.kind == "chosen":
            return f"chosen at {self.location}"
        return str(self.location or "")


@dataclass(frozen=True)
class Proof:
    """A proof of one fact, which is `steps[0]`, or the tree of its near misses.

    Steps name their premises by position, so one that is used twice is held once. `size` counts
    the facts of the tree, but for those in aggregates.
    """

    steps: list[Step]
    size: int

    def lines(self) -> list[str]:
        """The tree, indented. A shared or very deep subtree gets a number and is shown once."""
        uses = Counter(premise for step in self.steps for premise in step.premises)
        numbers: dict[int, int] = {}
        lines: list[str] = []
        trees = [0]
        for root in trees:
            waiting: list[tuple[int | str, int]] = [(root, 0)]
            while waiting:
                index, depth = waiting.pop()
                indent = "  " * depth
                if isinstance(index, str):
                    lines.append(indent + index)
                    continue
                step = self.steps[index]
                if step.premises and depth >= MAX_INDENT and index not in numbers:
                    numbers[index] = len(numbers) + 1
                    trees.append(index)
                if depth and index in numbers:
                    lines.append(f"{indent}{step.text}  see ({numbers[index]})")
                    continue
                shared = uses[index] > 1 or (index == 0 and uses[0] > 0)
                if step.premises and shared:
                    numbers.setdefault(index, len(numbers) + 1)
                mark = f"({numbers[index]}) " if index in numbers else ""
                mark += _MARKS.get(step.kind, "")
                source = step.source()
                lines.append(f"{indent}{mark}{step.text}" + (f"  [{source}]" if source else ""))
                if step.omitted:
                    waiting.append((f"… and {step.omitted:,} more", depth + 1))
                waiting += [(premise, depth + 1) for premise in reversed(step.premises)]
        return list(map(printable, lines))
