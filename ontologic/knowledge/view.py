"""The hierarchy that a study is of: the stated is-a, the inferred one, or a transitive role."""

from ontologic.datalog.engine import evaluate
from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.hierarchy import relation_facts, resolve_role
from ontologic.knowledge.rules import link
from ontologic.ontology.model import Ontology
from ontologic.support.errors import UsageError


def hierarchy_facts(
    ontology: Ontology, options: RunOptions, inferred: bool = False, relation: str | None = None
) -> Facts:
    """The ontology's facts with that hierarchy as `is_a`, for several runs to share."""
    if inferred and relation:
        raise UsageError("--inferred classifies is-a, so it cannot go with --relation")
    if relation:
        role = resolve_role(ontology, relation)
        return relation_facts(ontology, role, options.monitor, ontology.facts)
    if inferred:
        from ontologic.facts.el.coverage import incompleteness_warning

        if warning := incompleteness_warning(ontology.facts):
            options.monitor.warn(warning)
        found = evaluate(link(["inferred_is_a"]), ontology.facts, ["inferred_is_a"], options)
        return GivenFacts({"is_a": found["inferred_is_a"]}, ontology.facts)
    return ontology.facts
