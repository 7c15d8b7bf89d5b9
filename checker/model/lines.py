"""Values as named lines of text, which a file can hold, a person can read and a later run can compare."""

import hashlib
import math
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from checker.model.dimensions import FORCE, MOMENT, STRESS
from checker.model.types import Quantity, RecordType, Type
from checker.model.units import UnitError, parse_quantity, parse_unit, split_quantity
from checker.model.values import Column, Gap, ItemNames, NumberedRows, Record, Value

MAX_LISTED_ROWS = 100
MISSING = "missing"
_NOISE = 1e-12  # of a column's largest value: what is left where loads cancel
_SAME = 1e-9


class Line(NamedTuple):
    name: str
    text: str
    is_number: bool = False


def lines_of(name: str, value: Value, value_type: Type) -> Iterator[Line]:
    """They do not depend on the units that were typed, nor on the order of fields and named rows."""
    return _lines(name, value, value_type, _RowOrders())


def row_order(name: str, column: Column) -> Line:
    """The line that stands for the order of a table's rows."""
    listed = ", ".join(column.rows)
    if len(column) > MAX_LISTED_ROWS:
        listed = f"{len(column)} rows in the order {hashlib.sha256(listed.encode()).hexdigest()[:16]}"
    return Line(name, listed)


class _RowOrders:
    """The columns of a table share their rows, which are sorted once."""

    def __init__(self) -> None:
        self._known: dict[int, tuple[bytes, Any]] = {}

    def of(self, column: Column) -> tuple[bytes, Any]:
        """The names in order, and the index that puts the cells in that order."""
        if isinstance(column.rows, NumberedRows):
            return b"", slice(None)
        if id(column.rows) not in self._known:
            names = list(column.rows)
            order = sorted(range(len(names)), key=names.__getitem__)
            self._known[id(column.rows)] = "\n".join(map(names.__getitem__, order)).encode(), np.array(order)
        return self._known[id(column.rows)]


def _lines(name: str, value: Value, value_type: Type, orders: _RowOrders) -> Iterator[Line]:
    match value:
        case Record() if isinstance(value_type, RecordType):
            for part in sorted(value.fields.keys() - {"rows"}):
                yield from _lines(f"{name}.{part}", value.fields[part], value_type.fields[part], orders)
        case Column() if len(value) > MAX_LISTED_ROWS or len(set(value.rows)) < len(value):
            yield Line(name, f"{len(value)} rows with the digest {_digest(value, value_type, orders)}")
        case Column():
            for row, cell in zip(value.rows, _without_noise(value, value_type).tolist(), strict=True):
                yield from _lines(f"{name}[{row}]", cell, value_type, orders)
        case _:
            yield _single_line(name, value, value_type)


def _single_line(name: str, value: Value, value_type: Type) -> Line:
    match value:
        case float() if math.isnan(value):
            return Line(name, "unknown")
        case float() if isinstance(value_type, Quantity):
            return Line(name, _number_text(float(value), value_type.unit), True)
        case str():
            return Line(name, value or "blank")
        case ItemNames():
            return Line(name, ", ".join(sorted(value.names)))
        case Gap():
            return Line(name, MISSING)
    return Line(name, str(value).lower())


@lru_cache(maxsize=4096)
def _number_text(number: float, unit: str) -> str:
    return f"{parse_unit(unit).from_si(number) + 0.0:.12g} {unit}".rstrip()


def same_number(first: str, second: str) -> bool:
    """Whether two texts give the same quantity, in whatever units."""
    try:
        unit = split_quantity(first)[1]
        return math.isclose(parse_quantity(first, unit), parse_quantity(second, unit), rel_tol=_SAME)
    except UnitError:
        return False


def shortened(before: str, after: str) -> tuple[str, str]:
    """Two texts of a line for a message: with fewer figures, provided that they still differ."""
    short = _shortened(before), _shortened(after)
    return short if short[0] != short[1] else (before, after)


def _shortened(text: str) -> str:
    if text.startswith("sha256:"):
        return text[:15] + "…"
    number, _, unit = text.partition(" ")
    try:
        return f"{float(number):.6g} {unit}".rstrip() if len(number) > 10 and "." in number else text
    except ValueError:
        return text


def _without_noise(column: Column, value_type: Type) -> Any:
    """Only of loads and stresses: counts and lives do span twelve decades."""
    if not (isinstance(value_type, Quantity) and value_type.dimension in (FORCE, MOMENT, STRESS)):
        return column.values
    sizes = np.abs(column.values)
    return np.where(sizes <= _NOISE * np.fmax.reduce(sizes, initial=0.0), 0.0, column.values)


def _digest(column: Column, value_type: Type, orders: _RowOrders) -> str:
    names, order = orders.of(column)
    digest, cells = hashlib.sha256(names), _without_noise(column, value_type)[order]
    if column.is_numeric:
        # Seven figures of each. Without the irrational factor, round decimals would lie exactly halfway between
        # two steps, where the last bit of a unit's conversion tips them.
        mantissas, exponents = np.frexp(np.nan_to_num(cells / math.pi, nan=np.finfo(float).tiny))
        digest.update(np.ldexp(mantissas.astype(np.float32).astype(float), exponents).astype("<f8").tobytes())
    else:
        digest.update("\n".join(map(str, cells)).encode())
    return digest.hexdigest()[:16]
