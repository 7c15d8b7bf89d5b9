"""Arithmetic over single values and columns alike. Columns are matched by row name, never by position."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, cast

import numpy as np

from checker.model.values import SPAN_ROWS, Column, DeferredColumn, Extremes, Gap, Value, same_rows, spans
from checker.system.cores import share_among_threads

# Two values closer than this are equal: the same quantity in other units differs in its last bits.
TOLERANCE = 1e-12
# A longer result is checked but not kept, so that memory grows with the inputs alone. It is above a full Excel sheet.
MAX_KEPT_ROWS = 1_100_000
_SINGLE = frozenset({np.float64, float, bool, str})


class Fault(Exception):
    """A value could not be calculated."""


def gap_among(values: Sequence[Value]) -> Gap | None:
    """One gap for all the gaps among the values, or None if there is none."""
    return Gap.joining(value for value in values if isinstance(value, Gap)) if Gap in map(type, values) else None


def aligned(values: Sequence[Value]) -> tuple[Sequence[str] | None, list[Any]]:
    """The rows that the columns among `values` share, and each value's numbers in that order."""
    rows, operands = in_one_order(values)
    return rows, [operand.values if isinstance(operand, Column) else operand for operand in operands]


def in_one_order(values: Sequence[Value]) -> tuple[Sequence[str] | None, Sequence[Value]]:
    """The names of the rows, and the values arranged by them."""
    for first in values:
        if isinstance(first, Column):
            return first.rows, [
                _in_order(value, first.rows) if isinstance(value, Column) else value for value in values
            ]
    return None, values


def parts_of(operands: Sequence[Value], span: slice) -> list[Any]:
    """The operands, with each array cut to this span of rows."""
    return [operand.part(span) if isinstance(operand, Column) else operand for operand in operands]


def _in_order(column: Column, rows: Sequence[str]) -> Column:
    if same_rows(column.rows, rows):
        return column
    index = {name: position for position, name in enumerate(column.rows)}
    if odd := sorted(index.keys() ^ set(rows)):
        raise Fault(f"two columns have different rows: '{odd[0]}' is in only one of them")
    if not len(index) == len(column) == len(rows):
        raise Fault("two columns repeat a row name, so their rows cannot be matched")
    return Column(rows, column.values[[index[name] for name in rows]])


def rowwise(operation: Callable[..., Any], values: Sequence[Value], *, has_unknown: bool = False) -> Value:
    """The operation's result in each row, with columns matched by the names of their rows."""
    if _SINGLE.issuperset(map(type, values)):
        return _single(operation, values)
    if gap := gap_among(values):
        return gap
    rows, operands = in_one_order(values)
    if rows is None:
        return _single(operation, operands)
    work = partial(_work, operation, rows, operands, has_unknown)
    return Column(rows, work(slice(0, len(rows)))) if len(rows) <= SPAN_ROWS else _long_column(rows, work)


def _long_column(rows: Sequence[str], work: Callable[[slice], Any]) -> Column:
    """Every span is worked now, kept or not, so that a fault is met as it would be in a short column."""
    cell_type = work(slice(0, 1)).dtype
    is_kept = len(rows) <= MAX_KEPT_ROWS
    cells = np.empty(len(rows) if is_kept else 0, object if cell_type.kind == "U" else cell_type)
    extremes: list[Extremes] = []

    def work_through(run: Sequence[slice]) -> None:
        for span in run:
            part = work(span)
            if is_kept:
                cells[span] = part
            if cell_type.kind == "f":
                extremes.append(Extremes.of(part))

    share_among_threads(work_through, spans(len(rows)))
    column = Column(rows, cells) if is_kept else DeferredColumn(rows, partial(_again, work))
    if extremes:
        column.extremes = Extremes.joining(extremes)
    return column


def _single(operation: Callable[..., Any], operands: Sequence[Value]) -> Value:
    try:
        result = operation(*operands)
    except FloatingPointError as error:
        raise Fault(_arithmetic_fault(error, operation, None, slice(0, 1), [])) from None
    if type(result) is np.float64 or type(result) is bool:
        return cast(Value, result)
    if type(result) is np.bool_:
        return bool(result)
    result = np.asarray(result)
    return cast(Value, result.astype(float)[()] if result.dtype.kind in "fiu" else result.item())


def _work(
    operation: Callable[..., Any], rows: Sequence[str], operands: Sequence[Value], has_unknown: bool, span: slice
) -> Any:
    arrays = parts_of(operands, span)
    try:
        result = np.asarray(operation(*arrays))
    except FloatingPointError as error:
        raise Fault(_arithmetic_fault(error, operation, rows, span, arrays)) from None
    if result.dtype.kind in "iu":
        result = result.astype(float)
    if has_unknown and result.dtype.kind == "f":
        # `where` and the like can hide an unknown cell behind a number.
        result = np.where(unknown_rows(arrays), np.nan, result)
    return result if result.shape else np.full(span.stop - span.start, result)


def _again(work: Callable[[slice], Any], span: slice) -> Any:
    with np.errstate(all="ignore"):
        return work(span)


def unknown_rows(arrays: Sequence[Any]) -> Any:
    """Which rows have an unknown cell in any of the arrays."""
    unknown: Any = False
    for array in arrays:
        if isinstance(array, np.ndarray) and array.dtype.kind == "f":
            unknown = unknown | np.isnan(array)
    return unknown


def _arithmetic_fault(
    error: FloatingPointError, operation: Callable[..., Any], rows: Sequence[str] | None, span: slice, arrays: list[Any]
) -> str:
    causes = {"divide": "division by zero", "overflow": "a number too large to hold"}
    cause = causes.get(str(error).split()[0], "an undefined operation, such as 0/0 or the root of a negative number")
    if rows is not None:
        with np.errstate(all="ignore"):
            broken = np.flatnonzero(~np.isfinite(operation(*arrays)) & ~np.asarray(unknown_rows(arrays)))
        if broken.size:
            return f"{cause}, in '{rows[span.start + int(broken[0])]}'"
    return cause


def at_most(small: Any, large: Any) -> Any:
    """Whether the first is no more than the second, within rounding."""
    return small <= large + TOLERANCE * abs(large)


def below(small: Any, large: Any) -> Any:
    """Whether the first is less than the second by more than rounding."""
    return small < large - TOLERANCE * abs(large)


def equal(first: Any, second: Any) -> Any:
    """Whether the two are the same. Numbers may differ by rounding."""
    if isinstance(first, float) or (not isinstance(first, str) and np.asarray(first).dtype.kind == "f"):
        return abs(first - second) <= TOLERANCE * abs(second)
    return first == second
