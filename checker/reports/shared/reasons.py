"""Has the findings' reasons worded in the units of a report."""

from dataclasses import replace
from typing import TYPE_CHECKING

from checker.model.result import Result

if TYPE_CHECKING:
    from checker.model.changes import Changes


def restated(result: Result, changes: "Changes | None", units: str) -> tuple[Result, "Changes | None"]:
    """The result and the changes, with their reasons worded in these units."""
    if units == "si":
        return result, changes
    cases = [
        replace(case, findings=tuple(replace(finding, units=units) for finding in case.findings))
        for case in result.cases
    ]
    shown = replace(result, cases=tuple(cases))
    if changes:
        pairs = zip(result.findings, shown.findings, strict=True)
        reasons = {(finding.rule, finding.item, finding.reason): other.reason for finding, other in pairs}
        findings = (
            replace(finding, reason=reasons.get((finding.rule, finding.item, finding.reason), finding.reason))
            for finding in changes.findings
        )
        changes = replace(changes, findings=tuple(findings))
    return shown, changes
