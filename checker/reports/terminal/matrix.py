"""The compliance matrix for a terminal or a text file."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rich.console import RenderableType
from rich.text import Text

from checker.model.display import show_margin
from checker.model.findings import Finding, Status
from checker.model.result import CaseResult, Result
from checker.reports.formats import ReportOptions
from checker.reports.shared.labels import (
    DISCLAIMER,
    project_notes,
    source_tally,
    status_word,
    tally,
)
from checker.reports.shared.scope import scope_line, unshown_lines
from checker.reports.terminal.console import STATUS_STYLES, as_text, indented, labelled, plain
from checker.reports.terminal.digest import item_lines, needs_attention
from checker.reports.terminal.finding_table import FindingTable
from checker.reports.terminal.item_tables import item_tables
from checker.reports.terminal.missing_inputs import missing_inputs

_LOWEST_SHOWN = 3
_MOST_IN_FULL = 30  # findings that apply


def render(result: Result, options: ReportOptions) -> bytes:
    """A file is a record, so it has the whole matrix unless less is asked for."""
    options = replace(options, detail=options.detail or "full")
    return as_text(matrix(result, options)).encode(errors="backslashreplace")


def matrix(result: Result, options: ReportOptions) -> Iterator[RenderableType]:
    """The findings of each case for the terminal."""
    for case in result.cases:
        yield Text.assemble(plain(case.name, "bold"), "  ", plain(str(case.case.path), "dim"))
        yield from _digest(case) if _is_short(case, options.detail) else _in_full(case, options.units)
        yield from missing_inputs(case)
        yield _verdict("\nVerdict", case.verdict, tally(case.findings))
        yield plain(scope_line(case) + ("\n" if len(result.cases) > 1 else ""))
    if len(result.cases) > 1:
        yield _verdict(f"All {len(result.cases)} cases", result.verdict, tally(result.findings))
        yield plain(scope_line(*result.cases))
    if options.changes:
        from checker.reports.terminal.changes import changes_table

        yield ""
        yield from changes_table(options.changes)
    yield plain(DISCLAIMER, "dim")


def _is_short(case: CaseResult, detail: str | None) -> bool:
    applied = sum(finding.status != Status.NOT_APPLICABLE for finding in case.findings)
    return detail == "summary" or (detail != "full" and applied > _MOST_IN_FULL)


def _digest(case: CaseResult) -> Iterator[RenderableType]:
    yield from needs_attention(case)
    yield from item_lines(case)
    yield from _summary(case, is_short=True)


def _in_full(case: CaseResult, units: str) -> Iterator[RenderableType]:
    for pack in case.case.basis:
        findings = [
            finding
            for finding in case.findings
            if finding.standard == pack.standard and finding.status != Status.NOT_APPLICABLE
        ]
        if findings:
            yield plain(f"\n{pack.title}", "bold")
            yield FindingTable(findings, units, case.documents.load_cases)
    yield from _reasons(
        "Not applicable", [finding for finding in case.findings if finding.status == Status.NOT_APPLICABLE], case
    )
    yield from item_tables(case)
    yield from _summary(case, is_short=False)
    unmet = [finding for finding in case.findings if finding.status not in (Status.PASS, Status.NOT_APPLICABLE)]
    yield from _reasons("Not met", unmet, case)


def _reasons(heading: str, findings: Sequence[Finding], case: CaseResult) -> Iterator[RenderableType]:
    groups: dict[tuple[str, str, str], list[str]] = {}
    for finding in findings:
        groups.setdefault((status_word(finding), finding.item, finding.reason or ""), []).append(finding.rule)
    if groups:
        yield plain(f"\n{heading}", "bold")
    for (word, item, reason), rules in groups.items():
        label = plain("" if word == Status.NOT_APPLICABLE else f"{word} ", STATUS_STYLES.get(word, ""))
        yield indented(Text.assemble(label, plain(", ".join(rules) + (f" ({item})" if item else ""))))
        yield indented(case.documents.load_cases.glossed(reason), 4, "dim")


def _lowest_margins(case: CaseResult) -> Iterator[RenderableType]:
    """A check that comes out alike under several standards takes one place."""
    alike: dict[tuple[str, str, str], list[str]] = {}
    for finding in case.lowest_margins(len(case.findings)):
        alike.setdefault((show_margin(finding.margin), finding.title, finding.item), []).append(finding.standard)
    if alike:
        yield plain("\nLowest margins", "bold")
    for (margin, title, item), standards in list(alike.items())[:_LOWEST_SHOWN]:
        yield labelled(plain(f"{margin:>6} "), 7, plain(f"{title} ({item}, {' and '.join(dict.fromkeys(standards))})"))


def _summary(case: CaseResult, *, is_short: bool) -> Iterator[RenderableType]:
    yield from _lowest_margins(case)
    if unshown := unshown_lines(case, may_name=not is_short):
        yield plain("\nParagraphs not shown (`showcomply checklist` lists them)", "bold")
        yield from map(indented, unshown)
    yield plain("\nWhat this rests on", "bold")
    yield indented(f"Sources of the rules: {source_tally(case.findings)}")
    named = [
        f"{entry.evidence.id} ({entry.state})" for entry in case.evidence if not is_short or entry.state != "current"
    ]
    if current := len(case.evidence) - len(named):
        named.append(f"{current} current")
    if named:
        yield indented(f"Evidence: {', '.join(named)}")
    yield from map(indented, project_notes(case))


def _verdict(label: str, verdict: Status, counts: str) -> Text:
    return Text.assemble((f"{label}: ", "bold"), (verdict.upper(), STATUS_STYLES[verdict]), f"  {counts}")
