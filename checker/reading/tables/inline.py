"""A table from rows of text cells."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from checker.model.kinds import Field
from checker.model.problems import Location, Problems, refusal
from checker.model.types import Quantity, unit_of
from checker.model.units import parse_unit
from checker.model.values import Column, NumberedRows, Record, Value, row_name, text_column
from checker.reading.scalars import read_scalar
from checker.reading.tables.summaries import may_hold_summaries, searched_rows, summary_rows
from checker.reading.yaml_files.tree import Map, Tree
from checker.reading.yaml_files.validation import check_keys


def table_from_rows(rows: Sequence[Tree], table: Field, at: Location) -> Record:
    """The table whose rows are typed in the case."""
    if not rows:
        raise refusal(at, f"{table.name} has no rows; add some, or remove it")
    problems = Problems()
    cells: dict[str, list[Any]] = {name: [] for name in table.members}
    present = {name for row in rows if isinstance(row, Map) for name in row}
    for row in rows:
        if not isinstance(row, Map):
            raise refusal(row.at, f"each row of {table.name} is keys with values; give {', '.join(table.members)}")
        check_keys(row, table.members, problems)
        for name, column in table.members.items():
            with problems.gathering():
                if name in row:
                    cells[name].append(read_scalar(row[name], column))
                elif column.default is not None:
                    cells[name].append(column.default)
                elif name in present or not column.optional:
                    problems.add(row.at, f"this row of {table.name} lacks '{name}'; add it")
    problems.refuse_if_any()
    if may_hold_summaries(table):
        _refuse_summaries(rows, table, cells)
    names = _row_names(rows, [cells[name] for name in table.key if cells[name]])
    columns: dict[str, Value] = {
        name: text_column(names, values) if isinstance(values[0], str) else Column(names, np.array(values))
        for name, values in cells.items()
        if values
    }
    defaulted = frozenset(name for name in columns if any(name not in row for row in rows))
    lines = [row.at.line or 0 for row in rows]
    return Record({"rows": text_column(names, names), **columns}, defaulted=defaulted, lines=lines)


def _refuse_summaries(rows: Sequence[Tree], table: Field, cells: dict[str, list[Any]]) -> None:
    fields = [field for field in table.members.values() if cells[field.name]]
    labels = [
        {row: cells[field.name][row] for row in searched_rows(len(rows))} for field in fields if field.form == "text"
    ]

    def numbers() -> list[Any]:
        numeric = (field for field in fields if isinstance(field.type, Quantity))
        return [parse_unit(unit_of(field.type)).from_si(np.array(cells[field.name])) for field in numeric]

    for row, label, complaint in summary_rows(len(rows), labels, numbers, any_name=False):
        raise refusal(
            rows[row].at, f"the row '{label}' {complaint}; remove it or, if it is data, name it like the others"
        )


def _row_names(rows: Sequence[Tree], key_columns: list[list[Any]]) -> Sequence[str]:
    if not key_columns:
        return NumberedRows(len(rows))
    problems = Problems()
    first_at: dict[str, Location] = {}
    for row, key in zip(rows, zip(*key_columns, strict=True), strict=True):
        name = row_name(key)
        if name in first_at:
            problems.add(row.at, f"the row '{name}' is already on line {first_at[name].line}; give each its own name")
        first_at.setdefault(name, row.at)
    problems.refuse_if_any()
    return tuple(first_at)
