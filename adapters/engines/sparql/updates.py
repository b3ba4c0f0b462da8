"""The steps of a plan as SPARQL updates."""

from collections.abc import Collection
from textwrap import indent

from ontologic.datalog.language.syntax import Atom

from ..translation.plan import Copy, Derive, Step
from .patterns import KEY, LACKING, Pattern, iri_of, key_of, triples, wrapped

_GROUPS = {"count": "COUNT(*) - 1", "sum": "SUM(?n)", "min": "MIN(?n)", "max": "MAX(?n)"}


def columns(arity: int) -> list[str]:
    return [f"?c{at}" for at in range(arity)]


class Updates:
    """Writes steps as SPARQL updates.

    SPARQL 1.1. For Oxigraph, its keyword LATERAL fixes the order of joins.

    Nothing is deleted, since Oxigraph would not free it.
    """

    comment, terminator, recurses = "#", " ;", False
    preamble = (
        f"A value is the IRI <{KEY}KEY>. A relation with two columns is the property <is:NAME>,\n"
        "and one with one column links each value to itself. A row of a wider relation is a node\n"
        "with the properties <is:NAME/0>, <is:NAME/1>, …"
    )
    lacking: Collection[str] = LACKING

    def __init__(self, lateral: bool) -> None:
        self._join = "LATERAL " if lateral else ""

    def statements(self, step: Step) -> list[str]:
        match step:
            case Copy(_, arity, source):
                return [_insert(step, triples(source, columns(arity), "?row"))]
            case Derive():
                return [_insert(step, self._where(step))]
        return []

    def _where(self, step: Derive) -> str:
        terms = columns(step.arity)
        if step.group:
            lines = _groups(step, step.group)
        else:
            branches = ["\n".join(Pattern(rule, self._join).lines()) for rule in step.rules]
            union = " UNION ".join(f"{{\n{indent(branch, '  ')}\n}}" for branch in branches)
            lines = [f"{{ SELECT DISTINCT {' '.join(terms)} WHERE {{", indent(union, "  "), "} }"]
        if step.arity > 2:  # named after its values, a row that is found twice is stored once
            parts = ", ".join(f"STR({term})" for term in terms)
            lines.append(f"BIND(IRI(CONCAT({parts})) AS ?row)")
        for known in step.known:
            # That name also settles whether a wide row is there, by its first column alone.
            test = triples(known, terms, "?row").partition(" . ")[0]
            lines.append(f"FILTER NOT EXISTS {{ {test} }}")
        return "\n".join(lines)


def _groups(step: Derive, function: str) -> list[str]:
    (members,) = step.rules[0].body
    assert isinstance(members, Atom)
    *keys, first = columns(step.arity)
    terms = [*keys, *(f"?m{at}" for at in range(len(members.arguments) - len(keys)))]
    return [
        f"{{ SELECT {' '.join(keys)} ({_GROUPS[function]} AS ?value) WHERE {{",
        f"  {triples(members.predicate, terms, '?member')}",
        f"  BIND({key_of('?m0')} AS ?n)",
        f"}} GROUP BY {' '.join(keys)} }}",
        f"BIND({iri_of(wrapped('?value') if function == 'sum' else '?value')} AS {first})",
    ]


def _insert(step: Derive | Copy, where: str) -> str:
    template = triples(step.relation, columns(step.arity), "?row")
    return f"INSERT {{ {template} }}\nWHERE {{\n{indent(where, '  ')}\n}}"
