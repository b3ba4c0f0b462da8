from ontologic import load
from ontologic.ontology.model import Ontology


def ontology_of(axioms, classes=()):
    ontology = Ontology()
    ontology.declared["Class"] = dict.fromkeys(classes, 0)
    for axiom in axioms:
        ontology.axioms.add(axiom, 0)
    return ontology


def write_axioms(folder, text):
    path = folder / "ontology.ofn"
    path.write_text(f"Prefix(:=<http://example.org/>)\nOntology(\n{text}\n)\n", encoding="utf-8")
    return path


def load_axioms(folder, text):
    return load(write_axioms(folder, text), no_cache=True)
