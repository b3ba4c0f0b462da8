"""What an ontology has that is beyond the logic."""

from collections import Counter

from ontologic.datalog.facts import Facts
from ontologic.datalog.language.program import Program
from ontologic.ontology.model import Ontology

_UNREAD_LOGIC = (
    "SWRL rules",
    "unmapped RDF triples",
    "definitions that OBO Graphs holds only in part",
    "property chains that OBO Graphs holds only in part",
)


def beyond_logic(facts: Facts) -> dict[str, int]:
    """How many axioms of each kind the rules may not use in full, the commonest first."""
    counts = Counter(str(kind) for kind, _ in facts.table("el_beyond"))
    return dict(sorted(counts.items(), key=lambda item: (-item[1], item[0])))


def all_logic_was_read(ontology: Ontology) -> bool:
    """What a reader skipped never becomes an axiom, so `beyond_logic` does not count it."""
    return not any(ontology.skipped[kind] for kind in _UNREAD_LOGIC)


def incompleteness_warning(facts: Facts) -> str | None:
    counts = beyond_logic(facts)
    if not counts:
        return None
    total = sum(counts.values())
    subject = "1 axiom is" if total == 1 else f"{total:,} axioms are"
    kinds = ", ".join(f"{count:,} {kind}" for kind, count in counts.items())
    return f"the result may be incomplete: {subject} partly or wholly beyond the logic ({kinds})"


def classifies(program: Program) -> bool:
    """Whether a program reasons over the class axioms, and so misses what the logic leaves out."""
    return "el_sub" in program.inputs
