"""A waiver accepts known failures of one finding: named conditions and rows, until a date and down to a margin."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.evaluating.values.rows import TOLERANCE
from checker.model.cases import Waiver
from checker.model.display import show_margin
from checker.model.findings import Finding, Outcome, Status
from checker.model.placeholders import names_nothing, says_nothing
from checker.model.reasons import Reason, few
from checker.model.result import WaiverState

_NAMED = 3


class _Failure(NamedTuple):
    """One failing row of a condition. Without `row` it is the whole condition, at its lowest margin."""

    outcome: Outcome
    row: str | None
    margin: float | None

    def __str__(self) -> str:
        return f"'{self.outcome.condition}'" + (f" in {self.row}" if self.row else "")


def apply_waivers(
    findings: Sequence[Finding], waivers: Sequence[Waiver], today: datetime.date
) -> tuple[list[Finding], tuple[WaiverState, ...]]:
    """The findings with each accepted failure waived, and the state of each waiver."""
    weighed, states = list(findings), dict.fromkeys(waivers, "unused")
    for index, finding in enumerate(findings):
        own = [waiver for waiver in waivers if (waiver.rule, waiver.item) == (finding.rule, finding.item)]
        if own and finding.status == Status.FAIL:
            weighed[index], found = _waived(finding, own, today)
            # Under two codes a rule has two findings, and a waiver that either exceeds is exceeded.
            states |= {name: state for name, state in found.items() if state != "unused" and states[name] != "exceeded"}
    return weighed, tuple(WaiverState(waiver, states[waiver]) for waiver in waivers)


def _waived(finding: Finding, waivers: list[Waiver], today: datetime.date) -> tuple[Finding, dict[Waiver, str]]:
    failures = [failure for outcome in finding.failures for failure in _failures(outcome)]
    names = list(dict.fromkeys(failure.condition for failure in finding.failures))
    in_force = [waiver for waiver in waivers if not _lapse(waiver, today)]
    left = [
        failure
        for failure in failures
        if all(not _names(w, failure) or _shortfall(w, failure, names) for w in in_force)
    ]
    standings = {waiver: _lapse(waiver, today) or _standing(waiver, failures, left, names) for waiver in waivers}
    reasons = [Reason.of("waiver", remark) for _, remark in standings.values()]
    if unnamed := [failure for failure in left if not any(_names(waiver, failure) for waiver in waivers)]:
        reasons.append(Reason("waiver", ("no waiver covers ", *few(((str(failure),) for failure in unnamed), _NAMED))))
    failing = {failure.outcome for failure in left}
    waived = [failure for failure in finding.failures if failure not in failing]
    # The failure is accepted, but what is unknown or stale beside it is not.
    status = Status.OPEN if finding.incomplete else Status.WAIVED
    if left or not failures:
        status = Status.FAIL
    outcomes = tuple(
        replace(outcome, status=Status.WAIVED) if outcome in waived else outcome for outcome in finding.outcomes
    )
    weighed = finding.with_reason(*reasons, status=status, outcomes=outcomes, waivers=tuple(waivers))
    return weighed, {waiver: state for waiver, (state, _) in standings.items()}


def _failures(outcome: Outcome) -> Iterator[_Failure]:
    if 0 < outcome.failing_count == len(outcome.failing_rows):
        yield from (_Failure(outcome, *row) for row in outcome.failing_rows)
    else:
        yield _Failure(outcome, None, outcome.margin)


def _lapse(waiver: Waiver, today: datetime.date) -> tuple[str, str] | None:
    if today > waiver.expires:
        return "expired", f"the waiver expired on {waiver.expires}"
    if names_nothing(waiver.approver) or says_nothing(waiver.reason):
        return "pending", "the waiver has a placeholder for its approver or its reason"
    return None


def _standing(waiver: Waiver, failures: list[_Failure], left: list[_Failure], names: list[str]) -> tuple[str, str]:
    """The waiver's state and the words for it. `left` are the failures that no waiver accepts."""
    if not any(_names(waiver, failure) for failure in failures):
        return "unused", f"the waiver is for {waiver.scope}, which is not what fails"
    if shortfall := next((_shortfall(waiver, failure, names) for failure in left if _names(waiver, failure)), None):
        return "exceeded", shortfall
    scope = f" for {waiver.scope}" if waiver.scope else ""
    return "applied", f"waived{scope} by {waiver.approver} until {waiver.expires}: {waiver.reason}"


def _names(waiver: Waiver, failure: _Failure) -> bool:
    is_condition = not waiver.conditions or failure.outcome.condition in waiver.conditions
    return is_condition and (not waiver.rows or failure.row in waiver.rows)


def _shortfall(waiver: Waiver, failure: _Failure, failing: list[str]) -> str | None:
    """Why the waiver does not accept a failure that it names."""
    if not waiver.conditions and len(failing) > 1:
        listed = ", ".join(f"'{name}'" for name in failing)
        return f"more than one part fails ({listed}), so the waiver must name its own under `conditions`"
    if waiver.worst_margin is None:
        return None if failure.margin is None else "the waiver names no worst_margin"
    if failure.margin is None:
        return None if waiver.conditions else "the waiver accepts a low margin, and this is another failure"
    if failure.margin < waiver.worst_margin - TOLERANCE:
        return f"the waiver accepts only margins down to {show_margin(waiver.worst_margin)}"
    return None
