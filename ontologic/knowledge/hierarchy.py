"""The choice of hierarchy: what rules see as `is_a`."""

from dataclasses import dataclass

from ontologic.datalog.facts import Facts, GivenFacts
from ontologic.datalog.language.program import Program
from ontologic.datalog.language.syntax import Atom, Constant, Rule, Variable
from ontologic.datalog.options import Monitor
from ontologic.datalog.table import Table
from ontologic.ontology.model import Ontology
from ontologic.support.errors import UsageError, did_you_mean

_INFERRED_EDGE, _ROLE_EDGE = "inferred_is_a", "chosen_relation__"


@dataclass(frozen=True)
class Hierarchy:
    """The stated is-a edges, the `inferred` ones, or those of a transitive `relation`."""

    inferred: bool = False
    relation: str | None = None

    def __post_init__(self) -> None:
        if self.inferred and self.relation:
            raise UsageError("--inferred and --relation each replace is-a; choose one")

    @property
    def edge(self) -> str:
        """What a report calls an edge."""
        return self.relation or "is-a"

    @property
    def needs(self) -> list[str]:
        """The built-in predicates that must be linked for `applied`."""
        return [_INFERRED_EDGE] if self.inferred else []

    def predicate_for(self, predicate: str) -> str:
        """The predicate to ask for: rules are redirected to the inferred edges, outputs are not."""
        return _INFERRED_EDGE if predicate == "is_a" and self.inferred else predicate

    def applied(self, program: Program, ontology: Ontology) -> Program:
        """The program, reading this hierarchy wherever it read `is_a`."""
        if self.inferred:
            return program.redirect("is_a", _INFERRED_EDGE)
        if not self.relation:
            return program
        # A rule and not facts, since users' rules may add to `relation`.
        role = Constant(resolve_role(ontology, self.relation))
        child, parent = Variable("Child"), Variable("Parent")
        rule = Rule(Atom(_ROLE_EDGE, (child, parent)), (Atom("relation", (child, role, parent)),))
        return program.with_rules([rule]).redirect("is_a", _ROLE_EDGE)

    def facts(self, ontology: Ontology, monitor: Monitor) -> Facts:
        """The ontology's facts. A relation's edges stand as `is_a`, to locate findings."""
        facts = ontology.facts
        if not self.relation:
            return facts
        role, stated = resolve_role(ontology, self.relation), facts.table("relation")
        rows = stated.codes.reshape(-1, 3)
        chosen = rows[:, 1] == facts.symbols.encode(role)
        shown = ontology.terms.describe(role)
        if not chosen.any():
            monitor.warn(f"no edge is stated with {shown}")
        elif role not in facts.table("transitive_role").column(0):
            monitor.warn(f"{shown} is not declared transitive; it is taken to be so")
        places = None if stated.places is None else stated.places[chosen]
        return GivenFacts({"is_a": Table(rows[chosen][:, [0, 2]], facts.symbols, places)}, facts)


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
