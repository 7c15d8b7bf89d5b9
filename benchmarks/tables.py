"""A million load rows in each kind of file, against its limit. It needs pyYeti and 500 MB of temporary files."""

import statistics
import sys
import tempfile
from pathlib import Path

import numpy as np
import xlsxwriter
from scale import BRACKET, checking, shown
from timing import ROOT, median_ratio, wall_times

sys.path.append(str(ROOT))
from tests.checker.importers.solver_files import END, op2, page

SUBCASES = ELEMENTS = 1000
ROWS_ON_A_PAGE = 50
TITLES = ["case", "bolt", "axial [N]", "shear_y [N]", "shear_z [N]"]
# No sign is stated, so the solver's forces are checked with their other signs too.
MAPPING = (
    "columns: {case: subcase, bolt: element-id, axial: force-x, shear_y: force-y, shear_z: force-z}, "
    "units: {axial: N, shear_y: N, shear_z: N}"
)


def write_files(folder: Path) -> None:
    forces = np.random.default_rng(1).uniform(-1, 1, (SUBCASES, ELEMENTS, 6)) * (1000, 200, 200, 50, 50, 50)
    subcases = {
        number: [(it, *row) for it, row in enumerate(rows.tolist(), 1)] for number, rows in enumerate(forces, 1)
    }
    for name, between in (("loads.csv", ""), ("blank-rows.csv", "\n,,,,\n")):
        with (folder / name).open("w") as file:
            file.write(",".join(TITLES) + "\n")
            for number, rows in subcases.items():
                file.writelines(f"{number},{it},{x:.6E},{y:.6E},{z:.6E}\n" for it, x, y, z, *_ in rows)
                file.write(between)
    with (folder / "loads.f06").open("w") as file:
        for number, rows in subcases.items():
            printed = [f"{it:27}    " + "".join(f"{cell:14.6E}" for cell in cells) for it, *cells in rows]
            file.writelines(
                page(number, *printed[it : it + ROWS_ON_A_PAGE]) for it in range(0, ELEMENTS, ROWS_ON_A_PAGE)
            )
        file.write(END)
    (folder / "loads.op2").write_bytes(op2(*((number, 102, rows, 1, 0) for number, rows in subcases.items())))
    with xlsxwriter.Workbook(folder / "loads.xlsx") as book:
        sheet = book.add_worksheet()
        cells = ((f"LC{number}", *row[:4]) for number, rows in subcases.items() for row in rows)
        for line, row in enumerate([TITLES, *cells]):
            sheet.write_row(line, 0, row)


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        write_files(folder := Path(name))

        def check(file: str, options: str = "") -> list[str]:
            return checking(BRACKET, "--set", f"bolts.loads={{file: '{folder / file}', {options}}}")

        loadtxt = f"import numpy; numpy.loadtxt({name!r} + '/loads.csv', delimiter=',', skiprows=1, usecols=(2, 3, 4))"
        workbook = f"python_calamine.load_workbook({name!r} + '/loads.xlsx')"
        calamine = f"import python_calamine; {workbook}.get_sheet_by_index(0).to_python()"
        commands = {
            "loadtxt": [sys.executable, "-c", loadtxt],
            "CSV": check("loads.csv"),
            "CSV with blank rows": check("blank-rows.csv"),
            "F06": check("loads.f06", MAPPING),
            "OP2": check("loads.op2", MAPPING),
            "calamine": [sys.executable, "-c", calamine],
            "XLSX": check("loads.xlsx"),
        }
        seconds = dict(zip(commands, wall_times(*commands.values(), runs=7), strict=True))
    print(", ".join(f"{label} {statistics.median(taken):.2f} s" for label, taken in seconds.items()))
    limits = [
        ("CSV with blank rows", "CSV", 1.5),
        ("F06", "CSV", 4),
        ("OP2", "CSV", 4),
        ("XLSX", "calamine", 2),
    ]
    held = [
        shown(f"{it} over {base}", median_ratio(seconds[it], seconds[base]), limit, "×") for it, base, limit in limits
    ]
    return 0 if all(held) else 1


if __name__ == "__main__":
    sys.exit(main())
