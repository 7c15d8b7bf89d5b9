"""The header, rows and comments of an export, as a program writes it or a spreadsheet saves it again."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import product, takewhile
from pathlib import Path
from typing import NamedTuple

import numpy as np

from checker.importers.flight.recording import ROW_LIMIT, Recording
from checker.importers.flight.units import name_and_unit, unit_of
from checker.model.problems import InputRefused, Location, refusal
from checker.model.units import NUMBER, UnitError
from checker.reading.numbers import decimal_mark, number_in, plain_numbers
from checker.reading.separated import SEPARATORS, SPACES, separated_rows
from checker.reading.text import encoding_of
from standards.quantities import Unavailable, Values

_SEPARATORS = (*SEPARATORS, SPACES)
_HEAD_BYTES, _LINE_LIMIT = 2**15, 10_000
_PADDING = ",;\t| \x1a"
# A row may begin with a spreadsheet's error, or with an empty cell before a semicolon.
_COMMENT = re.compile(r"""["']?(?:#(?!N/A|[A-Z/0]+[!?])|%|;(?![-\d.,]+;))\s*""")
_ROW = re.compile(rf'"?{NUMBER}"?(?:[,;\t| ]+"?(?:{NUMBER}|NaN)|$)')
_BLANKS = ("", "nan", "inf", "-inf", "infinity", "-infinity", "#name?", "#n/a", "#num!")


class Header(NamedTuple):
    """A line that may name the columns. `head` is the start of the whole file."""

    labels: list[str]
    is_comment: bool
    head: str


class SheetFormat(NamedTuple):
    """`signs` counts the columns that the format knows, and is 0 unless the header shows which program wrote it."""

    signs: Callable[[Header], int]
    read: Callable[["Sheet"], Recording]


@dataclass
class Sheet:
    """Each comment comes with the number of rows above it. `padded_width` counts the header's empty cells too."""

    path: Path
    header_line: int
    labels: list[str]
    padded_width: int
    rows: list[list[str]]
    lines: list[int]
    comments: list[tuple[int, str]]

    @property
    def header_at(self) -> Location:
        return Location(str(self.path), self.header_line)

    def locate(self, row: int) -> Location:
        return Location(str(self.path), self.lines[row])

    def require_width(self, flight: Recording) -> None:
        """A spreadsheet may hold notes beside the table, but every row must have the table's own cells."""
        width = len(self.labels)
        wide = [row for row in range(len(self.rows)) if len(self.rows[row]) > width and self.filled(row) > width]
        adjoining = sum(bool(self.rows[row][width].strip(_PADDING)) for row in wide)
        are_notes = 2 * adjoining < len(self.rows) and all(self.filled(row) <= self.padded_width for row in wide)
        wrong = [row for row, cells in enumerate(self.rows) if len(cells) < width] + ([] if are_notes else wide)
        if wrong:
            found = f"this row has {self.filled(min(wrong))} values, and the header {width}"
            raise refusal(self.locate(min(wrong)), f"{found}; export the flight again")
        if wide:
            flight.remarks.append(f"cells under no header are not read, first in line {self.lines[wide[0]]}")

    def filled(self, row: int) -> int:
        """The number of cells without a spreadsheet's padding."""
        return max((place + 1 for place, cell in enumerate(self.rows[row]) if cell.strip(_PADDING)), default=0)

    def texts(self, place: int) -> list[str]:
        return [cells[place].strip(_PADDING) if place < len(cells) else "" for cells in self.rows]

    def numbers(self, place: int) -> Values:
        texts = self.texts(place)
        plain = plain_numbers(texts, self._decimal_mark or ".")
        return np.array([self._number(text, row) for row, text in enumerate(texts)]) if plain is None else plain

    def in_si(self, place: int, column: str, unit: str) -> Values:
        """Raises `UnitError` unless the unit fits the column."""
        with np.errstate(over="ignore"):
            return unit_of(column, unit).to_si(self.numbers(place))

    def named_columns(self, column_named: Callable[[str], str | None], flight: Recording) -> dict[str, Values]:
        """Those whose labels are `Name (unit)` with a known name. One in a wrong unit is unavailable."""
        self.require_width(flight)
        columns: dict[str, Values] = {}
        for place, label in enumerate(self.labels):
            name, unit = name_and_unit(label)
            if (column := column_named(name)) is None:
                continue
            try:
                values = self.in_si(place, column, unit)
            except UnitError as error:
                flight.told[column] = Unavailable(f"the flight file's column '{label}' cannot be used: {error}")
                continue
            columns.setdefault(column, values)
            if not np.allclose(columns[column], values, rtol=1e-3, atol=1e-3, equal_nan=True):
                raise refusal(self.header_at, f"two columns give '{name}' and they differ; keep one")
        return columns

    @cached_property
    def _decimal_mark(self) -> str | None:
        """A comma only if one stands where it cannot group thousands."""
        return decimal_mark(cell.strip(_PADDING) for cells in self.rows for cell in cells if "," in cell)

    def _number(self, cell: str, row: int) -> float:
        if cell.lower() in _BLANKS:
            return np.nan
        # Until a cell shows the mark, 1,234 may as well be a number with a decimal comma.
        if (number := number_in(cell, self._decimal_mark or (None if "," in cell else "."))) is None:
            mend = "write plain numbers, with one decimal mark throughout"
            raise refusal(self.locate(row), f"'{cell:.40}' cannot be read as a number; {mend}")
        return number


def read_sheet(data: bytes, path: Path, formats: Sequence[SheetFormat]) -> Recording | None:
    """The flight, if one of the formats knows the file's header."""
    text = data.decode(encoding_of(data) or "utf-8", errors="replace")  # a logger that loses power leaves stray bytes
    if (layout := _layout(text[:_HEAD_BYTES], formats)) is None:
        return None
    header, separator, sheet_format = layout
    if max(text.count("\n"), text.count("\r")) > ROW_LIMIT:
        raise refusal(Location(str(path)), f"it has more than {ROW_LIMIT} lines; export it with a longer time step")
    lines = _lines(text)
    sheet = Sheet(path, header + 1, _labels(lines[header], separator), lines[header].count(separator) + 1, [], [], [])
    for index, line in enumerate(lines):
        if len(line) > _LINE_LIMIT:
            raise refusal(Location(str(path), index + 1), "this line is too long for a flight; export it again")
        mark = _COMMENT.match(line)
        if mark or index < header or line.startswith("Event"):
            sheet.comments.append((len(sheet.rows), line[mark.end() if mark else 0 :]))
        elif index > header and line.strip(_PADDING):
            sheet.rows.append(_cells(line, separator))
            sheet.lines.append(index + 1)
    if not sheet.rows:
        raise refusal(Location(str(path), header + 1), "there are no rows below the header; export the flight again")
    return sheet_format.read(sheet)


def _layout(head: str, formats: Sequence[SheetFormat]) -> tuple[int, str, SheetFormat] | None:
    """The header's line, the separator and the format under which the most columns are known."""
    best, most = None, 0
    for index, line in enumerate(takewhile(lambda line: not _ROW.match(line), _lines(head)[:200])):
        if len(line) > _LINE_LIMIT:
            continue
        for separator, sheet_format in product(_SEPARATORS, formats):
            known = sheet_format.signs(Header(_labels(line, separator), _COMMENT.match(line) is not None, head))
            if known > most:
                best, most = (index, separator, sheet_format), known
    return best


def _lines(text: str) -> list[str]:
    """Without a spreadsheet's quotes round a line that it took for one cell."""
    lines = (line.lstrip(" \ufeff") for line in re.split(r"\r*\n|\r", text))
    return [whole[1] if (whole := re.fullmatch(r'"([^"]*)"[,;\t ]*', line)) else line for line in lines]


def _labels(line: str, separator: str) -> list[str]:
    """Nothing is quoted, so with spaces between them labels with units are told apart by their closing brackets."""
    line = line.rstrip(_PADDING).removeprefix(";")
    labels = re.split(r"(?<=\))\s+(?![\s(])", line) if separator == " " and ")" in line else _cells(line, separator)
    return [label.strip().lstrip("#%; ") for label in labels]


def _cells(line: str, separator: str) -> list[str]:
    """Programs do not quote what they write, so a stray quote is a character like any other."""
    with suppress(InputRefused):
        return next(separated_rows([line], separator, 1, Path()))[1]
    return line.split(separator)
