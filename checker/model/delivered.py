"""Tables that a kind declares for delivery: a line for each of its items, with chosen values or with its margins."""

from collections.abc import Mapping
from typing import NamedTuple

from checker.model.expression import Expression
from checker.model.values import Value


class TableColumn(NamedTuple):
    """Without a `unit`, the value is shown in its own."""

    title: str
    value: Expression
    unit: str | None = None


class TableDeclaration(NamedTuple):
    """`name` is short enough for a sheet's tab. With `margins`, each failure mode of the rules has a column."""

    name: str
    title: str
    columns: tuple[TableColumn, ...]
    margins: bool


class DeliveredTable(NamedTuple):
    """`cells` has by item a value in SI for each column, or None where it has none. `units` go with the columns."""

    declaration: TableDeclaration
    units: tuple[str, ...]
    cells: Mapping[str, tuple[Value | None, ...]]
