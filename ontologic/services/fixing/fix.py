"""Plans the removal of redundant is-a edges, and proves it harmless before anything is written."""

import errno
import os
from collections import Counter
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.options import Monitor
from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.knowledge.base import KnowledgeBase
from ontologic.loading.load import load_files
from ontologic.loading.source import Source
from ontologic.ontology.model import Axiom, Document, Expression, Ontology
from ontologic.ontology.places import file_of
from ontologic.services.checks.evaluation import evaluate_checks
from ontologic.services.checks.options import CheckOptions, choose_checks
from ontologic.services.checks.suppression import suppressed
from ontologic.services.fixing.functional_cuts import functional_cuts, without_parents
from ontologic.services.fixing.obo_cuts import obo_cuts
from ontologic.services.fixing.owl_xml_cuts import owl_xml_cuts
from ontologic.services.fixing.rdf_xml_cuts import rdf_xml_cuts
from ontologic.services.fixing.stored_text import Cut, StoredText
from ontologic.services.fixing.xml_tree import is_xml
from ontologic.services.project.setup import Setup
from ontologic.support.errors import InputError, OntologicError, UsageError
from ontologic.support.files import File, atomic_file
from ontologic.support.text import counted

Edge = tuple[str, str]  # child, parent

SUPPRESSED, ANNOTATED, IMPORTED, EMBEDDED = "suppressed", "annotated", "imported", "embedded"
_CHECK = "redundant-is-a"
_CUTTERS = {
    "obo": obo_cuts,
    "functional": functional_cuts,
    "rdf": rdf_xml_cuts,
    "owlxml": owl_xml_cuts,
}
_SYNTAXES = "OBO, functional syntax, RDF/XML and OWL/XML"


class UnsafeFixError(OntologicError):
    """An edit that failed verification. That is our fault, and nothing is written."""

    exit_status = 3


@dataclass
class Fix:
    """A verified edit that removes redundant is-a edges from a file.

    `kept` counts the redundant edges that stay, by reason. `closure` counts the pairs of the
    transitive closure, and `on_cycles` the classes on cycles.
    """

    path: str
    documents: list[Document]
    stored: StoredText
    closure: int
    on_cycles: int
    cuts: list[Cut] = field(default_factory=list)
    removed: set[Edge] = field(default_factory=set)
    kept: Counter[str] = field(default_factory=Counter)
    applied: bool = False

    def __repr__(self) -> str:
        return f"<Fix of {self.path}: {counted(len(self.removed), 'redundant is-a edge')}>"

    def content(self) -> bytes:
        """The edited file, before compression."""
        return self.stored.encode(self.stored.without(self.cuts))

    def apply(self) -> None:
        """Rewrites the file atomically, unless it has changed since it was read."""
        if not self.cuts:
            return
        if not os.path.isfile(self.path):
            raise UsageError(f"{self.path} is not a file that can be rewritten")
        if not os.access(self.path, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), self.path)
        with atomic_file(self.path) as stream:
            stream.write(self.stored.packed(self.content()))
            with open(self.path, "rb") as current:
                if current.read() != self.stored.stored:
                    raise InputError("changed while it was being fixed; run again", self.path)
        self.applied = True


def plan_fix(setup: Setup, path: File | None = None, annotated: bool = False) -> Fix:
    """Plans and verifies the removal of a file's redundant edges, and writes nothing.

    Edges that the project suppresses stay, as do those with annotations unless `annotated`.
    Imports count towards redundancy, but are never edited.
    """
    path, *others = setup.inputs(path)
    if others:
        raise UsageError("fix edits one file, and the project has several inputs; name one")
    setup = replace(setup, loading=replace(setup.loading, no_cache=True))
    source = Source(str(path), setup.loading.encoding)
    if source.url or source.is_archive:
        raise InputError(f"fix edits a single file, in one of {_SYNTAXES}", source.name)
    with source.open_raw() as stream:
        source.content = stream.read()  # so that what is audited is what is cut
    knowledge = setup.knowledge([source])
    ontology = knowledge.ontology
    syntax = "a store" if ontology.documents[0].stored else ontology.documents[0].format
    if syntax in ("rdf", "skos"):
        is_json = source.head.lstrip("[ \t\n").startswith("{")
        syntax = "rdf" if is_xml(source.head) else "JSON-LD" if is_json else "Turtle or N-Triples"
    if syntax not in _CUTTERS:
        cause = f"fix edits {_SYNTAXES}, not {syntax}"
        raise InputError(f"{cause}; `check --only redundant-is-a` lists the edges", source.name)
    found = knowledge.run(["redundant_edge", "ancestor", "on_cycle"])
    closure, on_cycles = len(found["ancestor"]), len(found["on_cycle"])
    fix = Fix(source.name, ontology.documents, StoredText(source), closure, on_cycles)
    redundant = {(str(child), str(parent)) for child, parent in found["redundant_edge"]}
    accepted = redundant & _suppressed_edges(setup, knowledge)
    fix.kept[SUPPRESSED] = len(accepted)
    dropped = _statements(ontology, redundant - accepted, annotated, fix.kept)
    cuts = _CUTTERS[syntax](fix.stored, ontology, dropped) if dropped else {}
    fix.kept += Counter({EMBEDDED: sum(len(dropped[n]) for n in dropped.keys() - cuts.keys())})
    fix.cuts = fix.stored.tidied(cut for own in cuts.values() for cut in own)
    fix.removed = {(ontology.axioms.items[n][1], parent) for n in cuts for parent in dropped[n]}
    if fix.cuts:
        expected = _edited(ontology.axioms.items, {number: dropped[number] for number in cuts})
        _verify(fix, ontology, expected, found["ancestor"], setup)
    return fix


def _suppressed_edges(setup: Setup, knowledge: KnowledgeBase) -> set[Edge]:
    """The redundant edges whose findings the project's suppressions would hide from `check`."""
    if not setup.project.suppressions:
        return set()
    catalogue = choose_checks(CheckOptions(), setup.project, setup.rule_texts()).catalogue
    own = []
    for suppression in setup.project.suppressions:
        try:  # a misspelt id must not cost the edge that it was meant to keep
            if _CHECK in catalogue.members([suppression.rule]):
                own.append(suppression)
        except UsageError as error:
            raise UsageError(f"{suppression.where}: {error}") from None
    if not own:
        return set()
    findings = evaluate_checks(knowledge, [catalogue[_CHECK]]).groups[_CHECK]
    hidden, _ = suppressed(findings, own)
    return {(str(child), str(parent)) for child, parent, *_ in findings.where(hidden).table}


def _statements(
    ontology: Ontology, redundant: set[Edge], annotated: bool, kept: Counter[str]
) -> dict[int, set[str]]:
    """For each axiom to edit, by number, the parents to drop from it. Counts those `kept`."""
    parents: dict[Expression, set[str]] = {}
    for child, parent in redundant:
        parents.setdefault(child, set()).add(parent)
    axioms, dropped = ontology.axioms, {}
    for number, axiom in enumerate(axioms.items):
        if axiom[0] == "SubClassOf" and isinstance(axiom[1], str) and axiom[1] in parents:
            own = {p for p in parents[axiom[1]] if without_parents(axiom[2], {p}) != axiom[2]}
            if own and file_of(axioms.places[number]) != 0:
                kept[IMPORTED] += len(own)
            elif own and number in axioms.annotations and not annotated:
                kept[ANNOTATED] += len(own)
            elif own:
                dropped[number] = own
    return dropped


def _edited(axioms: list[Axiom], dropped: dict[int, set[str]]) -> Counter[Axiom]:
    expected = Counter(axiom for number, axiom in enumerate(axioms) if number not in dropped)
    for number, parents in dropped.items():
        if rest := without_parents(axioms[number][2], parents):
            expected[*axioms[number][:2], rest] += 1
    return expected


def _verify(
    fix: Fix, before: Ontology, expected: Counter[Axiom], closure: Table, setup: Setup
) -> None:
    """Reads the edited bytes as any command would, and compares the axioms and the closure."""
    edited = Source(fix.path, setup.loading.encoding)
    edited.content = fix.content()
    try:
        with setup.monitor.phase("load"):  # with a monitor of its own, not to warn twice
            ontology = load_files([edited], setup.loading, Monitor())
    except InputError as error:
        raise _unsafe(fix, f"would not be readable ({error})") from None
    if Counter(ontology.axioms.items) != expected:
        raise _unsafe(fix, "would change other axioms")
    if _descriptions(ontology) != _descriptions(before):
        raise _unsafe(fix, "would change declarations or annotations")
    after = setup.knowledge(ontology).run(["ancestor"])["ancestor"]
    if not np.array_equal(_pairs(closure, closure.symbols), _pairs(after, closure.symbols)):
        raise _unsafe(fix, "would change the closure")


def _descriptions(ontology: Ontology) -> tuple[list[set[str]], int]:
    """What XML can nest inside an edge, besides axioms."""
    return list(map(set, ontology.declared.values())), len(ontology.annotations)


def _pairs(table: Table, symbols: Symbols) -> NDArray[np.int64]:
    """Each row as one number, in the codes of `symbols`, sorted."""
    recoded = np.array([0, *map(symbols.encode, table.symbols.values[1:])], np.int64)[table.codes]
    return np.sort(recoded[:, 0] << 32 | recoded[:, 1])


def _unsafe(fix: Fix, outcome: str) -> UnsafeFixError:
    return UnsafeFixError(f"{fix.path}: the edit {outcome}, so the file is left as it is")
