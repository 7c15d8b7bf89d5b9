"""What is not met or not shown yet. Every depth lists all of it."""

from collections.abc import Iterator, Sequence

from checker.model.findings import Finding, Status
from checker.model.result import CaseResult
from checker.reports.document.context import Context
from checker.reports.document.parts import Block, Heading, Inline, Line, Names, Paragraph, Table, Text
from checker.reports.document.phrases import aside, badge, header, item_title
from checker.reports.shared.labels import counted, status_word
from checker.reports.shared.scope import index_statement

_ORDER = (Status.FAIL, Status.ERROR, Status.WAIVED, Status.OPEN)
_MOST_TITLES, _MOST_ITEMS, _SHORT_REASON = 12, 8, 60


def unmet(result: CaseResult) -> list[Finding]:
    """The worst first, and advice last."""
    findings = (finding for finding in result.findings if finding.status in _ORDER)
    return sorted(
        findings, key=lambda finding: (finding.advice, _ORDER.index(finding.status), min(finding.margin or 0.0, 0.0))
    )


def unmet_table(findings: Sequence[Finding], context: Context) -> Table:
    """Standards and items that leave the same point open for the same reason share a line.

    On paper so do all rules on loads that wait for the same finding of the part that carries them.
    """
    groups: dict[tuple[str, str, str], list[Finding]] = {}
    for finding in findings:
        waits = finding.definition.carried and finding.status == Status.OPEN and not context.is_full
        key = "" if waits else finding.title, context.reason(finding), status_word(finding)
        groups.setdefault(key, []).append(finding)
    lines = []
    for (_, reason, status), group in groups.items():
        titles = {finding.title for finding in group}
        title = titles.pop() if len(titles) == 1 else f"{len(titles)} rules on loads"
        lines.append(
            Line([[title, *aside(context.citations(group))], _named(group, context), [reason], [badge(status)]])
        )
    is_long = any(len(finding.reason or "") > _SHORT_REASON for finding in findings)
    headers = [header("Requirement", 6), header("Findings", 3.4), header("Reason", 6 if is_long else 3)]
    return Table([*headers, header("Status")], lines)


def _named(findings: Sequence[Finding], context: Context) -> Text:
    items = dict.fromkeys(finding.item for finding in findings)
    if len(items) > _MOST_ITEMS and not context.is_full:
        return [f"{len(items)} items: ", *context.cited(findings)]
    named: list[Inline] = []
    for item in items:
        cited = context.cited(finding for finding in findings if finding.item == item)
        named += [("; " if named else ""), f"{item_title(item)} ".lstrip(), *cited]
    return named


def open_points(context: Context) -> Iterator[Block]:
    """What remains to be shown."""
    findings = unmet(context.result)
    yield unmet_table(findings, context) if findings else Paragraph(["No finding fails, is open or is waived."])
    for pack in (pack for pack in context.result.case.basis if pack.checklist_index.paragraphs):
        rows = [row for row in context.result.checklist if row.standard == pack.standard and not row.is_settled]
        yield Heading(f"Paragraphs of {context.standard(pack.standard)} that are not shown")
        if not rows:
            yield Paragraph([f"{index_statement(pack)} Each paragraph is shown or does not apply."])
        elif context.is_full or len(rows) <= _MOST_TITLES:
            yield Paragraph([f"{index_statement(pack)} Not shown yet: {counted(len(rows), 'paragraph')}."])
            yield Names([f"{row.clause} {row.title}" for row in rows])
        else:
            left = f"{len(rows)} paragraphs are not shown yet. The compliance checklist says what each needs."
            yield Paragraph([f"{index_statement(pack)} {left}"])
