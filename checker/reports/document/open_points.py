"""What is not met or not shown yet. Every depth lists all of it."""

from collections.abc import Iterator, Sequence

from checker.model.findings import Finding, Status
from checker.model.result import CaseResult
from checker.reports.document.context import Context
from checker.reports.document.parts import Block, Heading, Inline, Line, Names, Paragraph, Table
from checker.reports.document.phrases import aside, badge, header, item_title, listed
from checker.reports.shared.labels import counted, status_word
from checker.reports.shared.scope import index_statement

_ORDER = (Status.FAIL, Status.ERROR, Status.WAIVED, Status.OPEN)
_MOST_TITLES, _SHORT_REASON = 12, 60


def unmet(result: CaseResult) -> list[Finding]:
    """The worst first, and advice last."""
    findings = (finding for finding in result.findings if finding.status in _ORDER)
    return sorted(
        findings, key=lambda finding: (finding.advice, _ORDER.index(finding.status), min(finding.margin or 0.0, 0.0))
    )


def unmet_table(findings: Sequence[Finding], context: Context) -> Table:
    """Standards and items that leave the same point open for the same reason share a line."""
    groups: dict[tuple[str, str, str], list[Finding]] = {}
    for finding in findings:
        groups.setdefault((finding.title, context.reason(finding), status_word(finding)), []).append(finding)
    lines = []
    for (title, reason, status), group in groups.items():
        named: list[Inline] = []
        for item in dict.fromkeys(finding.item for finding in group):
            links = listed(context.link(finding) for finding in group if finding.item == item)
            named += [("; " if named else ""), f"{item_title(item)} ".lstrip(), *links]
        clauses = ", ".join(dict.fromkeys(map(context.citation, group)))
        lines.append(Line([[title, *aside(clauses)], named, [reason], [badge(status)]]))
    is_long = any(len(finding.reason or "") > _SHORT_REASON for finding in findings)
    headers = [header("Requirement", 6), header("Findings", 3.4), header("Reason", 6 if is_long else 3)]
    return Table([*headers, header("Status")], lines)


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
