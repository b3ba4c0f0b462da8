"""Built-in rules compiled once in each process, for the many parts that run them."""

from ontologic.evaluation import Evaluator
from ontologic.language.link import link
from ontologic.options import RunOptions

_compiled: dict[tuple[object, ...], Evaluator] = {}


def compiled(
    outputs: tuple[str, ...], options: RunOptions, given: tuple[str, ...] = ()
) -> Evaluator:
    """`given` predicates come from the facts, not from their rules. Pass `options` to `run` too."""
    key = (outputs, given, options.engine, options.database, options.statistics)
    if key not in _compiled:
        with options.monitor.phase("compile"):
            _compiled[key] = Evaluator(link(outputs).given(given), outputs, options)
    return _compiled[key]
