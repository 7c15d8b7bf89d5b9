"""Every table of load cases as CSV or as a workbook, for a finite-element model. Values are limit loads in SI."""

import csv
import datetime
import io
from collections.abc import Collection, Iterator, Sequence
from typing import Any, NamedTuple

from checker.evaluating.documents import numbered_cases, offered
from checker.evaluating.evaluate import home_scopes
from checker.evaluating.judging.doubts import doubts_about
from checker.evaluating.values.scope import Evaluation, Scope
from checker.model.load_cases import LoadCases, case_keys
from checker.model.problems import Location, refusal, suggestion
from checker.model.trace import Node, upstream
from checker.model.types import Quantity, RecordType, Type
from checker.model.units import si_unit
from checker.model.values import Column, Gap, Record
from checker.reports.csv import inert

_NO_DATE = datetime.datetime(1980, 1, 1)  # the file must not depend on the clock
_LONGEST_SHEET_NAME = 31
_NAME_HEADINGS = ("id", "in words")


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


def load_tables(evaluation: Evaluation, chosen: Sequence[str] = ()) -> list[Exported]:
    """The tables named as ITEM.NAME, or else all tables of loads, under each standard that sets the item's loads."""
    scopes = home_scopes(evaluation)
    if not chosen:
        found = [(node, scope) for scope in scopes for node in offered(scope.item.kind.load_tables, scope)]
    else:
        _vet_names(chosen, scopes)
        named = ((name, scope) for scope in scopes for name in scope.item.kind.names)
        found = [(scope.node(name), scope) for name, scope in named if f"{scope.item.name}.{name}" in chosen]
    # A load case keeps its number whichever tables are chosen, and later items have no say in it.
    last = max((scopes.index(scope) for _, scope in found), default=-1)
    load_cases = numbered_cases(scopes[: last + 1], evaluation.case)
    return [_exported(node, scope, load_cases) for node, scope in found]


def reported_tables(evaluation: Evaluation, items: Collection[str]) -> list[Exported]:
    """The calculated tables that the load report prints of those of these items that offer none for export."""
    own = (scope for scope in home_scopes(evaluation) if scope.item.name in items)
    scopes = (scope for scope in own if not scope.item.kind.load_tables)
    nodes = ((node, scope) for scope in scopes for node in offered(scope.item.kind.load_report, scope))
    return [_exported(node, scope, LoadCases()) for node, scope in nodes if isinstance(node.type, RecordType)]


def _vet_names(chosen: Sequence[str], scopes: Sequence[Scope]) -> None:
    known = {f"{scope.item.name}.{name}" for scope in scopes for name in scope.item.kind.names}
    for name in chosen:
        if name not in known:
            raise refusal(Location("--table"), f"there is no table '{name}'; {suggestion(name, known)}")


def _exported(node: Node, scope: Scope, load_cases: LoadCases) -> Exported:
    exported = Exported(f"{scope.item.name}.{node.name}", scope.pack.standard, node.description, {})
    types = node.type.fields if isinstance(node.type, RecordType) else {node.name: node.type}
    parts = node.value.fields if isinstance(node.value, Record) else {node.name: node.value}
    optional = {name for name, member in (node.members or {}).items() if getattr(member, "optional", False)}
    if gaps := [part for name, part in parts.items() if isinstance(part, Gap) and name not in optional]:
        return exported._replace(lack=str(Gap.joining(gaps)))
    columns = {name: part for name in types if name != "rows" and isinstance(part := parts.get(name), Column)}
    if not columns:
        return exported._replace(lack="it is no table")
    cells = {_heading(name, types[name]): column.values.tolist() for name, column in columns.items()}
    rows, doubts = list(next(iter(columns.values())).rows), doubts_about(list(upstream([node])), scope)
    return exported._replace(columns={"row": rows, **cells, **_case_names(node, load_cases)}, doubts=doubts)


def _case_names(table: Node, load_cases: LoadCases) -> dict[str, list[str]]:
    keys = case_keys(table)
    names = {key: (load_cases.id_of(key), load_cases.words_of(key)) for key in set(keys)}
    if not any(case_id for case_id, _ in names.values()):
        return {}
    return {heading: [names[key][place] for key in keys] for place, heading in enumerate(_NAME_HEADINGS)}


def _heading(name: str, value_type: Type) -> str:
    unit = si_unit(value_type.dimension) if isinstance(value_type, Quantity) else ""
    return f"{name} [{unit}]" if unit else name


def as_csv(tables: Sequence[Exported]) -> bytes:
    """One table after the other, under the headings of all. A cell is blank where its table has no such column."""
    headings, buffer = list(dict.fromkeys(heading for table in tables for heading in table.columns)), io.StringIO()
    headings.sort(key=lambda heading: heading in _NAME_HEADINGS)
    writer = csv.writer(buffer)
    writer.writerow(["table", "standard", *headings])
    for table in tables:
        count = len(table.columns["row"])
        columns = (_inert_column(table.columns.get(heading, [""] * count)) for heading in headings)
        writer.writerows(zip([inert(table.name)] * count, [inert(table.standard)] * count, *columns, strict=True))
    text = buffer.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def _inert_column(cells: list[Any]) -> list[Any]:
    return list(map(inert, cells)) if cells and not isinstance(cells[0], float) else cells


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
