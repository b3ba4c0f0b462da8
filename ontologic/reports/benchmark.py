"""A benchmark as a table, as JSON and as a chart."""

import json
import platform
from collections.abc import Iterator
from typing import Any

from ontologic import __version__
from ontologic.datalog.options import available_cores
from ontologic.reports.drawing.charts import bar_chart
from ontologic.reports.tables import aligned, markdown_table, markdown_text
from ontologic.services.benchmark.benchmark import Benchmark
from ontologic.services.benchmark.comparison import DISAGREES, EngineComparison, EngineResult
from ontologic.services.benchmark.trial import FINISHED, TIME_OUT
from ontologic.support.files import File, text_output
from ontologic.support.text import printable

FORMATS = ("text", "markdown", "json", "svg")
FORMAT_VERSION = 1
_HEADER = ("task", "engine", "seconds", "ratio", "peak MB", "runs", "rows")
_FIGURE_COLUMNS = range(2, len(_HEADER))


def write_benchmark(benchmark: Benchmark, output: File | None, format: str) -> None:
    """Writes the results in one of FORMATS."""
    with text_output(output) as stream:
        stream.write(formatted(benchmark, format))


def formatted(benchmark: Benchmark, format: str) -> str:
    """The results in one of FORMATS."""
    return {"text": _text, "markdown": _markdown, "json": _json, "svg": _chart}[format](benchmark)


def _text(benchmark: Benchmark) -> str:
    lines = aligned([_HEADER, *_rows(benchmark)], _FIGURE_COLUMNS)
    return "\n".join([printable(benchmark.subject), "", *lines, "", *_notes(benchmark)]) + "\n"


def _markdown(benchmark: Benchmark) -> str:
    table = markdown_table([_HEADER, *_rows(benchmark)], _FIGURE_COLUMNS)
    notes = [f"- {markdown_text(note)}" for note in _notes(benchmark)]
    return "\n".join([markdown_text(benchmark.subject), "", *table, "", *notes]) + "\n"


def _json(benchmark: Benchmark) -> str:
    document = {
        "format_version": FORMAT_VERSION,
        "ontologic": __version__,
        "input": benchmark.subject,
        "machine": {"platform": platform.platform(), "cores": available_cores()},
        "jobs": benchmark.options.jobs,
        "timeout": benchmark.options.timeout,
        "max_memory": benchmark.options.max_memory,
        "results": [_record(each, r) for each in benchmark.comparisons for r in each.results],
    }
    return json.dumps(document, indent=2) + "\n"


def _chart(benchmark: Benchmark) -> str:
    series: dict[str, list[float | str | None]] = {}
    for result in (result for each in benchmark.comparisons for result in each.results):
        series.setdefault(result.engine, []).append(result.seconds or result.status)
    return bar_chart(benchmark.subject, [each.task for each in benchmark.comparisons], series)


def _rows(benchmark: Benchmark) -> Iterator[tuple[str, ...]]:
    for comparison in benchmark.comparisons:
        for result in comparison.results:
            counts = " + ".join(f"{n:,}" for n, _ in result.trials[0].answers.values())
            if result.seconds is not None and result.peak_memory is not None:
                figures = [f"{result.seconds:.3f}", f"{comparison.ratio(result):.1f}"]
                figures += [f"{result.peak_memory / 2**20:.0f}", str(len(result.trials))]
            elif result.status == TIME_OUT:
                figures = [f"time-out ({benchmark.options.timeout:g} s)", "", "", ""]
            else:
                figures = [result.status, "", "", ""]
            yield comparison.task, result.engine, *figures, counts


def _notes(benchmark: Benchmark) -> Iterator[str]:
    jobs = benchmark.options.jobs
    yield f"Seconds are the median of compiling and reasoning, with --jobs {jobs}."
    for each in benchmark.comparisons:
        finished = [result.engine for result in each.results if result.status == FINISHED]
        if any(result.status == DISAGREES for result in each.results):
            yield f"{each.task}: the answers differ, so no time is given."
        elif len(finished) == 1:
            yield f"{each.task}: only {finished[0]} finished, so its answer was not compared."
        elif finished:
            yield f"{each.task}: the {len(finished)} engines that finished agree."
        for result in each.results:
            if message := result.trials[-1].message:
                yield printable(f"{each.task} on {result.engine}: {message}")
    if any(r.engine == "postgres" for each in benchmark.comparisons for r in each.results):
        yield "The memory of postgres leaves out the server's."


def _record(comparison: EngineComparison, result: EngineResult) -> dict[str, Any]:
    timed = result.trials if result.status == FINISHED else []
    return {
        "task": comparison.task,
        "engine": result.engine,
        "status": result.status,
        "seconds": result.seconds,
        "ratio": comparison.ratio(result),
        "peak_memory": result.peak_memory,
        "runs": [{"seconds": t.seconds, "compile_seconds": t.compile_seconds} for t in timed],
        "answers": {
            name: {"rows": rows, "fingerprint": fingerprint}
            for name, (rows, fingerprint) in result.trials[0].answers.items()
        },
        "message": result.trials[-1].message,
    }
