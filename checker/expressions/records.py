"""Turns what a function or a file reader returns into the engine's values."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from checker.expressions.registry import Unavailable, joined_tables, record_slots, slot_from
from checker.model.functions import Slot
from checker.model.names import in_words
from checker.model.types import Flag, Quantity, RecordType
from checker.model.values import Column, Gap, NumberedRows, Record, Value, text_column


def value_from(returned: Any, slot: Slot, rows: Sequence[str] = ()) -> Value:
    """A series takes its record's `rows`, or else the given rows if it is as long, or else numbers."""
    if isinstance(returned, Unavailable):
        return Gap(reasons=(returned.reason,))
    if isinstance(slot.type, RecordType):
        assert slot.type.python_class is not None
        rows = tuple(map(str, returned.rows)) if hasattr(returned, "rows") else rows
        parts = record_slots(slot.type.python_class)
        return Record(
            {part.name: value_from(getattr(returned, part.name), part, rows) for part in parts}, original=returned
        )
    if not slot.whole:
        return scalar_from(returned, slot)
    if not len(returned):
        return Gap(reasons=(f"{in_words(slot.name)} has no rows",))
    rows = rows if len(rows) == len(returned) else NumberedRows(len(returned))
    if isinstance(slot.type, Quantity | Flag):
        return Column(
            rows, np.asarray(returned, dtype=bool if isinstance(slot.type, Flag) else float).reshape(len(rows))
        )
    return text_column(rows, returned)


def stacked_tables(tables: Sequence[Record]) -> Value:
    """The rows of each table in turn, under their own names. All tables come from solvers that give one class."""
    joined = joined_tables(*(table.original for table in tables))
    return value_from(joined, slot_from("the list", type(joined)))


def record_of(record_class: type, fields: Mapping[str, Value]) -> Record:
    """These values as the record that a function takes."""
    cells: dict[str, Any] = {
        name: field.values if isinstance(field, Column) else field for name, field in fields.items()
    }
    if isinstance(rows := fields.get("rows"), Column):
        cells["rows"] = tuple(rows.values)
    return Record(fields, original=record_class(**cells))


def scalar_from(returned: Any, slot: Slot) -> Value:
    """What a function returned, as a value of the slot's type."""
    if isinstance(slot.type, Quantity):
        return np.float64(np.asarray(returned, dtype=float).item())
    return bool(returned) if isinstance(slot.type, Flag) else str(returned)
