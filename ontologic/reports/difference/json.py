"""A diff as JSON. It holds every list in full, each entry on a line of its own."""

import json
from collections.abc import Iterable, Iterator
from typing import Any, TextIO

from ontologic.reports.caveats import caveat_field
from ontologic.services.checks.findings import Finding
from ontologic.services.diff.compare import Diff
from ontologic.services.diff.consequences import Cause
from ontologic.services.diff.statements import Change


def write(diff: Diff, stream: TextIO) -> None:
    """Write one object, which starts with the `summary`."""
    start = json.dumps({"summary": diff.summary, **caveat_field(diff.caveat)}, indent=2)
    stream.write(start.removesuffix("\n}"))
    for key, entries in _lists(diff).items():
        stream.write(f',\n  "{key}": [')
        stream.writelines(
            f"{',' if number else ''}\n    {json.dumps(entry)}"
            for number, entry in enumerate(entries)
        )
        stream.write("]")
    stream.write("\n}\n")


def _lists(diff: Diff) -> dict[str, Iterable[object]]:
    gained, lost = diff.gained, diff.lost
    lists: dict[str, Iterable[object]] = {
        "causes": map(_cause, diff.causes),
        **{f"terms_{kind}": _terms(diff, names) for kind, names in diff.terms.items()},
        "axioms_added": (_change(each) for each in diff.changes if each.added),
        "axioms_removed": (_change(each) for each in diff.changes if not each.added),
        "subsumptions_gained": gained.subsumptions.sorted(),
        "subsumptions_lost": lost.subsumptions.sorted(),
        "equivalences_gained": gained.equivalences.sorted(),
        "equivalences_lost": lost.equivalences.sorted(),
        "became_unsatisfiable": (name for (name,) in gained.unsatisfiable.sorted()),
        "no_longer_unsatisfiable": (name for (name,) in lost.unsatisfiable.sorted()),
        "unattributed": (*gained.unattributed.sorted(), *lost.unattributed.sorted()),
    }
    if diff.findings:
        lists["findings_came"], lists["findings_went"] = map(_findings, diff.findings)
    return lists


def _terms(diff: Diff, names: Iterable[str]) -> Iterator[dict[str, Any]]:
    old, new = diff.old.terms.labels, diff.ontology.terms.labels
    return ({"term": name, "label": new.get(name), "old_label": old.get(name)} for name in names)


def _change(change: Change) -> dict[str, Any]:
    where = change.location._asdict()
    return {"term": change.term, "axiom": change.functional, "text": change.text, **where}


def _cause(cause: Cause) -> dict[str, Any]:
    return {
        "change": "added" if cause.change.added else "removed",
        **_change(cause.change),
        "moves": len(cause.classes),
        "gained": vars(cause.gained),
        "lost": vars(cause.lost),
        "classes": cause.classes,
    }


def _findings(findings: Iterable[Finding]) -> Iterator[dict[str, Any]]:
    keys = "rule", "severity", "subject", "label", "message", "file", "line"
    return ({key: getattr(each, key) for key in keys} for each in findings)
