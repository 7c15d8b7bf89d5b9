"""The check of a whole aeroplane, and the answer of `check --watch` to a change in one of its parts."""

import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from timing import ENVIRONMENT, ROOT, SHOWCOMPLY, median_seconds, within

LIMIT = 0.25
TYPED = "thickness: {value: 14 mm"


def answers(case: Path) -> list[float]:
    """The seconds from each save to its verdict."""
    wing, taken = case / "wing.yaml", []
    text = wing.read_text(encoding="utf-8")
    assert TYPED in text
    command = [*SHOWCOMPLY, "check", str(case), "--watch"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, encoding="utf-8", env=ENVIRONMENT) as watch:
        for millimetres in (13, 12, 11, 15, 16):
            next(line for line in watch.stdout if line.startswith("Watching"))
            time.sleep(2)  # a person types more slowly than the watch tidies up
            start = time.perf_counter()
            wing.write_text(text.replace(TYPED, f"thickness: {{value: {millimetres} mm"), encoding="utf-8")
            verdict = next(line for line in watch.stdout if line.startswith("Verdict"))
            taken.append(time.perf_counter() - start)
        watch.kill()
    whole = subprocess.run([*SHOWCOMPLY, "check", str(case)], cwd=ROOT, capture_output=True, encoding="utf-8")
    assert verdict in whole.stdout, "the watch and a full check differ"
    return taken


def main() -> int:
    is_quick = within(12, "two-seater", [*SHOWCOMPLY, "check", "cases/two-seater"], runs=5)
    with tempfile.TemporaryDirectory() as folder:
        case = Path(shutil.copytree(ROOT / "cases" / "two-seater", Path(folder) / "two-seater"))
        (whole,) = median_seconds([*SHOWCOMPLY, "check", str(case)], runs=3)
        answer = statistics.median(answers(case))
    print(f"--watch: {answer:.2f} s over {whole:.2f} s, {answer / whole:.2f} ×, limit {LIMIT} ×")
    return 0 if is_quick and answer <= LIMIT * whole else 1


if __name__ == "__main__":
    sys.exit(main())
