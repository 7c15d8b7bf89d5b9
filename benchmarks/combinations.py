"""A thousand bolts under two hundred combinations, from solver files, each layout against its limits."""

import shutil
import sys
import tempfile
from pathlib import Path

import numpy as np
import yaml
from scale import checking, peak_megabytes, shown
from timing import ROOT, within

sys.path.insert(0, str(ROOT))
from tests.checker.importers.solver_files import END, page

BOLTS = 1000
SUBCASES = {"static": range(1, 6), "thermal": range(11, 15), "random": range(21, 25)}


def write_results(folder: Path) -> None:
    random = np.random.default_rng(1)
    for name, subcases in SUBCASES.items():
        marks = {"below": " ( ROOT MEAN SQUARE )", "marker": "RANDOM"} if name == "random" else {}
        pages = []
        for subcase in subcases:
            forces = random.uniform(0 if marks else -1, 1, (BOLTS, 2)) * (60, 10)
            pages.append(page(subcase, *((bolt, *pair) for bolt, pair in enumerate(forces, 1)), **marks))
        (folder / f"{name}.f06").write_text("".join(pages) + END)


def write_case(folder: Path, joints: int) -> Path:
    """32 sets of signs and 8 random loads, each in 5 thermal states."""
    shutil.copytree(ROOT / "cases" / "satellite-joint", folder)
    write_results(folder)
    case = yaml.safe_load((folder / "case.yaml").read_text())
    joint = case["items"].pop("bolts")
    for key in ("axial_load", "shear_load", "count"):
        del joint[key]
    thermal = list(SUBCASES["thermal"])
    loads = {
        "columns": {"case": "subcase", "bolt": "element-id", "axial": "+force-x"},
        "units": dict.fromkeys(("axial", "shear_y", "shear_z"), "N"),
        "results": [{"file": f"{name}.f06", "type": name.replace("static", "quasi-static")} for name in SUBCASES],
        "combinations": [
            {"name": "launch", "sum": [f"+-{subcase}" for subcase in SUBCASES["static"]], "thermal": thermal},
            {"name": "random", "random": list(SUBCASES["random"]), "sigma": 3, "thermal": thermal.copy()},
        ],
    }
    loads["columns"] |= {"shear_y": "force-y", "shear_z": "force-z"}
    each = BOLTS // joints
    rows = [
        {"name": f"J{first}", "type": "M8", "elements": f"{first}-{first + each - 1}"}
        for first in range(1, BOLTS, each)
    ]
    case["item_tables"] = {"joints": {"rows": rows, "shared": {"loads": loads}, "types": {"M8": joint}}}
    (folder / "case.yaml").write_text(yaml.safe_dump(case))
    return folder


def main() -> int:
    held = []
    with tempfile.TemporaryDirectory() as name:
        for joints in (1, 20, 100):
            command = checking(write_case(Path(name) / str(joints), joints))
            held.append(within(15, f"1000 bolts in {joints} joints over the imports", command, runs=3))
            held.append(shown("memory", peak_megabytes(command), 1000, "MB"))
    return 0 if all(held) else 1


if __name__ == "__main__":
    sys.exit(main())
