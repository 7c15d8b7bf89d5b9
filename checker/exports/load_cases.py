"""Every table of load cases as CSV or as a workbook, for a finite-element model. Values are limit loads in SI."""

import csv
import datetime
import io
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from checker.evaluating.evaluate import home_packs
from checker.evaluating.judging.doubts import doubts_about
from checker.evaluating.values.scope import Evaluation, Scope
from checker.model.kinds import LoadTable
from checker.model.trace import upstream
from checker.model.types import Quantity, RecordType, Type
from checker.model.units import si_unit
from checker.model.values import Column, Gap, Record
from checker.reports.csv import inert

_NO_DATE = datetime.datetime(1980, 1, 1)  # the file must not depend on the clock
_LONGEST_SHEET_NAME = 31


class Exported(NamedTuple):
    """`columns` are by heading, in the form in which tables are read. Without any, `lack` says why.

    `doubts` are what would leave a finding on these loads open, such as a design outside the range of the method.
    """

    name: str
    standard: str
    description: str
    columns: dict[str, list[Any]]
    lack: str | None = None
    doubts: Sequence[str] = ()

    @property
    def lines(self) -> Iterator[tuple[Any, ...]]:
        return zip(*self.columns.values(), strict=True)


def load_tables(evaluation: Evaluation) -> list[Exported]:
    """Of every item, under each standard that sets its loads."""
    return [
        exported
        for item in evaluation.case.items.values()
        if item.load_case_of is None
        for pack in home_packs(evaluation, item)
        for table in item.kind.load_tables
        if (exported := _exported(table, evaluation.scope(item.name, pack)))
    ]


def _exported(table: LoadTable, scope: Scope) -> Exported | None:
    if table.when and scope.interpreter(table.when, table.name.text).run() is False:
        return None
    node = scope.node(table.name.text)
    exported = Exported(f"{scope.item.name}.{table.name.text}", scope.pack.standard, node.description, {})
    types = node.type.fields if isinstance(node.type, RecordType) else {node.name: node.type}
    parts = node.value.fields if isinstance(node.value, Record) else {node.name: node.value}
    if gaps := [part for part in parts.values() if isinstance(part, Gap)]:
        return exported._replace(lack=str(Gap.joining(gaps)))
    columns = {name: part for name in types if name != "rows" and isinstance(part := parts.get(name), Column)}
    if not columns:
        return exported._replace(lack="it is no table")
    cells = {_heading(name, types[name]): column.values.tolist() for name, column in columns.items()}
    rows, doubts = list(next(iter(columns.values())).rows), doubts_about(list(upstream([node])), scope)
    return exported._replace(columns={"row": rows, **cells}, doubts=doubts)


def _heading(name: str, value_type: Type) -> str:
    unit = si_unit(value_type.dimension) if isinstance(value_type, Quantity) else ""
    return f"{name} [{unit}]" if unit else name


def as_csv(tables: Sequence[Exported]) -> bytes:
    """One table after the other, under the headings of all. A cell is blank where its table has no such column."""
    headings, buffer = list(dict.fromkeys(heading for table in tables for heading in table.columns)), io.StringIO()
    writer = csv.DictWriter(buffer, ["table", "standard", *headings])
    writer.writeheader()
    for table in tables:
        start = {"table": inert(table.name), "standard": inert(table.standard)}
        writer.writerows(start | dict(zip(table.columns, map(inert, line), strict=True)) for line in table.lines)
    text = buffer.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def as_workbook(tables: Sequence[Exported]) -> bytes:
    """A sheet for each table, after one that lists them."""
    import xlsxwriter

    buffer = io.BytesIO()
    as_typed = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False, "nan_inf_to_errors": True}
    with xlsxwriter.Workbook(buffer, as_typed) as workbook:
        workbook.set_properties({"created": _NO_DATE})
        bold = workbook.add_format({"bold": True})

        def add(name: str, headings: Sequence[str], lines: Any) -> None:
            sheet = workbook.add_worksheet(name)
            sheet.write_row(0, 0, headings, bold)
            sheet.freeze_panes(1, 0)
            sheet.set_column(0, len(headings) - 1, 20)
            for number, line in enumerate(lines, 1):
                if sheet.write_row(number, 0, line):
                    raise OverflowError(name)

        names = [_sheet_name(number, table) for number, table in enumerate(tables, 1)]
        listed = (
            (name, table.name, table.standard, table.description, "; ".join(table.doubts))
            for name, table in zip(names, tables, strict=True)
        )
        add("Tables", ["sheet", "table", "standard", "description", "open because"], listed)
        for name, table in zip(names, tables, strict=True):
            add(name, list(table.columns), table.lines)
    return buffer.getvalue()


def _sheet_name(number: int, table: Exported) -> str:
    plain = "".join(sign if sign.isalnum() or sign in "._-" else "_" for sign in table.name)
    return f"{number} {plain}"[:_LONGEST_SHEET_NAME]
