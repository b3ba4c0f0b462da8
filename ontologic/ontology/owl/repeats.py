"""Operands that a disjointness or a difference lists twice, which is nearly always a slip."""

from collections import Counter

from ontologic.ontology.model import Ontology
from ontologic.ontology.owl.render import manchester
from ontologic.ontology.places import file_of

_EFFECTS = {
    "DifferentIndividuals": "the ontology inconsistent",
    "DisjointClasses": "it unsatisfiable",
    "DisjointUnion": "it unsatisfiable",
    "DisjointObjectProperties": "it empty",
    "DisjointDataProperties": "it empty",
}


def warn_of_repeated_operands(ontology: Ontology) -> None:
    """Adds a warning for each. A store has its warnings already."""
    axioms, numbers = ontology.axioms.tuples()  # trees hold none of these
    for at in [at for at, axiom in enumerate(axioms) if axiom[0] in _EFFECTS]:
        kind, *operands = axioms[at]
        counts = Counter(operands[1:] if kind == "DisjointUnion" else operands)
        place = ontology.axioms.places[numbers[at]]
        for operand, count in counts.items():
            if count > 1 and not ontology.documents[file_of(place)].stored:
                cause = f"{kind} repeats {manchester(operand)}, which makes {_EFFECTS[kind]}"
                ontology.warn(place, cause)
