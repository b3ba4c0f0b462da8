"""`ontologic bench`: the same rules on several engines."""

from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ontologic.cli.options import Output
from ontologic.cli.setup import with_setup
from ontologic.datalog.facts import Facts
from ontologic.datalog.options import RunOptions
from ontologic.support.errors import UsageError, did_you_mean
from ontologic.support.files import text_output
from ontologic.support.plugins import adapter_names

if TYPE_CHECKING:
    from ontologic.services.project.setup import Setup

_DEFAULT_TIMEOUT = 60.0


class Format(StrEnum):
    text = "text"
    markdown = "markdown"
    json = "json"


@with_setup()
def command(
    files: Annotated[
        list[str] | None,
        typer.Argument(metavar="[FILE...]", help="Ontology files. Default: a synthetic one."),
    ] = None,
    engines: Annotated[
        str, typer.Option(help="With commas. Default: all, but postgres needs --database.")
    ] = "",
    tasks: Annotated[
        str, typer.Option(help="Of closure, redundancy, lattice, hierarchy and classification.")
    ] = "",
    rules: Annotated[list[Path] | None, typer.Option(help="Time these rules as a task.")] = None,
    show: Annotated[
        list[str] | None, typer.Option(help="An output of --rules. Default: all that they define.")
    ] = None,
    inferred: Annotated[bool, typer.Option("--inferred", help="Use the inferred is-a.")] = False,
    concepts: Annotated[int, typer.Option(min=100, help="Size of the synthetic ontology.")] = 500,
    repeats: Annotated[int, typer.Option(min=1, help="Runs of each engine on each task.")] = 3,
    format: Annotated[Format, typer.Option(help="How to show the results.")] = Format.text,
    json: Annotated[Path | None, typer.Option(help="Also write JSON to this file.")] = None,
    chart: Annotated[Path | None, typer.Option(help="Also write an SVG chart.")] = None,
    output: Output = None,
    *,
    setup: "Setup",
) -> int:
    """Compare engines on the same rules, each in its own process.

    Answers are compared before any time is given. --timeout (default: 60) and --max-memory cap
    each run.
    """
    loading, running = setup.loading, setup.options
    from contextlib import ExitStack

    from ontologic.datalog.limits import default_memory_limit
    from ontologic.knowledge.rules import read_rule_files
    from ontologic.loading.load import load_files
    from ontologic.reports.benchmark import Report
    from ontologic.services.benchmark import workloads
    from ontologic.services.benchmark.comparison import DISAGREES, compare
    from ontologic.services.benchmark.trial import FAILED

    chosen = _engines(engines or running.engine or "", running)
    if running.scheduler:
        raise UsageError("bench measures this machine, so it takes no --scheduler")
    capped = replace(
        running,
        timeout=running.timeout or _DEFAULT_TIMEOUT,
        max_memory=running.max_memory or default_memory_limit(),
    )
    own = bool(rules or show)
    with ExitStack() as stack:
        # Opened first, so that a path that cannot be written does not cost the measurements.
        streams = [(format.value, stack.enter_context(text_output(output)))]
        for form, path in (("json", json), ("chart", chart)):
            streams += [(form, stack.enter_context(text_output(path)))] if path else []

        facts: Facts
        if files:
            facts = load_files(files, loading, running.monitor).facts
            subject = ", ".join(Path(file).name for file in files) + ", inferred" * inferred
        else:
            facts = workloads.generated_ontology(concepts).facts
            subject = f"A synthetic terminology of {concepts:,} concepts, inferred"
        if inferred or not files:
            facts = workloads.with_inferred_hierarchy(facts, RunOptions(jobs=running.jobs))
        names = _listed(tasks) or (() if own else workloads.DEFAULT_TASKS)
        work = [workloads.built_in_workload(name, facts) for name in names]
        if own:
            work.append(workloads.own_workload(read_rule_files(rules or ()), show or (), facts))

        with running.monitor.phase("reason"):
            report = Report(subject, [compare(w, chosen, repeats, capped) for w in work], capped)
        with running.monitor.phase("write"):
            for form, stream in streams:
                stream.write(getattr(report, form)())
    statuses = {result.status for each in report.comparisons for result in each.results}
    return 3 if statuses & {DISAGREES, FAILED} else 0


def _listed(text: str) -> list[str]:
    return list(dict.fromkeys(text.replace(",", " ").split()))


def _engines(text: str, running: RunOptions) -> list[str]:
    known = sorted(adapter_names("engines"), key=lambda name: name != "native")
    has_server = (running.database or "").startswith("postgres")
    chosen = _listed(text) or [name for name in known if name != "postgres" or has_server]
    for name in chosen:
        if name not in known:
            hint = did_you_mean(name, known) or f"; there are: {', '.join(known)}"
            raise UsageError(f"unknown engine {name!r}{hint}")
    if "postgres" in chosen and not has_server:
        raise UsageError("the postgres engine needs --database postgresql://USER@HOST/NAME")
    return chosen
