"""The listings of Ansys Mechanical APDL: reactions from PRRSOL or PRRFOR, and element tables from PRETAB."""

import re
from pathlib import Path

from checker.importers import ImportedTable, Reading, TableFile
from checker.importers.listings import CHOOSES_ELEMENTS, OPTIONS, Block, opening_text, table_from

__all__ = ["CHOOSES_ELEMENTS", "OPTIONS", "read_table", "recognises"]

_LOAD_STEP = re.compile(r"LOAD STEP= *([0-9]+) +SUBSTEP= *([0-9]+)")
_LOAD_CASE = re.compile(r"LOAD CASE= *([1-9][0-9]*)")
_TITLES = re.compile(r"\s*(?:NODE|ELEM)(?: +[A-Z_]\w*)+\s*$")
_ROW = re.compile(r"\s*([0-9]+)(?=[ -]|$)(?!.*VERSION=)")
# The columns have a fixed width, so a minus sign may be all that parts two numbers.
_CELL = re.compile(r"-?(?:[^\s-]|(?<=E)-)+")


def recognises(path: Path, start: bytes) -> bool:
    """Whether the file has the heading of a listing."""
    return bool(re.search(rb"\*\*\* +POST1 [A-Z ]+ LISTING +\*\*\*", opening_text(start)))


def read_table(file: TableFile) -> Reading[ImportedTable]:
    """A row for each node or element in each load step."""
    reader = _Reader(file)
    for number, line in enumerate(file.lines(), start=1):
        reader.read(line, number)
    if reader.awaits_totals:
        raise file.refusal("the reactions stop before TOTAL VALUES, so some may be missing; give the whole listing")
    return table_from(reader.blocks, "LOAD STEP", file)


class _Reader:
    def __init__(self, file: TableFile) -> None:
        self._file = file
        self.blocks: list[Block] = []
        self.awaits_totals = False
        self._step, self._substep, self._is_modal = "1", "", False
        self._element_tables = 0
        self._centres: list[float] = []  # of the titles, while the rows below them are read

    def read(self, line: str, number: int) -> None:
        row = _ROW.match(line)
        if row and self._centres:
            self.blocks[-1].rows.append((number, [row[1], *self._cells(line, row.end(), number)]))
        elif _TITLES.match(line):
            self._centres = [(title.start() + title.end()) / 2 for title in re.finditer(r"\S+", line)][1:]
            unfit = "those of a mode or a frequency" if self._is_modal else None
            self.blocks.append(Block(self._step, f"substep {self._substep}", line.split(), number, unfit))
        elif line.strip():
            self._centres = []
            self._read_words(line)

    def _read_words(self, line: str) -> None:
        load_step, load_case = _LOAD_STEP.search(line), _LOAD_CASE.search(line)
        if load_step:
            self._step, self._substep = load_step.groups()
        if load_case:
            self._step, self._substep = f"load case {load_case[1]}", ""
        if "TIME=" in line or "FREQ=" in line:
            self._is_modal = "FREQ=" in line
        if "PRINT ELEMENT TABLE" in line:  # such a listing does not name its load step
            self._element_tables += 1
            self._step, self._substep = f"table {self._element_tables}", ""
        if "REACTION SOLUTION LISTING" in line or "TOTAL VALUES" in line:
            self.awaits_totals = "TOTAL VALUES" not in line

    def _cells(self, line: str, start: int, number: int) -> list[str]:
        """A direction in which a node is not held has no reaction, and its cell is blank."""
        found = list(_CELL.finditer(line, start))
        if len(found) >= len(self._centres) or not self.awaits_totals:
            return [cell[0] for cell in found]
        by_column = {self._column_under((cell.start() + cell.end()) / 2): cell[0] for cell in found}
        if len(by_column) < len(found):
            raise self._file.refusal("these numbers do not stand under their titles; list them again", number)
        return [by_column.get(column, "0") for column in range(len(self._centres))]

    def _column_under(self, place: float) -> int:
        return min(range(len(self._centres)), key=lambda column: abs(self._centres[column] - place))
