"""Calls a calculation function, and turns whatever goes wrong in it into a gap or a fault."""

from collections.abc import Sequence
from typing import Any, cast

import numpy as np

from checker.evaluating.values.rows import Fault, aligned, gap_among, in_one_order, rowwise
from checker.expressions.records import value_from
from checker.expressions.registry import OutOfRange, Undetermined
from checker.model.functions import Function
from checker.model.values import Column, Gap, NumberedRows, Record, Value, has_unknown, text_column


def call(function: Function, arguments: Sequence[Value], unknown: tuple[str, ...]) -> Value:
    """`unknown` names the cells given as unknown that the arguments may hold."""
    if gap := gap_among(arguments):
        return gap
    try:
        if function.is_formula:
            return rowwise(function.run, arguments, has_unknown=bool(unknown))
        if unknown and not function.accepts_unknown and any(map(has_unknown, arguments)):
            return Gap(reasons=unknown)
        return _solve(function, arguments)
    except Undetermined as undetermined:
        return Gap(reasons=(str(undetermined),))
    except OutOfRange as limit:
        raise Fault(f"{function.name} does not apply: {limit}") from None
    except Fault as fault:
        raise Fault(f"{function.name}: {fault}") from None
    except Exception as error:  # a function's own defect is an error finding, never a traceback or a pass
        raise Fault(f"{function.name} failed: {type(error).__name__}: {error}") from error


def _solve(function: Function, arguments: Sequence[Value]) -> Value:
    """A solver that is given a column where it takes one value runs once for each row."""
    slots = list(zip(function.arguments, arguments, strict=True))
    series = [value for slot, value in slots if slot.whole and isinstance(value, Column)]
    series_rows = series[0].rows if series else ()
    whole = {}
    for slot, value in slots:
        if slot.whole:
            column = _in_one_order(value, series)
            if slot.groups_rows:
                series_rows, whole[slot.name] = column.grouping
            else:
                whole[slot.name] = _read_only(column.values)
    singles = {slot.name: value for slot, value in slots if not slot.whole}
    rows, arrays = aligned(list(singles.values()))

    def run(row: int) -> Value:
        cells = {name: _cell(array, row) for name, array in zip(singles, arrays, strict=True)}
        return value_from(function.run(**whole, **cells), function.result, series_rows)

    return run(0) if rows is None else stacked(rows, [run(row) for row in range(len(rows))])


def _in_one_order(value: Value, series: list[Column]) -> Column:
    """A solver pairs cells by position, so columns with the same row names must come in the same order."""
    if not isinstance(value, Column):
        return Column(NumberedRows(1), np.array([value]))
    alike = (
        column
        for column in series
        if column.rows is value.rows or (len(column) == len(value) and {*column.rows} == {*value.rows})
    )
    return cast(Column, in_one_order([next(alike), value])[1][1])


def _read_only(cells: Any) -> Any:
    array = cells.view()
    array.flags.writeable = False
    return array


def _cell(array: Any, row: int) -> Any:
    if isinstance(array, Record):
        if array.original is None:
            raise Fault("it needs a record from a solver or a file, not a supplied one")
        return array.original
    return array[row] if isinstance(array, np.ndarray) else array


def stacked(rows: Sequence[str], values: Sequence[Value]) -> Value:
    """One value for each row as one column. Where the values are columns, their rows are joined."""
    if gap := gap_among(values):
        return gap
    if records := [value for value in values if isinstance(value, Record)]:
        shared = [name for name in records[0].fields if all(name in record.fields for record in records)]
        fields = {name: stacked(rows, [record.fields[name] for record in records]) for name in shared}
        if isinstance(names := fields.get("rows"), Column):
            fields["rows"] = text_column(names.rows, names.rows)
        return Record(fields)
    labels: list[str] = []
    cells: list[Any] = []
    for row, value in zip(rows, values, strict=True):
        labels += [f"{row} / {inner}" for inner in value.rows] if isinstance(value, Column) else [row]
        cells += list(value.values) if isinstance(value, Column) else [value]
    names_kept = rows if len(labels) == len(rows) and labels == list(rows) else tuple(labels)
    return text_column(names_kept, cells) if isinstance(cells[0], str) else Column(names_kept, np.array(cells))
