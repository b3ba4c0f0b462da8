import json
import random
from collections import Counter
from itertools import pairwise
from xml.etree import ElementTree

import pytest

from ontologic.services.evolution import versions as versions_module
from tests.adapters.readers.rf2.support import NEW, OLD, ROOT, B, base
from tests.hierarchies import Order, random_edges, write_obo

EXAMPLE = [f"examples/versions/v{number}.obo" for number in (1, 2, 3)]


def study(cli, *arguments):
    outcome = cli("evolution", *arguments, "--format", "json")
    assert outcome.status == 0, outcome.err
    return json.loads(outcome.out)


def shortest_other_path(edges, edge):
    reached = {edge[0]}
    for length in range(1, len(edges)):
        reached = {parent for child, parent in edges - {edge} if child in reached}
        if edge[1] in reached:
            return length
    return None


def as_set(rows):
    return set(map(tuple, rows))


@pytest.mark.parametrize("seed", range(6))
def test_figures_are_those_of_the_definitions(cli, tmp_path, seed):
    chance, pool = random.Random(seed), random_edges(seed, size=18)
    versions = [{edge for edge in pool if chance.random() < 0.85} for _ in range(4)]
    files = [write_obo(tmp_path / f"{n}.obo", sorted(each)) for n, each in enumerate(versions)]
    found = study(cli, *files, "--only", "redundant-is-a", "--details")

    redundant, segments = [], {}
    for edges, row in zip(versions, found["versions"], strict=True):
        order = Order(edges)
        redundant.append({(c, p) for c, p in edges if p not in order.parents(c)})
        lengths = Counter(str(shortest_other_path(edges, edge)) for edge in redundant[-1])
        closure = sum(len(above) - 1 for above in order.above.values())
        assert (row["classes"], row["is_a"]) == (len(order.above), len(edges))
        assert (row["closure"], row["path_lengths"]) == (closure, lengths)
        for child, parent in redundant[-1]:
            segments.setdefault((child, parent), set()).update(
                (c, p) for c, p in edges if c in order.above[child] and parent in order.above[p]
            )
    for number, step in enumerate(found["steps"]):
        for sets, change in ((versions, step), (redundant, step["redundant"])):
            old, new = sets[number : number + 2]
            assert (as_set(change["added_list"]), change["removed"]) == (new - old, len(old - new))
            rate = len(old ^ new) / max(1, len(old) + len(new))
            assert change["change_rate"] == pytest.approx(rate, abs=1e-6)
        assert as_set(step["findings"]["redundant-is-a"]["went_list"]) == old - new

    moves = {
        e: "".join("+" * (e in b - a) + "-" * (e in a - b) for a, b in pairwise(versions))
        for e in pool
    }
    reversals, undone = found["reversals"], {edge for edge in pool if len(moves[edge]) > 1}
    assert as_set(reversals["added_then_removed_list"]) == {e for e in pool if "+-" in moves[e]}
    assert as_set(reversals["removed_then_restored_list"]) == {e for e in pool if "-+" in moves[e]}
    assert [
        (reversals[n]["reversed"], reversals[n]["of"]) for n in ("all", "redundant", "segments")
    ] == [
        (len(undone), len(set().union(*versions))),
        (len(undone & segments.keys()), len(segments)),
        (sum(bool(undone & segment) for segment in segments.values()), len(segments)),
    ]


def test_tables_and_chart(cli, tmp_path):
    out = cli("evolution", *EXAMPLE, "--details", "--chart", tmp_path / "rates.svg").out
    assert "Revision reversals: 1 added then removed, 1 removed then restored" in out
    assert "v3.obo: redundant-is-a went\n  EX:0004 EX:0001\n" in out
    chart = ElementTree.parse(tmp_path / "rates.svg").getroot()
    redundant, _, rates = (list(panel.itertext()) for panel in chart.iterfind("{*}g"))
    points = [text.split(": ")[1] for text in redundant if text.startswith("redundant edges: ")]
    assert points == ["0", "1", "1"]
    assert "all edges: 27.3%" in rates
    header, *rows = (
        r.split("\t") for r in cli("evolution", *EXAMPLE, "--format", "tsv").out.splitlines()
    )
    assert [dict(zip(header, row, strict=True))["added"] for row in rows] == ["", "2", "1"]


def test_worker_processes_give_the_same(cli, monkeypatch):
    alone = study(cli, *EXAMPLE, "--jobs", "1", "--details")
    monkeypatch.setattr(versions_module, "_are_small", lambda files: False)
    shared = study(cli, *EXAMPLE, "--jobs", "2", "--details")
    assert (shared["steps"], shared["reversals"]) == (alone["steps"], alone["reversals"])


def test_own_checks_and_relations(cli, tmp_path):
    chain = [("EX:1", "part_of", "EX:2"), ("EX:2", "part_of", "EX:3")]
    typedef = "\n[Typedef]\nid: part_of\nis_transitive: true\n"
    old = write_obo(tmp_path / "old.obo", [], None, chain, typedef)
    new = write_obo(tmp_path / "new.obo", [], None, [*chain, ("EX:1", "part_of", "EX:3")], typedef)
    rules = tmp_path / "own.lp"
    rules.write_text("%! check: two\n%! message: {C}\ncycle(C) :- is_a(C, P), is_a(C, Q), P < Q.\n")
    (step,) = study(cli, old, new, "--relation", "part_of", "--rules", rules)["steps"]
    assert (step["added"], step["redundant"]["added"]) == (1, 1)
    assert step["findings"]["two"] == {"appeared": 1, "went": 0}
    assert step["findings"]["cycle"] == {"appeared": 0, "went": 0}


def test_one_version_has_figures_but_no_chart(cli):
    found = study(cli, EXAMPLE[1])
    assert (found["versions"][0]["redundant"], found["steps"]) == (1, [])
    assert cli("evolution", EXAMPLE[1], "--format", "svg").status == 2


def test_versions_from_one_full_release(cli, tmp_path):
    release = base()
    release.link(B, ROOT, time=NEW)
    found = study(cli, release.write(tmp_path, "Full"), "--date", f"{OLD},{NEW}", "--only", "cycle")
    assert [(v["name"], v["redundant"]) for v in found["versions"]] == [
        (str(OLD), 0),
        (str(NEW), 1),
    ]


def test_each_umls_source_has_its_own_figures(cli):
    (version,) = study(cli, "examples/umls", "--umls-relation", "par", "--only", "cycle")[
        "versions"
    ]
    assert [source["name"] for source in version["sources"]] == ["DEMO", "INDEX"]
    assert [source["is_a"] for source in version["sources"]] == [3, 1]
    assert (version["is_a"], version["closure"], version["redundant"]) == (4, 4, 1)


@pytest.mark.corpus
def test_gene_ontology(cli, data):
    names = "go-2013-07-13", "go-2014-10-27", "go-basic-2021"
    found = study(cli, *(data / f"real/{name}.obo.gz" for name in names), "--only", "cycle")
    assert [(each["is_a"], each["closure"], each["redundant"]) for each in found["versions"]] == [
        (62_183, 479_059, 4),
        (69_226, 540_366, 1_027),
        (70_759, 496_502, 0),
    ]
    assert list(found["versions"][1]["path_lengths"].values()) == [776, 163, 62, 22, 3, 1]
    assert [(s["added"], s["removed"], round(s["change_rate"], 4)) for s in found["steps"]] == [
        (9_001, 1_958, 0.0834),
        (18_560, 17_027, 0.2542),
    ]
    reversals = found["reversals"]
    assert (reversals["added_then_removed"], reversals["removed_then_restored"]) == (3_966, 92)
