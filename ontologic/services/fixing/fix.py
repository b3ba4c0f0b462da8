"""Plans the removal of redundant is-a edges, and proves it harmless before anything is written."""

import errno
import os
from collections import Counter
from dataclasses import dataclass, field, replace
from os import PathLike

import numpy as np
from numpy.typing import NDArray

from ontologic.datalog.engine import evaluate
from ontologic.datalog.options import Monitor, RunOptions
from ontologic.datalog.symbols import Symbols
from ontologic.datalog.table import Table
from ontologic.knowledge.rules import link
from ontologic.loading.load import load_files
from ontologic.loading.options import LoadOptions
from ontologic.loading.source import Source
from ontologic.ontology.model import Axiom, Expression, Ontology
from ontologic.services.fixing.diff import unified_diff
from ontologic.services.fixing.functional_cuts import functional_cuts, without_parents
from ontologic.services.fixing.obo_cuts import obo_cuts
from ontologic.services.fixing.stored_text import Cut, StoredText
from ontologic.support.errors import InputError, OntologicError, UsageError
from ontologic.support.files import atomic_file

ANNOTATED, IMPORTED, EMBEDDED = "annotated", "imported", "embedded"
_CUTTERS = {"obo": obo_cuts, "functional": functional_cuts}


class UnsafeFixError(OntologicError):
    """The edited text does not say what it should. That is our fault, and nothing is written."""

    exit_status = 3


@dataclass
class Fix:
    """An edit that has been verified. `kept` counts the redundant edges that stay, by reason."""

    path: str
    stored: StoredText
    closure: int
    on_cycles: int
    cuts: list[Cut] = field(default_factory=list)
    removed: set[tuple[str, str]] = field(default_factory=set)
    kept: Counter[str] = field(default_factory=Counter)

    def content(self) -> bytes:
        """The edited file, before compression."""
        return self.stored.encode(self.stored.without(self.cuts))

    def diff(self) -> bytes:
        """In the file's own encoding, unless that is one that `patch` and terminals cannot read."""
        text = "".join(unified_diff(self.path, self.stored, self.cuts))
        try:
            return self.stored.encode(text) if self.stored.encode("@") == b"@" else text.encode()
        except UnicodeEncodeError:  # the file's name is beyond the encoding of its text
            return text.encode(errors="backslashreplace")

    def write(self) -> None:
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


def plan_fix(
    path: str | PathLike[str], loading: LoadOptions, running: RunOptions, annotated: bool = False
) -> Fix:
    """Edges with annotations stay unless `annotated`. Imports count, but are never edited."""
    source = Source(path, loading.encoding)
    if source.url or source.is_archive:
        raise InputError("fix edits a single OBO or functional-syntax file", source.name)
    loading = replace(loading, no_cache=True)
    with source.open_raw() as stream:
        source.content = stream.read()  # so that what is audited is what is cut
    ontology = load_files([source], loading, running.monitor)
    syntax = "a store" if ontology.documents[0].stored else ontology.documents[0].format
    if syntax not in _CUTTERS:
        cause = f"fix edits OBO and functional syntax, not {syntax}"
        raise InputError(f"{cause}; `check --only redundant-is-a` lists the edges", source.name)
    wanted = ["redundant_edge", "ancestor", "on_cycle"]
    found = evaluate(link(wanted), ontology.facts, wanted, running)
    fix = Fix(source.name, StoredText(source), len(found["ancestor"]), len(found["on_cycle"]))
    doomed = _statements(ontology, found["redundant_edge"], annotated, fix.kept)
    cuts = _CUTTERS[syntax](fix.stored, ontology, doomed) if doomed else {}
    fix.kept += Counter({EMBEDDED: sum(len(doomed[n]) for n in doomed.keys() - cuts.keys())})
    fix.cuts = fix.stored.tidied(cut for own in cuts.values() for cut in own)
    fix.removed = {(ontology.axioms.items[n][1], parent) for n in cuts for parent in doomed[n]}
    if fix.cuts:
        expected = _edited(ontology.axioms.items, {number: doomed[number] for number in cuts})
        _verify(fix, expected, found["ancestor"], loading, running)
    return fix


def _statements(
    ontology: Ontology, redundant: Table, annotated: bool, kept: Counter[str]
) -> dict[int, set[str]]:
    """For each axiom to edit, by number, the parents to drop from it."""
    parents: dict[Expression, set[str]] = {}
    for child, parent in redundant:
        parents.setdefault(str(child), set()).add(str(parent))
    axioms, doomed = ontology.axioms, {}
    for number, axiom in enumerate(axioms.items):
        if axiom[0] == "SubClassOf" and isinstance(axiom[1], str) and axiom[1] in parents:
            own = {p for p in parents[axiom[1]] if without_parents(axiom[2], {p}) != axiom[2]}
            if own and axioms.places[number] >> 32:
                kept[IMPORTED] += len(own)
            elif own and number in axioms.annotations and not annotated:
                kept[ANNOTATED] += len(own)
            elif own:
                doomed[number] = own
    return doomed


def _edited(axioms: list[Axiom], doomed: dict[int, set[str]]) -> Counter[Axiom]:
    expected = Counter(axiom for number, axiom in enumerate(axioms) if number not in doomed)
    for number, parents in doomed.items():
        if rest := without_parents(axioms[number][2], parents):
            expected[*axioms[number][:2], rest] += 1
    return expected


def _verify(
    fix: Fix, expected: Counter[Axiom], closure: Table, loading: LoadOptions, running: RunOptions
) -> None:
    """Reads the edited bytes as any other command would."""
    edited = Source(fix.path, loading.encoding)
    edited.content = fix.content()
    try:
        with running.monitor.phase("load"):
            ontology = load_files([edited], loading, Monitor())
    except InputError as error:
        raise _unsafe(fix, f"would not be readable ({error})") from None
    if Counter(ontology.axioms.items) != expected:
        raise _unsafe(fix, "would change other axioms")
    after = evaluate(link(["ancestor"]), ontology.facts, ["ancestor"], running)["ancestor"]
    if not np.array_equal(_pairs(closure, closure.symbols), _pairs(after, closure.symbols)):
        raise _unsafe(fix, "would change the closure")


def _pairs(table: Table, symbols: Symbols) -> NDArray[np.int64]:
    """Each row as one number, in the codes of `symbols`, sorted."""
    recoded = np.array([0, *map(symbols.encode, table.symbols.values[1:])], np.int64)[table.codes]
    return np.sort(recoded[:, 0] << 32 | recoded[:, 1])


def _unsafe(fix: Fix, outcome: str) -> UnsafeFixError:
    return UnsafeFixError(f"{fix.path}: the edit {outcome}, so the file is left as it is")
