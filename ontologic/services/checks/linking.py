"""Links the rules that some checks need."""

from collections.abc import Sequence
from dataclasses import replace

from ontologic.datalog.language.diagnostics import rule_error
from ontologic.datalog.language.library import library_predicates
from ontologic.datalog.language.program import Program
from ontologic.facts.schema import inputs
from ontologic.knowledge.base import KnowledgeBase
from ontologic.services.checks.definition import Check, Detail
from ontologic.support.errors import did_you_mean


def link_checks(
    knowledge: KnowledgeBase, checks: Sequence[Check], others: Sequence[str] = ()
) -> tuple[Program, list[Check]]:
    """The program, and the checks under the names that their predicates have in it."""
    built_in = library_predicates().keys() | inputs().keys()
    wanted = [name for check in checks for name in outputs_of(check).values() if name in built_in]
    program = knowledge.link([*others, *wanted])
    return program, [_linked(check, program, knowledge) for check in checks]


def outputs_of(check: Check) -> dict[str, str]:
    """The predicate of the findings under "ID", and that of each detail under "ID NAME".

    That of its warnings is under "ID!", and that of its rank under "ID#".
    """
    details = {f"{check.id} {each.name}": each.predicate for each in check.details}
    if check.warning:
        details[f"{check.id}!"] = check.warning.predicate
    if check.rank:
        details[f"{check.id}#"] = check.rank.predicate
    return {} if check.rows else {check.id: check.predicate, **details}


def _linked(check: Check, program: Program, knowledge: KnowledgeBase) -> Check:
    names = {} if check.built_in else program.own_names

    def linked(detail: Detail) -> Detail:
        name = names.get(detail.predicate, detail.predicate)
        if name not in program.arities:
            hint = did_you_mean(name, {*program.arities, *library_predicates()})
            raise rule_error(detail.span, f"unknown predicate {name}{hint}")
        if program.arities[name] != detail.arity:
            message = f"{detail.predicate} takes {program.arities[name]} arguments"
            raise rule_error(detail.span, f"{message}, not {detail.arity}")
        return detail._replace(predicate=knowledge.hierarchy.predicate_for(name))

    predicate = names.get(check.predicate, check.predicate)
    details, warning = tuple(map(linked, check.details)), check.warning and linked(check.warning)
    rank = check.rank and linked(check.rank)
    return replace(check, predicate=predicate, details=details, warning=warning, rank=rank)
