"""The source vocabularies of the UMLS."""

from collections import Counter

from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.facts.columns import string_table
from ontologic.facts.schema import Input
from ontologic.ontology.model import Ontology
from ontologic.ontology.places import file_of
from ontologic.ontology.umls_names import vocabulary_of

INPUTS = (
    Input("source", ("Term", "Vocabulary"), "UMLS: the source (SAB) whose hierarchy has a term."),
    Input(
        "source_atoms",
        ("Vocabulary", "Count"),
        "UMLS: how many atoms of a source are not obsolete, in its hierarchy or not.",
        public=False,
    ),
)


def provide(ontology: Ontology, symbols: Symbols) -> dict[str, Table]:
    """Each term's source vocabulary, and each source's count of atoms."""
    files = {at: each for at, each in enumerate(ontology.documents) if each.format == "umls"}
    classes = ontology.declared["Class"] if files else {}
    terms = [name for name, place in classes.items() if file_of(place) in files]
    atoms: Counter[str] = Counter()
    for document in files.values():
        atoms.update({vocabulary_of(name): int(count) for name, count, _ in document.annotations})
    return {
        "source": string_table(
            symbols, [terms, list(map(vocabulary_of, terms))], [classes[name] for name in terms]
        ),
        "source_atoms": Table(symbols.encode_rows(atoms.items(), 2), symbols),
    }
