"""The sentences that the formats for people share."""

import shlex

from ontologic.services.checks.catalogue import own_formats
from ontologic.services.checks.merged_imports import likely_bases
from ontologic.services.checks.report import Report
from ontologic.services.project.severity import SEVERITIES
from ontologic.support.text import counted, printable

LONGEST_LIST = 6
_CAUSES = {
    "imported": "about imported terms",
    "suppressed": "suppressed",
    "baseline": "in the baseline",
    "since": "already in the old version",
    "ignored_imports": "about terms that the ignored imports may declare",
    "repeated": "that another check reports",
}


def title(report: Report, folder: str = "") -> str:
    """The names of the audited files, within a folder if one is given."""
    own = (each for each in report.ontology.documents if not each.imported)
    files = [each.path.removeprefix(folder) or each.path for each in own]
    if len(files) > 3:
        return f"{files[0]} and {len(files) - 1} more files"
    return ", ".join(files) or "ontology"


def sizes(report: Report) -> str:
    """The numbers of classes, edges and closure pairs, as a phrase."""
    edge = report.knowledge.hierarchy.relation or ("inferred is-a" if report.inferred else "is-a")
    return ", ".join(
        [
            counted(report.sizes["classes"], "class", "classes"),
            counted(report.sizes["is_a"], f"{edge} edge"),
            counted(report.sizes["closure"], "pair") + " in the closure",
        ]
    )


def verdict(report: Report) -> str:
    """The sentence that counts the findings by severity."""
    checks = counted(len(report.groups), "check")
    if not len(report):
        return f"No {'new findings' if _compares(report) else 'findings'} from {checks}."
    plurals = {"info": "info"}
    counts = (counted(report.count(each), each, plurals.get(each, "")) for each in SEVERITIES)
    return f"{', '.join(counts)} from {checks}."


def _compares(report: Report) -> bool:
    return bool(report.hidden["baseline"] or report.hidden["since"])


def remarks(report: Report) -> list[str]:
    """Sentences on what the counts leave out."""
    hidden = [f"{count:,} {_CAUSES[cause]}" for cause, count in report.hidden.items() if count]
    lines = [f"Not counted: {', '.join(hidden)}."] if hidden else []
    if report.caveat:
        lines.append(printable(report.caveat))
    if stale := len(report.stale_suppressions):
        lines.append(f"Stale: {counted(stale, 'suppression')} with nothing to suppress.")
    if gone := report.gone_from_baseline:
        lines.append(
            f"Fixed since the baseline: {gone:,}. Write it again to keep them from returning."
        )
    return lines + later_remarks(report) + left_out_remarks(report)


def left_out_remarks(report: Report) -> list[str]:
    """The closing sentence on the checks that do not suit the format, if there are any."""
    if not report.left_out:
        return []
    listing = f"ontologic rules list --not-for {','.join(sorted(own_formats(report.ontology)))}"
    return [f"Left out for this format: {counted(len(report.left_out), 'check')}; see `{listing}`."]


def later_remarks(report: Report) -> list[str]:
    """Sentences on the findings of checks that are newer than the baseline, if there are any."""
    if not (later := report.later_findings):
        return []
    flags = f"--only {','.join(later)} --write-baseline {shlex.quote(report.baseline or '')}"
    found = counted(sum(later.values()), "finding")
    return [
        f"Not failing: {found} of checks newer than the baseline.",
        f"To accept them, and fail on further ones, run this again with {flags}",
    ]


def base_iri_remarks(report: Report) -> list[str]:
    """The advice for a file whose findings are mostly about the imports merged into it."""
    bases, foreign = likely_bases(report)
    flags = " ".join(f"--base-iri {shlex.quote(base)}" for base in bases)
    share = f"{foreign:,} of {counted(len(report), 'finding')}"
    advice = f"Merged imports seem to account for {share}. Leave them out with {flags}"
    return [printable(advice)] if bases else []


def see_the_rest(name: str) -> str:
    """How to see the findings that were cut, with one of their checks as the example."""
    return printable(f"See the rest with --all, --only {name} --all, or --format tsv.")


def later_mark(report: Report, name: str) -> str:
    """What follows the id of a check that is newer than the baseline."""
    return ", newer than the baseline" if name in report.later_checks else ""


def source_rows(report: Report) -> list[list[str]]:
    """A header and a row for each UMLS source, or nothing for other ontologies."""
    sources = report.summary.get("sources", {})
    found = [name for name, group in report.groups.items() if len(group)]
    rows = [
        [source, *(f"{figures[key]:,}" for key in ("classes", "is_a", "closure"))]
        + [f"{figures['findings'][name]:,}" for name in found]
        for source, figures in sources.items()
    ]
    return [["source", "classes", "is-a", "closure", *found], *rows] if rows else []
