"""Small ontologies and rule files in a working folder of their own."""

import json
from pathlib import Path

STRUCTURAL = "cycle,redundant-is-a,non-lattice"
# C → A and D → A are redundant.
EDGES = "B<A C<B C<A D<C D<A"


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text, "utf-8")
    return name


def obo(name, edges, labels=None, header="", prefix="X"):
    """Terms are single letters: `B<A` is an edge. Only a child or a labelled term has a stanza."""
    parents = {term: [] for term in labels or {}}
    for edge in edges.split():
        child, parent = edge.split("<")
        parents.setdefault(child, []).append(parent)
    lines = ["format-version: 1.4", *header.splitlines()]
    for term, own in parents.items():
        label = (labels or {}).get(term, f"term {term}")
        lines += ["", "[Term]", f"id: {prefix}:{term}", f"name: {label}"]
        lines += [f"is_a: {each if ':' in each else f'{prefix}:{each}'}" for each in own]
    return write(name, "\n".join(lines) + "\n")


def line_of(name, text, after=""):
    content = Path(name).read_text("utf-8")
    return content.count("\n", 0, content.index(text, content.index(after))) + 1


def report_of(cli, *arguments):
    outcome = cli("check", *arguments, "--format", "json")
    assert outcome.status in (0, 1), outcome.err
    return json.loads(outcome.out)


def subjects_of(cli, *arguments):
    return [finding["subject"] for finding in report_of(cli, *arguments)["findings"]]
