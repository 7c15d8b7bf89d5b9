"""A table from a sheet of an XLSX workbook. Line numbers are the sheet's row numbers."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import islice, zip_longest
from typing import Any

from defusedxml.ElementTree import ParseError
from python_calamine import CalamineError, CalamineWorkbook

from checker.model.problems import refusal, suggestion
from checker.model.progress import tracked
from checker.model.values import SPAN_ROWS
from checker.reading.archives import opened_archive
from checker.reading.tables.assembly import Assembly
from checker.reading.tables.cells import CellReader
from checker.reading.tables.columns import assembly_for, read_columns
from checker.reading.tables.header import HEAD_ROWS, Header, likeliest_header, read_header
from checker.reading.tables.rows import Merged, Row, is_blank, plain_cell, text_of
from checker.reading.tables.source import Source
from checker.reading.tables.summaries import SHORT_ROWS
from checker.reading.tables.workbook_parts import Parts
from checker.reading.text import opened

_DAMAGE = (CalamineError, ParseError, KeyError, ValueError, RuntimeError)
_NO_WORKBOOK = "this is no XLSX workbook, or it is damaged; save it again as XLSX, without a password"
MAX_UNPACKED_BYTES = 2**29
MAX_PACKING_RATIO = 100  # real sheets pack about 10 to 1
_SMALL_BYTES = 2**23


def read_workbook(source: Source) -> Assembly:
    """The table in a sheet of a workbook."""
    with _sheets_of(source) as sheets:
        return _table(sheets, source)


def header_and_rows(source: Source) -> tuple[Header, list[Row]]:
    """The header of a sheet, and its rows as they are written."""
    with _sheets_of(source) as sheets:
        name = _chosen(sheets, source)
        header = read_header(sheets.head(name), source)
        return header, [
            Row(line, list(map(plain_cell, cells))) for line, cells in sheets.rows(name) if line > header.last_line
        ]


@contextmanager
def _sheets_of(source: Source) -> Iterator["_Sheets"]:
    bounds = f"{MAX_UNPACKED_BYTES // 2**20} MiB and {MAX_PACKING_RATIO} times its size"
    too_large = f"it unpacks to more than the limit of {bounds}; save the table as CSV"
    with opened(source.path) as file:
        limit = min(MAX_UNPACKED_BYTES, max(_SMALL_BYTES, MAX_PACKING_RATIO * source.path.stat().st_size))
        with opened_archive(file, source.at(), limit, if_damaged=_NO_WORKBOOK, if_too_large=too_large) as archive:
            try:
                with CalamineWorkbook.from_path(source.path) as book:
                    yield _Sheets(book, Parts(archive, source))
            except _DAMAGE:
                raise refusal(source.at(), _NO_WORKBOOK) from None


class _Sheets:
    def __init__(self, book: CalamineWorkbook, parts: Parts) -> None:
        self._book, self.parts = book, parts
        self._loaded: dict[str, tuple[Any, dict[int, dict[int, str]]]] = {}

    def rows(self, name: str) -> Iterator[tuple[int, list[Any]]]:
        """Each line that is not empty, with its cells as calamine gives them."""
        if name not in self._loaded:
            errors = self.parts.errors_in(name)  # first, as it also refuses a sheet too wide to load
            self._loaded = {name: (self._book.get_sheet_by_name(name, load_merged_cells=True), errors)}
        sheet, errors = self._loaded[name]
        margin, merges = [""] * (sheet.start[1] if sheet.start else 0), _Merges(sheet.merged_cell_ranges or ())
        line = 0
        for line, found in enumerate(sheet.iter_rows() if sheet.start else (), start=1):
            cells = margin + found if margin else found
            if line in errors:
                cells = _with_errors(cells, errors[line])
            if cells.count("") < len(cells):
                yield line, merges.marked(line - 1, cells) if merges.are_left else cells
        yield from ((error, _with_errors([], errors[error])) for error in sorted(errors) if error > line)

    def head(self, name: str) -> list[Row]:
        rows = (Row(line, list(map(plain_cell, cells))) for line, cells in self.rows(name))
        return list(islice((row for row in rows if not is_blank(row.cells)), HEAD_ROWS))

    def height(self, name: str) -> int:
        return int(self._loaded[name][0].height)


class _Merges:
    """A merged range holds its value only in its first cell. Rows are given in order."""

    def __init__(self, ranges: Sequence[tuple[tuple[int, int], tuple[int, int]]]) -> None:
        self._waiting = sorted(ranges, reverse=True)
        self._open: list[tuple[int, int, int, int, str]] = []
        self.are_left = bool(ranges)

    def marked(self, row: int, cells: list[Any]) -> list[Any]:
        while self._waiting and self._waiting[-1][0][0] <= row:
            (top, left), (bottom, right) = self._waiting.pop()
            if top == row and left < len(cells):
                self._open.append((top, bottom, left, right, text_of(plain_cell(cells[left]))))
        self._open = [merged for merged in self._open if merged[1] >= row]
        self.are_left = bool(self._waiting or self._open)
        for top, _, left, right, whole in self._open:
            # A value that merging has hidden stays as it is, like that of a hidden row.
            for column in (
                index for index in range(left + (row == top), min(right + 1, len(cells))) if cells[index] == ""
            ):
                cells[column] = Merged(whole, is_below=column == left)
        return cells


def _table(sheets: _Sheets, source: Source) -> Assembly:
    name = _chosen(sheets, source)
    header = read_header(sheets.head(name), source)
    for place in header.places:
        if place.unit_text == "%" and place.field.name not in source.units and sheets.parts.has_percent_format:
            stating = source.saying(f"units: {{{place.field.name}: '%'}}")
            mend = f"if this column's are, take the % out of its title, and if not, {stating}"
            doubt = "the workbook has cells formatted as percent, where 5 % is held as 0.05"
            raise refusal(source.at(header.last_line), f"column '{place.title}': {doubt}; {mend}")
    height = sheets.height(name)
    assembly = assembly_for(CellReader(header, source), height)
    rows = (row for row in sheets.rows(name) if row[0] > header.last_line)
    batches = iter(lambda: list(islice(rows, SPAN_ROWS)), [])
    for batch in tracked(batches, f"Reading {source.path.name}", height // SPAN_ROWS + 1):
        lines, cells = zip(*batch, strict=True)
        # In a short table, a row that sums up the others may have its name in a column that is not used.
        is_short = not assembly.count and len(lines) <= SHORT_ROWS
        read_columns(assembly, list(zip_longest(*cells, fillvalue="")), list(lines), needs_every_cell=is_short)
    return assembly


def _chosen(sheets: _Sheets, source: Source) -> str:
    names = list(sheets.parts.sheets)
    if source.sheet is not None:
        if named := [name for name in names if name.strip().casefold() == source.sheet.strip().casefold()]:
            return named[0]
        raise refusal(
            source.sheet.at, f"{source.path.name} has no sheet '{source.sheet}'; {suggestion(source.sheet, names)}"
        )
    scores = {name: likeliest_header(sheets.head(name), source).named for name in names}
    # Half a header is enough: a second sheet of loads must not go unchecked for a misspelt title.
    likely = [name for name in names if 2 * scores[name] > max(scores.values())] or names
    if len(likely) > 1:
        mend = source.saying(f"sheet: {likely[0]}")
        raise refusal(source.at(), f"{source.table.name} could be on the sheets {', '.join(likely)}; {mend}")
    return max(likely, key=scores.__getitem__)


def _with_errors(cells: list[Any], errors: dict[int, str]) -> list[Any]:
    cells = [*cells, *[""] * (max(errors) + 1 - len(cells))]
    return [errors.get(index, cell) for index, cell in enumerate(cells)]
