"""The lattice study as text, JSON and TSV, and one pair's fragment as a drawing."""

import json
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Any, TextIO

from ontologic.ontology.terms import Terms
from ontologic.reports.caveats import caveat_field, result_output
from ontologic.reports.drawing.fragments import fragment_dot, fragment_svg
from ontologic.reports.screen import Screen
from ontologic.reports.tables import text_table, write_tsv
from ontologic.services.lattice.counts import Counts, LatticeCounts
from ontologic.services.lattice.fragments import PairStudy, SuggestedConcept
from ontologic.services.lattice.pairs import NonLatticePairs, Pair
from ontologic.services.lattice.study import LatticeResult
from ontologic.services.lattice.suggestions import Suggestions
from ontologic.support.files import File
from ontologic.support.text import cell

FORMATS: dict[type, tuple[str, ...]] = {
    LatticeCounts: ("text", "json", "tsv"),
    Suggestions: ("text", "json", "tsv"),
    NonLatticePairs: ("tsv",),
    PairStudy: ("text", "json", "dot", "svg"),
}
_BOUNDS = {"direct": "minimal upper bounds", "reverse": "maximal lower bounds"}
_COLUMNS = (
    "Classes",
    "Probe\npairs",
    "Non-\nlattice\nprobes",
    "Probes,\n% of\npairs",
    "Non-\nlattice, %\nof probes",
    "All non-\nlattice\npairs",
    "Seconds",
)
_NEIGHBOURS = {"direct": "parents", "reverse": "children"}
_PROBE = "A probe is a pair of incomparable classes that both have several {}."
_TOTAL = "Total also has the pairs across hierarchies."
_SHARED_TIME = "*: the time of all the hierarchies that were solved together with this one."
_HINT = "--suggest proposes fixes, and --pairs lists the pairs."


def write_lattice(result: LatticeResult, output: File | None, format: str, limit: int = 25) -> None:
    """Writes any result of the lattice study. Text shows `limit` rows of a list, or all for 0."""
    terms = result.ontology.terms
    with result_output(output, format, result.caveat) as stream:
        if isinstance(result, NonLatticePairs):
            _write_pairs_tsv(stream, result)
        elif isinstance(result, PairStudy):
            stream.write(_pair(result, terms, format, Screen.of(stream)))
        elif isinstance(result, Suggestions):
            _write_suggestions(stream, result, terms, format, limit)
        else:
            _write_counts(stream, result, terms, format, limit)


def _write_counts(
    stream: TextIO, table: LatticeCounts, terms: Terms, format: str, limit: int
) -> None:
    found, screen = table.suggestions, Screen.of(stream)
    if format == "json":
        more = {"suggestions": _suggestions_json(found)} if found else {}
        stream.write(_json(_counts_json(table, terms) | more, table.caveat))
    elif format == "text":
        stream.write(_counts_text(table, terms, limit, screen))
        stream.write(
            _suggestions_text(found, terms, limit, screen) if found else screen.paragraph(_HINT)
        )
    elif found:  # a TSV file holds one table
        _write_suggestions_tsv(stream, found, terms)
    else:
        _write_counts_tsv(stream, table, terms)


def _write_suggestions(
    stream: TextIO, found: Suggestions, terms: Terms, format: str, limit: int
) -> None:
    if format == "tsv":
        _write_suggestions_tsv(stream, found, terms)
    elif format == "json":
        stream.write(_json(_suggestions_json(found), found.caveat))
    else:
        stream.write(_suggestions_text(found, terms, limit, Screen.of(stream)).lstrip("\n"))


def _pair(study: PairStudy, terms: Terms, format: str, screen: Screen) -> str:
    if format == "text":
        return _pair_text(study, terms, study.hierarchy.edge, screen)
    if format == "json":
        return _json(_pair_json(study, terms), study.caveat)
    draw = fragment_svg if format == "svg" else fragment_dot
    return draw(study.fragment, terms.labels)


def _json(content: dict[str, Any], caveat: str) -> str:
    return json.dumps(content | caveat_field(caveat), indent=2) + "\n"


def _counts_json(table: LatticeCounts, terms: Terms) -> dict[str, Any]:
    hierarchies = [
        {"id": each.name, "label": terms.labels.get(each.name), "group": each.group}
        | each.counts.as_json()
        for each in table.hierarchies
    ]
    return {
        "approach": table.approach,
        "hierarchies": hierarchies,
        "sum": table.sum.as_json(),
        "total": table.total.as_json(),
    }


def _write_counts_tsv(stream: TextIO, table: LatticeCounts, terms: Terms) -> None:
    rows = [(h.name, terms.labels.get(h.name, ""), h.counts) for h in table.hierarchies]
    rows += [("sum", "", table.sum), ("total", "", table.total)]
    write_tsv(
        stream,
        ["hierarchy", "label", *table.total.as_json()],
        ([name, label, *counts.as_json().values()] for name, label, counts in rows),
    )


def _counts_text(table: LatticeCounts, terms: Terms, limit: int, screen: Screen) -> str:
    groups = [each.group for each in table.hierarchies]
    shown = table.hierarchies[: limit or None]
    rows = [
        _row(terms.describe(each.name), each.counts, "*" if groups.count(each.group) > 1 else "")
        for each in shown
    ]
    notes = ["", _PROBE.format(_NEIGHBOURS[table.approach]), _TOTAL]
    if any(str(row[-1]).startswith("*") for row in rows):
        notes.append(_SHARED_TIME)
    if hidden := len(groups) - len(shown):
        rows.append([f"… and {hidden:,} more (--limit 0)", *[""] * len(_COLUMNS)])
    rows += [_row("Sum", table.sum), _row("Total", table.total)]
    title = f"{table.approach.title()} approach: pairs with several {_BOUNDS[table.approach]}"
    body = text_table(["Hierarchy", *_COLUMNS], rows, screen.width)
    return f"{screen.paragraph(title)}\n{body}" + "".join(map(screen.paragraph, notes))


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


def _write_pairs_tsv(stream: TextIO, pairs: Iterable[Pair]) -> None:
    safe = cache(cell)
    stream.write("first\tsecond\tprobe\tbounds\n")
    shared, listed = None, ""
    for first, second, probe, bounds in pairs:
        if bounds is not shared:
            shared, listed = bounds, " ".join(map(safe, bounds))
        stream.write(f"{safe(first)}\t{safe(second)}\t{'yes' if probe else 'no'}\t{listed}\n")


def _pair_json(study: PairStudy, terms: Terms) -> dict[str, Any]:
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


def _pair_text(study: PairStudy, terms: Terms, link: str, screen: Screen) -> str:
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
    return "".join(map(screen.paragraph, lines))


def _suggestions_json(found: Suggestions) -> dict[str, Any]:
    return {
        "missing_is_a": [each._asdict() for each in found.missing_is_a],
        "missing_concepts": [
            {"size": size, "pair": pair, **concept._asdict()}
            for size, pair, concept in found.missing_concepts
        ],
    }


def _write_suggestions_tsv(stream: TextIO, found: Suggestions, terms: Terms) -> None:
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


def _suggestions_text(found: Suggestions, terms: Terms, limit: int, screen: Screen) -> str:
    lines = ["", _heading("Missing is-a", len(found.missing_is_a), limit)]
    for size, pair, child, parent in found.missing_is_a[: limit or None]:
        lines.append(f"  {terms.describe(child)} is-a {terms.describe(parent)}")
        lines.append(f"    fragment of {size}: --pair {' '.join(pair)}")
    lines += ["", _heading("Missing concepts", len(found.missing_concepts), limit)]
    for size, pair, concept in found.missing_concepts[: limit or None]:
        lines.append(f"  {_name(concept)}")
        lines += ["  " + line for line in _neighbours(concept, terms)]
        lines.append(f"    fragment of {size}: --pair {' '.join(pair)}")
    return "".join(map(screen.paragraph, lines))


def _heading(title: str, count: int, limit: int) -> str:
    rest = f" (the first {limit:,}; --limit 0 shows all)" if 0 < limit < count else ""
    return f"{title}: {count:,}{rest}"


def _name(concept: SuggestedConcept) -> str:
    return f'"{concept.label}"' if concept.label else "(unnamed)"


def _neighbours(concept: SuggestedConcept, terms: Terms) -> Iterator[str]:
    yield from (f"  under {terms.describe(parent)}" for parent in concept.parents)
    yield from (f"  over  {terms.describe(child)}" for child in concept.children)
