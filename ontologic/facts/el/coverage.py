"""What an ontology has that is beyond the logic."""

from collections import Counter
from collections.abc import Mapping

from ontologic.datalog.facts import Facts
from ontologic.datalog.language.program import Program
from ontologic.ontology.model import Ontology
from ontologic.support.text import counted

INCOMPLETE = "the result may be incomplete"
_UNREAD_LOGIC = (
    "SWRL rules",  # in stores of release 0.1.0, whose readers left them out
    "description graphs",
    "unmapped RDF triples",
    "definitions that OBO Graphs holds only in part",
    "property chains that OBO Graphs holds only in part",
)


def beyond_logic(facts: Facts) -> dict[str, int]:
    """How many axioms of each kind the rules may not use in full, the commonest first."""
    counts = Counter(str(kind) for kind, _ in facts.table("el_beyond"))
    return dict(sorted(counts.items(), key=lambda item: (-item[1], item[0])))


def all_logic_was_read(ontology: Ontology) -> bool:
    """Whether the readers skipped nothing with logical meaning, which `beyond_logic` cannot see."""
    return not any(ontology.skipped[kind] for kind in _UNREAD_LOGIC)


def unread_logic_warning(ontology: Ontology) -> str | None:
    """The warning that the readers skipped something with logical meaning, if they did."""
    kinds = {kind: ontology.skipped[kind] for kind in _UNREAD_LOGIC if ontology.skipped[kind]}
    return f"{INCOMPLETE}: some logic was not read ({listed(kinds)})" if kinds else None


def listed(counts: Mapping[str, int]) -> str:
    """Counts by kind, as a warning gives them."""
    return ", ".join(f"{count:,} {kind}" for kind, count in counts.items())


def incompleteness_warning(facts: Facts) -> str | None:
    """The warning that some axioms are beyond the logic, if any are."""
    counts = beyond_logic(facts)
    if not counts:
        return None
    total = sum(counts.values())
    subject = counted(total, "axiom is", "axioms are")
    return f"{INCOMPLETE}: {subject} partly or wholly beyond the logic ({listed(counts)})"


def classifies(program: Program) -> bool:
    """Whether a program reasons over the class axioms, and so misses what the logic leaves out."""
    return "el_sub" in program.inputs
