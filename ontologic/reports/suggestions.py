"""The result of `suggest`: as text, TSV, JSON or a ROBOT template."""

import csv
import json
from typing import TextIO

from ontologic.reports.caveats import caveat_field, result_output
from ontologic.reports.screen import Screen
from ontologic.reports.tables import write_tsv
from ontologic.services.suggestions.suggest import SuggestedEdges
from ontologic.support.files import File
from ontologic.support.text import cell, counted

FORMATS = ("text", "tsv", "json", "template")
_COLUMNS = ("child", "child_label", "parent", "parent_label", "score", "reason")


def write_suggestions(found: SuggestedEdges, output: File | None, format: str) -> None:
    write = {"text": _text, "tsv": _tsv, "json": _json, "template": _template}[format]
    with result_output(output, "tsv" if format == "template" else format, found.caveat) as stream:
        write(found, stream)


def _text(found: SuggestedEdges, stream: TextIO) -> None:
    describe, screen = found.ontology.terms.describe, Screen.of(stream)
    for edge in found:
        score = f"{edge.score:.2f}  "
        # The score stands in the margin of the first line.
        first, *lines = screen.lines(describe(edge.child), len(score))
        lines += screen.lines(f"is-a {describe(edge.parent)}", len(score))
        for each in edge.evidence:
            lines += screen.lines(f"{each.kind}: {each.reason}", len(score))
        stream.write("\n".join([score + first[len(score) :], *lines]) + "\n\n")
    total = counted(found.total, "suggestion")
    if len(found) < found.total:
        summary = f"The best {len(found):,} of {total}; --limit 0 shows them all."
    else:
        summary = f"{total}." if found.total else "No suggestions."
    stream.write(screen.paragraph(summary))


def _rows(found: SuggestedEdges) -> list[tuple[str, str, str, str, float, str]]:
    label = found.ontology.terms.labels.get
    return [
        (e.child, label(e.child, ""), e.parent, label(e.parent, ""), e.score, e.reason)
        for e in found
    ]


def _tsv(found: SuggestedEdges, stream: TextIO) -> None:
    write_tsv(stream, _COLUMNS, _rows(found))


def _json(found: SuggestedEdges, stream: TextIO) -> None:
    edges = [
        dict(zip(_COLUMNS, row, strict=True), evidence=[each._asdict() for each in edge.evidence])
        for edge, row in zip(found, _rows(found), strict=True)
    ]
    document = {"total": found.total, "suggestions": edges, **caveat_field(found.caveat)}
    stream.write(json.dumps(document, indent=2, ensure_ascii=False) + "\n")


def _template(found: SuggestedEdges, stream: TextIO) -> None:
    """Columns with no template string are for the reviewer, so a merge adds only the edges.

    ROBOT knows only its own prefixes, so terms are IRIs, and it reads quotes as CSV does.
    """
    iri = found.ontology.prefixes.expand
    rows = [(iri(child), label, iri(parent), *rest) for child, label, parent, *rest in _rows(found)]
    writer = csv.writer(stream, delimiter="\t", lineterminator="\n")
    writer.writerows(map(cell, row) for row in (_COLUMNS, ("ID", "", "SC %", "", "", ""), *rows))
