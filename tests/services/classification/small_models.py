"""An oracle that shares nothing with the rules: clingo searches OWL 2's semantics for small models.

A question fails if some model of at most SIZE things refutes it. So a refuted question certainly
does not follow, and one that stands either follows or needs a larger model.
"""

from itertools import combinations, count

import clingo

from tests.services.classification.random_ontologies import INDIVIDUALS, QUESTIONS, VALUES

SIZE = 5
WORLD = f"""
thing(1). {{ thing(X + 1) }} :- thing(X), X < {SIZE}.
{{ is(A, X) : thing(X), X <= N }} = 1 :- individual(A, N).
named(X) :- is(_, X).
value({"; ".join(sorted({*VALUES.values(), "unwritten"}))}).
#show refuted/1.
"""
BOUNDS = {"Min": ">=", "Max": "<=", "Exact": "="}


def standing(axioms):
    """The questions that no small model of the axioms refutes."""
    program = Program()
    for axiom in axioms:
        program.lines += [f":- {breach}." for breach in program.breaches(*axiom)]
    for number, question in enumerate(QUESTIONS):
        program.lines += [f"refuted({number}) :- {each}." for each in program.breaches(*question)]
    control = clingo.Control(["--enum-mode=brave", "--warn=none", "0"])
    control.add("\n".join(program.lines))
    control.ground()
    refuted = set()
    control.solve(
        on_model=lambda m: refuted.update(s.arguments[0].number for s in m.symbols(shown=True))
    )
    return {each for number, each in enumerate(QUESTIONS) if number not in refuted}


class Program:
    def __init__(self):
        self.lines = [WORLD, *(f'individual("{a}", {n}).' for n, a in enumerate(INDIVIDUALS, 1))]
        self.predicates, self.numbers = {}, count()

    def predicate(self, key, define):
        if key not in self.predicates:
            self.predicates[key] = f"p{next(self.numbers)}"
            self.lines.append(define(self.predicates[key]))
        return self.predicates[key]

    def link(self, role, start, end, ends="thing"):
        if role[0] == "ObjectInverseOf":
            return self.link(role[1], end, start)
        name = self.predicate(role, lambda p: f"{{ {p}(X, Y) }} :- thing(X), {ends}(Y).")
        return f"{name}({start}, {end})"

    def data(self, role, start, end):
        return self.link(role, start, VALUES.get(end, end), "value")

    def member(self, expression, thing):
        def define(name):
            if expression in ("owl:Thing", "owl:Nothing"):
                return f"{name}(X) :- thing(X)." if expression == "owl:Thing" else ""
            if isinstance(expression, str):
                return f"{{ {name}(X) }} :- thing(X)."
            return f"{name}(X) :- thing(X), {self.condition(*expression)}."

        return f"{self.predicate(expression, define)}({thing})"

    def condition(self, kind, *parts):
        link, member = self.link, self.member
        match kind, *parts:
            case "ObjectIntersectionOf", *members:
                return ", ".join(member(each, "X") for each in members)
            case "ObjectSomeValuesFrom", role, filler:
                return f"{link(role, 'X', 'Y')}, {member(filler, 'Y')}"
            case "ObjectAllValuesFrom", role, filler:
                return f"{member(filler, 'Y')} : {link(role, 'X', 'Y')}"
            case "ObjectHasValue", role, name:
                return f'{link(role, "X", "Y")}, is("{name}", Y)'
            case "ObjectHasSelf", role:
                return link(role, "X", "X")
            case "DataHasValue", role, value:
                return self.data(role, "X", value)
            case _, number, role, "rdfs:Literal":
                return (
                    f"#count {{ Y : {self.data(role, 'X', 'Y')} }} {BOUNDS[kind[4:-11]]} {number}"
                )
            case _, number, role, filler:
                values = f"{link(role, 'X', 'Y')}, {member(filler, 'Y')}"
                return f"#count {{ Y : {values} }} {BOUNDS[kind[6:-11]]} {number}"
        raise NotImplementedError(kind)

    def breaches(self, kind, *parts):
        """The conditions under which an axiom is false."""
        member, breaches = self.member, self.breaches
        link = self.data if "Data" in kind else self.link
        match kind.replace("Object", "").replace("Data", ""), *parts:
            case "SubClassOf", lower, upper:
                return [f"{member(lower, 'X')}, not {member(upper, 'X')}"]
            case "EquivalentClasses", one, other:
                return breaches("SubClassOf", one, other) + breaches("SubClassOf", other, one)
            case "DisjointClasses", one, other:
                return [f"{member(one, 'X')}, {member(other, 'X')}"]
            case "SubPropertyOf", lower, upper:
                steps = lower[1:] if lower[0] == "ObjectPropertyChain" else [lower]
                path = ", ".join(link(step, f"X{n}", f"X{n + 1}") for n, step in enumerate(steps))
                return [f"{path}, not {link(upper, 'X0', f'X{len(steps)}')}"]
            case "TransitiveProperty", role:
                return breaches("SubObjectPropertyOf", ("ObjectPropertyChain", role, role), role)
            case "InverseProperties", one, other:
                pairs = (one, other), (other, one)
                return [f"{link(a, 'X', 'Y')}, not {link(b, 'Y', 'X')}" for a, b in pairs]
            case "SymmetricProperty", role:
                return breaches("InverseObjectProperties", role, role)
            case "PropertyDomain" | "PropertyRange", role, expression:
                end = "X" if kind.endswith("Domain") else "Y"
                return [f"{link(role, 'X', 'Y')}, not {member(expression, end)}"]
            case "FunctionalProperty", role:
                return [f"{link(role, 'X', 'Y')}, {link(role, 'X', 'Z')}, Y < Z"]
            case "InverseFunctionalProperty", role:
                return [f"{link(role, 'Y', 'X')}, {link(role, 'Z', 'X')}, Y < Z"]
            case "IrreflexiveProperty", role:
                return [link(role, "X", "X")]
            case "AsymmetricProperty", role:
                return [f"{link(role, 'X', 'Y')}, {link(role, 'Y', 'X')}"]
            case "DisjointProperties", one, other:
                return [f"{link(one, 'X', 'Y')}, {link(other, 'X', 'Y')}"]
            case "ClassAssertion", expression, name:
                return [f'is("{name}", X), not {member(expression, "X")}']
            case "PropertyAssertion" | "NegativePropertyAssertion", role, name, value:
                has = member(
                    (f"{'Data' if 'Data' in kind else 'Object'}HasValue", role, value), "X"
                )
                return [f'is("{name}", X), {has if "Negative" in kind else f"not {has}"}']
            case "SameIndividual", one, other:
                return [f'is("{one}", X), not is("{other}", X)']
            case "DifferentIndividuals", *names:
                return [f'is("{a}", X), is("{b}", X)' for a, b in combinations(names, 2)]
            case "HasKey", expression, (_, *objects), (_, *data):
                shared = [f"named({end}), {member(expression, end)}" for end in "XY"]
                shared += [f"named(V), {link(r, end, 'V')}" for r in objects for end in "XY"]
                shared += [self.data(role, end, "W") for role in data for end in "XY"]
                return [f"{', '.join(shared)}, X < Y"]
            case "DLSafeRule", (_, *body), (_, head):
                terms = {t for atom in (*body, head) for t in atom[1:] if t[0] == "Variable"}
                bound = [f"named({variable(t)})" for t in sorted(terms) if t[1] != ":v"]
                bound += [f'is("{name}", {variable(name)})' for name in INDIVIDUALS]
                return [", ".join([*bound, *map(self.atom, body), f"not {self.atom(head)}"])]
        raise NotImplementedError(kind)

    def atom(self, atom):
        match atom:
            case "ClassAtom", expression, term:
                return self.member(expression, variable(term))
            case "ObjectPropertyAtom", role, one, other:
                return self.link(role, variable(one), variable(other))
            case "DataPropertyAtom", role, term, value:
                return self.data(role, variable(term), value if value in VALUES else "V")
        return f"{variable(atom[1])} {'=' if 'Same' in atom[0] else '!='} {variable(atom[2])}"


def variable(term):
    return (term if isinstance(term, str) else term[1])[1:].upper()
