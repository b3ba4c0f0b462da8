"""A benchmark as a table, as JSON and as a chart."""

import json
import platform
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ontologic import __version__
from ontologic.datalog.options import RunOptions, available_cores
from ontologic.reports.drawing.charts import bar_chart
from ontologic.services.benchmark.comparison import DISAGREES, Comparison, Result
from ontologic.services.benchmark.trial import FINISHED, TIME_OUT
from ontologic.support.text import printable

FORMAT_VERSION = 1
_HEADER = ("task", "engine", "seconds", "ratio", "peak MB", "runs", "rows")
_WORD_COLUMNS = 2


@dataclass(frozen=True)
class Report:
    subject: str
    comparisons: list[Comparison]
    running: RunOptions

    def text(self) -> str:
        rows = [_HEADER, *self._rows()]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines = [
            "  ".join(
                cell.ljust(width) if at < _WORD_COLUMNS else cell.rjust(width)
                for at, (cell, width) in enumerate(zip(row, widths, strict=True))
            ).rstrip()
            for row in rows
        ]
        return "\n".join([printable(self.subject), "", *lines, "", *self._notes()]) + "\n"

    def markdown(self) -> str:
        rule = ["---"] * _WORD_COLUMNS + ["---:"] * (len(_HEADER) - _WORD_COLUMNS)
        table = [f"| {' | '.join(row)} |" for row in (_HEADER, rule, *self._rows())]
        notes = [f"- {_plain(note)}" for note in self._notes()]
        return "\n".join([_plain(printable(self.subject)), "", *table, "", *notes]) + "\n"

    def json(self) -> str:
        document = {
            "format_version": FORMAT_VERSION,
            "ontologic": __version__,
            "input": self.subject,
            "machine": {"platform": platform.platform(), "cores": available_cores()},
            "jobs": self.running.jobs,
            "timeout": self.running.timeout,
            "max_memory": self.running.max_memory,
            "results": [_record(each, r) for each in self.comparisons for r in each.results],
        }
        return json.dumps(document, indent=2) + "\n"

    def chart(self) -> str:
        series: dict[str, list[float | str | None]] = {}
        for result in (result for each in self.comparisons for result in each.results):
            series.setdefault(result.engine, []).append(result.seconds or result.status)
        return bar_chart(self.subject, [each.task for each in self.comparisons], series)

    def _rows(self) -> Iterator[tuple[str, ...]]:
        for comparison in self.comparisons:
            for result in comparison.results:
                counts = " + ".join(f"{n:,}" for n, _ in result.trials[0].answers.values())
                if result.seconds is not None and result.peak_memory is not None:
                    figures = [f"{result.seconds:.3f}", f"{comparison.ratio(result):.1f}"]
                    figures += [f"{result.peak_memory / 2**20:.0f}", str(len(result.trials))]
                elif result.status == TIME_OUT:
                    figures = [f"time-out ({self.running.timeout:g} s)", "", "", ""]
                else:
                    figures = [result.status, "", "", ""]
                yield comparison.task, result.engine, *figures, counts

    def _notes(self) -> Iterator[str]:
        yield f"Seconds are the median of compiling and reasoning, with --jobs {self.running.jobs}."
        for each in self.comparisons:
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
        if any(r.engine == "postgres" for each in self.comparisons for r in each.results):
            yield "The memory of postgres leaves out the server's."


def _record(comparison: Comparison, result: Result) -> dict[str, Any]:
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


def _plain(text: str) -> str:
    """Text that Markdown shows as it is."""
    return re.sub(r"[\\`*_\[\]<>|#&!]", r"\\\g<0>", text)
