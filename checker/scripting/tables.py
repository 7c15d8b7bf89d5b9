"""Values as plain columns, with their units in the headings."""

import math
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from typing import Any, NamedTuple

from checker.model.display import show_number, show_value
from checker.model.findings import Finding
from checker.model.trace import Node
from checker.model.types import Quantity, RecordType, Type, unit_of
from checker.model.units import parse_unit, unit_for
from checker.model.values import Column, Gap, Record

_ROWS_SHOWN = 60


class Value(NamedTuple):
    """One value in its unit. A word, a flag and a plain number have the unit ''."""

    value: float | str | bool
    unit: str

    def to(self, unit: str) -> float:
        """The number in another unit of the same dimension."""
        return float(unit_for(unit, self.unit).from_si(parse_unit(self.unit).to_si(self.value)))


class Table(dict[str, list[Any]]):
    """Columns by heading, as `pandas.DataFrame` takes them. `doubts` would leave a finding on these values open."""

    doubts: tuple[str, ...] = ()

    @staticmethod
    def of(headings: Sequence[str], rows: Iterable[Sequence[Any]]) -> "Table":
        """The table with these rows."""
        listed = list(rows)
        return Table({heading: [row[at] for row in listed] for at, heading in enumerate(headings)})

    def _repr_html_(self) -> str:
        rows = list(zip(*self.values(), strict=True))
        lines = [_line("th", self), *(_line("td", row) for row in rows[:_ROWS_SHOWN])]
        remarks = [f"Open: {doubt}" for doubt in self.doubts]
        if len(rows) > _ROWS_SHOWN:
            remarks.append(f"The first {_ROWS_SHOWN} of {len(rows)} rows")
        return f"<table>{''.join(lines)}</table>" + "".join(f"<p>{escape(remark)}</p>" for remark in remarks)


def value_of(node: Node) -> Value:
    """A single value in the unit that reports show."""
    if isinstance(node.value, float):
        return Value(float(parse_unit(node.unit).from_si(node.value)), node.unit)
    return Value(node.value if isinstance(node.value, bool) else show_value(node.value, ""), "")


def columns_of(node: Node) -> Table:
    """A column or a record of columns. Its other fields, and those that are unknown, are left out."""
    name = node.name.rpartition(".")[2]
    parts = node.value.fields if isinstance(node.value, Record) else {name: node.value}
    types: Mapping[str, Type] = node.type.fields if isinstance(node.type, RecordType) else {name: node.type}
    columns = {name: part for name in types if isinstance(part := parts.get(name), Column)}
    rows = list(next(iter(columns.values())).rows)
    table = Table(row=rows)
    for name, column in ((name, column) for name, column in columns.items() if name != "rows"):
        unit = unit_of(types[name])
        cells = parse_unit(unit).from_si(column.values) if isinstance(types[name], Quantity) else column.values
        if len(cells) == len(rows):
            table[f"{name} [{unit}]" if unit else name] = cells.tolist()
    return table


def has_rows(node: Node) -> bool:
    """Whether the value is a column, or a record with one."""
    parts = node.value.fields.values() if isinstance(node.value, Record) else [node.value]
    return any(isinstance(part, Column) for part in parts)


def single_values(nodes: Iterable[Node]) -> Table:
    """A row for each of these that is a single value."""
    singles = (node for node in nodes if not isinstance(node.value, Column | Record | Gap))
    rows = ((node.name, *value_of(node), node.description) for node in singles)
    return Table.of(("name", "value", "unit", "description"), rows)


def findings_table(findings: Iterable[Finding]) -> Table:
    """A row for each finding."""
    names = ("standard", "clause", "rule", "title", "item", "status", "margin", "governing", "reason")
    return Table.of(names, ([getattr(finding, name) for name in names] for finding in findings))


def _line(tag: str, cells: Iterable[Any]) -> str:
    return "<tr>" + "".join(f"<{tag}>{escape(_shown(cell))}</{tag}>" for cell in cells) + "</tr>"


def _shown(cell: Any) -> str:
    if cell is None:
        return ""
    return show_number(cell) if isinstance(cell, float) and math.isfinite(cell) else str(cell)
