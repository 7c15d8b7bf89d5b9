"""The lines of the delivered tables, for the document and the workbook alike."""

import math
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from checker.model.delivered import DeliveredTable
from checker.model.display import show_unit, unit_in
from checker.model.findings import Finding, Status
from checker.model.result import CaseResult, verdict_of
from checker.model.values import Value

NOT_KNOWN = "not stated"
_WORST_FIRST = (Status.FAIL, Status.ERROR, Status.OPEN, Status.WAIVED, Status.PASS)


class DeliveredLine(NamedTuple):
    """`by_mode` has the governing finding of each failure mode. The verdict is that of all the item's findings."""

    item: str
    values: tuple[Value | None, ...]
    by_mode: dict[str, Finding]
    verdict: Status

    @property
    def governing(self) -> Finding | None:
        """The requirement with the lowest margin."""
        with_margin = [finding for finding in self.by_mode.values() if finding.has_margin_of_strength]
        return min(with_margin, key=lambda finding: finding.margin or 0.0, default=None)


def delivered_lines(table: DeliveredTable, case: CaseResult) -> list[DeliveredLine]:
    """A line for each item of the table."""
    findings: dict[str, list[Finding]] = defaultdict(list)
    for finding in case.findings:
        findings[finding.item].append(finding)
    lines = []
    for item, values in table.cells.items():
        by_mode = _by_mode(findings[item]) if table.declaration.margins else {}
        verdict = verdict_of(finding.status for finding in findings[item] if not finding.advice)
        lines.append(DeliveredLine(item, values, by_mode, verdict))
    return lines


def mode_of(finding: Finding) -> str:
    """A rule that names no failure mode is one of its own."""
    return finding.definition.mode or finding.title


def modes_in(lines: Iterable[DeliveredLine]) -> list[str]:
    """The failure modes that any of the lines has."""
    return list(dict.fromkeys(mode for line in lines for mode in line.by_mode))


def column_titles(table: DeliveredTable, units: str) -> list[str]:
    """The titles of the declared columns, each with its unit."""
    shown = (show_unit(unit_in(unit, units)) for unit in table.units)
    titles = (column.title for column in table.declaration.columns)
    return [f"{title} [{unit}]" if unit else title for title, unit in zip(titles, shown, strict=True)]


def _by_mode(findings: Iterable[Finding]) -> dict[str, Finding]:
    modes = defaultdict(list)
    for finding in findings:
        if finding.status != Status.NOT_APPLICABLE and (finding.definition.mode or finding.has_margin_of_strength):
            modes[mode_of(finding)].append(finding)
    return {mode: min(of_mode, key=_rank) for mode, of_mode in modes.items()}


def _rank(finding: Finding) -> tuple[bool, int, float]:
    """An open finding stands before any pass, so that no margin hides it."""
    return finding.advice, _WORST_FIRST.index(finding.status), math.inf if finding.margin is None else finding.margin
