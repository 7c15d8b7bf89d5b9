"""A list of requirements in CSV or XLSX, with a heading over each column."""

import io
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from checker.importers.requirements.content import RequirementList, describes_documents, fields_named, paragraphs_from
from checker.model.problems import InputRefused, Location, refusal
from checker.reading.checklist.sheets import text_of
from checker.reading.separated import SEPARATORS, separated_rows
from checker.reading.text import decode, read_bytes

_MAX_BYTES = 2**23
_HEAD_ROWS = 20


class _Row(NamedTuple):
    at: Location
    cells: Sequence[str]


def read_table(path: Path) -> RequirementList:
    sheets = dict(_sheets(path)) if path.suffix.lower().startswith(".xls") else {"": _delimited(path)}
    starts = {name: start for name, rows in sheets.items() if (start := _heading_row(rows)) is not None}
    if not starts:
        mend = "head one column 'number', and another 'title' or 'text'"
        raise refusal(Location(str(path), 1), f"no row near the top names the columns; {mend}")
    records, passed_over = [], [f"the sheet '{name}'" for name in sheets if name not in starts]
    for name, start in starts.items():
        headings = [cell.strip() for cell in sheets[name][start].cells]
        columns = {field: headings.index(heading) for field, heading in fields_named(headings).items()}
        passed_over += [
            f"the column '{heading}'"
            for place, heading in enumerate(headings)
            if heading and place not in columns.values()
        ]
        for at, cells in sheets[name][start + 1 :]:
            if any(cell.strip() for cell in cells[len(headings) :]):
                raise refusal(
                    at, "this row has more cells than there are headings; put text with a separator in quotes"
                )
            if any(cell.strip() for cell in cells) and [cell.strip() for cell in cells] != headings:
                records.append((at, {field: cells[place] for field, place in columns.items() if place < len(cells)}))
    return RequirementList(paragraphs_from(records), passed_over=list(dict.fromkeys(passed_over)))


def _heading_row(rows: Sequence[_Row]) -> int | None:
    found = (fields_named(() if describes_documents(row.cells) else row.cells).keys() for row in rows[:_HEAD_ROWS])
    return next(
        (index for index, titles in enumerate(found) if "clause" in titles and titles & {"title", "wording"}), None
    )


def _delimited(path: Path) -> list[_Row]:
    text = decode(read_bytes(path, _MAX_BYTES), path)
    for separator in SEPARATORS:
        rows: list[_Row] = []
        try:
            rows.extend(_rows(text, separator, path))
        except InputRefused:
            if _heading_row(rows) is not None:
                raise
        if _heading_row(rows) is not None:
            return rows
    return []


def _rows(text: str, separator: str, path: Path) -> Iterator[_Row]:
    for line, cells in separated_rows(io.StringIO(text, newline=None), separator, 1, path):
        yield _Row(Location(str(path), line), cells)


def _sheets(path: Path) -> Iterator[tuple[str, list[_Row]]]:
    from checker.reading.spreadsheets import open_workbook

    for sheet in open_workbook(path).worksheets:
        if sheet.sheet_state == "visible":
            rows = [(Location(f"{path}:{sheet.title}", row[0].row), row) for row in sheet.iter_rows()]
            yield sheet.title, [_Row(at, [_text(cell) for cell in row]) for at, row in rows]


def _text(cell: Any) -> str:
    """A number is read as it is shown, since 23.1310 is not 23.131."""
    decimals = cell.number_format.removeprefix("0.")
    return (
        f"{cell.value:.{len(decimals)}f}" if isinstance(cell.value, float) and set(decimals) == {"0"} else text_of(cell)
    )
