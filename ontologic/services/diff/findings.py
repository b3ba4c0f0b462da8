"""The findings that only one of two versions has."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from ontologic.datalog.options import RunOptions
from ontologic.knowledge.base import KnowledgeBase
from ontologic.knowledge.two_cores import may_fork, meanwhile
from ontologic.ontology.model import Ontology
from ontologic.services.checks.check import check
from ontologic.services.checks.options import CheckOptions, choose_checks
from ontologic.services.checks.turnover import Turnover, turnover
from ontologic.services.project.setup import Setup


@contextmanager
def comparing_findings(
    setup: Setup, old: Ontology, new: Ontology, options: CheckOptions | None
) -> Iterator[Callable[[], Turnover | None]]:
    """Gives a function for the findings. Large versions are checked meanwhile, on a second core."""
    if options is None:
        yield lambda: None
        return
    options, project = _for_both(setup, old, new, options), replace(setup.project, baseline=None)

    def compare(running: RunOptions) -> Turnover:
        own = replace(setup, project=project, options=running)
        return turnover(check(own, old, options), check(own, new, options))

    if may_fork(new, setup.options):
        with meanwhile(compare, setup.options) as findings:
            yield findings
    else:
        yield lambda: compare(setup.options)


def _for_both(setup: Setup, old: Ontology, new: Ontology, options: CheckOptions) -> CheckOptions:
    """Keeps the checks that suit both formats. Those of the severity info run only if named."""
    selection = choose_checks(options, setup.project, setup.rule_texts(options.rules))
    bases = (KnowledgeBase(each, earlier=old) for each in (old, new))
    before, after = ({each.id: each for each in selection.checks_for(base)} for base in bases)
    named = {*(selection.only or ()), *selection.enable}
    advice = {name for name, each in after.items() if each.severity == "info"} - named
    skip = [*options.skip, *advice, *(before.keys() ^ after.keys())]
    # The old version is its own earlier one, so that a check of changes finds none there.
    return replace(options, skip=skip, since=old, hide_since=False)
