"""Each example with HTML, PDF and XLSX reports against its plain check, and one table of loads against the imports.

Name examples to time only those.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from timing import ENVIRONMENT, IMPORTS, ROOT, SHOWCOMPLY

RUNS = int(os.environ.get("RUNS", "3"))
FORMATS = ("html", "pdf", "xlsx")
LIMIT, TABLE_LIMIT = 10, 3
# A whole aeroplane: times its plain check, MB of memory, and MB of HTML.
LIMITS = {"two-seater": (6, 800, 6)}


class Run(NamedTuple):
    seconds: float
    processor: float
    megabytes: float


def run(command: list[str]) -> Run:
    """An example may fail or be open, but must not be refused or crash."""
    with tempfile.TemporaryFile() as said:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=ROOT, env=ENVIRONMENT, stdout=subprocess.DEVNULL, stderr=said)
        _, status, used = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        said.seek(0)
        errors = said.read().decode()
    if process.returncode not in (0, 1, 3) or "showcomply failed" in errors:
        sys.exit(errors)
    return Run(seconds, used.ru_utime + used.ru_stime, used.ru_maxrss / 1024)


def median(runs: list[Run]) -> Run:
    """Without the first, which warms the caches."""
    return Run(*map(statistics.median, zip(*runs[1:], strict=True)))


def measure(example: str, folder: Path) -> bool:
    plain = [*SHOWCOMPLY, "check", f"cases/{example}"]
    files = [folder / f"report.{name}" for name in FORMATS]
    checks, with_reports, contents = [], [], set()
    for _ in range(RUNS + 1):
        checks.append(run(plain))
        with_reports.append(run([*plain, *(f"--output={file}" for file in files)]))
        contents.add(tuple(file.read_bytes() for file in files))
    check, reports = median(checks), median(with_reports)
    figures = reports.seconds / check.seconds, reports.megabytes, files[0].stat().st_size / 1e6
    limits = LIMITS.get(example, (LIMIT,))
    is_met = all(figure <= limit for figure, limit in zip(figures, limits, strict=False))
    print(
        f"{example:22}{check.seconds:7.2f} s{reports.seconds:7.2f} s{figures[0]:7.1f}"
        f"{reports.processor / check.processor:11.1f}{figures[1]:7.0f} MB{figures[2]:6.1f} MB"
        f"  {'identical' if len(contents) == 1 else 'DIFFERENT'}, {'met' if is_met else 'MISSED'} {limits}",
        flush=True,
    )
    return len(contents) == 1 and is_met


def measure_one_table(folder: Path) -> bool:
    command = [*SHOWCOMPLY, "loads", "cases/six-seater", "--table=wing.loads", f"--output={folder / 'loads.csv'}"]
    rounds = [(run(IMPORTS), run(command)) for _ in range(RUNS + 1)]
    imports, table = (median(list(runs)) for runs in zip(*rounds, strict=True))
    ratio = table.seconds / imports.seconds
    print(
        f"six-seater's wing.loads as CSV: {table.seconds:.2f} s, or {ratio:.1f} × the imports "
        f"({table.processor / imports.processor:.1f} × in processor time; limit {TABLE_LIMIT})"
    )
    return ratio <= TABLE_LIMIT


examples = sys.argv[1:] or sorted(path.parent.name for path in ROOT.glob("cases/*/case.yaml"))
print(f"{'example':22}{'check':>9}{'reports':>9}{'ratio':>7}{'CPU ratio':>11}{'memory':>10}{'HTML':>9}  bytes, limits")
with tempfile.TemporaryDirectory() as name:
    met = [*(measure(example, Path(name)) for example in examples), measure_one_table(Path(name))]
sys.exit(not all(met))
