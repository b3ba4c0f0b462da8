"""The lattice study as text, JSON and TSV."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Any, TextIO

from ontologic.ontology.terms import Terms
from ontologic.reports.tables import text_table, write_tsv
from ontologic.services.lattice.counts import Census, Counts
from ontologic.services.lattice.fragments import PairStudy, SuggestedConcept
from ontologic.services.lattice.pairs import Pair
from ontologic.services.lattice.suggestions import Suggestions
from ontologic.support.text import cell, printable

_BOUNDS = {"direct": "minimal upper bounds", "reverse": "maximal lower bounds"}
_COLUMNS = ("Size", "PP", "NL", "PP%", "NL%", "All NL", "Seconds")
_KEY = """
PP: probe pairs. NL: non-lattice probes. PP%: of all pairs. NL%: of the probes.
All NL: non-lattice pairs, probes or not. Total also has the pairs across hierarchies.
"""


def census_json(census: Census, terms: Terms) -> dict[str, Any]:
    hierarchies = [
        {"id": each.name, "label": terms.labels.get(each.name), "group": each.group}
        | each.counts.as_json()
        for each in census.hierarchies
    ]
    return {
        "approach": census.approach,
        "hierarchies": hierarchies,
        "sum": census.sum.as_json(),
        "total": census.total.as_json(),
    }


def write_census_tsv(stream: TextIO, census: Census, terms: Terms) -> None:
    rows = [(h.name, terms.labels.get(h.name, ""), h.counts) for h in census.hierarchies]
    rows += [("sum", "", census.sum), ("total", "", census.total)]
    write_tsv(
        stream,
        ["hierarchy", "label", *census.total.as_json()],
        ([name, label, *counts.as_json().values()] for name, label, counts in rows),
    )


def census_text(census: Census, terms: Terms, limit: int) -> str:
    groups = [each.group for each in census.hierarchies]
    shown = census.hierarchies[: limit or None]
    rows = [
        _row(terms.describe(each.name), each.counts, "*" * (groups.count(each.group) > 1))
        for each in shown
    ]
    notes = "*: the time of all the hierarchies that were solved together with this one.\n"
    notes *= any(str(row[-1]).startswith("*") for row in rows)
    if hidden := len(groups) - len(shown):
        rows.append([f"… and {hidden:,} more (--limit 0)", *[""] * len(_COLUMNS)])
    rows += [_row("Sum", census.sum), _row("Total", census.total)]
    title = f"{census.approach.title()} approach: pairs with several {_BOUNDS[census.approach]}\n\n"
    return title + text_table(["Hierarchy", *_COLUMNS], rows) + _KEY + notes


def _row(name: str, counts: Counts, mark: str = "") -> list[str | int]:
    return [
        name,
        counts.size,
        counts.probes,
        counts.non_lattice_probes,
        f"{counts.probe_percent:.2f}",
        f"{counts.non_lattice_percent:.2f}",
        counts.non_lattice_pairs,
        f"{mark}{counts.seconds:.2f}",
    ]


def write_pairs_tsv(stream: TextIO, pairs: Iterable[Pair]) -> None:
    safe = cache(cell)
    stream.write("first\tsecond\tprobe\tbounds\n")
    shared, listed = None, ""
    for first, second, probe, bounds in pairs:
        if bounds is not shared:
            shared, listed = bounds, " ".join(map(safe, bounds))
        stream.write(f"{safe(first)}\t{safe(second)}\t{'yes' if probe else 'no'}\t{listed}\n")


def pair_json(study: PairStudy, terms: Terms) -> dict[str, Any]:
    fragment = study.fragment
    return {
        "pair": fragment.pair,
        "approach": fragment.approach,
        "non_lattice": len(fragment.bounds) > 1,
        "minimal_upper_bounds": study.upper_bounds,
        "maximal_lower_bounds": study.lower_bounds,
        "classes": {name: terms.labels.get(name) for name in fragment.classes},
        "edges": fragment.edges,
        "missing_concept": fragment.concept and fragment.concept._asdict(),
        "missing_is_a": fragment.missing_is_a,
    }


def pair_text(study: PairStudy, terms: Terms, link: str) -> str:
    fragment, show = study.fragment, terms.describe
    verdict = "a non-lattice pair" if len(fragment.bounds) > 1 else "not a non-lattice pair"
    lines = [
        " and ".join(map(show, fragment.pair)),
        f"are {verdict} in the {fragment.approach} approach.",
    ]
    for approach, bounds in (("direct", study.upper_bounds), ("reverse", study.lower_bounds)):
        lines += ["", f"{_BOUNDS[approach].capitalize()}: {len(bounds):,}"]
        lines += [f"  {show(bound)}" for bound in bounds]
    lines += ["", f"Fragment: {len(fragment.classes):,} classes"]
    lines += [f"  {show(child)} {link} {show(parent)}" for child, parent in fragment.edges]
    if fragment.concept:
        lines += ["", f"Missing concept: {_name(fragment.concept)}"]
        lines += _neighbours(fragment.concept, terms)
    if fragment.missing_is_a:
        lines += ["", "Missing is-a:"]
        lines += [f"  {show(child)} is-a {show(parent)}" for child, parent in fragment.missing_is_a]
    return _text(lines)


def suggestions_json(found: Suggestions) -> dict[str, Any]:
    return {
        "missing_is_a": [each._asdict() for each in found.missing_is_a],
        "missing_concepts": [
            {"size": size, "pair": pair, **concept._asdict()}
            for size, pair, concept in found.missing_concepts
        ],
    }


def write_suggestions_tsv(stream: TextIO, found: Suggestions, terms: Terms) -> None:
    def listed(names: Sequence[str]) -> str:
        return " | ".join(map(terms.describe, names))

    rows: list[tuple[object, ...]] = [
        ("missing-is-a", size, *pair, "", listed([child]), listed([parent]))
        for size, pair, child, parent in found.missing_is_a
    ]
    rows += [
        ("missing-concept", size, *pair, label or "", listed(children), listed(parents))
        for size, pair, (label, parents, children) in found.missing_concepts
    ]
    write_tsv(stream, ["kind", "size", "first", "second", "name", "children", "parents"], rows)


def suggestions_text(found: Suggestions, terms: Terms, limit: int) -> str:
    lines = ["", _heading("Missing is-a", len(found.missing_is_a), limit)]
    for size, pair, child, parent in found.missing_is_a[: limit or None]:
        lines.append(f"  {terms.describe(child)} is-a {terms.describe(parent)}")
        lines.append(f"    fragment of {size}: --pair {' '.join(pair)}")
    lines += ["", _heading("Missing concepts", len(found.missing_concepts), limit)]
    for size, pair, concept in found.missing_concepts[: limit or None]:
        lines.append(f"  {_name(concept)}")
        lines += ["  " + line for line in _neighbours(concept, terms)]
        lines.append(f"    fragment of {size}: --pair {' '.join(pair)}")
    return _text(lines)


def _heading(title: str, count: int, limit: int) -> str:
    rest = f" (the first {limit:,}; --limit 0 shows all)" if 0 < limit < count else ""
    return f"{title}: {count:,}{rest}"


def _name(concept: SuggestedConcept) -> str:
    return f'"{concept.label}"' if concept.label else "(unnamed)"


def _neighbours(concept: SuggestedConcept, terms: Terms) -> Iterator[str]:
    yield from (f"  under {terms.describe(parent)}" for parent in concept.parents)
    yield from (f"  over  {terms.describe(child)}" for child in concept.children)


def _text(lines: Iterable[str]) -> str:
    return "".join(printable(line) + "\n" for line in lines)
