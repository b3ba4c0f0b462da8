"""The process of one trial. It talks to `trial` through files in the folder that it is given."""

import pickle
import re
import resource
import sys
import time
from dataclasses import replace
from pathlib import Path

from ontologic.datalog.engine import Evaluator, evaluate
from ontologic.datalog.facts import GivenFacts
from ontologic.datalog.options import RunOptions
from ontologic.knowledge.rules import link
from ontologic.services.benchmark import trial
from ontologic.services.benchmark.fingerprint import fingerprint
from ontologic.services.benchmark.trial import Trial
from ontologic.services.benchmark.workloads import Workload
from ontologic.support.errors import OntologicError, ResourceError, UnsupportedRuleError


def measure(workload: Workload, options: RunOptions, folder: Path) -> Trial:
    """Times one run in this process, and marks its start and stop in the folder."""
    start = time.perf_counter()
    try:
        # A trivial run first, so that importing the engine is not timed.
        warm_up = link(texts={"warm-up": "warm(1)."})
        evaluate(warm_up, GivenFacts({}), ["warm"], replace(options, timeout=None))
        (folder / trial.STARTED).touch()
        start = time.perf_counter()
        evaluator = Evaluator(workload.program, workload.outputs, options)
        compiled = time.perf_counter()
        tables = evaluator.run(workload.facts)
    except UnsupportedRuleError as error:
        return Trial(trial.REFUSED, message=str(error).partition("\n")[0])
    except (ResourceError, MemoryError) as error:
        late = options.timeout and time.perf_counter() - start >= options.timeout
        return Trial(trial.TIME_OUT) if late else Trial(trial.OUT_OF_MEMORY, message=str(error))
    except OntologicError as error:
        return Trial(trial.FAILED, message=str(error))
    seconds, peak = time.perf_counter() - start, _peak_memory()
    (folder / trial.STOPPED).touch()
    if options.timeout and seconds > options.timeout:
        return Trial(trial.TIME_OUT)
    if options.max_memory and peak > options.max_memory:
        return Trial(trial.OUT_OF_MEMORY)
    answers = {name: (len(table), fingerprint(table)) for name, table in tables.items()}
    return Trial(trial.FINISHED, seconds, compiled - start, peak, answers)


def _peak_memory() -> int:
    unit = 1 if sys.platform == "darwin" else 1024
    own = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    if sys.platform == "linux":  # there, that figure starts from the peak of our parent
        own = int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0])
    return unit * max(own, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)


def main(folder: Path) -> None:
    """Runs the job in the folder, and leaves its Trial there."""
    workload, settings = pickle.loads((folder / trial.JOB).read_bytes())
    result = measure(workload, RunOptions(**settings), folder)
    (folder / trial.RESULT).write_bytes(pickle.dumps(result))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
