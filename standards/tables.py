"""What solvers do with any dataclass whose fields are `rows` and a column each."""

from dataclasses import fields
from typing import Any, TypeVar

import numpy as np

Table = TypeVar("Table")


def column_names(table: Any) -> list[str]:
    """The names of a table's columns."""
    return [field.name for field in fields(table) if field.name != "rows"]


def empty_table(table_class: type[Table]) -> Table:
    """A table of this class with no rows."""
    columns: dict[str, Any] = {"rows": (), **{name: np.array([]) for name in column_names(table_class)}}
    return table_class(**columns)


def joined_tables(*tables: Table) -> Table:
    """The rows of each table in turn."""
    # An empty column has no type, and would turn the texts beside it into something else.
    filled: list[Any] = [table for table in tables if vars(table)["rows"]] or [tables[0]]
    columns: dict[str, Any] = {
        name: np.concatenate([getattr(table, name) for table in filled]) for name in column_names(tables[0])
    }
    columns["rows"] = tuple(row for table in filled for row in table.rows)
    return type(tables[0])(**columns)
