"""The checklist as a workbook to fill in. The project's own is updated in place, so nothing typed is lost."""

import datetime
import io
import json
import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import openpyxl
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.dimensions import RowDimension
from openpyxl.writer.excel import ExcelWriter

from checker.model.checklist import ADDITIONS
from checker.model.problems import InputRefused
from checker.reading.checklist.sheets import CHECKLIST, FILLED_IN, REGISTER, Layout, Line, Sheet, checksum, text_of
from checker.reading.schemas import EVIDENCE
from checker.reading.spreadsheets import open_workbook, opened_parts
from checker.reports.checklist.contents import Checklist
from checker.reports.checklist.records import fields_of
from checker.reports.shared.printable import printable

WITHDRAWN = "Withdrawn entries"
_SUMMARY = Layout("Checklist summary", key=("Entry",), typed={}, widths={"Entry": 58, "Text": 110})
_NO_DATE = datetime.datetime(1980, 1, 1)  # the file must not depend on the clock
_SPARE_ROWS = 40
_LINE_HEIGHT, _TALLEST_ROW = 15, 400
# What the library cannot save again: its name, the files that hold it, and what shows it within them.
_UNKEPT = (
    ("threaded comments", r"xl/threadedComments/", None),
    ("a text box or a shape", r"xl/drawings/", rb"<(\w+:)?sp[ >]"),
    ("a picture in a cell", r"xl/richData/|xl/cellimages", None),
    ("a picture of a sort that cannot be kept", r"(?i)xl/media/.*\.(emf|wmf|svg)$", None),
    ("a picture in a header or behind a sheet", r"xl/worksheets/[^/]*$", rb"<(\w+:)?(legacyDrawingHF|picture) "),
    ("sparklines", r"xl/worksheets/[^/]*$", rb"<(\w+:)?sparkline>"),
    ("check boxes or other controls", r"xl/(featurePropertyBag|ctrlProps|activeX)/", None),
    ("an embedded file", r"xl/embeddings/", None),
)
_CHOICES = {
    "Added as": list(ADDITIONS),
    "Type": EVIDENCE["properties"]["type"]["enum"],
    "Outcome": EVIDENCE["properties"]["outcome"]["enum"],
}
_STATE_FILLS = {
    state: PatternFill("solid", fgColor=colour)
    for state, colour in {"shown": "CDEBD6", "current": "CDEBD6", "failed": "F8D0CC", "waived": "D5EBF5"}.items()
}
_TO_TYPE, _HEADING = PatternFill("solid", fgColor="FFFBE6"), PatternFill("solid", fgColor="DDE2EA")
_WRAPPED = Alignment(vertical="top", wrap_text=True)
_GRID = Border(**dict.fromkeys(("left", "right", "top", "bottom"), Side("thin", color="C4CAD3")))
_HOW_TO = (
    "Type in the yellow columns, or add columns and sheets of your own. Name this file in the case, as "
    "checklist: {workbook: FILE.xlsx}. To show a paragraph, list a document on the sheet Documents, put its Id "
    "under Documents in the paragraph's row, and run showcomply seal --only ID. "
    "Add a special condition in a new row."
)


class Withdrawn(NamedTuple):
    """An entry that an earlier export took from the case, and that the case no longer gives."""

    row: str
    heading: str
    text: str


class Export(NamedTuple):
    """A workbook's bytes, and the entries that left their cells."""

    content: bytes
    withdrawn: list[Withdrawn]


def render(checklist: Checklist, own: Path | None) -> Export:
    """The checklist as a workbook. `own` is the one that the case names, whose entries are kept."""
    if own is None:
        book = openpyxl.Workbook()
        book.remove(book.active)
        book.properties.created = book.properties.modified = _NO_DATE
        book.properties.creator = "showcomply"
    else:
        book = open_workbook(own)
    contents = [
        (CHECKLIST, [fields_of(line) for line in checklist.lines]),
        (REGISTER, checklist.register),
        (_SUMMARY, _summary(checklist)),
    ]
    withdrawn = [entry for layout, records in contents for entry in _withdrawn(book, layout, records, own or Path())]
    _keep(withdrawn, book)
    sums = [cells for layout, records in contents for cells in _refresh(book, layout, records, own or Path())]
    if FILLED_IN in book:
        del book[FILLED_IN]
    hidden = book.create_sheet(FILLED_IN)
    hidden.sheet_state = "veryHidden"
    for record in sums:
        hidden.append([json.dumps(record, separators=(",", ":"))])
    return Export(_saved(book), withdrawn)


def _withdrawn(book: Any, layout: Layout, records: Sequence[Mapping[str, str]], path: Path) -> Iterator[Withdrawn]:
    if layout.name not in book:
        return
    by_key = {_key_of(record, layout): record for record in records}
    for line in Sheet(book, layout, path).lines():
        for heading in layout.typed:
            text = text_of(line.cells.get(heading))
            is_kept = line.is_typed(heading) or by_key.get(line.key, {}).get(heading)
            if text and not is_kept and heading != "Means":  # the pack proposes those
                yield Withdrawn(" ".join(line.key), heading, text)


def _keep(withdrawn: Sequence[Withdrawn], book: Any) -> None:
    """Someone may have deleted them from the case in the belief that the workbook holds them."""
    if withdrawn and WITHDRAWN not in book:
        book.create_sheet(WITHDRAWN).append(["Row", "Column", "Text"])
        for letter, width in zip("ABC", (24, 24, 80), strict=True):
            book[WITHDRAWN].column_dimensions[letter].width = width
    for entry in withdrawn:
        book[WITHDRAWN].append(entry)
        for cell in book[WITHDRAWN][book[WITHDRAWN].max_row][: len(entry)]:
            cell.data_type = "s"


def _key_of(record: Mapping[str, str], layout: Layout) -> tuple[str, ...]:
    return tuple(printable(record[heading]).strip() for heading in layout.key)


def unkept_part(path: Path) -> str | None:
    """What people may have put into the workbook, and would be gone once it is saved from here."""
    with opened_parts(path) as archive:
        for name in archive.namelist():
            for part, pattern, content in _UNKEPT:
                if re.match(pattern, name) and (content is None or re.search(content, archive.read(name))):
                    return part
    return None


def is_filled_checklist(path: Path) -> bool:
    """Whether the file is a checklist workbook with anything in it that an export did not put there."""
    try:
        with opened_parts(path) as archive:
            sheets = archive.read("xl/workbook.xml").decode(errors="replace")
    except (InputRefused, KeyError):
        return False
    names = set(re.findall(r'name="([^"]*)"', sheets))
    return (FILLED_IN in names or {CHECKLIST.name, REGISTER.name} <= names) and holds_typing(path)


def holds_typing(path: Path) -> bool:
    """Whether a workbook has anything that an export did not put there."""
    book, layouts = open_workbook(path), {layout.name: layout for layout in (CHECKLIST, REGISTER, _SUMMARY)}
    if set(book.sheetnames) != {*layouts, FILLED_IN} or unkept_part(path):
        return True
    for sheet in (Sheet(book, layout, path) for layout in layouts.values()):
        exported = {cell for line in sheet.lines() for name, cell in line.cells.items() if not line.is_typed(name)}
        exported |= {sheet.cells.cell(sheet.heading_row, column) for column in sheet.columns.values()}
        cells = (cell for row in sheet.cells.iter_rows() for cell in row)
        if any(cell.comment or (text_of(cell) and cell not in exported) for cell in cells):
            return True
    return False


def _summary(checklist: Checklist) -> list[dict[str, str]]:
    def progress(counts: Sequence[int]) -> str:
        return ", ".join(f"{count} {state}" for count, state in zip(counts, checklist.states, strict=True) if count)

    entries = {"Compliance checklist": checklist.name, "State": f"{checklist.state}. {checklist.scope}"}
    entries |= {f"Document: {key}": text for key, text in checklist.identity.items()}
    entries |= {"How to fill it in": _HOW_TO, "Means": "; ".join(" ".join(pair) for pair in checklist.means)}
    entries |= {"Waivers, overrides and conditions": "\n".join(checklist.notes)}
    entries |= {"Declaration": "\n".join(checklist.declaration), **dict(checklist.signatories)}
    entries |= {"Made with": checklist.footer}
    for standard in checklist.standards:
        entries[standard.name] = f"{standard.title}. {standard.index}"
        entries |= {f"{standard.name}: {subpart.title}": progress(subpart.counts) for subpart in standard.subparts}
    return [{"Entry": entry, "Text": text} for entry, text in entries.items()]


def _refresh(book: Any, layout: Layout, records: Sequence[Mapping[str, str]], path: Path) -> list[list[Any]]:
    """Fills in every cell that nobody typed, and gives the checksums of those cells."""
    if is_new := layout.name not in book:
        _start(book.create_sheet(layout.name), layout)
    sheet = Sheet(book, layout, path)
    for heading in (width for width in layout.widths if width not in sheet.columns):
        sheet.columns[heading] = _add_column(
            sheet.cells, sheet.heading_row, sheet.cells.max_column + 1, heading, layout
        )
    lines = {line.key: line for line in sheet.lines()}
    used = (row[0].row for row in sheet.cells.iter_rows() if any(cell.value is not None for cell in row))
    last, sums = max(used), []
    for record in records:
        key = _key_of(record, layout)
        if (line := lines.pop(key, None)) is None:
            line = Line(last := last + 1, key, _styled(sheet, last), None)
        sums.append([layout.name, key, _fill(line, record, sheet)])
        _fit_height(line, sheet)
    for line in lines.values():
        _withdraw(line, sheet)
    if is_new and layout.typed:
        for spare in range(last + 1, last + 1 + _SPARE_ROWS):
            _styled(sheet, spare)
    if layout.typed and (is_new or sheet.cells.auto_filter.ref):
        corner = f"{get_column_letter(sheet.cells.max_column)}{sheet.cells.max_row}"
        sheet.cells.auto_filter.ref = f"A{sheet.heading_row}:{corner}"
    return sums


def _fill(line: Line, record: Mapping[str, str], sheet: Sheet) -> dict[str, int]:
    sums, layout = {}, sheet.layout
    for heading, cell in line.cells.items():
        # Without checksums everything looks typed, though only the columns to type in can be.
        may_be_typed = (
            sheet.has_checksums or heading in layout.typed or (heading == "Title" and line.is_typed("Added as"))
        )
        if heading in layout.key or not (may_be_typed and line.is_typed(heading)):
            cell.value = printable(record[heading]) or None
            if cell.value:
                cell.data_type = "s"  # or text that starts with = would be a formula
                sums[heading] = checksum(cell.value)
            if heading == "State":
                cell.fill = _STATE_FILLS.get(record[heading], PatternFill())
    return sums


class _GrowingRow(RowDimension):  # type: ignore[misc]
    """Its height is not marked as chosen, so it still grows with what is typed."""

    customHeight = False


def _fit_height(line: Line, sheet: Sheet) -> None:
    """LibreOffice does not fit a row to its text when it opens the file."""
    rows, widths = sheet.cells.row_dimensions, sheet.layout.widths
    lengths = ((map(len, text_of(cell).split("\n")), widths[heading]) for heading, cell in line.cells.items())
    count = max(sum(1 + length // (width - 2) for length in of_cell) for of_cell, width in lengths)
    old = rows[line.number]
    height = min(max(count * _LINE_HEIGHT, old.height or 0), _TALLEST_ROW)
    rows[line.number] = _GrowingRow(sheet.cells, old.index, height, hidden=old.hidden, outlineLevel=old.outlineLevel)


def _withdraw(line: Line, sheet: Sheet) -> None:
    """Empties a row that the checklist no longer has. Its number stays if anything was typed beside it."""
    if line.filled_in is not None:
        for cell in [
            cell for name, cell in line.cells.items() if name not in sheet.layout.key and not line.is_typed(name)
        ]:
            cell.value, cell.fill = None, PatternFill()
        keys = [line.cells[heading] for heading in sheet.layout.key]
        if all(cell.value is None for cell in sheet.cells[line.number] if cell not in keys):
            for cell in keys:
                cell.value = None


def _start(cells: Any, layout: Layout) -> None:
    for column, heading in enumerate(layout.widths, 1):
        _add_column(cells, 1, column, heading, layout)
    cells.freeze_panes = cells.cell(2, len(layout.key) + 1 + (layout is CHECKLIST)).coordinate
    cells.print_title_rows = "1:1"
    cells.page_setup.orientation, cells.page_setup.fitToHeight = "landscape", 0
    cells.sheet_properties.pageSetUpPr.fitToPage = True


def _add_column(cells: Any, row: int, column: int, heading: str, layout: Layout) -> int:
    cell, letter = cells.cell(row, column, heading), get_column_letter(column)
    cell.font, cell.fill, cell.alignment = Font("Calibri", 11, bold=True), _HEADING, _WRAPPED
    cells.column_dimensions[letter].width = layout.widths[heading]
    if heading in _CHOICES:
        choices = DataValidation(type="list", formula1=f'"{",".join(_CHOICES[heading])}"', allow_blank=True)
        choices.add(f"{letter}{row + 1}:{letter}5000")
        cells.add_data_validation(choices)
    return column


def _styled(sheet: Sheet, row: int) -> dict[str, Any]:
    cells = {heading: sheet.cells.cell(row, column) for heading, column in sheet.columns.items()}
    for heading, cell in cells.items():
        # As text, so that the paragraph 23.1310 and the revision 1.10 keep their last digit.
        cell.number_format = "yyyy-mm-dd" if heading in ("Date", "Verified on") else "@"
        cell.alignment, cell.border = _WRAPPED, _GRID
        if heading in sheet.layout.typed:
            cell.fill = _TO_TYPE
    return cells


def _saved(book: Any) -> bytes:
    """Packed twice, as the first archive bears the time of day."""
    first, second = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(first, "w")).save()
    with zipfile.ZipFile(first) as dated, zipfile.ZipFile(second, "w") as undated:
        for name in dated.namelist():
            undated.writestr(zipfile.ZipInfo(name), dated.read(name), zipfile.ZIP_DEFLATED)
    return second.getvalue()
