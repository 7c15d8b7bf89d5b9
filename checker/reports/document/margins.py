"""Tables of findings with their figures."""

from collections.abc import Iterator, Sequence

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
            [finding.title, *aside(finding.governing)],
            [context.citation(finding)],
        ]
        lines.append(Line([[context.link(finding)], *named, *figures(finding, context.units)]))
    return Table([header("No."), header("Item"), header("Check", 1), header("Clause"), *FIGURES], lines)


def item_margins(checks: Sequence[Check], context: Context) -> Table:
    """A line for each check: the governing finding, the case that comes next, and the other standards."""
    has_others = any(check.others for check in checks)
    lines = []
    for governing, others in checks:
        title: Text = [governing.title, *aside(_next_case(governing))]
        cells: list[Text] = [
            [context.link(governing)],
            title,
            [context.citation(governing)],
            *figures(governing, context.units)[2:],
        ]
        lines.append(Line([*cells, list(_others(others, governing, context))] if has_others else cells))
    headers = [header("No."), header("Check", 5), header("Clause"), *FIGURES[2:]]
    return Table([*headers, header("Other codes", 2.7)] if has_others else headers, lines)


def _next_case(finding: Finding) -> str | None:
    """The first that has another margin, since mirrored cases share theirs."""
    margins = ((row, show_margin(margin)) for row, margin in finding.worst_rows if margin is not None)
    return next(
        (f"Next: {margin_text} in {row}" for row, margin_text in margins if margin_text != show_margin(finding.margin)),
        None,
    )


def _others(others: Sequence[Finding], governing: Finding, context: Context) -> Iterator[Inline]:
    for index, other in enumerate(others):
        name = context.standard(other.standard) if other.item == governing.item else item_title(other.item)
        yield from (("; " if index else ""), context.link(other), f" {name} {show_margin(other.margin)}".rstrip())
        if status_word(other) != status_word(governing):
            yield from (" ", badge(status_word(other)))
