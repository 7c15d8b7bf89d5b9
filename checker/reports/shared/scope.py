"""How much of the basis a verdict speaks for. This stands beside every verdict."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from checker.model.checklist import RowStatus
from checker.model.findings import Status
from checker.model.packs import Pack
from checker.model.result import CaseResult

_NAMED = 8


class Scope(NamedTuple):
    """`findings` leaves out advice and what does not apply. `incomplete` names the standards whose index is."""

    paragraphs: int
    shown: int
    not_applicable: int
    findings: int
    unconfirmed: int
    incomplete: tuple[str, ...]

    def __str__(self) -> str:
        paragraphs = f"{self.shown} of {self.paragraphs} paragraphs shown"
        paragraphs += f", {self.not_applicable} not applicable" if self.not_applicable else ""
        paragraphs += f" (incomplete index: {', '.join(self.incomplete)})" if self.incomplete else ""
        rules = f"{self.unconfirmed} of {self.findings} findings rest on unconfirmed rules"
        return f"{paragraphs}; {rules}" if self.paragraphs else f"no paragraph of a standard is checked; {rules}"


def scope_of(cases: Sequence[CaseResult]) -> Scope:
    """How much of their standards these cases show."""
    statuses = Counter(row.status for case in cases for row in case.checklist)
    findings = [
        finding
        for case in cases
        for finding in case.findings
        if finding.status != Status.NOT_APPLICABLE and not finding.advice
    ]
    packs = (pack for case in cases for pack in case.case.basis if pack.checklist_index.paragraphs)
    return Scope(
        statuses.total(),
        statuses[RowStatus.SHOWN],
        statuses[RowStatus.NOT_APPLICABLE],
        len(findings),
        sum(finding.source == "unconfirmed" and not finding.confirmed for finding in findings),
        tuple(dict.fromkeys(pack.standard for pack in packs if not pack.index.complete)),
    )


def scope_line(*cases: CaseResult) -> str:
    """The sentence that says how much of the standards is shown."""
    counted = (
        " Each paragraph that is not shown counts as open." if any(case.must_be_complete for case in cases) else ""
    )
    return f"Scope: {scope_of(cases)}.{counted}"


def index_statement(pack: Pack) -> str:
    """Whether the list of paragraphs can be taken for the whole code."""
    index = pack.checklist_index
    extent = "complete" if index.complete else "not known to be complete"
    return f"The index is {extent} (source: {index.source}). {index.note}".strip()


def unshown_lines(case: CaseResult, *, may_name: bool = True) -> list[str]:
    """For each standard, its paragraphs that are not shown: by name if they are few, and otherwise their number."""
    lines = []
    for standard, group in groupby((row for row in case.checklist if not row.is_settled), lambda row: row.standard):
        rows = list(group)
        counts = ", ".join(f"{count} {status}" for status, count in Counter(row.status for row in rows).items())
        named = "; ".join(f"{row.clause} {row.title}" for row in rows)
        lines.append(f"{standard}: {named if may_name and len(rows) <= _NAMED else counts}")
    return lines
