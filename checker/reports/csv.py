"""The matrix as CSV, with one line for each finding."""

import csv
import io
from collections.abc import Mapping, Sequence

from checker.model.result import Result
from checker.reports.formats import ReportOptions
from checker.reports.shared.printable import printable
from checker.reports.shared.tabular import Cell, finding_fields


def render(result: Result, options: ReportOptions) -> bytes:
    """The findings as CSV."""
    return csv_bytes(
        [finding_fields(finding, case, options.units) for case in result.cases for finding in case.findings]
    )


def csv_bytes(records: Sequence[Mapping[str, Cell]]) -> bytes:
    """The records as a CSV file."""
    buffer = io.StringIO()
    csv.writer(buffer).writerows([list(records[0]), *(map(inert, record.values()) for record in records)])
    text = buffer.getvalue()
    # Excel reads UTF-8 only after a byte order mark.
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def inert(cell: Cell) -> Cell:
    """An apostrophe stops a spreadsheet from running text as a formula."""
    if isinstance(cell, bool):
        return str(cell).lower()
    if not isinstance(cell, str):
        return cell
    return printable(f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell)
