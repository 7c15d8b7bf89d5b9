"""Does the same work on several inputs in as many processes as there are cores, and gives the results in order."""

import multiprocessing
import signal
import sys
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import Any, TypeVar

from checker.model.progress import tracked, watched_by
from checker.system.cores import core_count

_Input = TypeVar("_Input")
_Output = TypeVar("_Output")

# Set once in each worker, so that what the work has read serves all of that worker's inputs.
_work: Callable[[Any], Any]


def map_on_all_cores(work: Callable[[_Input], _Output], inputs: Sequence[_Input], task: str) -> list[_Output]:
    """Whatever a worker fails to deliver is done again in this process, so no result is lost."""
    # A fork starts at once, but is safe only on Linux and without other threads.
    can_fork = sys.platform == "linux" and threading.active_count() == 1
    context = multiprocessing.get_context("fork" if can_fork else "spawn")
    pool = ProcessPoolExecutor(min(core_count(), len(inputs)), context, _start_worker, (work,))
    try:
        jobs = [(argument, pool.submit(_run, argument)) for argument in inputs]
        return [work(argument) if job.exception() else job.result() for argument, job in tracked(jobs, task, len(jobs))]
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # an interrupt ends a worker at once, and the parent reports it


def _run(one: Any) -> Any:
    with watched_by(None):
        return _work(one)
