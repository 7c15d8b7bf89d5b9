"""A line for each item that comes from a table, such as the joints of one model."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from checker.model.cases import ItemTable
from checker.model.display import show_margin
from checker.model.findings import Finding, Status
from checker.model.result import CaseResult, verdict_of

TITLES = ("Item", "Type", "Elements", "Lowest margin", "Rule", "Governing case", "Verdict")


class ItemLine(NamedTuple):
    """`lowest` is the finding with the lowest margin."""

    item: str
    type: str
    elements: str
    lowest: Finding | None
    verdict: Status

    @property
    def cells(self) -> tuple[str, ...]:
        """Under `TITLES`."""
        lowest = self.lowest
        found = (show_margin(lowest.margin), lowest.rule, lowest.governing or "") if lowest else ("", "", "")
        return (self.item, self.type, self.elements, *found, self.verdict)


def item_summaries(case: CaseResult) -> Iterator[tuple[ItemTable, list[ItemLine]]]:
    """Each table of items, with a line that sums up each item's findings."""
    findings: dict[str, list[Finding]] = defaultdict(list)
    if case.case.item_tables:
        for finding in case.findings:
            findings[finding.item] += [] if finding.advice else [finding]
    for table in case.case.item_tables:
        yield table, [_line(item, *row, findings[item]) for item, row in table.rows.items()]


def _line(item: str, type_name: str, elements: str, findings: list[Finding]) -> ItemLine:
    lowest = min(
        (finding for finding in findings if finding.margin is not None),
        key=lambda finding: finding.margin or 0.0,
        default=None,
    )
    return ItemLine(item, type_name, elements, lowest, verdict_of(finding.status for finding in findings))
