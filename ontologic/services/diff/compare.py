"""Compares two versions of an ontology: what they state, what they entail and what checks find."""

import os
from copy import copy
from dataclasses import dataclass, replace
from functools import cache, cached_property

from ontologic.facts.el.coverage import CAVEAT
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.caveats import caveat_of
from ontologic.loading.source import Source
from ontologic.ontology.model import Ontology
from ontologic.services.checks.options import CheckOptions
from ontologic.services.checks.turnover import Turnover
from ontologic.services.diff.consequences import Cause, Entailments, consequences
from ontologic.services.diff.conversion import Conversion
from ontologic.services.diff.findings import comparing_findings
from ontologic.services.diff.names import in_names_of
from ontologic.services.diff.revisions import load_revision
from ontologic.services.diff.statements import Change, stated_changes
from ontologic.services.project.setup import OntologySource, Setup
from ontologic.services.project.severity import SEVERITIES, severity_named
from ontologic.support.gc import collector_paused

TERM_CHANGES = ("added", "removed", "obsoleted", "restored", "relabelled")


@dataclass(eq=False, repr=False)
class Diff:
    """The outcome of `diff`.

    `terms` lists those of each kind in TERM_CHANGES. `findings` is None if no checks were run.
    """

    old: Ontology
    ontology: Ontology
    terms: dict[str, list[str]]
    changes: list[Change]
    lost: Entailments
    gained: Entailments
    causes: list[Cause]
    findings: Turnover | None
    caveat: str
    limit: int | None = None  # entries to write of each list; None leaves it to the format

    def __bool__(self) -> bool:
        return any(self.summary.values())

    def __repr__(self) -> str:
        return f"<Diff of {len(self.changes)} axioms>"

    @cached_property
    def summary(self) -> dict[str, int]:
        """The size of each list."""
        added = sum(each.added for each in self.changes)
        summary = {f"terms_{kind}": len(names) for kind, names in self.terms.items()} | {
            "axioms_added": added,
            "axioms_removed": len(self.changes) - added,
            "subsumptions_gained": len(self.gained.subsumptions),
            "subsumptions_lost": len(self.lost.subsumptions),
            "equivalences_gained": len(self.gained.equivalences),
            "equivalences_lost": len(self.lost.equivalences),
            "became_unsatisfiable": len(self.gained.unsatisfiable),
            "no_longer_unsatisfiable": len(self.lost.unsatisfiable),
            "unattributed": len(self.gained.unattributed) + len(self.lost.unattributed),
        }
        if self.findings is not None:
            summary["findings_came"] = len(self.findings.came)
            summary["findings_went"] = len(self.findings.went)
        return summary

    @cached_property
    def by_term(self) -> dict[str | None, list[Change]]:
        """The changes of each term, in the order of the ids. The header's are first, under None."""
        groups: dict[str | None, list[Change]] = {}
        for change in self.changes:
            groups.setdefault(change.term, []).append(change)
        return {term: groups[term] for term in sorted(groups, key=lambda term: term or "")}

    def label(self, term: str) -> str | None:
        """A term's new label, or else its old one."""
        return self.ontology.terms.labels.get(term) or self.old.terms.labels.get(term)

    def fails(self, fail_on: str = "error") -> bool:
        """Whether a finding of this severity, or a worse one, came."""
        failing = SEVERITIES[: SEVERITIES.index(severity_named(fail_on)) + 1]
        came = self.findings.came if self.findings else []
        return any(each.severity in failing for each in came)


def diff(
    setup: Setup, old: OntologySource, new: OntologySource, options: CheckOptions | None
) -> Diff:
    """What changed from `old`, which may be a git revision. Without `options`, no check runs."""
    setup = _warning_once(setup)
    earlier, later = _load_old(setup, old, new), setup.load(new)
    with setup.monitor.phase("load"), collector_paused():
        earlier = in_names_of(earlier, later)
        conversion = Conversion.between(earlier, later)
    before, after = setup.knowledge(earlier), replace(setup.knowledge(later), earlier=earlier)
    with comparing_findings(setup, earlier, later, options) as compared, collector_paused():
        with setup.monitor.phase("load"):
            removed, added = stated_changes(earlier, later, conversion)
        terms = _terms(after, conversion)
        followed = consequences(before, after, removed.logical, added.logical)
        with setup.monitor.phase("reason"):
            findings = compared()
    findings = findings and conversion.without_its_own(findings)
    changes = removed.changes + added.changes
    return Diff(earlier, later, terms, changes, *followed, findings, _caveat(before, after))


def _terms(knowledge: KnowledgeBase, conversion: Conversion) -> dict[str, list[str]]:
    predicates = {kind: f"diff_{kind}_term" for kind in TERM_CHANGES}
    merged = [(name,) for name in conversion.merged_terms]
    tables = knowledge.run(predicates.values(), {"diff_merged_term": merged})
    return {kind: sorted(str(t) for (t,) in tables[name]) for kind, name in predicates.items()}


def _warning_once(setup: Setup) -> Setup:
    """The two versions mostly give the same warnings, and several runs give each."""
    monitor = copy(setup.monitor)
    monitor.warn = cache(monitor.warn)
    return replace(setup, options=replace(setup.options, monitor=monitor))


def _load_old(setup: Setup, old: OntologySource, new: OntologySource) -> Ontology:
    """A name that is both a file's and a revision's means the file."""
    if not isinstance(old, str) or old == "-" or os.path.exists(old) or Source(old).is_url:
        return setup.load(old)
    if isinstance(new, Ontology):
        return load_revision(setup, old, [each.path for each in new.documents if not each.imported])
    files = [str(each) for each in setup.inputs(new) if isinstance(each, str | os.PathLike)]
    return load_revision(setup, old, files)


def _caveat(old: KnowledgeBase, new: KnowledgeBase) -> str:
    before, after = caveat_of(old), caveat_of(new)
    if before == after:
        return after
    causes = {"old": before, "new": after}
    parts = (f"in the {n} version,{c.removeprefix(CAVEAT)[1:-1]}" for n, c in causes.items() if c)
    return f"{CAVEAT}: {'; '.join(parts)}."
