"""A row of a file, and its cells."""

import datetime
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, Self, TypeAlias

Cell: TypeAlias = str | float
BLANKS = " \t\r\n\x1a\xa0\u2007\u2009\u200b\u200e\u200f\u202f\u2060\u3000\ufeff"


class Row(NamedTuple):
    line: int
    cells: Sequence[Cell]

    def text(self, index: int) -> str:
        return text_of(self.cells[index]) if index < len(self.cells) else ""


class Merged(str):
    """A cell that another is merged over. Below that one it has its text, and beside it none. `whole` always has it."""

    whole: str

    def __new__(cls, whole: str, is_below: bool) -> Self:
        cell = super().__new__(cls, whole if is_below else "")
        cell.whole = whole
        return cell


def text_of(cell: Cell) -> str:
    """The cell as text, without the blanks around it."""
    return cell.strip(BLANKS).replace("\xa0", " ") if isinstance(cell, str) else f"{cell:.15g}"


def is_blank(cells: Iterable[Cell]) -> bool:
    """Whether no cell of the row holds anything."""
    return not any(map(text_of, cells))


def plain_cell(cell: Any) -> Cell:
    """From whatever a workbook or an importer holds."""
    if isinstance(cell, float | str):
        return cell
    if isinstance(cell, bool):
        return str(cell).lower()
    return cell.isoformat() if isinstance(cell, datetime.date | datetime.time) else str(cell)
