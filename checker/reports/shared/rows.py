"""The rows of a calculation's columns."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from checker.model.values import Column, Record, Value, same_rows

_LONGEST_SEARCHED = 50_000
_Title = TypeVar("_Title")


@dataclass(frozen=True)
class Row:
    """`index` is where the row was last seen, which spares a search through a long column."""

    name: str
    index: int = field(default=0, compare=False)

    def index_in(self, column: Column) -> int | None:
        if self.index < len(column) and column.rows[self.index] == self.name:
            return self.index
        with suppress(ValueError):
            return column.rows.index(self.name) if len(column) <= _LONGEST_SEARCHED else None
        return None


class Listed(NamedTuple, Generic[_Title]):
    """A column on its way into a table. `blank` is the figure that stands for a cell which was left empty."""

    title: _Title
    unit: str
    column: Column
    blank: float | None = None


def with_same_rows(listed: Iterable[Listed[_Title]]) -> list[list[Listed[_Title]]]:
    """The columns in groups that can share one table."""
    groups: list[list[Listed[_Title]]] = []
    for entry in listed:
        if group := next((group for group in groups if same_rows(group[0].column.rows, entry.column.rows)), None):
            group.append(entry)
        else:
            groups.append([entry])
    return groups


def cell_at(column: Column, index: int) -> Value:
    """The value in one row of a column."""
    cell = column.cell(index)
    plain: Value = cell.item() if isinstance(cell, np.generic) else cell
    return plain


def value_in(value: Value, row: Row | None) -> Value:
    """A column's cell in the row. Any other value, and a column without that row, stays as it is."""
    if isinstance(value, Column) and row and (index := row.index_in(value)) is not None:
        return cell_at(value, index)
    return value


def row_if_held(value: Value, row: Row | None) -> Row | None:
    """The row, if the value has it."""
    parts = value.fields.values() if isinstance(value, Record) else [value]
    return row if row and any(isinstance(part, Column) and row.index_in(part) is not None for part in parts) else None
