"""A taxonomy for people to read: a summary, and a tree."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from ontologic.facts.el.relations import BOTTOM_DATA_ROLE, BOTTOM_ROLE
from ontologic.ontology.model import NOTHING, THING
from ontologic.services.classification.taxonomy import Taxonomy

_SHOWN = 20


def summary_lines(taxonomy: Taxonomy, describe: Callable[[str], str]) -> Iterator[str]:
    """The counts of a taxonomy, then the first of its unsatisfiable classes and new edges."""
    table, facts = taxonomy.table, taxonomy.ontology.facts
    if not taxonomy.consistent:
        yield "The ontology is inconsistent, so every class is unsatisfiable."
        contradictory = taxonomy.names("contradictory")
        yield from _section("Contradictory", len(contradictory), map(describe, contradictory))
        return
    empty = [
        n for n in taxonomy.names("empty_properties") if n not in (BOTTOM_ROLE, BOTTOM_DATA_ROLE)
    ]
    counts = {
        "classes": len(facts.table("el_class")),
        "direct is-a edges": len(table("parents")),
        "classes with an equivalent": len(taxonomy.index("equivalents")),
        "unsatisfiable classes": len(table("unsatisfiable")),
        "unsatisfiable properties": len(empty),
        "direct subproperty edges": len(table("property_parents")),
        "direct types of individuals": len(table("types")),
        "axioms beyond the logic": sum(taxonomy.beyond_logic.values()),
    }
    yield from (f"{count:>9,}  {what}" for what, count in counts.items())
    yield from _section(
        "Unsatisfiable", len(table("unsatisfiable")), map(describe, taxonomy.unsatisfiable)
    )
    yield from _section("Unsatisfiable properties", len(empty), map(describe, empty))
    news = [("New equivalences", "new_equivalents", "≡"), ("New is-a edges", "new_parents", "is-a")]
    for title, name, word in news:
        lines = (f"{describe(one)} {word} {describe(other)}" for one, other in taxonomy.pairs(name))
        yield from _section(title, len(table(name)), lines)
    if not empty and not any(
        len(table(name)) for name in ("unsatisfiable", "new_equivalents", "new_parents")
    ):
        yield from ("", "Nothing is new against the stated hierarchy.")


def _section(title: str, count: int, lines: Iterator[str]) -> Iterator[str]:
    if count:
        yield from ("", f"{title} ({count:,}):")
        yield from (f"  {line}" for line in islice(lines, _SHOWN))
    if count > _SHOWN:
        yield f"  … and {count - _SHOWN:,} more; --format json lists them all"


def tree_lines(
    taxonomy: Taxonomy, describe: Callable[[str], str], roots: Sequence[str], depth: int | None
) -> Iterator[str]:
    """The hierarchy as an indented tree.

    Equivalent classes share a line. The children of a class are shown once.
    """
    children = dict(taxonomy.index("parents", backwards=True))
    equivalents = taxonomy.index("equivalents")
    children[NOTHING] = taxonomy.unsatisfiable
    empty = set(children[NOTHING])
    placed = empty.union(taxonomy.index("parents"))
    children[THING] = [name for name in taxonomy.classes if name not in placed]

    def leaders(names: Sequence[str]) -> list[str]:
        return [n for n in names if all(n < o or o == THING for o in equivalents.get(n, ()))]

    tops = roots or leaders(children[THING]) + ([NOTHING] if empty else [])
    waiting = [(name, 0) for name in reversed(tops)]
    opened_at: dict[str, int] = {}
    while waiting:
        name, level = waiting.pop()
        line = "  " * level + " ≡ ".join(map(describe, [name, *equivalents.get(name, ())]))
        below = children.get(name)
        if name in empty:
            line += " (unsatisfiable)"
        elif below and level == depth:
            line += " …"
        elif below and name in opened_at and (depth is None or opened_at[name] <= level):
            line += " (see above)"
        elif below:
            opened_at[name] = level
            waiting += [(child, level + 1) for child in reversed(leaders(below))]
        yield line
