import os
from itertools import count, islice

import psutil
import pytest

from ontologic.datalog.options import Monitor, RunOptions
from ontologic.datalog.parallel import run_tasks
from ontologic.support.errors import InputError, ResourceError
from tests.part_functions import crash, refuse, sleep, square


@pytest.mark.parametrize(
    ("jobs", "small", "local"), [(1, False, True), (2, True, True), (2, False, False)]
)
def test_results_and_warnings_come_in_order(jobs, small, local):
    warnings = []
    options = RunOptions(jobs=jobs, monitor=Monitor(warn=warnings.append))
    squares, processes = zip(*run_tasks(square, range(7), options, small=small), strict=True)
    assert squares == tuple(number**2 for number in range(7))
    assert warnings == [f"squaring {number}" for number in range(7)]
    assert (os.getpid() in processes) == local


def test_few_parts_are_taken_ahead_and_workers_end_with_the_reader():
    parts = count()
    results = run_tasks(square, parts, RunOptions(jobs=2))
    processes = {process for _, process in islice(results, 3)}
    results.close()
    assert next(parts) <= 8
    assert not any(map(psutil.pid_exists, processes))


def test_an_error_comes_back_as_it_was():
    with pytest.raises(InputError) as caught:
        list(run_tasks(refuse, [3, 4], RunOptions(jobs=2)))
    assert str(caught.value) == "file.obo:3: no good"


def test_a_dead_worker_is_an_error():
    with pytest.raises(ResourceError, match="ended with status 9"):
        list(run_tasks(crash, [9, 9], RunOptions(jobs=2)))


@pytest.mark.parametrize(("jobs", "seconds"), [(1, 0.2), (2, 600)])
def test_the_timeout_covers_all_tasks(jobs, seconds):
    with pytest.raises(ResourceError, match="--timeout is 0.3 s"):
        list(run_tasks(sleep, [seconds] * 4, RunOptions(jobs=jobs, timeout=0.3)))
