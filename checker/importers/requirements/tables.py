"""A list of requirements in CSV or XLSX, with a heading over each column."""

import datetime
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from checker.importers.requirements.content import (
    SUBPART,
    RequirementList,
    describes_documents,
    fields_named,
    likely_id,
    paragraphs_from,
)
from checker.model.problems import InputRefused, Location, refusal
from checker.reading.checklist.sheets import text_of
from checker.reading.separated import SEPARATORS, separated_rows
from checker.reading.text import decode, read_bytes

_MAX_BYTES = 2**23
_HEAD_ROWS = 20
_ASKS = re.compile(r"\b(shall|must|should|musí|muss|müssen)\b|\.$", re.IGNORECASE)


class _Row(NamedTuple):
    at: Location
    cells: Sequence[str]


def read_table(path: Path, number_in: str | None = None) -> RequirementList:
    """The requirements of every sheet that has such headings."""
    sheets = dict(_sheets(path)) if path.suffix.lower().startswith(".xls") else {"": _delimited(path, number_in)}
    heads = {name: head for name, rows in sheets.items() if (head := _head(rows, number_in))}
    if not heads:
        mend = "head one column 'number' or name it with --number-in, and head another 'title' or 'text'"
        raise refusal(Location(str(path), 1), f"no row near the top names the columns; {mend}")
    records, passed_over = [], [f"the sheet '{name}'" for name in sheets if name not in heads]
    for name, (start, fields) in heads.items():
        headings = [cell.strip() for cell in sheets[name][start].cells]
        columns = {field: headings.index(heading) for field, heading in fields.items()}
        unused = (heading for place, heading in enumerate(headings) if heading and place not in columns.values())
        passed_over += [f"the column '{heading}'" for heading in unused]
        above = {"subpart": "", "group": ""}
        for at, record in _records(sheets[name][start + 1 :], headings, columns):
            if title := _title_of_heading(record, is_under_heading=bool(above["subpart"])):
                is_subpart = SUBPART.match(title) or not SUBPART.match(above["subpart"])
                above = {"subpart": title, "group": ""} if is_subpart else above | {"group": title}
                passed_over.append(f"the heading '{title}'")
            else:
                records.append((at, above | record))
    return RequirementList(paragraphs_from(records), passed_over=list(dict.fromkeys(passed_over)))


def _records(
    rows: Sequence[_Row], headings: Sequence[str], columns: Mapping[str, int]
) -> Iterator[tuple[Location, dict[str, str]]]:
    for at, written in rows:
        cells = [cell.strip() for cell in written]
        if any(cells[len(headings) :]):
            raise refusal(at, "this row has more cells than there are headings; put text with a separator in quotes")
        if any(cells) and cells != headings:
            yield at, {field: cells[place] for field, place in columns.items() if place < len(cells) and cells[place]}


def _title_of_heading(record: Mapping[str, str], *, is_under_heading: bool) -> str | None:
    """A row over a subpart or a group has a title and nothing else, or the subpart's name in place of a number."""
    if record.keys() <= {"clause", "title"} and re.match(r"subpart\b", record.get("clause", ""), re.IGNORECASE):
        return " ".join(" – ".join(record.values()).split())
    if len(record) != 1 or "means" in record:
        return None
    [(field, text)] = record.items()
    is_in_capitals = text.isupper() and len(text) > 3
    is_named = (
        SUBPART.match(text)
        or is_in_capitals
        or field in ("subpart", "group")
        or (is_under_heading and field == "title")
    )
    is_number = field == "clause" and any(map(str.isdigit, text))
    return " ".join(text.split()) if is_named and not is_number and not _ASKS.search(text) else None


def _head(rows: Sequence[_Row], number_in: str | None) -> tuple[int, dict[str, str]] | None:
    """The row of headings, and the heading of each field."""
    for start, row in enumerate(rows[:_HEAD_ROWS]):
        headings = [cell.strip() for cell in row.cells]
        fields = fields_named(headings, number_in)
        if describes_documents(headings) or not fields.keys() & {"title", "wording"}:
            continue
        if "clause" not in fields and not number_in:
            below = [zip(headings, map(str.strip, later.cells), strict=False) for later in rows[start + 1 :]]
            filled = [{heading: cell for heading, cell in cells if cell} for cells in below]
            fields = fields_named(headings, likely_id([cells for cells in filled if len(cells) > 1]))
        if "clause" in fields:
            return start, fields
    return None


def _delimited(path: Path, number_in: str | None) -> list[_Row]:
    text = decode(read_bytes(path, _MAX_BYTES), path)
    for separator in SEPARATORS:
        rows: list[_Row] = []
        try:
            rows.extend(_rows(text, separator, path))
        except InputRefused:
            if _head(rows, number_in):
                raise
        if _head(rows, number_in):
            return rows
    return []


def _rows(text: str, separator: str, path: Path) -> Iterator[_Row]:
    for line, cells in separated_rows(io.StringIO(text, newline=None), separator, 1, path):
        yield _Row(Location(str(path), line), cells)


def _sheets(path: Path) -> Iterator[tuple[str, list[_Row]]]:
    from checker.reading.spreadsheets import open_workbook

    results = open_workbook(path, stored_values=True)
    for sheet in open_workbook(path).worksheets:
        rows = sheet.iter_rows() if sheet.sheet_state == "visible" else ()
        stored = results[sheet.title]
        yield (
            sheet.title,
            [
                _Row(Location(f"{path}:{sheet.title}", row[0].row), [_text(_calculated(cell, stored)) for cell in row])
                for row in rows
            ],
        )


def _calculated(cell: Any, stored: Any) -> Any:
    """For a formula, the cell with its stored value, if the file has one."""
    result = stored[cell.coordinate]
    return result if result.value is not None or result.data_type == "str" else cell


def _text(cell: Any) -> str:
    """A number is read as it is shown, since 23.1310 is not 23.131."""
    if isinstance(cell.value, datetime.date):
        return cell.value.isoformat()[:10]
    decimals = cell.number_format.removeprefix("0.")
    return (
        f"{cell.value:.{len(decimals)}f}" if isinstance(cell.value, float) and set(decimals) == {"0"} else text_of(cell)
    )
