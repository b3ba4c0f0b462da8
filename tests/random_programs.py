"""Seeded random stratified programs, with facts to run them on."""

import random

from ontologic.datalog.engine import evaluate
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.language.render import render_value
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Name
from ontologic.knowledge.rules import link

ORDINARY = [0, 1, 2, 3, 7, -1, -4, "a", "B", "b c", "", "é", "z'\"\\", "10", Name("k"), Name("m")]
EXTREME = [2**31 - 1, -(2**31) + 1, -(2**30), -(2**30) - 1, 2**30, 100_000, "😀", "\uffff"]
COMPARISONS = ["<", "<=", ">", ">=", "=", "!=", "!="]


class _Writer:
    def __init__(self, seed, extreme):
        self.rng = rng = random.Random(seed)
        self.extreme = extreme
        self.values = rng.sample(ORDINARY, rng.randint(3, 9)) + [1, 2, 3]
        self.values += rng.sample(EXTREME, 2) if extreme else []
        self.inputs = {f"e{n}": arity for n, arity in enumerate([1, 2, 2, 3, rng.randint(0, 5)])}

    def constant(self):
        return render_value(self.rng.choice(self.values))

    def atom(self, predicates, names, bound):
        """`bound` gains the variables that the atom uses."""
        name = self.rng.choice(sorted(predicates))
        arguments = []
        for _ in range(predicates[name]):
            roll = self.rng.random()
            if roll < 0.08 or not names:
                arguments.append(self.constant())
            elif roll < 0.2:
                arguments.append("_")
            else:
                arguments.append(self.rng.choice(names))
                bound.add(arguments[-1])
        return f"{name}({', '.join(arguments)})" if arguments else name

    def simple(self, bound):
        return (
            self.rng.choice(sorted(bound))
            if bound and self.rng.random() < 0.85
            else self.constant()
        )

    def arithmetic(self, bound):
        # clingo takes X+0 and X*1 for X, even a string, so a constant operand is at least 2.
        rng = self.rng
        left, right = (rng.choice([*sorted(bound), "2", "3"]) for _ in range(2))
        forms = [f"{left} {op} {right}" for op in "+-*+"] + [f"|{left}|", f"({left} + 2) * {right}"]
        forms += [f"{left} {op} {right}" for op in "/\\"]
        if self.extreme:
            forms += [f"{left} {op} {right}" for op in ("&", "?", "^", "**")] + [
                f"~{left}",
                f"-{left}",
            ]
        return rng.choice(forms)

    def condition(self, lower, bound):
        if self.rng.random() < 0.5:
            return "not " + self.atom(lower, sorted(bound), set())
        right = self.arithmetic(bound) if self.rng.random() < 0.2 else self.simple(bound)
        return f"{self.simple(bound)} {self.rng.choice(COMPARISONS)} {right}"

    def aggregate(self, lower, bound):
        rng, elements = self.rng, []
        for _ in range(rng.choice([1, 1, 1, 2])):
            local = set(bound)
            names = [*sorted(bound), "L", "L", "M"]
            parts = [self.atom(lower, names, local) for _ in range(rng.choice([1, 1, 2]))]
            parts += [self.condition(lower, local) for _ in range(rng.choice([0, 0, 1]))]
            terms = [self.simple(local - bound or local) for _ in range(rng.choice([1, 1, 2]))]
            elements.append(f"{', '.join(terms)} : {', '.join(parts)}")
        sums = [] if self.extreme else ["sum", "sum+"]  # clingo's sums do not wrap
        return f"#{rng.choice(['count', 'count', 'min', 'max', *sums])} {{ {'; '.join(elements)} }}"

    def base_rule(self, head, arity):
        """Gives a recursion something to start from."""
        source, names = self.rng.choice([("e1(X, Y)", "XY"), ("e3(X, Y, Z)", "XYZ")])
        arguments = f"({', '.join(self.rng.choices(names, k=arity))})" if arity else ""
        return f"{head}{arguments} :- {source}, X {self.rng.choice('<>')} Y."

    def rule(self, head, arity, lower, level):
        rng, bound = self.rng, set()
        joinable = [
            rng.choice([lower, lower, level])
            for _ in range(rng.choice([0, 1, 1, 2, 2, 2, 3, 3, 4]))
        ]
        body = [self.atom(each, list("XYZW"), bound) for each in joinable]
        if rng.random() < 0.25:
            # The bounds keep a recursion through arithmetic finite.
            limits = ", A > -9, A < 9" if level in joinable else ""
            body.append(f"A = {self.arithmetic(bound)}{limits}")
            bound.add("A")
        if self.extreme and rng.random() < 0.1:
            body.append(f"I = {rng.randint(-2, 1)}..{rng.randint(0, 3)}")
            bound.add("I")
        if rng.random() < 0.2:
            body.append(f"N = {self.aggregate(lower, bound)}")
            bound.add("N")
        elif rng.random() < 0.2:
            test = f"{self.aggregate(lower, bound)} {rng.choice(COMPARISONS)} {rng.randint(0, 2)}"
            body.append(rng.choice(["", "", "not "]) + test)
        body += [self.condition(lower, bound) for _ in range(rng.choice([0, 0, 0, 1, 1, 2]))]
        rng.shuffle(body)
        arguments = f"({', '.join(self.simple(bound) for _ in range(arity))})" if arity else ""
        return f"{head}{arguments}{' :- ' if body else ''}{', '.join(body)}."


def random_program(seed, extreme=False):
    """Gives the text, the facts, the arities of the inputs, and the outputs.

    With `extreme` it also has overflow, bit operations, powers and intervals.
    """
    writer = _Writer(seed, extreme)
    rng, lower, rules = writer.rng, dict(writer.inputs), []
    for number in range(rng.randint(1, 3)):
        level = {
            f"p{number}{x}": rng.choice([0, 1, 2, 2, 2, 3, 4]) for x in "ab"[: rng.randint(1, 2)]
        }
        for head, arity in level.items():
            if rng.random() < 0.8:
                rules.append(writer.base_rule(head, arity))
            rules += [writer.rule(head, arity, lower, level) for _ in range(rng.randint(1, 3))]
        lower |= level
    facts = {
        name: [
            tuple(rng.choices(writer.values, k=arity))
            for _ in range(rng.choice([0, 4, 9, 9, 25, 25, 25, 60]))
        ]
        for name, arity in writer.inputs.items()
    }
    return "\n".join(rules), facts, writer.inputs, sorted(lower.keys() - writer.inputs.keys())


def answers(text, facts, arities, outputs, **options):
    """Each output as a sorted list of rows."""
    program = link(texts={"random.lp": text}, given=arities)
    tables = evaluate(program, GivenFacts(facts), outputs, RunOptions(**options))
    return {name: list(table.sorted()) for name, table in tables.items()}
