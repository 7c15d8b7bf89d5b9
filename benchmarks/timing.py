"""Times whole processes. Commands take turns, so that a busy moment hits them alike."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHOWCOMPLY = [sys.executable, "-m", "checker"]
IMPORTS = [sys.executable, "-c", "import numpy, yaml, jsonschema, rich.table"]
# An installed package has its bytecode compiled, so a checkout must be allowed to keep its own.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}


def released(commit: str, folder: Path) -> list[str]:
    """The command of an earlier release, which is unpacked into the folder."""
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True).stdout
    (home := folder / commit).mkdir(exist_ok=True)
    subprocess.run(["tar", "x"], input=archive, cwd=home, check=True)
    return [
        sys.executable,
        "-c",
        f"import sys, runpy; sys.path[0] = {str(home)!r}; runpy.run_module('checker', None, '__main__')",
    ]


def wall_times(*commands: list[str], runs: int) -> list[list[float]]:
    """The seconds that each command takes in each round, after one round to warm the caches."""
    times: list[list[float]] = [[] for _ in commands]
    for _ in range(runs + 1):
        for command, taken in zip(commands, times, strict=True):
            with tempfile.TemporaryFile() as report:  # reading it from a pipe would be timed too
                start = time.perf_counter()
                done = subprocess.run(
                    command, cwd=ROOT, stdout=report, stderr=subprocess.PIPE, env=ENVIRONMENT, check=False
                )
                taken.append(time.perf_counter() - start)
            if done.stderr or done.returncode not in (0, 1, 3):  # a verdict of any sort is fine, but not a crash
                sys.exit(f"{' '.join(command)} failed: {done.stderr.decode()}")
    return [taken[1:] for taken in times]


def median_seconds(*commands: list[str], runs: int) -> list[float]:
    return list(map(statistics.median, wall_times(*commands, runs=runs)))


def median_ratio(times: list[float], references: list[float]) -> float:
    """Taken round by round, since the speed of a shared machine changes from one round to the next."""
    return statistics.median(taken / reference for taken, reference in zip(times, references, strict=True))


def within(limit: float, label: str, command: list[str], reference: list[str] = IMPORTS, *, runs: int) -> bool:
    """Prints how many times as long as the reference the command takes."""
    references, times = wall_times(reference, command, runs=runs)
    base, taken, ratio = statistics.median(references), statistics.median(times), median_ratio(times, references)
    print(f"{label}: {taken:.2f} s over {base:.2f} s, {ratio:.2f} ×, limit {limit:g} ×" + "  MISSED" * (ratio > limit))
    return ratio <= limit
