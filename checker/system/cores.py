"""How many cores this process may use, and threads that keep them busy with long arrays."""

import os
from collections.abc import Callable, Sequence
from contextvars import copy_context
from typing import TypeVar

MAX_THREADS = 8
_Part = TypeVar("_Part")


def core_count() -> int:
    """How many cores this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def share_among_threads(work: Callable[[Sequence[_Part]], None], parts: Sequence[_Part]) -> None:
    """Each thread works on a run of the parts. Of several errors, that of the earliest run is raised."""
    if (threads := min(core_count(), MAX_THREADS, len(parts))) < 2:
        work(parts)
        return
    from concurrent.futures import ThreadPoolExecutor

    first, *others = (
        parts[len(parts) * index // threads : len(parts) * (index + 1) // threads] for index in range(threads)
    )
    with ThreadPoolExecutor(len(others)) as pool:
        # The context holds numpy's handling of faults, without which a division by zero would pass in silence.
        helpers = [pool.submit(copy_context().run, work, run) for run in others]
        work(first)
        for helper in helpers:
            helper.result()
