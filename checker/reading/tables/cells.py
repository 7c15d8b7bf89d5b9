"""Turns rows of cells into columns. Every row is taken or reported: none is dropped."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, cast

from checker.model.dimensions import NONE, TIME
from checker.model.problems import InputRefused, Problem, Problems
from checker.model.types import Quantity, unit_of
from checker.model.units import Unit, UnitError, parse_unit
from checker.reading.numbers import parse_number
from checker.reading.scalars import UNKNOWN, read_scalar
from checker.reading.tables.clock import Clock
from checker.reading.tables.header import Header, Place
from checker.reading.tables.rows import Cell, Merged, Row, is_blank, text_of
from checker.reading.tables.source import Source
from checker.reading.tables.summaries import SHORT_ROWS
from checker.reading.tables.titles import unit_named
from checker.reading.yaml_files.tree import text_at

MAX_PROBLEMS = 20
SPREADSHEET_ERROR = re.compile(r"#(N/A|NV|NUM!|NULL!|REF!|DIV/0!|[^\W\d][\w_.]*[!?]|NENÍ_K_DISPOZICI|N/D|#+)")
_OVERLOAD = re.compile(r"[-+]?(O\.?L\.?|OVER ?(LOAD|FLOW|RANGE)?|OV[LF]D?|BURNOUT)|\+{3,}", re.IGNORECASE)
_MARK_NAMES = {".": "point", ",": "comma"}
_INTEGER = re.compile(r"-?[0-9]{1,15}")
_DECIMAL = {mark: re.compile(rf"-?[0-9]{{1,15}}[{mark}][0-9]+(?:[eE][+-]?[0-9]{{1,2}})?") for mark in _MARK_NAMES}


@dataclass
class Batch:
    """Some rows: the line of each, and by column name their cells, with numbers in SI."""

    lines: Sequence[int]
    columns: dict[str, Any]


class _Doubt(NamedTuple):
    """A cell such as 1.234, until another shows which decimal mark the file uses."""

    row: int
    name: str
    readings: dict[str, float]


@dataclass
class CellReader:
    """`is_comma_separated` files have decimal points, unless their cells show otherwise."""

    header: Header
    source: Source
    is_comma_separated: bool = False
    problems: Problems = field(default_factory=Problems)
    mark: str | None = None
    _shown_by: str = "the case"
    _doubts: list[_Doubt] = field(default_factory=list)
    _first_doubt: Problem | None = None
    _row: int = 0

    def __post_init__(self) -> None:
        self.mark = self.source.decimal
        # By column and row. A row that sums up the others may have its name there.
        self.unused_cells: dict[int, dict[int, str]] = {index: {} for index in self.header.unused_places}
        self._clocks = {place.field.name: Clock(is_log=not self.source.table.key) for place in self.header.places}
        self._titled = [index for index, title in enumerate(self.header.titles) if title]
        self._untitled = [index for index in range(self._titled[0], self._titled[-1]) if not self.header.titles[index]]

    def read(self, rows: Iterable[Row], first_row: int = 0) -> Batch:
        """`first_row` counts the table's rows before these."""
        lines: list[int] = []
        columns: dict[str, list[Any]] = {place.field.name: [] for place in self.header.places}
        readers = [
            (place, self._number if isinstance(place.field.type, Quantity) else self._word, columns[place.field.name])
            for place in self.header.places
        ]
        for row in rows:
            if is_blank(row.cells) or self.header.is_repeated_in(row) or not self._fits(row):
                continue
            self._row = first_row + len(lines)
            lines.append(row.line)
            if self._row < SHORT_ROWS:
                for index, texts in self.unused_cells.items():
                    texts[self._row] = text_of(row.cells[index])
            for place, read, cells in readers:
                try:
                    cells.append(read(row.cells[place.index], place, row.line))
                except UnitError as error:
                    self.report(row.line, f"column '{place.title}': {error}")
        self.problems.refuse_if_any()
        return Batch(lines, columns)

    def settled(self) -> Iterable[tuple[str, int, float]]:
        """The column, row and value of each doubtful cell, once the whole file is read."""
        if self._first_doubt and self.mark is None:
            raise InputRefused([self._first_doubt])
        return ((doubt.name, doubt.row, doubt.readings[self.mark or "."]) for doubt in self._doubts)

    def report(self, line: int, message: str) -> None:
        if len(self.problems.found) >= MAX_PROBLEMS:
            self.problems.add(self.source.at(line), "more problems follow from here on; mend those above first")
            self.problems.refuse_if_any()
        self.problems.add(self.source.at(line), message)

    def _fits(self, row: Row) -> bool:
        cells, width = row.cells, self._titled[-1] + 1
        if len(cells) == width and not self._untitled:
            return True
        stray = [
            position
            for position in (*self._untitled, *range(width, len(cells)))
            if position < len(cells) and text_of(cells[position])
        ]
        # An unquoted decimal comma shifts the cells, and an unused last column would hide that.
        may_be_shifted = (
            self.is_comma_separated
            and len(cells) > len(self.header.titles)
            and self.header.titles[width - 1] in self.header.unused
            and text_of(cells[width - 1])
        )
        if len(cells) < width or may_be_shifted or (stray and len(cells) > len(self.header.titles)):
            mend = "fill it in, or remove it" if len(cells) < width else "quote the cells that hold a separator"
            self.report(row.line, f"the header has {width} cells and this row {len(cells)}; {mend}")
        elif stray:
            where = f"'{text_of(cells[stray[0]])}' is in column {stray[0] + 1}"
            self.report(row.line, f"{where}, which has no title; give it one, or remove the cell")
        else:
            return True
        return False

    def _word(self, cell: Cell, place: Place, line: int) -> Any:
        if _takes_default(cell, place):
            return place.field.default
        text = _filled(cell, place)
        if place.field.form == "text":
            return text
        if place.field.form == "flag":
            text = {"1": "true", "0": "false"}.get(text, text)
        try:
            return read_scalar(text_at(text, self.source.at(line)), place.field)
        except InputRefused as refused:
            raise UnitError(refused.problems[0].message) from None

    def _number(self, cell: Cell, place: Place, line: int) -> float:
        if isinstance(cell, float):
            return _in_si(cell, self._unit(place, ""))
        if isinstance(cell, Merged):
            raise UnitError("the cell is merged with others; unmerge them, and give each its own number")
        if place.unit and (_INTEGER.fullmatch(cell) or (self.mark and _DECIMAL[self.mark].fullmatch(cell))):
            return _in_si(float(cell.replace(",", ".")), place.unit)
        if _takes_default(cell, place):
            return cast(float, place.field.default)
        text = _filled(cell, place)
        if place.field.may_be_unknown and text.lower() in UNKNOWN:
            return math.nan
        if ":" in text and isinstance(place.field.type, Quantity) and place.field.type.dimension == TIME:
            return self._clocks[place.field.name].seconds(text)
        if _OVERLOAD.fullmatch(text):
            raise UnitError(f"'{text}' is an instrument's sign for an overload; measure again in a wider range")
        if (number := parse_number(text)) is None or re.match(r"[-\d_.,:'’]|/", number.unit.removeprefix("1/")):
            raise UnitError(f"'{text[:40]}' is not a number; write it like 1.5 or 2e-3")
        try:
            unit = self._unit(place, number.unit)
        except UnitError as error:
            raise UnitError(f"in '{text[:40]}', {error}" if number.unit else str(error)) from None
        return self._chosen(
            {mark: _in_si(reading, unit) for mark, reading in number.readings.items()}, text, place, line
        )

    def _unit(self, place: Place, own: str) -> Unit:
        if own:
            unit = unit_named(own, place.field)
            if place.unit not in (None, unit):
                raise UnitError(f"the unit differs from the header's {place.unit_text}; keep one")
            return unit
        if place.unit is None and (wanted := unit_of(place.field.type)) and parse_unit(wanted).dimension != NONE:
            stating = self.source.saying(f"units: {{{place.field.name}: {wanted}}}")
            message = f"column '{place.title}': the unit is missing; title it like '{place.title} [{wanted}]', or "
            self.problems.add(self.source.at(self.header.last_line), message + stating)
            self.problems.refuse_if_any()
        return place.unit or parse_unit("")

    def _chosen(self, readings: dict[str, float], text: str, place: Place, line: int) -> float:
        if len(set(readings.values())) == 1 and len(readings) > 1:
            return readings["."]
        if self.is_comma_separated and len(readings) > 1 and "." in text and self.source.decimal is None:
            readings = {".": readings["."]}
        if self.mark is None and len(readings) == 1:
            (self.mark,), self._shown_by = readings, f"'{text}' on line {line}"
        if self.mark is None:
            self._doubts.append(_Doubt(self._row, place.field.name, readings))
            self._first_doubt = self._first_doubt or self._ambiguity(text, place, line)
            return math.nan
        if self.mark not in readings:
            mark = _MARK_NAMES[self.mark]
            raise UnitError(f"'{text}' does not fit the decimal {mark} of {self._shown_by}; use one notation")
        return readings[self.mark]

    def _ambiguity(self, text: str, place: Place, line: int) -> Problem:
        mark = _MARK_NAMES["." if "." in text else ","]
        doubt = f"the {mark} in '{text}' may mark decimals or thousands, and no other cell tells which"
        mend = f"{self.source.saying('decimal: point')}, or decimal: comma"
        return Problem(self.source.at(line), f"column '{place.title}': {doubt}; {mend}")


def _takes_default(cell: Cell, place: Place) -> bool:
    is_empty = not text_of(cell) and not isinstance(cell, Merged)
    return place.field.may_be_blank and place.field.default is not None and is_empty


def _filled(cell: Cell, place: Place) -> str:
    text = text_of(cell)
    if not text and isinstance(cell, Merged):
        raise UnitError("the cell is merged with the one to its left; unmerge them, or remove the row")
    if not text:
        raise UnitError("the cell is empty; fill it in" + (", or write ?" if place.field.may_be_unknown else ""))
    if text[0] == "#" and SPREADSHEET_ERROR.fullmatch(text):
        raise UnitError(f"the cell holds {text}; mend its formula, recalculate and save again")
    return text


def _in_si(number: float, unit: Unit) -> float:
    if math.isnan(number):
        raise UnitError("NaN is not a number; mend what wrote it")
    if not math.isfinite(value := unit.to_si(number)):
        raise UnitError("the number is too large; check the exponent")
    return float(value)
