"""What holds for an input however it arrives: its range, its default columns and its unknown cells."""

from dataclasses import replace
from typing import Any

import numpy as np

from checker.model.kinds import Field
from checker.model.trace import Node
from checker.model.values import Column, Gap, Record, Value, has_unknown
from checker.reading.scalars import out_of_range


def with_cell(column: Value, row: int | None, linked: Value, path: str) -> Value:
    """The column with a link's value in one row. With no `row`, it is a record's field."""
    if isinstance(column, Gap):
        return column
    if isinstance(linked, Column):
        return Gap(faults=(f"a link in {path} gives a whole column; pick one row with at, highest or lowest",))
    if row is None or not isinstance(column, Column) or not isinstance(linked, float):
        return linked
    cells = column.values.copy()
    cells[row] = linked
    return Column(column.rows, cells)


def with_default_columns(linked: Value, table: Field | None) -> Value:
    """A linked table with the columns that it lacks filled in from their defaults."""
    if table is None or not isinstance(linked, Record) or not isinstance(rows := linked.fields.get("rows"), Column):
        return linked
    defaults = {
        name: member.default
        for name, member in table.members.items()
        if member.default is not None and not member.taken_from
    }
    columns = {name: Column(rows.rows, np.full(len(rows), default)) for name, default in defaults.items()}
    return replace(linked, fields={**columns, **linked.fields})


def marking_unknown(node: Node) -> Node:
    """The node with a reason for each unknown cell. A single unknown value becomes a gap."""
    if isinstance(node.value, Record):
        return node
    if not has_unknown(node.value):
        return node.changed(unknown=()) if node.unknown else node
    if not isinstance(node.value, Column):
        return node.changed(value=Gap(reasons=node.unknown or (f"{node.path} is unknown",)), unknown=())
    rows = [node.value.rows[int(index)] for index in np.flatnonzero(np.isnan(node.value.values))[:4]]
    listed = ", ".join(f"'{row}'" for row in rows[:3]) + (" …" if len(rows) > 3 else "")
    return node.changed(unknown=node.unknown or (f"{node.path} is unknown for {listed}",))


def within_range(node: Node, field: Field) -> Node:
    """A linked or derived input is held to the same range and options as a typed one."""
    cells: Any = node.value
    if isinstance(cells, Column):
        cells = np.array(cells.extremes[:2]) if field.form == "quantity" else cells.values
    options = getattr(field.type, "options", None)
    complaint = None
    if isinstance(cells, Gap):
        return node
    if isinstance(cells, Record):
        parts = {name: node.changed(name=f"{node.name}.{name}", value=part) for name, part in cells.fields.items()}
        checked = {
            name: within_range(parts[name], member).value for name, member in field.members.items() if name in parts
        }
        return node.changed(value=replace(cells, fields={**cells.fields, **checked}))
    if field.form in ("quantity", "integer"):
        complaint = out_of_range(cells, field)
    elif options and not np.isin(np.asarray(cells), options).all():
        complaint = f"it must be one of {', '.join(options)}"
    return node.changed(value=Gap(faults=(f"{node.path} is out of range: {complaint}",))) if complaint else node
