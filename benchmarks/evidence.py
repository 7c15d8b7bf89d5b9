"""The two-seater with 300 sealed documents: the size of its lock file, and its check against that without them."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import yaml
from timing import SHOWCOMPLY, within

import checker

EXAMPLE = Path(__file__).parent.parent / "cases" / "two-seater"
DOCUMENTS, TIME_LIMIT, SIZE_LIMIT = 300, 1.5, 2_000_000


def add_documents(folder: Path) -> None:
    """An invented test report for each of the first paragraphs of FAR 23."""
    rows = [row for row in checker.check(folder, plots=False).cases[0].checklist if row.standard == "far-23"]
    issued = {"type": "test", "revision": "A", "date": "2024-05-01", "outcome": "pass"}
    evidence = {
        f"d{number}": {**issued, "reference": f"R-{number}", "shows": [{"standard": "far-23", "clause": row.clause}]}
        for number, row in enumerate(rows[:DOCUMENTS])
    }
    (folder / "documents.yaml").write_text(yaml.safe_dump({"evidence": evidence}), encoding="utf-8")
    case = folder / "case.yaml"
    text = case.read_text(encoding="utf-8")
    case.write_text(text.replace("include: [", "include: [documents.yaml, ", 1), encoding="utf-8")


def main() -> int:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree(EXAMPLE, Path(scratch) / "two-seater"))
        add_documents(folder)
        subprocess.run([*SHOWCOMPLY, "seal", str(folder)], check=True, capture_output=True)
        size = (folder / "case.lock").stat().st_size
        print(f"The lock file of {DOCUMENTS} documents: {size / 1e6:.2f} MB, limit {SIZE_LIMIT / 1e6:g} MB")
        commands = ([*SHOWCOMPLY, "check", str(case)] for case in (folder, EXAMPLE))
        is_quick = within(TIME_LIMIT, "Its check, over that without them", *commands, runs=5)
    return 0 if is_quick and size <= SIZE_LIMIT else 1


if __name__ == "__main__":
    sys.exit(main())
