"""The evolution study as text, JSON, TSV and a chart."""

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, TextIO

from ontologic.datalog.symbols import Value, order_key
from ontologic.reports.caveats import caveat_field, result_output
from ontologic.reports.drawing.charts import Panel, line_panels
from ontologic.reports.screen import Screen
from ontologic.reports.tables import text_table, write_tsv
from ontologic.services.evolution.figures import Figures
from ontologic.services.evolution.study import Change, Evolution, Step
from ontologic.support.errors import UsageError
from ontologic.support.files import File
from ontologic.support.text import printable

FORMATS = ("text", "json", "tsv", "svg")
_SCOPES = {"all": "All edges", "redundant": "Redundant edges", "segments": "Their segments"}
_FIGURES: tuple[str, ...] = ("Classes", "Edges", "Pairs in\nclosure", "Redundant\nedges")
_FIGURES += ("Redundant,\n% of closure", "Time\nin ms")
_CHANGES: tuple[str, ...] = ("Edges\nadded", "Edges\nremoved", "Change\nrate")
_CHANGES += ("Redundant\nadded", "Redundant\nremoved", "Redundant\nchange rate")


def write_evolution(
    evolution: Evolution, output: File | None, format: str, details: bool = False
) -> None:
    """Writes the study. `details` lists the edges and findings behind each count."""
    require_fitting(format, len(evolution.versions), details)
    with result_output(output, format, evolution.caveat) as stream:
        if format == "svg":
            _write_chart(stream, evolution)
        elif format == "tsv":
            _write_tsv(stream, evolution)
        elif format == "json":
            _write_json(stream, evolution, details)
        else:
            _write_text(stream, evolution, details)


def require_fitting(format: str, versions: int, details: bool = False) -> None:
    """Raises UsageError if the format cannot show such a study."""
    if format == "svg" and versions < 2:
        raise UsageError("a chart needs two versions or more")
    if details and format not in ("text", "json"):
        raise UsageError("--details goes with text or json")


def _ordered(rows: Iterable[tuple[Value, ...]]) -> list[tuple[Value, ...]]:
    return sorted(rows, key=lambda row: list(map(order_key, row)))


def _write_json(stream: TextIO, evolution: Evolution, details: bool) -> None:
    def sized(name: str, rows: Any) -> dict[str, Any]:
        return {name: len(rows)} | ({f"{name}_list": _ordered(rows)} if details else {})

    def change(each: Change) -> dict[str, Any]:
        counts = sized("added", each.added) | sized("removed", each.removed)
        return counts | {"change_rate": round(each.rate, 6)}

    versions = [
        each.figures.as_json()
        | {"findings": {check: len(rows) for check, rows in each.findings.items()}}
        | ({"sources": [source.as_json() for source in each.sources]} if each.sources else {})
        for each in evolution.versions
    ]
    steps = [
        {"old": step.old, "new": step.new, **change(step.edges)}
        | {"redundant": change(step.redundant)}
        | {
            "findings": {
                check: sized("appeared", appeared) | sized("went", went)
                for check, (appeared, went) in step.findings.items()
            }
        }
        for step in evolution.steps
    ]
    edges = evolution.reversed_edges
    reversals = sized("added_then_removed", edges["added_then_removed"])
    reversals |= sized("removed_then_restored", edges["removed_then_restored"])
    for scope, share in evolution.reversals.items():
        reversals[scope] = share._asdict() | {"percent": round(share.percent, 4)}
    if details:
        reversals["redundant"]["reversed_list"] = _ordered(edges["reversed_redundant"])
        reversals["segments"]["reversed_list"] = _ordered(edges["reversed_segment"])
    content = {"versions": versions, "steps": steps, "reversals": reversals}
    stream.write(json.dumps(content | caveat_field(evolution.caveat), indent=2, default=str) + "\n")


def _write_tsv(stream: TextIO, evolution: Evolution) -> None:
    """A row for each version, with its change from the one before, and one for each source."""
    lengths = _lengths(version.figures for version in evolution.versions)
    columns = ["classes", "is_a", "closure", "redundant", "redundant_percent", "seconds"]
    changes = ["added", "removed", "change_rate"]
    changes += [f"redundant_{name}" for name in changes]

    def row(version: str, source: str, figures: Figures, step: Step | None) -> list[object]:
        changed: list[object] = []
        for each in (step.edges, step.redundant) if step else ():
            changed += [len(each.added), len(each.removed), round(each.rate, 6)]
        own = [*map(figures.as_json().get, columns), *(figures.path_lengths[n] for n in lengths)]
        return [version, source, *own, *(changed or [""] * len(changes))]

    rows = []
    for version, step in zip(evolution.versions, [None, *evolution.steps], strict=True):
        rows.append(row(version.figures.name, "", version.figures, step))
        rows += [row(version.figures.name, each.name, each, None) for each in version.sources]
    write_tsv(stream, ["version", "source", *columns, *(f"l{n}" for n in lengths), *changes], rows)


def _write_chart(stream: TextIO, evolution: Evolution) -> None:
    figures, steps = [version.figures for version in evolution.versions], evolution.steps
    rates = {
        "all edges": [None, *(100 * step.edges.rate for step in steps)],
        "redundant edges": [None, *(100 * step.redundant.rate for step in steps)],
    }
    panels = [
        Panel(
            "Redundant edges", {"redundant edges": [each.redundant for each in figures]}, colour=1
        ),
        Panel("All edges", {"edges": [each.is_a for each in figures]}),
        Panel("Change rate from the version before", rates, "%"),
    ]
    stream.write(line_panels([each.name for each in figures], panels))


def _write_text(stream: TextIO, evolution: Evolution, details: bool) -> None:
    figures = [version.figures for version in evolution.versions]
    width = Screen.of(stream).width
    sections = [_figures_table("Version", figures, width)]
    sections += [
        _figures_table(f"Source in {each.figures.name}", each.sources, width)
        for each in evolution.versions
        if each.sources
    ]
    if lengths := _lengths(figures):
        rows = [[f.name, *(f.path_lengths[n] for n in lengths), f.redundant] for f in figures]
        header = ["Version", *(f"{length} steps" for length in lengths), "Total"]
        title = "Redundant edges by the length of the shortest indirect path\n"
        sections.append(title + text_table(header, rows, width))
    if evolution.steps:
        sections += [_changes_table(evolution.steps, width), _findings_table(evolution.steps)]
    if len(evolution.steps) > 1:
        sections.append(_reversals_table(evolution))
    if details:
        sections += _lists(evolution)
    stream.write("\n".join(sections))


def _lengths(figures: Iterable[Figures]) -> range:
    return range(
        2, max((length for each in figures for length in each.path_lengths), default=0) + 1
    )


def _figures_table(first: str, figures: Sequence[Figures], width: int | None) -> str:
    return text_table(
        [first, *_FIGURES],
        (
            [f.name, f.classes, f.is_a, f.closure, f.redundant]
            + [f"{f.redundant_percent:.5f}", round(1000 * f.seconds)]
            for f in figures
        ),
        width,
    )


def _changes_table(steps: Sequence[Step], width: int | None) -> str:
    def cells(change: Change) -> list[str | int]:
        return [len(change.added), len(change.removed), f"{change.rate:.4f}"]

    return "Changes from the version before\n" + text_table(
        ["Version", *_CHANGES],
        ([step.new, *cells(step.edges), *cells(step.redundant)] for step in steps),
        width,
    )


def _findings_table(steps: Sequence[Step]) -> str:
    rows: list[list[str | int]] = [
        [f"{step.new}: {check}", len(appeared), len(went)]
        for step in steps
        for check, (appeared, went) in step.findings.items()
        if appeared or went
    ]
    if not rows:
        return "No finding appeared or went.\n"
    return text_table(["Findings", "Appeared", "Went"], rows)


def _reversals_table(evolution: Evolution) -> str:
    edges = evolution.reversed_edges
    return (
        f"Revision reversals: {len(edges['added_then_removed']):,} added then removed, "
        f"{len(edges['removed_then_restored']):,} removed then restored\n"
    ) + text_table(
        ["Among", "Reversed", "Out of", "Percent"],
        ([_SCOPES[n], *share, f"{share.percent:.2f}"] for n, share in evolution.reversals.items()),
    )


def _lists(evolution: Evolution) -> Iterator[str]:
    lists: list[tuple[str, Any]] = []
    for step in evolution.steps:
        lists += [(f"{step.new}: edges added", step.edges.added)]
        lists += [(f"{step.new}: edges removed", step.edges.removed)]
        for check, (appeared, went) in step.findings.items():
            lists += [
                (f"{step.new}: {check} appeared", appeared),
                (f"{step.new}: {check} went", went),
            ]
    lists += [(n.replace("_", " ").capitalize(), t) for n, t in evolution.reversed_edges.items()]
    for title, rows in lists:
        if len(rows):
            lines = [title, *("  " + " ".join(map(str, row)) for row in _ordered(rows))]
            yield "".join(printable(line) + "\n" for line in lines)
