"""The delivered tables as flat records, for the sheets of a workbook."""

from collections import defaultdict
from collections.abc import Iterable

from checker.model.delivered import DeliveredTable
from checker.model.display import unit_in
from checker.model.findings import Finding, Status
from checker.model.result import CaseResult
from checker.reports.shared.delivered import NOT_KNOWN, DeliveredLine, column_titles, delivered_lines, mode_of
from checker.reports.shared.labels import status_word
from checker.reports.shared.tabular import Cell, Fields, cell_in

_BY_MODE = "Governing cases"


def delivered_sheets(cases: Iterable[CaseResult], units: str) -> dict[str, list[Fields]]:
    """By the sheet's name, its records, all with the same keys."""
    sheets: dict[str, list[Fields]] = defaultdict(list)
    by_mode: list[Fields] = []
    for case in cases:
        for table in case.tables:
            for line in delivered_lines(table, case):
                opening: Fields = {"case": case.name, "item": line.item}
                sheets[table.declaration.name].append(opening | _fields(table, line, units))
                by_mode += [opening | _mode_fields(finding) for finding in line.by_mode.values()]
    if by_mode:
        sheets[_BY_MODE] = by_mode
    return {name: _with_same_keys(records) for name, records in sheets.items()}


def _fields(table: DeliveredTable, line: DeliveredLine, units: str) -> Fields:
    fields: Fields = {"verdict": line.verdict.value}
    for title, value, unit in zip(column_titles(table, units), line.values, table.units, strict=True):
        fields[title] = NOT_KNOWN if value is None else cell_in(value, unit_in(unit, units))
    if lowest := line.governing:
        fields |= {"lowest margin": lowest.margin, "its mode": mode_of(lowest), "governing": lowest.governing}
    return fields | {f"{mode} margin": _margin(finding) for mode, finding in line.by_mode.items()}


def _margin(finding: Finding) -> Cell:
    """A number stands only for a finding that is settled."""
    is_settled = finding.status not in (Status.OPEN, Status.ERROR) and finding.margin is not None
    return finding.margin if is_settled else str(status_word(finding))


def _mode_fields(finding: Finding) -> Fields:
    return {
        "failure mode": mode_of(finding),
        "margin": finding.margin,
        "status": str(status_word(finding)),
        "governing": finding.governing,
        "rule": finding.rule,
    }


def _with_same_keys(records: list[Fields]) -> list[Fields]:
    blank: Fields = dict.fromkeys(key for record in records for key in record)
    return [blank | record for record in records]
