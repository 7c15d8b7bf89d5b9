"""Where a file can be read in more than one way, a finding holds only if it holds under each."""

from collections.abc import Callable
from dataclasses import replace

from checker.evaluating.values.rows import TOLERANCE
from checker.evaluating.values.scope import Evaluation, Scope
from checker.model.cases import OtherReadings
from checker.model.display import show_margin
from checker.model.findings import Finding, Status
from checker.model.packs import Rule
from checker.model.reasons import Reason

_MET = (Status.PASS, Status.NOT_APPLICABLE)
_WORDS = {Status.FAIL: "fails", Status.ERROR: "cannot be calculated"}


def under_other_readings(finding: Finding, scope: Scope, calculate: Callable[[Rule, Scope], Finding]) -> Finding:
    """A failure stays one. If it could be worse, no waiver closes it."""
    evaluations = scope.evaluation.under_other_readings
    if not evaluations or finding.status not in (*_MET, Status.FAIL) or not (doubt := _doubt_behind(finding, scope)):
        return finding
    others = [calculate(finding.definition, _same_scope(evaluation, scope)) for evaluation in evaluations]
    worst = min(others, key=lambda finding: (finding.status in _MET, finding.margin is None, finding.margin))
    if worst.status in _MET:
        is_lower = worst.margin is not None and (finding.margin is None or worst.margin < finding.margin)
        return replace(finding, other_reading=(worst.margin, _reason(worst, doubt))) if is_lower else finding
    if finding.status in _MET:
        return replace(finding, status=Status.OPEN, reasons=(_reason(worst, doubt),), margin=None, comparison=None)
    if worse := next((other for other in (worst, *others) if _fails_further(other, finding)), None):
        return finding.with_reason(_reason(worse, doubt), incomplete=True)
    return finding


def _same_scope(evaluation: Evaluation, scope: Scope) -> Scope:
    pairing = scope.evaluation.pairings.get(scope.pack)
    return evaluation.scope(scope.item.name, evaluation.paired_with(*pairing) if pairing else scope.pack)


def _doubt_behind(finding: Finding, scope: Scope) -> OtherReadings | None:
    items = scope.evaluation.case.items
    inputs = (items[node.item].given.get(node.name.partition(".")[0]) for node in finding.trace if node.item)
    return next((given.other_readings for given in inputs if given and given.other_readings), None)


def _fails_further(other: Finding, finding: Finding) -> bool:
    def failing(of: Finding) -> set[tuple[str, str | None]]:
        return {
            (failure.condition, row)
            for failure in of.failures
            for row in [None, *(row for row, _ in failure.failing_rows)]
        }

    is_lower = other.margin is not None and other.margin < (finding.margin or 0) - TOLERANCE
    return other.status not in _MET and (
        is_lower or other.status != Status.FAIL or failing(other) > failing(other) & failing(finding)
    )


def _reason(other: Finding, doubt: OtherReadings) -> Reason:
    outcome = "has" if other.status in _MET else _WORDS.get(other.status, "is open")
    margin = (
        f"{'' if other.status in _MET else ', at'} a margin of {show_margin(other.margin)}"
        if other.margin is not None
        else ""
    )
    row = f" in {other.governing}" if other.governing else ""
    return Reason.of("sign", f"with {doubt.what} it {outcome}{margin}{row}; {doubt.mend}")
