"""The answer of `query` as text, TSV, CSV or JSON, and the cost of each rule."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TextIO

import numpy as np

from ontologic.datalog.facts import Facts
from ontologic.datalog.options import RuleStatistics
from ontologic.datalog.symbols import Codes, Symbols
from ontologic.datalog.table import Table
from ontologic.facts.lookups import described, labels_of
from ontologic.reports.caveats import caveat_field, result_output
from ontologic.reports.columnar import json_values, write_records, write_rows
from ontologic.reports.tables import aligned
from ontologic.services.checks.text_columns import Column, worded
from ontologic.services.queries.query import Answer
from ontologic.support.files import File
from ontologic.support.text import cell, counted, printable

FORMATS = ("text", "tsv", "csv", "json")
_BATCH = 100_000


def _with_labels(answer: Answer) -> Answer:
    """The answer with a column of labels after each column that has any."""
    names, columns, facts = [], [], answer.facts
    for name, codes in zip(answer.columns, answer.table.codes.T, strict=False):
        names.append(name)
        columns.append(codes)
        if any(labels := labels_of(facts, codes)):
            names.append(f"{name} label")
            columns.append(facts.symbols.encode_strings([label or "" for label in labels]))
    if not columns or not len(answer):
        return answer
    table = Table(np.stack(columns, axis=1), facts.symbols)
    return replace(answer, columns=tuple(names), table=table)


def write_answer(
    answer: Answer, output: File | None, format: str, limit: int | None = None, labels: bool = False
) -> None:
    """Writes the first `limit` rows. Text always shows `labels`; the others add columns."""
    with result_output(output, format, answer.caveat) as stream:
        shown = _with_labels(answer) if labels and format != "text" else answer
        _write(shown, stream, format, limit)


def _write(answer: Answer, stream: TextIO, format_name: str, limit: int | None) -> None:
    facts = answer.facts
    codes, symbols = answer.table.codes[:limit], facts.symbols
    batches = (codes[start : start + _BATCH] for start in range(0, len(codes), _BATCH))
    if format_name == "text":
        stream.writelines(f"{line}\n" for line in _text(answer, codes, facts))
    elif format_name == "json":
        head = {"predicate": answer.predicate, "columns": answer.columns, "count": len(answer)}
        stream.write(f'{json.dumps(head | caveat_field(answer.caveat))[:-1]}, "rows": ')
        shapes = (
            ([json_values(symbols, each) for each in batch.T], len(batch)) for batch in batches
        )
        write_records(stream, shapes)
        stream.write("}\n")
    else:
        separator = "," if format_name == "csv" else "\t"
        write_rows(stream, [[cell(name)] for name in answer.columns], 1, separator)
        for batch in batches:
            write_rows(stream, [[_cells(symbols, each)] for each in batch.T], len(batch), separator)


def _text(answer: Answer, codes: Codes, facts: Facts) -> Iterator[str]:
    if not answer.columns:
        yield f"{answer.predicate} {'holds' if len(answer) else 'does not hold'}"
        return
    rows = zip(*(described(facts, column) for column in codes.T), strict=True)
    yield from aligned([answer.columns, *rows])
    shown = f"{len(codes):,} of " if len(codes) < len(answer) else ""
    yield f"({shown}{counted(len(answer), 'row')})"


def _cells(symbols: Symbols, codes: Codes) -> Column:
    return worded(codes, lambda distinct: list(map(cell, symbols.decode_all(distinct))))


def statistics_lines(statistics: Iterable[RuleStatistics]) -> list[str]:
    """A table of the rules, the slowest first, each with the orders in which its body ran."""
    totals: dict[tuple[str, str, int], tuple[float, int]] = {}
    plans: dict[tuple[str, str, int], list[str]] = {}
    for each in statistics:
        rule = each.predicate, each.file, each.line
        plans.setdefault(rule, []).extend(each.plan.splitlines())
        seconds, tuples = totals.get(rule, (0.0, 0))
        totals[rule] = seconds + each.seconds, tuples + each.tuples
    rows = [("seconds", "tuples", "predicate", "rule", "plan")]
    for rule, (seconds, tuples) in sorted(totals.items(), key=lambda item: -item[1][0]):
        (predicate, file, line), plan = rule, printable(" | ".join(dict.fromkeys(plans[rule])))
        place = f"{file}:{line}" if line else ""
        rows.append((f"{seconds:.4f}", f"{tuples:,}", predicate, place, plan))
    return aligned(rows, right=(0, 1))
