"""Rewrites a stratified program into one that gives the same outputs with less work.

    closures    a transitive closure grows by one edge at a time, however it is written
    demand      a recursion that is asked about constants derives only what bears on them

Both hold for every engine. A new rule keeps the place in its file of the rule that it came from.
"""

from collections.abc import Sequence

from ontologic.datalog.language.program import Program

from .closures import with_linear_closures
from .demand import with_constants_pushed
from .draft import Draft


def rewritten(program: Program, outputs: Sequence[str]) -> Draft:
    draft = Draft(program)
    if any(stratum.recursive for stratum in program.strata):
        draft = with_constants_pushed(with_linear_closures(draft), outputs)
        draft.program = draft.program.needed_for(outputs)
    return draft
