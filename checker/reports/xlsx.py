"""The workbook: the matrix, every value, and what the verdict rests on."""

import datetime
import io
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

import xlsxwriter

from checker.model.display import unit_in
from checker.model.findings import Finding
from checker.model.names import capitalised, name_of, title_of
from checker.model.result import CaseResult, Result
from checker.model.trace import Node, upstream
from checker.model.values import Column
from checker.model.version import VERSION
from checker.reports.formats import ReportOptions
from checker.reports.maths.summaries import formula_text, requirement_text
from checker.reports.shared.caveats import notes_on
from checker.reports.shared.delivered_sheets import delivered_sheets
from checker.reports.shared.hashes import hashes_of
from checker.reports.shared.labels import DISCLAIMER, tally
from checker.reports.shared.missing_inputs import missing_cells
from checker.reports.shared.printable import printable
from checker.reports.shared.rows import Listed, cell_at, with_same_rows
from checker.reports.shared.scope import scope_of
from checker.reports.shared.tabular import Cell, Fields, cell_in, finding_fields, value_fields

_NO_DATE = datetime.datetime(1980, 1, 1)  # the file must not depend on the clock
_WIDEST, _LONGEST_TEXT, _MOST_ROWS, _MOST_ROWS_OF_A_STEP = 60, 32_767, 1000, 100
_FILLS = {"pass": "#e5f4ea", "fail": "#f8d0cc", "error": "#f8d0cc", "open": "#fff2d1", "waived": "#e1f1f8"}


class _Table(NamedTuple):
    title: str
    headings: list[str]
    lines: list[list[Cell]]


def render(result: Result, options: ReportOptions) -> bytes:
    """The report as a workbook."""
    buffer, cases, units = io.BytesIO(), result.cases, options.units
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as workbook:
        workbook.set_properties({"created": _NO_DATE, "comments": f"showcomply {VERSION}. {DISCLAIMER}"})
        sheets = _Sheets(workbook)
        sheets.add("Matrix", [_finding(finding, case, units) for case in cases for finding in case.findings])
        sheets.add("Values", [_value(node, case, units) for case in cases for node in _values(case)], hidden="name")
        sheets.add_tables("Tables", [table for case in cases for table in _tables(case, units)])
        sheets.add("Evidence", [record for case in cases for record in _evidence(case)])
        sheets.add(
            "Not covered", [{"case": case.name, **clause._asdict()} for case in cases for clause in case.uncovered]
        )
        if missing := [{"case": case.name, **missing_cells(lacking)} for case in cases for lacking in case.missing]:
            sheets.add("Missing inputs", missing)
        sheets.add("Summary", [_summary(case, result) for case in cases])
        hashed = ((case.name, *row) for case in cases for row in hashes_of(case).rows())
        sheets.add("Hashes", [{"case": name, "of": label, "hash": digest} for name, label, digest in hashed])
        for name, records in delivered_sheets(cases, units).items():
            is_taken = name.lower() in (sheet.name.lower() for sheet in workbook.worksheets())
            sheets.add(f"{name} {len(workbook.worksheets())}" if is_taken else name, records)
    return buffer.getvalue()


def _finding(finding: Finding, case: CaseResult, units: str) -> Fields:
    fields = finding_fields(finding, case, units) | {"requirement": requirement_text(finding, units)}
    return {key.replace("_", " "): cell for key, cell in fields.items()}


def _value(node: Node, case: CaseResult, units: str) -> Fields:
    """Its name stays in a hidden column, for formulas and programs that look it up."""
    fields = value_fields(node, case, units) | {"formula": formula_text(node, units)}
    opening = {key: fields[key] for key in ("case", "item", "standard")}
    return opening | {"quantity": title_of(node), "symbol": node.symbol} | fields


def _values(case: CaseResult) -> list[Node]:
    traced = upstream(node for finding in case.findings for node in finding.conditions)
    return [*case.values, *(parameter for parameter in traced if parameter.item is None)]


def _tables(case: CaseResult, units: str) -> Iterator[_Table]:
    """An item's columns side by side, as far as they have the same rows."""
    for (item, standard), nodes in groupby(case.values, lambda node: (node.item, node.standard)):
        listed = (
            Listed(capitalised(name_of(node)), unit_in(node.unit, units), node.value)
            for node in nodes
            if isinstance(node.value, Column) and len(node.value) <= _most_rows(node, case)
        )
        for group in with_same_rows(listed):
            headings = [
                "row",
                *(f"{listed.title} [{listed.unit}]" if listed.unit else listed.title for listed in group),
            ]
            lines = [
                [str(row), *(cell_in(cell_at(listed.column, index), listed.unit) for listed in group)]
                for index, row in enumerate(group[0].column.rows)
            ]
            yield _Table(f"{case.name}: {item} under {standard}", headings, lines)


def _most_rows(node: Node, case: CaseResult) -> int:
    """A step on the way to a result is listed only if it is short. `loads --table` exports any table whole."""
    kind, name = case.case.items[node.item or ""].kind, node.name.partition(".")[0]
    is_public = name in kind.inputs or name in kind.report or any(table.name.text == name for table in kind.load_tables)
    return _MOST_ROWS if is_public else _MOST_ROWS_OF_A_STEP


def _evidence(case: CaseResult) -> Iterator[Fields]:
    for state in case.evidence:
        evidence = state.evidence
        rules = [finding.rule for finding in case.findings if evidence.id in finding.evidence]
        yield {
            "case": case.name, "id": evidence.id, "type": evidence.type, "title": evidence.title,
            "reference": evidence.reference, "revision": evidence.revision, "date": evidence.date,
            "outcome": evidence.outcome, "state": state.state,
            "changes": "; ".join(state.changes),
            "rules": ", ".join(dict.fromkeys(rules)),
            "rests on": evidence.footing_text, "file hash": state.file_hash,
        }  # fmt: skip


def _summary(case: CaseResult, result: Result) -> Fields:
    return {
        "case": case.name,
        "verdict": case.verdict.value,
        "scope": str(scope_of([case])),
        "findings": tally(case.findings),
        "lowest margin": next((finding.margin for finding in case.lowest_margins(1)), None),
        "document": case.case.document.get("number"),
        "revision": case.case.document.get("revision"),
        "file": str(case.case.path),
        "notes": "\n".join([*notes_on(case, result), DISCLAIMER]),
    }


class _Sheets:
    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        style = workbook.add_format
        self._heading = style({"bold": True, "bg_color": "#eef1f5", "bottom": 1})
        self._text = style({"num_format": "@", "valign": "top", "text_wrap": True})
        self._number = style({"valign": "top"})
        self._margin = style({"num_format": "0.000", "valign": "top"})
        self._date = style({"num_format": "yyyy-mm-dd", "valign": "top"})
        self._statuses = {word: style({"bg_color": fill, "valign": "top"}) for word, fill in _FILLS.items()}

    def add(self, name: str, records: Sequence[Fields], hidden: str = "") -> None:
        sheet = self._workbook.add_worksheet(name)
        if not records:
            sheet.write_string(0, 0, "None")
            return
        for column, key in enumerate(records[0]):
            sheet.write_string(0, column, key, self._heading)
            longest = max((len(cell) for record in records if isinstance(cell := record[key], str)), default=0)
            sheet.set_column(
                column, column, min(_WIDEST, max(len(key) + 4, longest + 2, 11)), None, {"hidden": key == hidden}
            )
            for row, record in enumerate(records, 1):
                self._write(sheet, (row, column), key, record[key])
        sheet.autofilter(0, 0, len(records), len(records[0]) - 1)
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)

    def add_tables(self, name: str, tables: Sequence[_Table]) -> None:
        sheet, row = self._workbook.add_worksheet(name), 0
        sheet.set_column(0, 0, 40)
        sheet.set_column(1, max((len(table.headings) for table in tables), default=1), 22)
        sheet.freeze_panes(0, 1)
        for title, headings, lines in tables:
            self._write(sheet, (row, 0), "", title)
            for column, heading in enumerate(headings):
                sheet.write_string(row + 1, column, heading, self._heading)
            for offset, line in enumerate(lines, 2):
                for column, cell in enumerate(line):
                    self._write(sheet, (row + offset, column), "", cell)
            row += len(lines) + 3

    def _write(self, sheet: Any, place: tuple[int, int], key: str, cell: Cell) -> None:
        match cell:
            case None | "":
                pass
            case bool():
                sheet.write_boolean(*place, cell, self._number)
            case float():
                sheet.write_number(*place, cell, self._margin if key.endswith("margin") else self._number)
            case datetime.date():
                sheet.write_datetime(*place, cell, self._date)
            case str() if cell.startswith("<r>"):  # XlsxWriter would take this for its own rich-text XML
                sheet.write_rich_string(*place, "<", "r", printable(cell)[2:_LONGEST_TEXT], self._text)
            case str():
                style = self._statuses.get(cell, self._text) if key in ("status", "verdict") else self._text
                sheet.write_string(*place, printable(cell), style)
