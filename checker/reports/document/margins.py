"""Tables of findings with their figures."""

from collections.abc import Collection, Iterator, Sequence

from checker.model.display import show_margin
from checker.model.findings import Finding
from checker.reports.document.checks import Check
from checker.reports.document.context import Context
from checker.reports.document.parts import Header, Inline, Line, Table, Text
from checker.reports.document.phrases import aside, badge, header, item_title
from checker.reports.shared.labels import actual_and_limit, status_word

FIGURES: Sequence[Header] = (
    *(header(title, is_numeric=True) for title in ("Actual", "Limit", "Margin")),
    header("Status"),
)


def figures(finding: Finding, units: str) -> list[Text]:
    """Under `FIGURES`."""
    actual, limit = actual_and_limit(finding, units)
    return [[actual], [limit], [show_margin(finding.margin)], [badge(status_word(finding))]]


def lowest_margins(findings: Sequence[Finding], context: Context) -> Table:
    """The table of these findings' margins."""
    lines = []
    for finding in findings:
        named: list[Text] = [
            [item_title(finding.item)],
            [finding.title, *aside(context.row_name(finding.item, finding.governing or ""))],
            [context.citation(finding)],
        ]
        lines.append(Line([[context.link(finding)], *named, *figures(finding, context.units)]))
    return Table([header("No."), header("Item"), header("Check", 1), header("Clause"), *FIGURES], lines)


def item_margins(checks: Sequence[Check], unworked: Collection[Finding], context: Context) -> Table:
    """A line for each check: the governing finding with its case, and beneath it the other codes and like parts."""
    lines = []
    for governing, others in checks:
        row = context.row_name(governing.item, governing.governing or "")
        title: list[Inline] = [governing.title, *aside(row)]
        clause: list[Inline] = [context.citation(governing), *aside(*_others(others, governing, context))]
        cells: list[Text] = [[context.link(governing)], title, clause, *figures(governing, context.units)]
        lines.append(Line(cells, context.link(governing).target if governing in unworked else ""))
    return Table([header("No."), header("Check and governing case", 1), header("Clause"), *FIGURES], lines)


def _others(others: Sequence[Finding], governing: Finding, context: Context) -> Iterator[str]:
    """Like parts have their margins in their own chapters."""
    for other in (other for other in others if other.item == governing.item):
        status = f", {status_word(other)}" if status_word(other) != status_word(governing) else ""
        standard = context.standard(other.standard)
        named = f"also {standard}" if other.margin is None else f"{standard}: margin {show_margin(other.margin)}"
        yield named + status
