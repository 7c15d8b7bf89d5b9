"""The compliance matrix for paper: a line for each finding, in the order of the standards' clauses."""

import math
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import groupby

from checker.model.display import show_margin
from checker.model.findings import Finding, Status
from checker.model.names import capitalised
from checker.reports.document.calculations import Calculations
from checker.reports.document.context import Context
from checker.reports.document.margins import FIGURES, figures
from checker.reports.document.parts import Block, Heading, Inline, Line, PageOf, Table, Text
from checker.reports.document.phrases import aside, badge, header, item_title, title_of
from checker.reports.shared.labels import source_word, status_word

_MOST_NAMED = 3  # each part's chapter has the numbers of its findings


def matrix(calculations: Calculations, context: Context) -> Iterator[Block]:
    """The compliance matrix of each standard."""
    titles = {pack.standard: title_of(pack) for pack in context.result.case.basis}
    worked_with = {other: finding for finding, traced in calculations.traced.items() for other in traced.check.others}
    worked_with |= {
        finding: finding for finding in calculations.traced if context.chapter_of(finding.item) in calculations.shares
    }
    left_out = (
        []
        if context.is_full
        else [finding for finding in context.result.findings if finding.status == Status.NOT_APPLICABLE]
    )
    # Where the chapters have the figures, items that meet a rule alike share its line.
    groups: dict[Hashable, list[Finding]] = {}
    for result_finding in (
        finding for finding in context.result.findings if context.is_full or finding.status != Status.NOT_APPLICABLE
    ):
        alike = (
            result_finding.standard,
            result_finding.clause,
            result_finding.title,
            result_finding.definition.means,
            result_finding.status,
            source_word(result_finding),
            _evidence(result_finding),
        )
        groups.setdefault(alike if context.detail == "report" else result_finding, []).append(result_finding)
    lines = []
    for standard, same in groupby(groups.values(), lambda group: group[0].standard):
        lines.append(Line([[titles.get(standard, "The case as a whole")]]))
        lines += [_line(group, worked_with, context) for group in same]
    headers = [header("Clause"), header("Requirement", 1.35), header("Findings", 1), header("Means"), header("Source")]
    lowest = header("Lowest" if context.detail == "report" else "Margin", is_numeric=True)
    outcome = FIGURES if context.detail == "summary" else [lowest, header("Status"), header("Page", is_numeric=True)]
    yield Table([*headers, *outcome], lines)
    if left_out:
        yield Heading("Rules that do not apply")
        yield _not_applicable(left_out, context)


def _evidence(finding: Finding) -> str | None:
    """Beside an open finding, the evidence behind one of its inputs would seem to be what it waits for."""
    is_cited = finding.evidence and finding.margin is None and finding.status != Status.OPEN
    return f"Evidence: {', '.join(finding.evidence)}" if is_cited else None


def _line(group: Sequence[Finding], worked_with: Mapping[Finding, Finding], context: Context) -> Line:
    """Its margin and its page are those of the lowest."""
    lowest = min(group, key=lambda finding: math.inf if finding.margin is None else finding.margin)
    named: list[Inline] = []
    for other in group if len(group) <= _MOST_NAMED else [lowest]:
        link = context.link(other)
        named += [
            ("; " if named else ""),
            link if worked_with.get(other) is other else link.text,
            f" {item_title(other.item)}",
        ]
    if len(group) > _MOST_NAMED:
        named += ["; also ", *context.cited(other for other in group if other is not lowest)]
    cells: list[Text] = [
        [lowest.clause],
        [lowest.title, *aside(lowest.rule * context.is_full, _evidence(lowest))],
        named,
        [lowest.definition.means],
        [("confirmed" if lowest.confirmed else source_word(lowest)) if lowest.clause else ""],
    ]
    if context.detail == "summary":
        cells += figures(lowest, context.units)
    else:
        page = [PageOf(context.link(worked_with[lowest]).target)] if lowest in worked_with else []
        cells += [[show_margin(lowest.margin)], [badge(status_word(lowest))], page]
    return Line(cells, "" if worked_with.get(lowest) is lowest else context.link(lowest).target)


def _not_applicable(findings: Sequence[Finding], context: Context) -> Table:
    """One line for each reason, since one fact about a design rules out many checks."""
    by_reason: dict[str, list[Finding]] = {}
    for finding in findings:
        by_reason.setdefault(finding.reason or "", []).append(finding)
    lines = []
    for reason, group in by_reason.items():
        items = ", ".join(dict.fromkeys(item_title(finding.item) for finding in group))
        lines.append(Line([[context.citations(group)], [items], [capitalised(reason)]]))
    return Table([header("Clauses", 3), header("Items", 7), header("Reason", 3.5)], lines)
