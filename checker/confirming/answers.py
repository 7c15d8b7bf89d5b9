"""Reads what was typed into the workbook."""

import datetime
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from checker.confirming import workbook
from checker.confirming.sheet import FIGURE
from checker.model.placeholders import names_nothing
from checker.model.problems import Location, Problems, refusal
from checker.reading.checklist.sheets import text_of
from checker.reading.scalars import read_date
from checker.reading.spreadsheets import open_workbook
from checker.reading.yaml_files.tree import Text, text_at

_YES = {"yes", "y", "agrees", "agree", "ok", "true", "ano", "ja", "✓", "✔"}
_NO = {"no", "n", "differs", "false", "ne", "nein"}
_NEEDED = (workbook.SORT, workbook.STANDARD, workbook.NAME, workbook.AGREES, workbook.RIGHT_FIGURE, workbook.KEY)
_HEAD_ROWS = 20


class Answer(NamedTuple):
    """`agrees` is None where only a `figure` was typed. `shown` is our figure as the row now has it."""

    sort: str
    standard: str
    name: str
    key: str
    agrees: bool | None
    figure: Text | None
    at: Location
    shown: str | None


class Answers:
    """The rows that have an answer, and the entries on the sheet Signed."""

    def __init__(self, path: Path) -> None:
        book, self._path = open_workbook(path), path
        for name in (workbook.ROWS, workbook.SIGNED):
            if name not in book:
                raise refusal(Location(str(path)), f"it has no sheet '{name}'; give the workbook that `confirm` wrote")
        self._signed = {
            text_of(label): text_at(text_of(cell), self._place(cell))
            for label, cell in book[workbook.SIGNED].iter_rows(max_col=2)
        }
        self.rows = self._answers(book[workbook.ROWS])

    def signed(self, label: str) -> Text:
        """An entry of the sheet Signed, which must be filled in."""
        text = self._signed.get(label, text_at("", Location(f"{self._path}:{workbook.SIGNED}")))
        if not text or names_nothing(text) or text.startswith("="):
            raise refusal(text.at, f"'{label}' is not filled in; type it on the sheet {workbook.SIGNED}")
        return text

    def date(self) -> datetime.date:
        """The day of the check."""
        return read_date(self.signed(workbook.DATE))

    def _place(self, cell: Any) -> Location:
        return Location(f"{self._path}:{cell.parent.title}", cell.row)

    def _answers(self, page: Any) -> list[Answer]:
        if page.merged_cells.ranges:
            cells = next(iter(page.merged_cells.ranges))
            raise refusal(Location(f"{self._path}:{page.title}", cells.min_row), f"{cells} is merged; split it again")
        answers: dict[tuple[str, str, str], Answer] = {}
        problems = Problems()
        for cells in self._rows(page):
            with problems.gathering():
                if (answer := self._answer(cells)) and answers.setdefault(answer[:3], answer) is not answer:
                    raise refusal(answer.at, f"{answer.name} is answered at {answers[answer[:3]].at} too; keep one")
        problems.refuse_if_any()
        return list(answers.values())

    def _rows(self, page: Any) -> Iterator[dict[str, Any]]:
        """Columns are found by their headings, so they may be moved, and rows may be sorted."""
        rows = list(page.iter_rows())
        for start, row in enumerate(rows[:_HEAD_ROWS]):
            if set(headings := [text_of(cell) for cell in row]) >= set(_NEEDED):
                return (dict(zip(headings, cells, strict=True)) for cells in rows[start + 1 :])
        raise refusal(Location(f"{self._path}:{page.title}", 1), f"a heading is missing; it needs {', '.join(_NEEDED)}")

    def _answer(self, cells: Mapping[str, Any]) -> Answer | None:
        sort, standard, name, mark, figure, key = (text_of(cells[heading]) for heading in _NEEDED)
        at, word = self._place(cells[workbook.AGREES]), mark.casefold().rstrip(".")
        if not mark and not figure:
            return None
        if mark and word not in _YES | _NO:
            raise refusal(at, f"'{mark}' under {workbook.AGREES} is no answer; type yes or no")
        if figure and sort != FIGURE:
            raise refusal(at, f"{name} is a rule; type the right figure in the row of that figure")
        typed = text_at(_figure(cells[workbook.RIGHT_FIGURE], at), at) if figure else None
        shown = text_of(cells[workbook.OUR_FIGURES]) if workbook.OUR_FIGURES in cells else None
        return Answer(sort, standard, name, key, word in _YES if mark else None, typed, at, shown)


def _figure(cell: Any, at: Location) -> str:
    """With a decimal point. A comma before three digits stays, and is refused later as having two readings."""
    if isinstance(cell.value, datetime.date | datetime.time) or cell.data_type == "f":
        raise refusal(at, "the right figure has become a date or a formula; format the cell as text, and type it again")
    if isinstance(cell.value, int | float) and "%" in cell.number_format:
        return f"{cell.value * 100:.12g} %"
    return re.sub(r"(?<=\d),(?=\d\d?(?!\d))|(?<=\b0),(?=\d)", ".", " ".join(text_of(cell).split()))
