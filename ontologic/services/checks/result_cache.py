"""Divides a run into shares that are cached apart, so that editing a rule reruns only one."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ontologic import __version__
from ontologic.datalog.language import library
from ontologic.datalog.language.functions import functions
from ontologic.datalog.language.parameters import declared_parameters
from ontologic.datalog.language.rule_file import rule_file
from ontologic.datalog.options import RunOptions
from ontologic.datalog.symbols import Value
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.rules import EXTENSIBLE
from ontologic.services.checks.definition import Check
from ontologic.support.cache import digest, source_digest


class Share(NamedTuple):
    """`key` covers all that the share's tables depend on. With none, they are not cached."""

    checks: Sequence[Check]
    sizes: Sequence[str]  # predicates of the summary
    key: str | None


def shares(knowledge: KnowledgeBase, checks: Sequence[Check], sizes: Sequence[str]) -> list[Share]:
    """The built-in checks and users' own, or all as one where users' rules bear on the former."""
    texts, parameters = knowledge.texts, knowledge.parameters
    if not _may_cache(knowledge):
        return [Share(checks, sizes, None)]
    if not texts or _alter_built_ins(texts):
        return [_share(knowledge, checks, sizes, texts, parameters)]
    known = declared_parameters({}) if parameters else set()
    built_in = {name: value for name, value in parameters.items() if name in known}
    return [
        _share(knowledge, [check for check in checks if check.built_in], sizes, {}, built_in),
        # Even with no check this share stays, so that wrong rules are still refused.
        _share(knowledge, [c for c in checks if not c.built_in], (), texts, parameters),
    ]


def _may_cache(knowledge: KnowledgeBase) -> bool:
    """Whoever says how to run the rules wants them run; and a user's function may change."""
    running = knowledge.options
    steered = running != RunOptions(jobs=running.jobs) or knowledge.hierarchy.relation
    homes = (getattr(each, "__module__", None) or "" for each in functions().values())
    built_in = all(home.startswith("ontologic.") for home in homes)
    return bool(knowledge.ontology.cache_key) and built_in and not steered


def _alter_built_ins(texts: Mapping[str, str]) -> bool:
    files = [rule_file(file, text) for file, text in texts.items()]
    heads = [rule.head for file in files for rule in file.rules]
    heads += [atom for file in files for each in file.solver_rules for atom in each.defines]
    constants = {name for file in files for name, _ in file.constants}
    adds_facts = any(head.predicate in EXTENSIBLE for head in heads)
    return adds_facts or bool(constants and constants & declared_parameters({}))


def _share(
    knowledge: KnowledgeBase,
    checks: Sequence[Check],
    sizes: Sequence[str],
    texts: Mapping[str, str],
    parameters: Mapping[str, Value],
) -> Share:
    key = digest(
        __version__,
        str(knowledge.ontology.cache_key),
        source_digest(Path(library.__file__).parent),  # the meaning of the @functions
        repr((sorted(check.id for check in checks), list(sizes), knowledge.hierarchy.inferred)),
        repr((sorted(parameters.items()), dict(texts), library.library_texts())),
    )
    return Share(checks, sizes, key)
