"""The document that the HTML and the PDF report both draw."""

from collections.abc import Iterator, Sequence

from checker.model.display import show_margin
from checker.model.result import Result
from checker.model.version import VERSION
from checker.reports.document import records
from checker.reports.document.case_report import case_report
from checker.reports.document.context import Context
from checker.reports.document.parts import Block, CaseReport, Document, Heading, Line, Link, Table
from checker.reports.document.phrases import anchor, aside, badge, header
from checker.reports.formats import ReportOptions
from checker.reports.shared.labels import DISCLAIMER, tally
from checker.reports.shared.scope import scope_line


def document_of(result: Result, options: ReportOptions, detail: str) -> Document:
    """The whole report at this depth of detail, ready for HTML or PDF."""
    is_single = len(result.cases) == 1
    reports = [
        case_report(Context(case, options.units, detail, prefix), result, options.changes if is_single else None)
        for case, prefix in zip(result.cases, _prefixes(result), strict=True)
    ]
    return Document(
        title=reports[0].name if is_single else f"{len(reports)} cases",
        verdict=badge(result.verdict),
        tally=tally(result.findings),
        scope=scope_line(*result.cases),
        tool=f"showcomply {VERSION}",
        disclaimer=DISCLAIMER,
        overview=[] if is_single else list(_overview(result, options, reports)),
        cases=reports,
    )


def _prefixes(result: Result) -> list[str]:
    names = [case.name for case in result.cases]
    if len(set(names)) < len(names):
        names = [case.case.path.as_posix() for case in result.cases]
    return [f"{anchor(name)}--" for name in names] if len(names) > 1 else [""]


def _overview(result: Result, options: ReportOptions, reports: Sequence[CaseReport]) -> Iterator[Block]:
    lines = []
    for case, report in zip(result.cases, reports, strict=True):
        lowest = "".join(show_margin(finding.margin) for finding in case.lowest_margins(1))
        lines.append(
            Line(
                [
                    [Link(case.name, f"{report.prefix}summary")],
                    [report.tally, *aside(report.scope)],
                    [lowest],
                    [report.verdict],
                ]
            )
        )
    headers = [header("Case", 1), header("Findings", 1), header("Lowest margin", is_numeric=True), header("Verdict")]
    yield Table(headers, lines)
    if options.changes:
        yield Heading("Changes")
        yield from records.changes(options.changes, None, "")
