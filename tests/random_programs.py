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


_CLOSURES = [
    "r(X, Z) :- r(X, Y), {step_yz}{differ}.",
    "r(X, Z) :- {step_xy}, r(Y, Z){differ}.",
    "r(X, Z) :- r(Y, Z), r(X, Y){differ}.",
    "r(X, Z) :- r(X, Y), r(Y, Z){differ}.",
    "r(X, Z) :- r(X, Y), r(Z, Y){differ}.",
    "r(X, Z) :- e2(X, A), r(A, B), e2(Z, B){differ}.",
    "r(X, Z) :- r(X, Y), e2(Y, W), Z = W + 2, Z < 9.",
]
_STEPS = ["e1({}, {})", "e1({1}, {0})", "e2({}, {})", "e3({}, _, {})", "e3({}, 1, {})"]
_QUESTIONS = [
    "q(Y) :- {p}({c}, Y).",
    "q(X) :- {p}(X, {c}).",
    "q(X) :- {p}(X, Y), Y = {c}.",
    "q(X) :- e0(X), not {p}(X, {c}).",
    "q(N) :- N = #count {{ Y : {p}({c}, Y) }}.",
    "q(1) :- {p}({c}, 2).",
    "listed({c}). q(X) :- listed(Y), {p}(X, Y).",
    "listed({c}). q(N) :- listed(X), N = #count {{ Y : {p}(X, Y) }}.",
]


def random_question(seed):
    """Like random_program, a recursion that is at least near a closure, and questions about it."""
    rng = random.Random(seed)
    step = rng.choice(_STEPS)
    base = step if rng.random() < 0.8 else rng.choice(_STEPS)
    parts = {"step_xy": step.format("X", "Y"), "step_yz": step.format("Y", "Z")}
    rules = [f"r(X, Y) :- {base.format('X', 'Y')}{rng.choice(['', ', X != Y'])}."]
    rules += rng.choices(["", "", "", "", "", "r(1, 2).", "r(X, X) :- e0(X)."])
    for form in rng.sample(_CLOSURES, rng.choice([1, 1, 1, 2])):
        rules.append(form.format(differ=rng.choice(["", ", X != Z"]), **parts))
    rules.append("s(X, Y) :- r(Y, X), e0(X).")
    for form in rng.sample(_QUESTIONS, rng.choice([1, 1, 2])):
        rules.append(form.format(p=rng.choice("rrs"), c=rng.randrange(7)))
    arities = {"e0": 1, "e1": 2, "e2": 2, "e3": 3}
    facts = {n: [rng.choices(range(7), k=k) for _ in range(5 * k)] for n, k in arities.items()}
    return "\n".join(rules), facts, arities, rng.choice([["q"], ["q"], ["q"], ["q", "r"]])


def asked_about_constants(case, seed):
    """A random program whose only output reads one of its predicates with a constant."""
    (text, facts, arities, outputs), rng = case, random.Random(seed)
    program = link(texts={"random.lp": text}, given=arities)
    name = rng.choice([each for each in outputs if program.arities[each]] or ["e1"])
    arguments = [f"X{n}" for n in range(program.arities.get(name, 2))]
    arguments[rng.randrange(len(arguments))] = str(rng.randint(1, 3))
    listed = ", ".join(arguments)
    return f"{text}\nq({listed}) :- {name}({listed}).", facts, arities, ["q"]


_CALLS = ["@lower({})", "@length({})", "@words({})", "@concat({}, {})", '@matches({}, "^[ab]")']
_CALLS += ["@contains({}, {})", '@replace({}, "b", "")', '@find({}, ".")', "@number({})"]


def random_calls(seed):
    """Like random_program, rules that call @functions in joins, tests, recursions and counts."""
    rng = random.Random(seed)
    values = rng.sample(["a", "A", "b", "a b", "B a", "", "ab", "-1", "1"], 6) + [1] * (seed % 2)

    def call(names):
        return rng.choice(_CALLS).format(*rng.choices(names, k=2))

    forms = [
        f"p(X, W) :- e1(X, Y), e2(Z, W), {call('XY')} = {call('ZW')}.",
        f"p(X, Z) :- e1(X, Y), e2(Z, {call('XY')}), not e0({call('Z')}).",
        f"p(X, V) :- e1(X, Y), {call('XY')} = 1, V = {call([call('X'), 'Y'])}.",
        f"p(X, N) :- e0(X), N = #count {{ V : e2(X, Y), V = {call('XY')} }}.",
        f"p(X, V) :- p(X, Y), V = {call('XY')}, e2(V, _).",
        f"p(X, Z) :- p(X, Y), e2(W, Z), Y = {call('W')}.",
    ]
    arities = {"e0": 1, "e1": 2, "e2": 2}
    facts = {n: [rng.choices(values, k=k) for _ in range(5 * k)] for n, k in arities.items()}
    return "\n".join(rng.sample(forms, 2)), facts, arities, ["p"]


def answers(text, facts, arities, outputs, **options):
    """Each output as a sorted list of rows."""
    program = link(texts={"random.lp": text}, given=arities)
    tables = evaluate(program, GivenFacts(facts), outputs, RunOptions(**options))
    return {name: list(table.sorted()) for name, table in tables.items()}
