"""`ontologic check --watch`"""

import sys
import time
from collections.abc import Callable
from contextlib import suppress

from ontologic.reports.difference.outline import ADDED, REMOVED, finding_entries
from ontologic.reports.difference.text import SHOWN, write_sections
from ontologic.reports.findings import write_report
from ontologic.reports.findings.terminal import verdict_lines
from ontologic.reports.screen import Screen
from ontologic.services.checks.report import Report
from ontologic.services.checks.turnover import Turnover
from ontologic.services.checks.watch import watch
from ontologic.services.project.configuration import FILE_NAME
from ontologic.support.files import text_output
from ontologic.support.text import printable


def keep_checking(run: Callable[[], Report]) -> int:
    """Shows the whole report once, and then what each save changes, until Ctrl-C."""
    with suppress(KeyboardInterrupt):
        for saved, outcome, turnover in watch(run, [FILE_NAME]):
            if saved:
                print(f"\n[{time.strftime('%X')}] {printable(', '.join(saved))}", flush=True)
            if not isinstance(outcome, Report):
                print(
                    "error:", "\n".join(map(printable, str(outcome).split("\n"))), file=sys.stderr
                )
            elif turnover is None:
                write_report(outcome, None, "text")
            else:
                _show(turnover, outcome)
            print("Watching; Ctrl-C ends it.", file=sys.stderr, flush=True)
    return 0


def _show(turnover: Turnover, report: Report) -> None:
    limit = SHOWN if report.limit is None else report.limit
    went = finding_entries(turnover.went, REMOVED, limit)
    came = finding_entries(turnover.came, ADDED, limit)
    with text_output(None) as stream:
        write_sections([each for each in (went, came) if each.total], stream)
        stream.write("\n" if went.total or came.total else "No finding came or went.\n")
        screen = Screen.of(stream)
        stream.writelines(f"{line}\n" for line in verdict_lines(report, screen))
        if report.caveat:
            stream.write(screen.paragraph(report.caveat))
