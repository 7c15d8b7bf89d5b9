"""Long load tables, many joints and folders of cases, each against its limit. It needs 1 GB of temporary files."""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import yaml
from timing import ENVIRONMENT, ROOT, SHOWCOMPLY, median_ratio, median_seconds, released, wall_times, within

BRACKET = ROOT / "cases" / "equipment-bracket"
MILLION = 1_000_000
LAYOUTS = {
    "four bolts to a case, two decimals": lambda row, x, y, z: f"LC{row // 4},B{row % 4 + 1},{x:.2f},{y:.2f},{z:.2f}\n",
    "a case to a row, exponents": lambda row, x, y, z: f"case-{row},B1,{x:.6e},{y:.6e},{z:.6e}\n",
}


def write_loads(path: Path, rows: int, layout: str) -> None:
    random, line = np.random.default_rng(1), LAYOUTS[layout]
    with path.open("w") as file:
        file.write("case,bolt,axial [N],shear_y [N],shear_z [N]\n")
        for start in range(0, rows, MILLION // 10):
            loads = random.uniform(-1, 1, (MILLION // 10, 3)) * (1000, 200, 200)
            file.writelines(line(row, *cells) for row, cells in enumerate(loads.tolist(), start))
        file.flush()
        os.fsync(file.fileno())  # or the disk would still be at work while the first runs are timed


def write_joints(folder: Path, count: int) -> Path:
    shutil.copytree(BRACKET, folder)
    case = yaml.safe_load((BRACKET / "case.yaml").read_text())
    joint = yaml.safe_dump(case["items"]["bolts"])
    torque, unit = case["items"]["bolts"]["torque"].split(maxsplit=1)
    case["items"] = {
        f"joint-{number}": yaml.safe_load(joint) | {"torque": f"{float(torque) * (1 - number / count / 10)} {unit}"}
        for number in range(count)
    }
    (folder / "case.yaml").write_text(yaml.safe_dump(case))
    return folder


def checking(path: Path, *options: str) -> list[str]:
    return [*SHOWCOMPLY, "check", str(path), "--format", "json", *options]


def peak_megabytes(command: list[str]) -> float:
    process = subprocess.Popen(command, cwd=ROOT, stdout=subprocess.DEVNULL, env=ENVIRONMENT)
    _, _, usage = os.wait4(process.pid, 0)
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def shown(label: str, figure: float, limit: float, unit: str) -> bool:
    print(f"  {label}: {figure:.3g} {unit}, limit {limit:g} {unit}" + ("" if figure <= limit else "  MISSED"))
    return figure <= limit


def long_tables(folder: Path, layout: str) -> list[bool]:
    short, long = folder / "short.csv", folder / "long.csv"
    write_loads(short, MILLION, layout)
    write_loads(long, 10 * MILLION, layout)
    check_short, check_long = (checking(BRACKET, "--set", f"bolts.loads={it}") for it in (short, long))
    only_read = f"import numpy; numpy.loadtxt({str(short)!r}, delimiter=',', skiprows=1, usecols=(2, 3, 4))"
    as_released = [
        *released("074a11b", folder),
        "check",
        str(folder / "074a11b/cases" / BRACKET.name),
        "--set",
        f"bolts.loads={short}",
    ]
    readings, earlier, checks = wall_times([sys.executable, "-c", only_read], as_released, check_short, runs=5)
    reading, one = map(statistics.median, (readings, checks))
    (ten,) = median_seconds(check_long, runs=1)
    print(f"{layout}: loadtxt {reading:.2f} s, 1 000 000 rows {one:.2f} s, 10 000 000 rows {ten:.2f} s")
    return [
        shown("1 000 000 rows over the release 074a11b", median_ratio(checks, earlier), 1.5, "×"),
        shown("1 000 000 rows", peak_megabytes(check_short), 600, "MB"),
        shown("10 000 000 over 1 000 000 rows", ten / one, 12, "×"),
        shown("10 000 000 rows", peak_megabytes(check_long), 1000, "MB"),
    ]


def many_joints(folder: Path) -> list[bool]:
    many, more = (checking(write_joints(folder / f"{count}-joints", count)) for count in (500, 1000))
    return [
        within(30, "500 joints over the imports", many, runs=5),
        shown("1000 joints", peak_megabytes(more), 500, "MB"),
    ]


def folder_of_cases(folder: Path) -> None:
    for number in range(16):
        write_joints(folder / "cases" / str(number), 20)
    command = [*SHOWCOMPLY, "check", str(folder / "cases"), "--format", "csv"]
    one_core, all_cores = median_seconds(["taskset", "--cpu-list", "0", *command], command, runs=3)
    print(f"16 cases of 20 joints: {one_core:.2f} s on one core, {all_cores:.2f} s on {os.cpu_count()}")


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        held = [it for layout in LAYOUTS for it in long_tables(Path(name), layout)] + many_joints(Path(name))
        if shutil.which("taskset"):
            folder_of_cases(Path(name))
    return 0 if all(held) else 1


if __name__ == "__main__":
    sys.exit(main())
