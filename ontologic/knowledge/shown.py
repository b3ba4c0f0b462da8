"""Links users' rules for the predicates that `--show` names."""

from collections.abc import Mapping, Sequence

from ontologic.datalog.language.program import Program
from ontologic.datalog.symbols import Value
from ontologic.knowledge.rules import ECL_RESULT, link
from ontologic.support.errors import UsageError


def link_shown(
    texts: Mapping[str, str], shown: Sequence[str], constants: Mapping[str, Value] | None = None
) -> tuple[Program, list[str]]:
    """The program and its outputs: the `shown` predicates, or else all that the texts define."""
    program = link(shown, texts, constants=constants)
    heads = [(rule.span, rule.head) for rule in program.rules]
    heads += [(each.span, head) for each in program.solver_rules for head in each.defines]
    defined = [head.predicate for span, head in heads if span.file in texts]
    outputs = [program.own_names.get(name, name) for name in shown] or defined
    if not outputs:
        raise UsageError("the rules define nothing")
    if ECL_RESULT in program.needed_for(outputs).inputs:
        raise UsageError("these rules use ECL, whose rules depend on the ontology; use `query`")
    return program, list(dict.fromkeys(outputs))
