"""What an ontology has that is beyond the logic or was not read, and the caveat that says so."""

import re
from collections import Counter
from collections.abc import Mapping

from ontologic.datalog.facts import Facts
from ontologic.datalog.language.program import Program
from ontologic.ontology.model import Ontology
from ontologic.support.text import counted

INCOMPLETE = "the result may be incomplete"
CAVEAT = INCOMPLETE.capitalize()
# What readers skip with no loss of meaning. Any other kind counts as logic, to be safe.
_HARMLESS = re.compile(
    r"^annotations on|of inactive concepts$|^additional and qualifying|atoms of one concept$"
)
_IGNORED_IMPORT = ": ignored the unresolved import "


def beyond_logic(facts: Facts) -> dict[str, int]:
    """How many axioms of each kind the rules may not use in full, the commonest first."""
    counts = Counter(str(kind) for kind, _ in facts.table("el_beyond"))
    return dict(sorted(counts.items(), key=lambda item: (-item[1], item[0])))


def unread_logic(ontology: Ontology) -> dict[str, int]:
    """What may have logical meaning and was not read, by kind. `beyond_logic` cannot see it."""
    counts = {kind: n for kind, n in sorted(ontology.skipped.items()) if not _HARMLESS.search(kind)}
    counts["ignored imports"] = sum(_IGNORED_IMPORT in each for each in ontology.warnings)
    return {kind: count for kind, count in counts.items() if count}


def unread_logic_warning(ontology: Ontology) -> str | None:
    """The warning that the readers skipped something with logical meaning, if they did."""
    kinds = unread_logic(ontology)
    return f"{INCOMPLETE}: some logic was not read ({listed(kinds)})" if kinds else None


def caveat(ontology: Ontology, *warnings: str | None) -> str:
    """The sentence that a result carries if it may be incomplete, or else "".

    It joins what was not read to the `warnings` of reasoning, and to those that a store kept.
    """
    given = [*warnings, *ontology.warnings, unread_logic_warning(ontology)]
    start = f"{INCOMPLETE}: "
    causes = [each.removeprefix(start) for each in given if each and each.startswith(start)]
    return f"{CAVEAT}: {'; '.join(dict.fromkeys(causes))}." if causes else ""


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
