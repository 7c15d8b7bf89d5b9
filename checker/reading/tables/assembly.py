"""Joins batches of rows into a table, and checks what only the whole shows: ranges, repeats and summaries."""

from array import array
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from checker.model.cases import Given
from checker.model.display import show_quantity
from checker.model.problems import refusal
from checker.model.types import Quantity, unit_of
from checker.model.units import parse_unit
from checker.model.values import MOST_LINES_KEPT, Column, NumberedRows, Record, Value, row_name, spans, text_column
from checker.reading.scalars import out_of_range
from checker.reading.tables.cells import Batch, CellReader
from checker.reading.tables.header import Place
from checker.reading.tables.overloads import overloaded_rows
from checker.reading.tables.signs import AS_WRITTEN, MAGNITUDE, NEGATED, other_readings, peaks_below_zero, with_sign
from checker.reading.tables.solver_columns import open_signs, unread_moments
from checker.reading.tables.summaries import SHORT_ROWS, may_hold_summaries, searched_rows, summary_rows


class Assembly:
    """`unsigned` flags by column the cells whose sign the file leaves open. A machine's file has no summary rows."""

    def __init__(self, reader: CellReader) -> None:
        self.reader, self.table = reader, reader.source.table
        self.count = 0
        self.notes: list[str] = []
        self.stale: str | None = None
        self.unsigned: dict[str, Any] = {}
        self.all_elements: Any = None
        self.case_labels: Mapping[str, str] = {}
        self.is_by_machine = False
        self.idle_places: set[int] = set()
        self._before_magnitudes: dict[str, Any] = {}
        self._lines: list[Sequence[int]] = []
        # An array grows in place, where joining the batches at the end would need the memory twice.
        self._cells: dict[str, Any] = {
            place.field.name: array("d") if isinstance(place.field.type, Quantity) else []
            for place in reader.header.places
        }
        self.key = [name for name in self.table.key if name in self._cells]

    def add(self, batch: Batch) -> None:
        self.count += len(batch.lines)
        self._lines.append(batch.lines)
        for name, cells in batch.columns.items():
            if isinstance(self._cells[name], array):
                self._cells[name].frombytes(np.asarray(cells, dtype=float).view(np.uint8).data)
            else:
                self._add_words(name, cells)

    def given(self) -> Given:
        source, header, record = self.reader.source, self.reader.header, self._record()
        unused = (
            [f"columns of {source.path.name} that are not used: {', '.join(header.unused)}"] if header.unused else []
        )
        kept = [f"kept as data: {', '.join(source.keep)}"] if source.keep else []
        note = "; ".join([*self.notes, *header.notes, *kept, *unused]) or None
        others = other_readings(record, source, open_signs(header, source) | self.unsigned, self._before_magnitudes)
        doubts = [self.stale, unread_moments(header, source, self.idle_places)]
        return Given(
            record,
            source.at(),
            file=source.path,
            note=note,
            stale="; ".join(filter(None, doubts)) or None,
            other_readings=others,
            all_elements=self.all_elements,
            case_labels=self.case_labels,
        )

    def _record(self) -> Record:
        if not self.count:
            at = self.reader.source.at(self.reader.header.last_line)
            raise refusal(at, f"{self.table.name} has no rows below this header; add some")
        for name, row, value in self.reader.settled():
            self._cells[name][row] = value
        names = self._names() if self.key else NumberedRows(self.count)
        columns: dict[str, Value] = {"rows": self._text_column(names, names)}
        places = {place.field.name: place for place in self.reader.header.places}
        for name, field in self.table.members.items():
            if name in places:
                columns[name] = self._column(names, places[name])
            elif field.default is not None:
                default = np.array(field.default, dtype=object if isinstance(field.default, str) else None)
                columns[name] = Column(names, np.broadcast_to(default, self.count))
        if not self.is_by_machine and may_hold_summaries(self.table):
            self._report_summaries()
        self.reader.problems.refuse_if_any()
        is_typed = self.count <= MOST_LINES_KEPT and not self.is_by_machine
        lines = [int(line) for batch in self._lines for line in batch] if is_typed else ()
        return Record(columns, defaulted=frozenset(columns.keys() - {"rows", *places}), lines=lines)

    def _add_words(self, name: str, cells: Any) -> None:
        self._cells[name] += cells

    def _words(self, name: str) -> Sequence[Any]:
        words: Sequence[Any] = self._cells[name]
        return words

    def _text_column(self, names: Sequence[str], texts: Sequence[str]) -> Column:
        return text_column(names, texts)

    def _names(self) -> Sequence[str]:
        names = tuple(map(row_name, zip(*(self._cells[name] for name in self.key), strict=True)))
        if len(set(names)) < len(names):
            self._report_repeats(enumerate(names))
        return names

    def _report_repeats(self, named_rows: Iterable[tuple[int, str]]) -> None:
        first_rows: dict[str, int] = {}
        for row, name in named_rows:
            if (first := first_rows.setdefault(name, row)) != row:
                where = f"on line {line}" if (line := self._line(first)) else "in the file"
                mend = f"give each row its own {' or '.join(self.table.key)}"
                self.reader.report(self._line(row), f"the row '{name}' is already {where}; {mend}")

    def _column(self, names: Sequence[str], place: Place) -> Column:
        field = place.field
        if field.form == "flag":
            return Column(names, np.array(self._words(field.name), dtype=bool))
        if not isinstance(field.type, Quantity):
            return self._text_column(names, self._words(field.name))
        numbers = np.frombuffer(self._cells[field.name])
        column = Column(names, numbers)
        self._report_overloads(column, place)
        sign = place.sign or (NEGATED if field.peak_is_positive and peaks_below_zero(column) else AS_WRITTEN)
        if sign != AS_WRITTEN:
            self.notes.append(
                f"'{place.title}' is read {'by magnitude' if sign == MAGNITUDE else 'with its sign reversed'}"
            )
            self._before_magnitudes |= {field.name: numbers} if sign == MAGNITUDE else {}
            column = Column(names, numbers := with_sign(numbers, sign))
        for span in (span for span in spans(self.count) if out_of_range(numbers[span], field)):
            for row in range(span.start, span.stop):
                if complaint := out_of_range(numbers[row], field):
                    shown = show_quantity(numbers[row], unit_of(field.type), digits=10)
                    self.reader.report(self._line(row), f"column '{place.title}': it is {shown}; {complaint}")
        return column

    def _report_overloads(self, column: Column, place: Place) -> None:
        found = overloaded_rows(column, place.unit or parse_unit(""), is_log=not self.table.key and place.is_measured)
        if found and found[0] not in self.reader.source.keep:
            code, rows = found
            where = (
                f"{code}, in {len(rows)} of {self.count} rows, is an instrument's code for an overload and no reading"
            )
            keeping = self.reader.source.saying(f"keep: [{code}]")
            mend = f"measure again in a wider range or, if it is a true value, {keeping}"
            self.reader.report(self._line(rows[0]), f"column '{place.title}': {where}; {mend}")

    def _report_summaries(self) -> None:
        source, places = self.reader.source, self.reader.header.places
        rows = searched_rows(self.count)
        texts = (self._words(place.field.name) for place in places if place.field.form == "text")
        labels = [{row: words[row] for row in rows} for words in texts]
        labels += self.reader.unused_cells.values() if self.count <= SHORT_ROWS else []

        def numbers() -> list[Any]:
            numeric = (place for place in places if isinstance(place.field.type, Quantity))
            return [
                (place.unit or parse_unit("")).from_si(np.frombuffer(self._cells[place.field.name]))
                for place in numeric
            ]

        for row, label, complaint in summary_rows(self.count, labels, numbers):
            if label not in source.keep:
                mend = f"remove it or, if it is data, {source.saying(f'keep: [{label}]')}"
                self.reader.report(self._line(row), f"the row '{label}' {complaint}; {mend}")

    def _line(self, row: int) -> int:
        for lines in self._lines:
            with suppress(IndexError):
                return lines[row]
            row -= len(lines)
        raise IndexError(row)
