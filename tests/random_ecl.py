"""A random release, and random ECL with its answer, worked out by brute force from the rows.

It shares no code with the product: each method draws a text together with what it means.
"""

import operator
from fractions import Fraction
from random import Random

from ontologic.ontology.sctid import (
    DEFINED,
    FULL_NAME,
    GB_ENGLISH,
    IS_A,
    PREFERRED,
    PRIMITIVE,
    ROOT,
    SYNONYM,
    US_ENGLISH,
)
from tests.rf2_files import Release

THINGS, RETIRED = list(range(100001, 100017)), [200001, 200002, 200003]
ROLES, AMOUNT, BRAND, LICENSED = [300001, 300002, 300003], 300004, 300005, 300006
SIMPLE, MAP, MODULES = 400001, 400002, [500001, 500002]
SAME_AS, WAS_A, ALTERNATIVE = 900000000000527005, 900000000000528000, 900000000000530003
ACCEPTABLE = 900000000000549004
TIMES = [20000101, 20100131, 20200731, ""]
NUMBERS = ["-1", "0.5", "0.50", "2", "10", "12345678901.5"]
TERMS = ["Heart attack", "heart", "Sweetheart (x)", "Attack of the HEART", "a*b", "Hjärta", "a.b"]
COMPARISONS = {"=": operator.eq, "!=": operator.ne, "<": operator.lt, "<=": operator.le}
COMPARISONS |= {">": operator.gt, ">=": operator.ge}
LONG = {"<": "descendantOf", "<<": "descendantOrSelfOf", "<!": "childOf", "<<!": "childOrSelfOf"}
LONG |= {">": "ancestorOf", ">>": "ancestorOrSelfOf", ">!": "parentOf", ">>!": "parentOrSelfOf"}
LONG |= {
    "!!>": "top",
    "!!<": "BOTTOM",
    "^": "memberOf",
    "*": "ANY",
    "R": "reverseOf",
    "!=": "not =",
}
SEARCHES = {
    '"att hea"': lambda t: all(any(w.startswith(p) for w in t.split()) for p in ("att", "hea")),
    'match:"HEART"': lambda t: "heart" in t.split(),
    '"HJÄ"': lambda t: t == "hjärta",
    'wild:"*heart"': lambda t: t.endswith("heart"),
    'wild:"*e*t*a*"': lambda t: t in ("heart attack", "sweetheart (x)", "attack of the heart")[:2],
    r'wild:"a\*b"': lambda t: t == "a*b",
    '(wild:"a.b" "sweet")': lambda t: t == "a.b" or t.startswith("sweet"),
}


def random_release(seed):
    draw, release = Random(seed), Release()

    def state(active=0.85):
        drawn = {"time": draw.choice(TIMES), "module": draw.choice(MODULES)}
        return drawn | {"active": int(draw.random() < active)}

    release.concept(ROOT)
    for at, thing in enumerate(THINGS):
        parents = {draw.choice([ROOT, *THINGS[:at]]) for _ in range(2)}
        release.concept(thing, *parents, status=draw.choice([PRIMITIVE, DEFINED]), **state(1))
    for other in [*ROLES, AMOUNT, BRAND, LICENSED, SIMPLE, MAP, *MODULES, SAME_AS, WAS_A]:
        release.concept(other, ROLES[0] if other == ROLES[1] else ROOT)
    for concept in RETIRED:
        release.concept(concept, **state(0))
    values = {AMOUNT: [f"#{n}" for n in NUMBERS], BRAND: ['"Pan"', '"pan"', '"Pan 2"']}
    values |= {LICENSED: ["true", "false"]} | dict.fromkeys(ROLES, THINGS)
    for _ in range(130):
        type = draw.choice([*ROLES, *ROLES, *values])
        ends = draw.choice(THINGS), type, draw.choice(values[type])
        release.relate(*ends, draw.randrange(3), **state())
    for concept in (THINGS + RETIRED) * 2:
        about = draw.choice(["en", "sv"]), draw.choice([SYNONYM, FULL_NAME]), draw.choice(TERMS)
        release.add("description", concept, *about, 900000000000448009, **state())
        description = release.rows["description"][-1][0]
        for dialect in (US_ENGLISH, GB_ENGLISH):
            how = draw.choice([PREFERRED, ACCEPTABLE])
            release.add("language", dialect, description, how, **state(0.6))
    for _ in range(12):
        release.add("simple", SIMPLE, draw.choice(THINGS + RETIRED), **state())
        target = draw.choice(["J45.9", "J45", "K45"])
        release.add("map", MAP, draw.choice(THINGS), draw.randint(1, 3), 1, target, **state())
        link = draw.choice([SAME_AS, WAS_A, ALTERNATIVE]), draw.choice(RETIRED), draw.choice(THINGS)
        release.add("association", *link, **state())
    return release


class RandomEcl:
    def __init__(self, release, seed):
        self.draw, self.rows = Random(seed), release.rows
        self.all = {row[0] for row in self.rows["concept"]}
        self.active = {row[0] for row in self.rows["concept"] if row[2]}
        links = {
            (source, group, type, Fraction(value[1:]) if str(value)[0] == "#" else value)
            for _, _, active, _, source, value, group, type, *_ in (
                self.rows["relationship"] + self.rows["value"]
            )
            if active
        }
        self.edges = {(source, value) for source, _, type, value in links if type == IS_A}
        self.attributes = {link for link in links if link[2] != IS_A}
        self.closure = set(self.edges)
        for _ in THINGS:
            self.closure |= {(a, d) for a, b in self.closure for c, d in self.edges if b == c}

    def spelt(self, brief):
        return self.draw.choice([brief, f" {LONG.get(brief, brief)} "])

    def equality(self):
        negated = self.draw.random() < 0.25
        return self.spelt("!=" if negated else "="), negated

    def expression(self, depth):
        """A text that can stand as an operand, and its concepts."""
        if depth <= 0:
            concept = self.draw.choice(THINGS[:6] * 3 + THINGS + RETIRED[:1])
            leaves = [(f"{concept} |a: term|", {concept}), (self.spelt("*"), self.all)]
            below = {concept} | {a for a, b in self.closure if b == concept}
            return self.draw.choice([*leaves, *[(f"(<<{concept})", below)] * 2])
        kinds = [self.relatives, self.compound, self.dotted, self.members, self.history]
        kinds += [self.refined] * 4 + [self.concept_filter, self.description_filter] * 2
        text, concepts = self.draw.choice(kinds)(depth - 1)
        return f"({text})", concepts

    def relatives(self, depth):
        (text, inner), sign = self.expression(depth), self.draw.choice(list(LONG)[:10])
        pairs = self.edges if sign.endswith("!") else self.closure
        below, above = {a for a, b in pairs if b in inner}, {b for a, b in pairs if a in inner}
        found = (below if sign[0] == "<" else above) | (
            inner if sign[:2] in ["<<", ">>"] else set()
        )
        found = {"!!>": inner - below, "!!<": inner - above}.get(sign, found)
        return self.spelt(sign) + text, found

    def compound(self, depth):
        (left, these), (right, those) = self.expression(depth), self.expression(depth - 1)
        meanings = {"AND": these & those, ",": these & those, "or": these | those}
        word, found = self.draw.choice([*meanings.items(), ("MINUS", these - those)])
        return f"{left} {word} /* a comment */ {right}", found

    def name(self):
        """An attribute's name, and its rows."""
        role = self.draw.choice(ROLES)
        names = [(str(role), {role})] * 3 + [(f"<<{ROLES[0]}", ROLES[:2]), ("*", self.all)]
        text, types = self.draw.choice([*names, (f"({role} OR {IS_A})", {role, IS_A})])
        rows = {row for row in self.attributes if row[2] in types}
        return text, rows | {(a, 0, IS_A, b) for a, b in self.edges if IS_A in types}

    def dotted(self, depth):
        (text, sources), (name, rows) = self.expression(depth), self.name()
        found = {value for source, _, _, value in rows if source in sources}
        return f"{text} . {name}", found & self.all

    def refined(self, depth):
        (text, focus), (refinement, holds) = self.expression(depth - 1), self.refinement(depth)
        if self.draw.random() < 0.5:
            sign, (text, focus) = self.draw.choice(["<", "<<"]), self.expression(depth - 1)
            below = {child for child, parent in self.closure if parent in focus}
            text, focus = sign + text, below | focus if sign == "<<" else below
        return f"{text} : {refinement}", {c for c in focus & self.active if holds(c, None)}

    def refinement(self, depth, in_group=False):
        """A text, and its test of a concept and of one of its groups, or None for all."""
        kind = self.draw.random()
        if kind < 0.25 and depth >= 0:
            (left, first), (right, second) = (self.refinement(depth - 1, in_group) for _ in "ab")
            word, join = self.draw.choice([(",", all), ("AND", all), ("OR", any)])
            return f"({left} {word} {right})", lambda *at: join([first(*at), second(*at)])
        bounds, fits = self.cardinality()
        if kind < 0.5 and not in_group:
            text, holds = self.refinement(depth, True)
            return f"{bounds}{{{text}}}", lambda c, _: fits(
                {g for s, g, _, _ in self.attributes if s == c and g and holds(c, g)}
            )
        text, rows = self.concrete() if self.draw.random() < 0.3 else (None, None)
        if not text:
            (name, rows), (value, values) = self.name(), self.expression(depth - 1)
            (sign, negated), is_any = self.equality(), value.strip() in ("*", "ANY")
            text, values = f"{name} {sign} {value}", self.all - values if negated else values
            if not in_group and self.draw.random() < 0.25:
                return f"{bounds}{self.spelt('R')} {text}", lambda c, _: fits(
                    {source for source, _, _, v in rows if v == c and source in values}
                )
            rows = {row for row in rows if row[3] in values or (is_any and not negated)}
        return bounds + text, lambda c, g: fits(
            [r for r in rows if r[0] == c and g in (None, r[1])]
        )

    def concrete(self):
        sign, number = self.draw.choice(list(COMPARISONS)), self.draw.choice(NUMBERS)
        type, text, test = self.draw.choice(
            [(AMOUNT, f"{sign} #{number}", lambda v: COMPARISONS[sign](v, Fraction(number)))] * 4
            + [
                (BRAND, '= "Pan"', '"Pan"'.__eq__),
                (BRAND, '<> ("Pan" "pan")', '"Pan 2"'.__eq__),
                (BRAND, '= wild:"pan"', '"Pan 2"'.__ne__),
                (LICENSED, "= TRUE", "true".__eq__),
                (LICENSED, "!= true", "false".__eq__),
            ]
        )
        return f"{type} {text}", {row for row in self.attributes if row[2] == type and test(row[3])}

    def cardinality(self):
        least, most = self.draw.choice([(1, 99)] * 5 + [(0, 0), (0, 1), (1, 1), (2, 99), (2, 3)])
        brief = f"[{least}..{most}]".replace("99", "*")
        text = self.draw.choice([brief, brief.replace("..", " to ").replace("*", "many")])
        return "" if (least, most) == (1, 99) else text, lambda found: least <= len(found) <= most

    def chosen(self, kind, letter, conditions, only_active):
        """A filter of some random conditions, and the rows that meet them."""
        sign, time = self.draw.choice(list(COMPARISONS)), self.draw.choice(TIMES)
        module, flag = self.draw.choice(MODULES), self.draw.choice(["0", "1", "false", "true"])
        tests = [
            *conditions * 2,
            ("moduleId", module, lambda row: row[3] == module),
            ("active", flag, lambda row: row[2] == (flag in ("1", "true"))),
            ("effectiveTime", '("20100131" "")', lambda row: row[1] in (20100131, "")),
        ]
        texts, rows = [], self.rows[kind]
        for name, value, test in self.draw.sample(tests, self.draw.randint(1, 2)):
            equals, negated = self.equality()
            texts.append(f"{name} {equals} {value}")
            rows = [row for row in rows if test(row) != negated]
            only_active &= name != "active"
        if self.draw.random() < 0.2:
            texts.append(f'effectiveTime {sign} "{time}"')
            rows = [row for row in rows if COMPARISONS[sign](row[1] or 1e9, time or 1e9)]
        return f"{{{{ {letter} {', '.join(texts)} }}}}", [
            r for r in rows if r[2] or not only_active
        ]

    def concept_filter(self, depth):
        text, inner = self.expression(depth)
        conditions = [
            ("definitionStatus", "defined", lambda row: row[4] == DEFINED),
            ("definitionStatus", "(primitive defined)", lambda row: True),
        ]
        filter, rows = self.chosen("concept", "C", conditions, False)
        return f"{text} {filter}", inner & {row[0] for row in rows}

    def description_filter(self, depth):
        (text, inner), search = self.expression(depth), self.draw.choice(list(SEARCHES))
        ids = [row[0] for row in self.draw.sample(self.rows["description"], 9)]

        def spoken(*pairs):
            members = [row for row in self.rows["language"] if row[2] and (row[4], row[6]) in pairs]
            return lambda row: any(member[5] == row[0] for member in members)

        british = (GB_ENGLISH, PREFERRED), (GB_ENGLISH, ACCEPTABLE)
        conditions = [("term", search, lambda row: SEARCHES[search](row[7].lower()))] * 5 + [
            ("language", "SV", lambda row: row[5] == "sv"),
            ("type", "fsn", lambda row: row[6] == FULL_NAME),
            ("typeId", SYNONYM, lambda row: row[6] == SYNONYM),
            ("id", f"({' '.join(map(str, ids))})", lambda row: row[0] in ids),
            ("dialect", "en-gb (prefer)", spoken(british[0])),
            ("dialect", "(en-us (accept) en-GB)", spoken((US_ENGLISH, ACCEPTABLE), *british)),
            ("dialectId", GB_ENGLISH, spoken(*british)),
        ]
        filter, rows = self.chosen("description", self.draw.choice(["", "D"]), conditions, True)
        return f"{text} {filter}", inner & {row[4] for row in rows}

    def members(self, depth):
        of, kind = self.spelt("^"), self.draw.randrange(4)
        if kind == 0:
            rows = self.rows["simple"] + self.rows["map"]
            return f"{of}({SIMPLE} OR {MAP})", {row[5] for row in rows if row[2]}
        if kind == 1:
            text, inner = self.expression(depth)
            conditions = [("targetComponentId", text, lambda row: row[6] in inner)]
            conditions += [("referencedComponentId", RETIRED[0], lambda row: row[5] == RETIRED[0])]
            filter, rows = self.chosen("association", "M", conditions, True)
            found = {row[6] for row in rows if row[4] in (SAME_AS, WAS_A)}
            return f"{of}[targetComponentId] ({SAME_AS} OR {WAS_A}) {filter}", found
        conditions = [
            ("mapGroup", "#2", lambda row: row[6] == 2),
            ("mapTarget", '"J45"', lambda row: row[8].startswith("J45")),
            ("maptarget", 'wild:"*45"', lambda row: row[8].endswith("45")),
        ]
        filter, rows = self.chosen("map", "M", conditions, True)
        return f"{of}{MAP} {filter}", {row[5] for row in rows}

    def history(self, depth):
        text, inner = self.expression(depth)
        profiles = {"-MIN": [SAME_AS], "_mod": [SAME_AS, WAS_A], f" ({WAS_A})": [WAS_A]}
        profiles |= dict.fromkeys(["", "-MAX", " (*)"], [SAME_AS, WAS_A, ALTERNATIVE])
        profile, refsets = self.draw.choice(list(profiles.items()))
        rows = [row for row in self.rows["association"] if row[2] and row[4] in refsets]
        found = inner | {row[5] for row in rows if row[6] in inner}
        return f"{text} {{{{ + HISTORY{profile} }}}}", found
