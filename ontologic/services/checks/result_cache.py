"""The cache of derived findings, so that the same run again only reads them.

Built-in checks and users' own are cached as two batches, so editing a rule reruns only one. An
entry also holds an excerpt of the facts: the few that word and locate its findings. Reading it thus
needs neither the linked rules nor the ontology's own tables.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ontologic.datalog.engine import DEFAULT_ENGINE, ENGINES
from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.joins import first_matches
from ontologic.datalog.language.functions import functions
from ontologic.datalog.language.library import library_texts
from ontologic.datalog.language.parameters import declared_parameters
from ontologic.datalog.language.rule_file import rule_file
from ontologic.datalog.options import RunOptions
from ontologic.datalog.serialise import MALFORMED, from_bytes, to_bytes
from ontologic.datalog.symbols import Value
from ontologic.datalog.table import Table
from ontologic.facts.lookups import DECLARATIONS
from ontologic.knowledge.base import Coverage, KnowledgeBase
from ontologic.knowledge.rules import EXTENSIBLE
from ontologic.services.checks.definition import Check
from ontologic.services.checks.findings import Findings
from ontologic.support.cache import digest, read_entry, source_digest, write_entry

_KIND = "findings"
_FACT = "fact:"  # starts the name of a table of the excerpt


class Batch(NamedTuple):
    """Checks that are cached together, under a `key` of all that they depend on, or not at all."""

    checks: Sequence[Check]
    sizes: Sequence[str]  # predicates of the summary
    key: str | None


def batches(knowledge: KnowledgeBase, checks: Sequence[Check], sizes: Sequence[str]) -> list[Batch]:
    """The built-in checks and users' own, or all as one where users' rules bear on the former."""
    texts, parameters = knowledge.texts, knowledge.parameters
    if not _may_cache(knowledge):
        return [Batch(checks, sizes, None)]
    if not texts or _alter_built_ins(texts):
        return [_batch(knowledge, checks, sizes, texts, parameters)]
    known = declared_parameters({}) if parameters else set()
    built_in = {name: value for name, value in parameters.items() if name in known}
    return [
        _batch(knowledge, [check for check in checks if check.built_in], sizes, {}, built_in),
        # Even with no check this batch stays, so that wrong rules are still refused.
        _batch(knowledge, [c for c in checks if not c.built_in], (), texts, parameters),
    ]


def store(
    batch: Batch,
    facts: Facts,
    tables: Mapping[str, Table],
    groups: Sequence[Findings],
    coverage: Coverage,
) -> None:
    if batch.key:
        excerpt = {_FACT + name: table for name, table in _excerpt(facts, groups).items()}
        write_entry(_KIND, batch.key, to_bytes({**tables, **excerpt}, facts.symbols, coverage))


def recall(batch: Batch, knowledge: KnowledgeBase) -> tuple[dict[str, Table], Facts] | None:
    """The derived tables and the excerpt of the facts. Repeats the first run's warning."""
    symbols = knowledge.facts.symbols
    if content := batch.key and read_entry(_KIND, batch.key):
        with suppress(*MALFORMED):
            tables, coverage = from_bytes(content, symbols)
            excerpt = {n.removeprefix(_FACT): t for n, t in tables.items() if n.startswith(_FACT)}
            knowledge.note(Coverage(*coverage))
            return tables, GivenFacts(excerpt, symbols=symbols)
    return None


def _may_cache(knowledge: KnowledgeBase) -> bool:
    """Whoever picks an engine or a limit wants a real run, and a user's function may change."""
    is_plain = knowledge.options == RunOptions(jobs=knowledge.options.jobs)
    homes = (getattr(each, "__module__", None) or "" for each in functions().values())
    return (
        bool(knowledge.ontology.cache_key)
        and bool(not knowledge.earlier or knowledge.earlier.cache_key)
        and is_plain
        and not knowledge.hierarchy.relation
        and all(home.startswith("ontologic.") for home in homes)
    )


def _alter_built_ins(texts: Mapping[str, str]) -> bool:
    files = [rule_file(file, text) for file, text in texts.items()]
    heads = [rule.head for file in files for rule in file.rules]
    heads += [atom for file in files for each in file.solver_rules for atom in each.defines]
    constants = {name for file in files for name, _ in file.constants}
    adds_facts = any(head.predicate in EXTENSIBLE for head in heads)
    return adds_facts or bool(constants and constants & declared_parameters({}))


def _batch(
    knowledge: KnowledgeBase,
    checks: Sequence[Check],
    sizes: Sequence[str],
    texts: Mapping[str, str],
    parameters: Mapping[str, Value],
) -> Batch:
    key = digest(
        str(knowledge.ontology.cache_key),  # which covers the core's code
        str(knowledge.earlier and knowledge.earlier.cache_key),
        _engines_digest(),
        repr((sorted((c.id, not c.warning) for c in checks), list(sizes), knowledge.hierarchy)),
        repr((sorted(parameters.items()), dict(texts), library_texts())),
    )
    return Batch(checks, sizes, key)


def _engines_digest() -> str:
    """Changes with the engines' code, which in a checkout lies outside the core's folder."""
    package = find_spec(ENGINES.module(DEFAULT_ENGINE).rpartition(".")[0])
    return source_digest(Path(package.origin).parent) if package and package.origin else ""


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
        unsorted = replace(group, in_order=True)
        for locator in group.check.locators:
            if len(table := facts.table(locator.predicate)):
                keys, columns = unsorted.locator_keys(locator)
                rows = kept.setdefault(locator.predicate, np.zeros(len(table), np.bool_))
                rows[first_matches(keys, table.codes[:, columns])[1]] = True
    tables = {name: facts.table(name) for name in kept}
    return {
        name: Table(
            t.codes[kept[name]], t.symbols, None if t.places is None else t.places[kept[name]]
        )
        for name, t in tables.items()
    }
