"""A whole benchmark: each chosen task on each chosen engine."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ontologic.datalog.engine import ENGINES
from ontologic.datalog.limits import memory_limit
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.hierarchy import Hierarchy
from ontologic.knowledge.rules import read_rule_files
from ontologic.services.benchmark.comparison import DISAGREES, EngineComparison, compare
from ontologic.services.benchmark.trial import FAILED
from ontologic.services.benchmark.workloads import DEFAULT_TASKS, built_in_workload, own_workload
from ontologic.services.generation.clinical import clinical_terminology
from ontologic.services.project.setup import Setup
from ontologic.support.errors import UsageError, one_of
from ontologic.support.files import File

_DEFAULT_TIMEOUT, _DEFAULT_CONCEPTS = 60.0, 500


@dataclass(frozen=True)
class BenchmarkOptions:
    """What to measure, named as the flags."""

    engines: Sequence[str] = ()
    tasks: Sequence[str] = ()
    rules: Sequence[File] = ()
    show: Sequence[str] = ()
    inferred: bool = False
    concepts: int | None = None
    repeats: int = 3


@dataclass(frozen=True)
class Benchmark:
    """The comparisons of engines on one ontology, and the options that capped each run."""

    subject: str
    comparisons: list[EngineComparison]
    options: RunOptions

    @property
    def failed(self) -> bool:
        """Whether an engine gave an error, or two answers differ."""
        results = (result for each in self.comparisons for result in each.results)
        return any(result.status in (DISAGREES, FAILED) for result in results)


def run_benchmark(setup: Setup, files: Sequence[str], asked: BenchmarkOptions) -> Benchmark:
    """Compares engines on some files, or else the project's, or else a synthetic terminology."""
    options = setup.options
    engines = _engines(asked.engines, options)
    if options.scheduler:
        raise UsageError("bench measures this machine, so it takes no --scheduler")
    capped = replace(
        options,
        timeout=options.timeout or _DEFAULT_TIMEOUT,
        max_memory=memory_limit(options),
    )
    subject, knowledge = _subject(setup, files, asked)
    has_rules = bool(asked.rules or asked.show)
    tasks = asked.tasks or (() if has_rules else DEFAULT_TASKS)
    workloads = [built_in_workload(task, knowledge) for task in tasks]
    if has_rules:
        workloads.append(own_workload(read_rule_files(asked.rules), asked.show, knowledge))
    with setup.monitor.phase("reason"):
        comparisons = [compare(each, engines, asked.repeats, capped) for each in workloads]
    return Benchmark(subject, comparisons, capped)


def _subject(
    setup: Setup, files: Sequence[str], asked: BenchmarkOptions
) -> tuple[str, KnowledgeBase]:
    """The ontology's title and knowledge base. It is classified here, where no task is charged."""
    if files or (setup.project.inputs and not asked.concepts):
        ontology, inferred = setup.load(files), asked.inferred
        title = ", ".join(Path(file).name for file in setup.inputs(files))
    else:
        concepts = asked.concepts or _DEFAULT_CONCEPTS
        ontology, inferred = clinical_terminology(concepts), True
        title = f"A synthetic terminology of {concepts:,} concepts"
    uncapped = RunOptions(jobs=setup.options.jobs, monitor=setup.monitor)
    knowledge = KnowledgeBase(ontology, uncapped, hierarchy=Hierarchy(inferred))
    return f"{title}, inferred" if inferred else title, knowledge.materialised()


def _engines(named: Sequence[str], options: RunOptions) -> list[str]:
    known = sorted(ENGINES.names, key=lambda name: name != "native")
    has_server = (options.database or "").startswith("postgres")
    chosen = [one_of(name, known, "engine") for name in named]
    if "postgres" in chosen and not has_server:
        raise UsageError("the postgres engine needs --database postgresql://USER@HOST/NAME")
    return chosen or [name for name in known if name != "postgres" or has_server]
