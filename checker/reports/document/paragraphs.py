"""Each paragraph of the basis with its state, and every finding behind that."""

from collections.abc import Iterator

from checker.model.checklist import Row
from checker.model.findings import Status
from checker.reports.document.context import Context
from checker.reports.document.drives import findings_behind
from checker.reports.document.parts import Block, Drives, Heading, Line, Table, Text
from checker.reports.document.phrases import aside, badge, header, runs_of


def paragraphs(context: Context) -> Iterator[Block]:
    """A table for each standard. Below full depth, the checklist is a document of its own."""
    for pack in context.result.case.basis if context.is_full else ():
        if rows := [row for row in context.result.checklist if row.standard == pack.standard]:
            yield Heading(context.standard(pack.standard))
            headers = [
                header("Paragraph", 2),
                header("Title and remarks", 9),
                header("State", 2),
                header("Findings", 2),
            ]
            yield Table(headers, [_line(row, context) for row in rows], is_searched=True)


def _line(row: Row, context: Context) -> Line:
    """Figures are left to the findings, which have them in the report's units."""
    listed = [context.as_reported(finding) for finding in row.findings]
    own = [finding for finding in listed if finding.status != Status.NOT_APPLICABLE] or listed
    numbers = sorted({context.numbers[finding] for finding in findings_behind(own, context)})
    name = f"{context.standard(row.standard)} {row.clause}"
    cells: list[Text] = [
        [name],
        [row.title, *aside(None if any(finding.reason for finding in own if finding.comparison) else row.reason)],
        [badge(row.status)],
        [Drives(name, runs_of(numbers), "stand behind")],
    ]
    return Line(cells, context.anchor("paragraph", row.standard, row.clause))
