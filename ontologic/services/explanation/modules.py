"""Reachability-based modules: the axioms that can bear on the superclasses of some terms."""

from collections.abc import Iterable

from ontologic.datalog.facts import GivenFacts
from ontologic.knowledge.base import KnowledgeBase
from ontologic.ontology.model import Document, Expression, Ontology
from ontologic.ontology.owl.signature import signature
from ontologic.services.explanation.runs import SerialProgram


class Modules:
    """Finds any number of modules of one ontology."""

    def __init__(self, knowledge: KnowledgeBase) -> None:
        self.ontology = knowledge.ontology
        self._program = SerialProgram(knowledge, knowledge.link(["module_axiom"]), ["module_axiom"])

    def axioms(self, seeds: Iterable[Expression]) -> list[int]:
        """The numbers of the axioms in the module of some names or expressions, in order."""
        names = [(name,) for seed in seeds for _, name in signature(seed)]
        found = self._program.run(GivenFacts({"module_seed": names}, self.ontology.facts))
        return sorted(found["module_axiom"].numbers().ravel().tolist())

    def extract(self, terms: Iterable[str]) -> Ontology:
        """The module of some terms, given as a user would, as an ontology."""
        names = list(map(self.ontology.terms.resolve, terms))
        return _as_ontology(self.ontology, self.axioms(names), names)


def _as_ontology(whole: Ontology, numbers: Iterable[int], seeds: Iterable[str]) -> Ontology:
    """Some axioms, with the declarations and annotations of their terms and of the seeds.

    It has no IRI, since it is not the ontology that it came from. Places are kept.
    """
    module = Ontology()
    module.prefixes, module.aliases, module.logic = whole.prefixes, whole.aliases, whole.logic
    module.documents = [Document(each.path, each.format, each.imported) for each in whole.documents]
    entities = {
        (kind, name): None
        for name in seeds
        for kind in [k for k, names in whole.declared.items() if name in names] or ["Class"]
    }
    module.skipped, module.warnings = whole.skipped.copy(), list(whole.warnings)
    axioms, notes = whole.axioms, whole.annotations
    for number in numbers:
        about = axioms.annotations.get(number, ())
        module.axioms.add(axioms.items[number], axioms.places[number], about)
        entities |= dict.fromkeys(signature(axioms.items[number]))
    names = {name for _, name in entities}
    for row in [row for row, subject in enumerate(notes.subjects) if subject in names]:
        annotation = notes.properties[row], notes.values[row], notes.types[row]
        about = notes.annotations.get(row, ())
        module.annotations.add(notes.subjects[row], annotation, notes.places[row], about)
        entities["AnnotationProperty", annotation[0]] = None
    for kind, name in entities:
        if name in whole.declared[kind] or not name.startswith(("owl:", "rdf:", "rdfs:", "xsd:")):
            module.declared[kind][name] = whole.declared[kind].get(name, 0)
    return module
