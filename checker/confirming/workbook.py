"""The sheet as a workbook, whose yellow cells the reader fills in."""

import io
from typing import Any

import xlsxwriter

from checker.confirming.sheet import FIGURE, RULE, Row, Sheet
from checker.reports.shared.printable import printable

ROWS, SIGNED, UNUSED = "Rules", "Signed", "Figures that we do not use"
SORT, STANDARD, NAME, AGREES, RIGHT_FIGURE, KEY = "Row", "Standard", "Name", "Agrees", "Right figure", "Key"
BY, DATE, COPY = "Checked by", "Date", "Copy of "
OUR_FIGURES = "Our figures"
_WIDTHS = {
    SORT: 7, STANDARD: 10, NAME: 24, "Paragraph": 11, "Ours": 52, OUR_FIGURES: 34, AGREES: 8, RIGHT_FIGURE: 13,
    "Your wording": 80, "Search": 16, "Page": 6, "State": 11, "Lowest margin": 9, KEY: 15,
}  # fmt: skip
_UNUSED_WIDTHS = {STANDARD: 10, "Paragraph": 12, "Title": 44, "Figures": 80, "Page": 6, "Has a rule": 11}
_LONGEST_CELL = 32000
_LINE_HEIGHT, _TALLEST_ROW = 14, 400
INSTRUCTIONS = (
    "Compare each row with your copy. Under Agrees, type yes or no.",
    "Where a figure differs, type the right one with its unit.",
    "A rule is confirmed once it agrees, and so does each figure that it reads. A blank row stays as it was.",
    "The search is only an aid. A figure that it found may mean something else there.",
)


def workbook_of(sheet: Sheet) -> bytes:
    """The workbook's bytes. Every cell is text, so that no wording becomes a formula."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        writer = _Writer(book)
        writer.rows(sheet)
        writer.signed(sheet)
        writer.unused(sheet)
    return file.getvalue()


def _cells(row: Row) -> list[str]:
    shown = [row.sort, row.standard, row.name, row.clause, row.ours, row.figures, "", "", row.wording, row.search]
    return [*shown, str(row.page or ""), row.state, row.margin, row.key]


class _Writer:
    def __init__(self, book: Any) -> None:
        self._book = book
        plain = {"text_wrap": True, "valign": "top", "border": 1, "border_color": "#c4cad3"}
        self._styles = {
            "head": book.add_format(plain | {"bold": True, "bg_color": "#d5dbe4"}),
            "typed": book.add_format(plain | {"bg_color": "#fff6cc", "num_format": "@"}),
            RULE: book.add_format(plain | {"bg_color": "#eef1f6"}),
            FIGURE: book.add_format(plain),
        }

    def rows(self, sheet: Sheet) -> None:
        page = self._table(ROWS, _WIDTHS, len(sheet.rows))
        for place, row in enumerate(sheet.rows, 1):
            typed = (AGREES, RIGHT_FIGURE) if row.sort == FIGURE else (AGREES,)
            cells = dict(zip(_WIDTHS, _cells(row), strict=True))
            for column, (heading, text) in enumerate(cells.items()):
                self._write(page, place, column, text, "typed" if heading in typed else row.sort)
            lines = max(
                sum(len(line) // _WIDTHS[heading] + 1 for line in text.split("\n")) for heading, text in cells.items()
            )
            page.set_row(place, min(lines * _LINE_HEIGHT + 4, _TALLEST_ROW))
        agrees = list(_WIDTHS).index(AGREES)
        choices = {"validate": "list", "source": ["yes", "no"], "show_error": False}
        page.data_validation(1, agrees, len(sheet.rows), agrees, choices)

    def signed(self, sheet: Sheet) -> None:
        page = self._book.add_worksheet(SIGNED)
        page.set_column(0, 0, 26)
        page.set_column(1, 1, 100)
        entries = {BY: "", DATE: "", **{f"{COPY}{standard}": copy for standard, copy in sheet.copies.items()}}
        for place, (label, text) in enumerate(entries.items()):
            self._write(page, place, 0, label, "head")
            self._write(page, place, 1, text, "typed")
        notes = ["Write the date as 2026-03-25. Where a copy is blank, name the issue that you read.", *INSTRUCTIONS]
        page.write_column(len(entries) + 1, 0, notes)

    def unused(self, sheet: Sheet) -> None:
        page = self._table(UNUSED, _UNUSED_WIDTHS, len(sheet.unused))
        for place, row in enumerate(sheet.unused, 1):
            cells = [
                row.standard,
                row.clause,
                row.title,
                row.figures,
                str(row.page or ""),
                "yes" if row.has_rule else "no",
            ]
            for column, text in enumerate(cells):
                self._write(page, place, column, text, FIGURE)

    def _table(self, name: str, widths: dict[str, int], length: int) -> Any:
        page = self._book.add_worksheet(name)
        for column, (heading, width) in enumerate(widths.items()):
            page.set_column(column, column, width)
            self._write(page, 0, column, heading, "head")
        page.freeze_panes(1, 0)
        page.autofilter(0, 0, length, len(widths) - 1)
        page.ignore_errors({"number_stored_as_text": "A1:Z100000"})
        return page

    def _write(self, page: Any, row: int, column: int, text: str, style: str) -> None:
        if len(text) > _LONGEST_CELL:
            text = f"{text[:_LONGEST_CELL]} … (the rest is in your copy)"
        if text:
            page.write_string(row, column, printable(text), self._styles[style])
        else:
            page.write_blank(row, column, None, self._styles[style])
