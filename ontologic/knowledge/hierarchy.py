"""`--relation ROLE`: the hierarchy audits on a transitive role, in the place of is-a."""

from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import Atom, Constant, Rule, Variable
from ontologic.datalog.options import Monitor
from ontologic.datalog.table import Table
from ontologic.ontology.model import Ontology
from ontologic.support.errors import UsageError, did_you_mean

_EDGE = "chosen_relation__"


def resolve_role(ontology: Ontology, given: str) -> str:
    """The name of a role given as a CURIE, IRI, OBO id or label."""
    roles = set(map(str, ontology.facts.table("named_role").column(0)))
    roles.update(map(str, ontology.facts.table("relation").column(1)))
    labels = ontology.terms.labels
    spellings = {labels[role].replace(" ", "_"): role for role in sorted(roles) if role in labels}
    spellings |= {alias: role for alias, role in ontology.aliases.items() if role in roles}
    spellings |= {role: role for role in roles}
    if role := spellings.get(given.replace(" ", "_")):
        return role
    try:
        role = ontology.terms.resolve(given)
    except UsageError:
        raise UsageError(f"unknown relation {given!r}{did_you_mean(given, spellings)}") from None
    if role not in roles:
        raise UsageError(f"{ontology.terms.describe(role)} is not a relation")
    return role


def relation_facts(ontology: Ontology, role: str, monitor: Monitor, facts: Facts) -> Facts:
    """The facts with the edges stated for a role, and their places, as `is_a`."""
    stated = facts.table("relation")
    rows = stated.codes.reshape(-1, 3)
    chosen = rows[:, 1] == facts.symbols.encode(role)
    if not chosen.any():
        monitor.warn(f"no edge is stated with {ontology.terms.describe(role)}")
    elif role not in ontology.facts.table("transitive_role").column(0):
        monitor.warn(
            f"{ontology.terms.describe(role)} is not declared transitive; it is taken to be so"
        )
    places = None if stated.places is None else stated.places[chosen]
    return GivenFacts({"is_a": Table(rows[chosen][:, [0, 2]], facts.symbols, places)}, facts)


def over_relation(
    program: Program, ontology: Ontology, given: str, monitor: Monitor, facts: Facts | None = None
) -> tuple[Program, Facts]:
    """The program and facts with a role wherever `is_a` was.

    The rules read `relation` itself, since users' rules may add to it.
    """
    role = resolve_role(ontology, given)
    child, parent = Variable("Child"), Variable("Parent")
    rule = Rule(Atom(_EDGE, (child, parent)), (Atom("relation", (child, Constant(role), parent)),))
    return (
        program.with_rules([rule]).redirect("is_a", _EDGE),
        relation_facts(ontology, role, monitor, facts or ontology.facts),
    )
