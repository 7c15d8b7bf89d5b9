"""Columns of values as tables. Of a long one, the rows that matter are shown."""

import math
from collections.abc import Collection, Iterator, Sequence

import numpy as np

from checker.model.display import show_number, show_unit, show_value, unit_in, without_round_off
from checker.model.units import parse_unit
from checker.model.values import Column, NumberedRows
from checker.reports.document.parts import Block, Header, Line, Paragraph, Table, Text
from checker.reports.document.phrases import aside, header
from checker.reports.maths.arithmetic import USUAL_DIGITS
from checker.reports.shared.rows import Listed, Row, cell_at, with_same_rows

# Data, and the terms of a sum, are listed in full for longer than the rows that repeat one formula.
MOST_DATA_ROWS, MOST_WORKED_ROWS = 100, 10
_MOST_COLUMNS, _MOST_TYPED_COLUMNS, _LONGEST_READ = 10, 16, 2000
INPUT_DIGITS = 6  # inputs are quoted as they were typed, so that they can be checked against a drawing


def column_tables(
    listed: Sequence[Listed[Text]], wanted: Collection[Row], units: str, most: int, *, are_typed: bool = False
) -> Iterator[Block]:
    """Columns with the same rows share a table. Beyond `most` rows, it has the `wanted` ones and the extremes."""
    for whole in with_same_rows(listed):
        group = [entry for entry in whole if not _names_the_rows(entry.column)] or whole
        first = group[0].column
        shown = range(len(first)) if len(first) <= most else _selection(group, wanted)
        words = sum(not entry.column.is_numeric for entry in group)
        most_across = max(_MOST_TYPED_COLUMNS - 2 * words, _MOST_COLUMNS) if are_typed else _MOST_COLUMNS
        across = math.ceil(len(group) / math.ceil(len(group) / most_across))
        for start in range(0, len(group), across):
            yield _table(group[start : start + across], shown, units, INPUT_DIGITS if are_typed else USUAL_DIGITS)
        if len(shown) < first.summary.rows:
            yield Paragraph([f"Of {first.summary.rows} rows, the extremes and those that govern are shown."], "quiet")


def _names_the_rows(column: Column) -> bool:
    return not column.is_numeric and len(column) <= _LONGEST_READ and column.values.tolist() == list(column.rows)


def _row_names(group: Sequence[Listed[Text]], shown: Sequence[int]) -> list[str]:
    """A row that is keyed by a quantity is named by its bare value in SI, and so it gets its number instead."""
    rows = group[0].column.rows
    keys = (listed.column for listed in group if listed.unit and listed.column.is_numeric)
    if any(all(rows[at] == f"{key.cell(at):g}" for at in shown) for key in keys):
        return [str(at + 1) for at in shown]
    return [str(rows[at]).removeprefix("row " * isinstance(rows, NumberedRows)) for at in shown]


def _selection(group: Sequence[Listed[Text]], wanted: Collection[Row]) -> list[int]:
    first = group[0].column
    if len(first) > _LONGEST_READ:
        return sorted({index for row in wanted if (index := row.index_in(first)) is not None}) or [0]
    numeric = [listed.column.values for listed in group if listed.column.summary.min is not None]
    shown = {int(pick(values)) for values in numeric for pick in (np.nanargmin, np.nanargmax)} or {0}
    # A solver joins names: the reaction in "gust / left mount" matters to a finding that "gust" governs.
    names = [f" / {row.name} / " for row in wanted]
    joined = (f" / {name} / " for name in first.rows)
    return sorted(shown | {at for at, own in enumerate(joined) if any(name in own or own in name for name in names)})


def _table(group: Sequence[Listed[Text]], shown: Sequence[int], units: str, digits: int) -> Table:
    columns = [(listed.title, unit_in(listed.unit, units), listed.column) for listed in group]
    headers = [
        Header([*title, *aside(show_unit(unit))], is_numeric=column.is_numeric) for title, unit, column in columns
    ]
    rows = group[0].column.rows
    lines = [
        Line([[name], *([_cell(listed, at, unit_in(listed.unit, units), digits)] for listed in group)])
        for at, name in zip(shown, _row_names(group, shown), strict=True)
    ]
    if len(rows) > _LONGEST_READ and any(column.is_numeric for _, _, column in columns):
        for name, end in (("lowest", 0), ("highest", 1)):
            lines.append(
                Line(
                    [
                        [name],
                        *(
                            [_number(column.extremes[end], unit) if column.is_numeric else ""]
                            for _, unit, column in columns
                        ),
                    ]
                )
            )
    return Table([header("Row"), *headers], lines)


def _cell(listed: Listed[Text], index: int, unit: str, digits: int) -> str:
    cell = cell_at(listed.column, index)
    if cell == listed.blank:
        return "–"
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    return _number(cell, unit, digits) if isinstance(cell, float) else show_value(cell, "")


def _number(si_value: float, unit: str, digits: int = USUAL_DIGITS) -> str:
    return show_number(parse_unit(unit).from_si(without_round_off(si_value, unit)), digits)
