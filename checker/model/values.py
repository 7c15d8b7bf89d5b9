"""The values that flow through a calculation. Numbers are SI."""

import math
import threading
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from checker.model.problems import Location

# Long columns are worked in spans of this many rows, which stay in the processor's cache.
SPAN_ROWS = 2**15
MOST_LINES_KEPT = 1000


class NumberedRows(Sequence[str]):
    """Names for the rows of a table that has none of its own."""

    def __init__(self, count: int) -> None:
        self._numbers = range(1, count + 1)

    def __len__(self) -> int:
        return len(self._numbers)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, NumberedRows) and len(self) == len(other)

    def __contains__(self, name: object) -> bool:
        number = str(name).removeprefix("row ")
        return number.isdecimal() and int(number) in self._numbers and name == f"row {int(number)}"

    def index(self, name: Any, start: int = 0, stop: int | None = None) -> int:
        if name not in self:
            raise ValueError(name)
        return int(name.removeprefix("row ")) - 1

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [f"row {number}" for number in self._numbers[index]]
        return f"row {self._numbers[index]}"


class Column:
    """One value for each named row. NaN marks a cell that the user gave as unknown."""

    def __init__(self, rows: Sequence[str], values: NDArray[Any]) -> None:
        self.rows, self._values = rows, values

    def __len__(self) -> int:
        return len(self.rows)

    def __repr__(self) -> str:
        return f"Column({self.summary})"

    @property
    def values(self) -> NDArray[Any]:
        """Every cell. Of a long column, `cell`, `part` and `summary` cost far less."""
        return self._values

    def part(self, span: slice) -> NDArray[Any]:
        return self._values[span]

    def cell(self, index: int) -> Any:
        return self.part(slice(index, index + 1))[0]

    @property
    def is_numeric(self) -> bool:
        return self._values.dtype.kind == "f"

    @property
    def summary(self) -> "Summary":
        low, high, _ = self.extremes
        return Summary(len(self)) if math.isnan(low) else Summary(len(self), low, high)

    @property
    def distinct_count(self) -> int:
        return len(self.grouping.cells)

    @cached_property
    def grouping(self) -> "Grouping":
        numbers: dict[Any, int] = {}
        cells = (cell for span in spans(len(self)) for cell in self.part(span).tolist())
        of_rows = np.fromiter((numbers.setdefault(cell, len(numbers)) for cell in cells), np.int32, len(self))
        return Grouping(tuple(numbers), of_rows)

    @cached_property
    def extremes(self) -> "Extremes":
        if not self.is_numeric:
            return Extremes(math.nan, math.nan, False)
        if 0 < len(self) <= SPAN_ROWS:
            return Extremes.of(self.part(slice(0, len(self))))
        return Extremes.joining(Extremes.of(self.part(span)) for span in spans(len(self)))


class CombinedColumn(Column):
    """Loads that are sums of several types. `thermal` is the part of each that comes from temperature."""

    def __init__(self, rows: Sequence[str], values: NDArray[Any], thermal: NDArray[Any]) -> None:
        super().__init__(rows, values)
        self.thermal = thermal


class DeferredColumn(Column):
    """A column too long to keep. `produce` gives the cells of any span of rows, each time that they are needed."""

    def __init__(self, rows: Sequence[str], produce: Callable[[slice], NDArray[Any]]) -> None:
        super().__init__(rows, produce(slice(0, 1)))
        self._produce = produce
        # By thread, as formulas that share this column ask for the same span in turn.
        self._latest: dict[int, tuple[slice, NDArray[Any]]] = {}

    @property
    def values(self) -> NDArray[Any]:
        cells = np.empty(len(self), object if self._values.dtype.kind == "U" else self._values.dtype)
        for span in spans(len(self)):
            cells[span] = self.part(span)
        return cells

    def part(self, span: slice) -> NDArray[Any]:
        latest = self._latest.get(thread := threading.get_ident())
        if latest is None or latest[0] != span:
            latest = self._latest[thread] = (span, self._produce(span))
        return latest[1]


class Grouping(NamedTuple):
    """The different cells of a column as they first appear, and for each row the place of its cell among them."""

    cells: Sequence[Any]
    of_rows: NDArray[Any]


class Extremes(NamedTuple):
    """Of the known cells. They are NaN where there is none."""

    low: float
    high: float
    has_unknown: bool

    @staticmethod
    def of(cells: NDArray[Any]) -> "Extremes":
        if math.isnan(low := cells.min()):
            return Extremes(float(np.fmin.reduce(cells)), float(np.fmax.reduce(cells)), True)
        return Extremes(float(low), float(cells.max()), False)

    @staticmethod
    def joining(parts: Iterable["Extremes"]) -> "Extremes":
        lows, highs, unknowns = zip(*parts, strict=True)
        return Extremes(float(np.fmin.reduce(lows)), float(np.fmax.reduce(highs)), any(unknowns))


def spans(count: int) -> list[slice]:
    """Slices that cut so many rows into pieces that fit the processor's cache."""
    return [slice(start, min(start + SPAN_ROWS, count)) for start in range(0, count, SPAN_ROWS)]


class Summary(NamedTuple):
    """What reports say of a column that is too long to list."""

    rows: int
    min: float | None = None
    max: float | None = None


@dataclass(frozen=True)
class Gap:
    """Why there is no value. Missing data leave a finding open; a fault makes it an error."""

    missing: tuple[str, ...] = ()
    reasons: tuple[str, ...] = ()
    faults: tuple[str, ...] = ()

    @staticmethod
    def joining(gaps: Iterable["Gap"]) -> "Gap":
        gaps = list(gaps)
        return Gap(
            tuple(dict.fromkeys(name for gap in gaps for name in gap.missing)),
            tuple(dict.fromkeys(reason for gap in gaps for reason in gap.reasons)),
            tuple(dict.fromkeys(fault for gap in gaps for fault in gap.faults)),
        )

    def __str__(self) -> str:
        missing = ["missing input: " + ", ".join(self.missing)] if self.missing else []
        return "; ".join([*self.faults, *self.reasons, *missing])


# The value of `[]`. A stack of tables leaves it out, and anything else that reads it is open.
NO_ROWS = Gap(reasons=("the list has no rows",))


@dataclass(frozen=True, eq=False)
class Record:
    """Named fields. A table is a record of columns, with their row names under `rows`."""

    fields: Mapping[str, "Value"]
    label: str | None = None
    original: object = field(default=None, repr=False)
    locations: Mapping[str, Location] = field(default_factory=dict, repr=False)
    defaulted: frozenset[str] = frozenset()
    untyped: frozenset[str] = frozenset()  # the columns of which a catalogue gave every cell
    lines: Sequence[int] = field(default=(), repr=False)  # where each row of a short table was typed


@dataclass(frozen=True)
class ItemNames:
    names: tuple[str, ...]


Value: TypeAlias = float | bool | str | Column | Record | ItemNames | Gap


def row_name(key: Iterable[Any]) -> str:
    """A row's name, from its cells in the table's key columns."""
    return " / ".join(part if isinstance(part, str) else f"{part:.15g}" for part in key)


def text_column(rows: Sequence[str], texts: Iterable[str]) -> Column:
    """A column of these texts."""
    return Column(rows, np.array(list(map(str, texts)), dtype=object))


def has_unknown(value: Value) -> bool:
    """Whether the value is unknown, or has an unknown cell."""
    if isinstance(value, Record):
        return any(map(has_unknown, value.fields.values()))
    if isinstance(value, Column):
        return value.extremes.has_unknown
    return isinstance(value, float) and math.isnan(value)


def same_rows(first: Sequence[str], second: Sequence[str]) -> bool:
    """Whether two columns have the same rows in the same order."""
    if first is second or first == second:
        return True
    return len(first) == len(second) and all(a == b for a, b in zip(first, second, strict=True))
