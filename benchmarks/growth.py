"""The two-seater with ten times its loadings, stations or parts. Time and memory may grow tenfold at most."""

import shutil
import sys
import tempfile
from pathlib import Path

from scale import peak_megabytes, shown
from timing import ROOT, SHOWCOMPLY, median_seconds

TIMES = 10
PART = (
    "{kind: part, shape: load, load: {equals: wing.front_fitting_load}, yield_load: 40 kN, ultimate_load: 60 kN,"
    " fitting: plain, casting: none, composite: none, joint: none}"
)


def more_loadings(case: Path) -> list[str]:
    titles, *rows = (case / "loadings.csv").read_text(encoding="utf-8").splitlines()
    copies = [row.replace(",", f" {number},", 1) for number in range(1, TIMES) for row in rows]
    (case / "loadings.csv").write_text("\n".join([titles, *rows, *copies]), encoding="utf-8")
    return []


def more_stations(_: Path) -> list[str]:
    return ["--set", f"wing.bays={12 * TIMES}", "--set", f"fuselage.bays={10 * TIMES}"]


def more_parts(case: Path) -> list[str]:
    """The example has about fifty items."""
    parts = "".join(f"  part_{number}: {PART}\n" for number in range(50 * (TIMES - 1)))
    wing = (case / "wing.yaml").read_text(encoding="utf-8")
    assert wing.startswith("items:\n")
    (case / "wing.yaml").write_text(wing.replace("items:\n", f"items:\n{parts}", 1), encoding="utf-8")
    return []


def main() -> int:
    usual, held = [*SHOWCOMPLY, "check", "cases/two-seater"], []
    memory = peak_megabytes(usual)
    for grow in (more_loadings, more_stations, more_parts):
        with tempfile.TemporaryDirectory() as folder:
            case = Path(shutil.copytree(ROOT / "cases" / "two-seater", Path(folder) / "case"))
            grown = [*SHOWCOMPLY, "check", str(case), *grow(case)]
            before, after = median_seconds(usual, grown, runs=1)
            label = grow.__name__.replace("_", " ")
            held.append(shown(f"{label}, time", after / before, TIMES, "×"))
            held.append(shown(f"{label}, memory", peak_megabytes(grown) / memory, TIMES, "×"))
    return 0 if all(held) else 1


if __name__ == "__main__":
    sys.exit(main())
