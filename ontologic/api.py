"""The Python API: a function for each command, over the same services.

Each takes a loaded ontology, a file or a list of files. Keywords are named as the flags. No
ontologic.toml is read unless `config` names one, and every warning is an OntologicWarning.
"""

import logging
import sys
import warnings
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, Unpack, overload

from ontologic.datalog.language.functions import register_function as register_function
from ontologic.datalog.options import Monitor, RunOptions
from ontologic.datalog.symbols import Value
from ontologic.loading.load import Loadable
from ontologic.ontology.model import Ontology as Ontology
from ontologic.reports.results import write as write
from ontologic.services.checks import check as checking
from ontologic.services.checks.definition import Check
from ontologic.services.checks.findings import Finding as Finding
from ontologic.services.checks.options import CheckOptions
from ontologic.services.checks.report import Report as Report
from ontologic.services.classification import classify as classifying
from ontologic.services.classification import relationship_changes as changing
from ontologic.services.classification import subsumption
from ontologic.services.classification.relationship_changes import (
    RelationshipChanges as RelationshipChanges,
)
from ontologic.services.classification.subsumption import Subsumption as Subsumption
from ontologic.services.classification.taxonomy import Taxonomy as Taxonomy
from ontologic.services.diff import compare
from ontologic.services.diff.compare import Diff as Diff
from ontologic.services.evolution.study import Evolution as Evolution
from ontologic.services.evolution.study import plan_versions, study_evolution
from ontologic.services.explanation import explainer
from ontologic.services.explanation.results import Explanation as Explanation
from ontologic.services.explanation.results import Justification as Justification
from ontologic.services.explanation.results import Repair as Repair
from ontologic.services.fixing.fix import Fix as Fix
from ontologic.services.fixing.fix import plan_fix
from ontologic.services.lattice.counts import LatticeCounts as LatticeCounts
from ontologic.services.lattice.fragments import PairStudy as PairStudy
from ontologic.services.lattice.pairs import NonLatticePairs as NonLatticePairs
from ontologic.services.lattice.study import LatticeOptions, LatticeResult, study_lattice
from ontologic.services.lattice.suggestions import Suggestions as Suggestions
from ontologic.services.project.configuration import Suppression
from ontologic.services.project.setup import Files, Keywords, OntologySource, Setup, as_list
from ontologic.services.proofs import why as proving
from ontologic.services.proofs.why import Proofs as Proofs
from ontologic.services.queries.ask import Query, ask
from ontologic.services.queries.query import Answer as Answer
from ontologic.services.queries.store import Stored as Stored
from ontologic.services.queries.store import store_ontology
from ontologic.services.suggestions import suggest as suggesting
from ontologic.services.suggestions.suggest import SuggestedEdges as SuggestedEdges
from ontologic.support.errors import OntologicError as OntologicError
from ontologic.support.errors import OntologicWarning as OntologicWarning
from ontologic.support.files import File

# By default Python shows a warning once for each line of code, but each result needs its own.
warnings.filterwarnings("always", category=OntologicWarning, append=True)
_log = logging.getLogger("ontologic")
_log.addHandler(logging.NullHandler())


def load(*files: Loadable, **options: Unpack[Keywords]) -> Ontology:
    """Reads and merges files, releases, stores, rdflib graphs, data frames and lists of edges."""
    return _setup(options).load(files)


def check(
    ontology: OntologySource = None,
    *,
    only: str | Iterable[str] = (),
    enable: str | Iterable[str] = (),
    skip: str | Iterable[str] = (),
    rules: Files = (),
    sparql: Files = (),
    profile: File | None = None,
    extra: Sequence[Check] = (),
    severities: Mapping[str, str] | None = None,
    parameters: Mapping[str, Value] | None = None,
    inferred: bool | None = None,
    relation: str | None = None,
    base_iris: str | Iterable[str] = (),
    include_imports: bool = False,
    suppressions: Iterable[tuple[str, str, str]] = (),
    baseline: File | None = None,
    write_baseline: File | None = None,
    since: OntologySource = None,
    explain: bool = False,
    **options: Unpack[Keywords],
) -> Report:
    """Audits an ontology. A suppression is a check's id, a term and a reason."""
    chosen = CheckOptions(
        rules=as_list(rules),
        extra=extra,
        sparql=as_list(sparql),
        profile=profile,
        only=as_list(only),
        enable=as_list(enable),
        skip=as_list(skip),
        severities=severities or {},
        parameters=parameters or {},
        inferred=inferred,
        relation=relation,
        base_iris=as_list(base_iris),
        include_imports=include_imports,
        suppressions=[Suppression(*each) for each in suppressions],
        baseline=baseline,
        write_baseline=write_baseline,
        since=since,
    )
    report = checking.check(_setup(options), ontology, chosen)
    if explain:
        report.explain()
    return report


def query(
    ontology: OntologySource = None,
    show: str | None = None,
    *,
    rules: Files = (),
    text: str = "",
    parameters: Mapping[str, Value] | None = None,
    under: str | None = None,
    ecl: str | None = None,
    related: bool = False,
    ancestors: str | None = None,
    descendants: str | None = None,
    inherited: str | None = None,
    path: str | None = None,
    start: str | None = None,
    end: str | None = None,
    inferred: bool | None = None,
    relation: str | None = None,
    **options: Unpack[Keywords],
) -> Answer:
    """The rows of the predicate `show`, or the terms that are related to a term or expression."""
    asked = Query(
        show=show,
        rules=as_list(rules),
        text=text,
        parameters=parameters or {},
        under=under,
        ecl=ecl,
        related=related,
        ancestors=ancestors,
        descendants=descendants,
        inherited=inherited,
        path=path,
        start=start,
        end=end,
        inferred=inferred,
        relation=relation,
    )
    return ask(_setup(options), ontology, asked)


def why(
    ontology: OntologySource,
    fact: str,
    *,
    rules: Files = (),
    text: str = "",
    parameters: Mapping[str, Value] | None = None,
    inferred: bool | None = None,
    relation: str | None = None,
    limit: int = 10,
    **options: Unpack[Keywords],
) -> Proofs:
    """Smallest proofs of a fact, or of the first `limit` facts that match its `_`."""
    setup, question = _setup(options), proving.parse_question(fact)
    hierarchy, texts = setup.hierarchy(inferred, relation), setup.rule_texts(rules, text)
    return proving.why(setup.knowledge(ontology, hierarchy, texts, parameters), question, limit)


def classify(ontology: OntologySource = None, **options: Unpack[Keywords]) -> Taxonomy:
    """The inferred hierarchy."""
    return classifying.classify(_setup(options).knowledge(ontology))


def relationship_changes(
    release: OntologySource = None, **options: Unpack[Keywords]
) -> RelationshipChanges:
    """The rows that bring a SNOMED CT release's inferred relationships to their normal form."""
    return changing.relationship_changes(_setup(options).knowledge(release))


def subsumes(
    ontology: OntologySource, super: str, sub: str, **options: Unpack[Keywords]
) -> Subsumption:
    """Whether `super` subsumes `sub`. Each is a term or an expression in Manchester syntax."""
    return subsumption.subsumes(_setup(options).knowledge(ontology), super, sub)


class Explainer(explainer.Explainer):
    """Finds justifications, repairs and modules. Each request has the whole `timeout`.

    An Explainer serves one thread at a time. Several may share an ontology, each in its thread.
    """

    def __init__(
        self,
        ontology: OntologySource = None,
        options: RunOptions | None = None,
        **keywords: Unpack[Keywords],
    ) -> None:
        if options:
            # Its fields are keywords too. Those given by name win.
            given: Any = {k: v for k, v in vars(options).items() if k in Keywords.__annotations__}
            if options.monitor.warn is Monitor().warn:
                del given["monitor"]  # the default one would swallow warnings
            keywords = given | keywords
        super().__init__(_setup(keywords).knowledge(ontology))


class _LatticeKeywords(Keywords, total=False):
    approach: Literal["reverse", "direct"] | None
    inferred: bool | None
    relation: str | None


@overload
def lattice(
    ontology: OntologySource = None, *, suggest: bool = False, **options: Unpack[_LatticeKeywords]
) -> LatticeCounts: ...
@overload
def lattice(
    ontology: OntologySource = None, *, pair: tuple[str, str], **options: Unpack[_LatticeKeywords]
) -> PairStudy: ...
@overload
def lattice(
    ontology: OntologySource = None,
    *,
    pairs: Literal[True] = True,
    probes_only: bool = False,
    **options: Unpack[_LatticeKeywords],
) -> NonLatticePairs: ...
def lattice(
    ontology: OntologySource = None,
    *,
    approach: Literal["reverse", "direct"] | None = None,
    suggest: bool = False,
    pair: tuple[str, str] | None = None,
    pairs: bool = False,
    probes_only: bool = False,
    inferred: bool | None = None,
    relation: str | None = None,
    **options: Unpack[Keywords],
) -> LatticeResult:
    """The counts of non-lattice pairs, with fixes if `suggest`; or one `pair`; or all `pairs`."""
    setup, asked = _setup(options), LatticeOptions(approach, suggest, pair, pairs, probes_only)
    return study_lattice(setup.knowledge(ontology, setup.hierarchy(inferred, relation)), asked)


def diff(
    old: OntologySource,
    new: OntologySource = None,
    *,
    checks: bool = True,
    only: str | Iterable[str] = (),
    enable: str | Iterable[str] = (),
    skip: str | Iterable[str] = (),
    rules: Files = (),
    parameters: Mapping[str, Value] | None = None,
    **options: Unpack[Keywords],
) -> Diff:
    """What changed from `old` to `new`, and what follows. The string `old` may name a revision."""
    chosen = CheckOptions(
        rules=as_list(rules),
        only=as_list(only),
        enable=as_list(enable),
        skip=as_list(skip),
        parameters=parameters or {},
    )
    return compare.diff(_setup(options), old, new, chosen if checks else None)


def suggest(
    ontology: OntologySource = None,
    *,
    limit: int = 100,
    parameters: Mapping[str, Value] | None = None,
    inferred: bool | None = None,
    **options: Unpack[Keywords],
) -> SuggestedEdges:
    """The `limit` is-a edges that are most likely to be missing, or all of them for 0."""
    setup = _setup(options)
    knowledge = setup.knowledge(ontology, setup.hierarchy(inferred), {}, parameters)
    return suggesting.suggest(knowledge, limit)


def evolution(
    versions: Ontology | File | Sequence[Ontology | File] = (),
    *,
    date: str | Iterable[str] = (),
    only: str | Iterable[str] = (),
    skip: str | Iterable[str] = (),
    rules: Files = (),
    inferred: bool | None = None,
    relation: str | None = None,
    **options: Unpack[Keywords],
) -> Evolution:
    """Compares versions, oldest first: each a file or a loaded ontology, or a release's `date`."""
    if isinstance(versions, str) or not isinstance(versions, Sequence):
        versions = [versions]
    chosen = CheckOptions(
        rules=as_list(rules),
        only=as_list(only),
        skip=as_list(skip),
        inferred=inferred,
        relation=relation,
    )
    setup = _setup(options)
    return study_evolution(setup, plan_versions(setup, versions, as_list(date), chosen))


def fix(
    file: File | None = None,
    *,
    write: bool = False,
    annotated: bool = False,
    **options: Unpack[Keywords],
) -> Fix:
    """The verified edit that removes a file's redundant is-a edges. `write` also makes it."""
    planned = plan_fix(_setup(options), file, annotated)
    if write:
        planned.apply()
    return planned


def store(
    ontology: OntologySource = None,
    *,
    index: Literal["recursive", "closure", "addresses", "intervals"] = "closure",
    replace: bool = False,
    inferred: bool = False,
    **options: Unpack[Keywords],
) -> Stored:
    """Writes an ontology to `database`, or else to a SQLite file named after its first file."""
    return store_ontology(_setup(options), ontology, index, replace, inferred)


def _setup(options: Keywords) -> Setup:
    options.setdefault("monitor", Monitor(warn=_warn))
    return Setup.of(**options)


def _warn(message: str) -> None:
    """Warns at the caller's own line, and tells the logger "ontologic" too."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("ontologic."):
        frame, level = frame.f_back, level + 1
    _log.warning(message)
    warnings.warn(message, OntologicWarning, stacklevel=level)
