"""Keeps what a run derived in the cache folder, so that the same run again only reads it.

An entry also holds the few facts that word and locate its findings. Reading it thus needs neither
the linked rules nor the ontology's own tables.
"""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.joins import first_matches
from ontologic.datalog.serialise import Portable, portable
from ontologic.datalog.symbols import Name
from ontologic.datalog.table import Table
from ontologic.facts.lookups import DECLARATIONS
from ontologic.knowledge.base import Coverage, KnowledgeBase
from ontologic.services.checks.findings import Findings, locator_keys
from ontologic.services.checks.result_cache import Share
from ontologic.support.cache import digest, read_entry, write_entry

_KIND, _LAYOUT = "findings", "3"
_FACT = "fact:"  # starts the name of a table of the excerpt


def store(
    share: Share,
    facts: Facts,
    tables: Mapping[str, Table],
    groups: Sequence[Findings],
    coverage: Coverage,
) -> None:
    if not share.key:
        return
    excerpt = {_FACT + name: table for name, table in _excerpt(facts, groups).items()}
    carried = portable({**tables, **excerpt}, facts.symbols)
    places = {name: each.places for name, each in excerpt.items() if each.places is not None}
    values = [[each.text] if isinstance(each, Name) else each for each in carried.values]
    shapes = {name: codes.shape for name, codes in carried.codes.items()}
    head = json.dumps([values, shapes, list(places), coverage]).encode()
    arrays = [codes.astype("<i4").tobytes() for codes in carried.codes.values()]
    arrays += [each.astype("<i8").tobytes() for each in places.values()]
    write_entry(_KIND, digest(_LAYOUT, share.key), b"".join([head, b"\n", *arrays]))


def recall(share: Share, knowledge: KnowledgeBase) -> tuple[dict[str, Table], Facts] | None:
    """The derived tables and the excerpt of the facts. Repeats the first run's warning."""
    stored = read_entry(_KIND, digest(_LAYOUT, share.key)) if share.key else None
    if not stored:
        return None
    head, _, body = stored.partition(b"\n")
    values, shapes, placed, coverage = json.loads(head)
    codes, rest = {}, np.frombuffer(body, "<i4")
    for name, (rows, arity) in shapes.items():
        codes[name], rest = rest[: rows * arity].reshape(rows, arity), rest[rows * arity :]
    values = [Name(*each) if type(each) is list else each for each in values]
    tables = Portable(values, codes).tables(knowledge.facts.symbols)
    for name in placed:
        places, rest = np.split(rest, [2 * len(tables[name])])
        tables[name] = replace(tables[name], places=places.copy().view("<i8"))
    excerpt = {n.removeprefix(_FACT): table for n, table in tables.items() if n.startswith(_FACT)}
    knowledge.note(Coverage(*coverage))
    return tables, GivenFacts(excerpt, symbols=knowledge.facts.symbols)


def _excerpt(facts: Facts, groups: Sequence[Findings]) -> dict[str, Table]:
    """The rows that showing the findings can look up, in the order that they have in the facts."""
    groups = [group for group in groups if len(group)]
    if not groups:
        return {}
    shown = [group.unordered for group in groups]
    shown += [table.codes for group in groups for table in group.detail_tables.values()]
    values = np.concatenate([codes.ravel() for codes in shown])
    kept = {
        name: np.isin(facts.table(name).codes[:, 0], values)
        for name in DECLARATIONS
        if len(facts.table(name))
    }
    for group in groups:
        for locator in group.check.locators:
            if len(table := facts.table(locator.predicate)):
                keys, columns = locator_keys(locator, Table(group.unordered, facts.symbols))
                rows = kept.setdefault(locator.predicate, np.zeros(len(table), np.bool_))
                rows[first_matches(keys, table.codes[:, columns])[1]] = True
    tables = {name: facts.table(name) for name in kept}
    return {
        name: Table(
            t.codes[kept[name]], t.symbols, None if t.places is None else t.places[kept[name]]
        )
        for name, t in tables.items()
    }
