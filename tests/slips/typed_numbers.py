"""The numbers that a case types, and the ways in which each can slip."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.model.kinds import Field
from checker.model.types import Quantity
from checker.model.units import parse_unit
from checker.model.values import Column, Record

SLIPS = {"× 10": 10, "÷ 10": 0.1, "sign": -1}
LONGEST_TABLE = 60  # a longer one is a log or a solver's output, which nobody types


class Number(NamedTuple):
    """`scaled(factor)` gives the whole input with this number slipped, and the number's new value."""

    name: str
    field: Field | None
    scaled: Callable


def numbers_in(name, value, field):
    if isinstance(value, Record):
        for part, member in (field.members if field else {}).items():
            if part in value.fields and part not in value.defaulted | value.untyped and _is_typed(part, value, field):
                for number in numbers_in(f"{name}.{part}", value.fields[part], member):
                    yield number._replace(scaled=_within(value, part, number.scaled))
    elif isinstance(value, Column) and value.is_numeric and len(value) <= LONGEST_TABLE:
        for row in np.flatnonzero(np.nan_to_num(value.values)):
            yield Number(f"{name}[{value.rows[int(row)]}]", field, _in_row(value, row, field))
    elif isinstance(value, float) and value:
        yield Number(name, field, lambda factor: (_slipped(value, factor, field),) * 2)


def _is_typed(part, record, field):
    """A catalogue's figures are not typed, unless the case changes them."""
    return field.catalogue is None or part in record.locations


def _slipped(number, factor, field):
    """A temperature slips as it is typed, and not in kelvin."""
    unit = parse_unit(field.type.unit if field and isinstance(field.type, Quantity) else "")
    return float(unit.to_si(unit.from_si(number) * factor))


def _in_row(column, row, field):
    def scaled(factor):
        cells = column.values.copy()
        cells[row] = _slipped(cells[row], factor, field)
        return Column(column.rows, cells), cells[row]

    return scaled


def _within(record, part, scaled):
    def whole(factor):
        changed, number = scaled(factor)
        return replace(record, fields={**record.fields, part: changed}), number

    return whole
