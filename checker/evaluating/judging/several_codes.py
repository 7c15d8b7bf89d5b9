"""A rule whose standard borrows its loads is applied with those of each standard that sets them. The worst governs."""

import math
from collections.abc import Mapping
from dataclasses import replace

from checker.evaluating.judging.findings import apply_rule
from checker.evaluating.values.scope import Scope
from checker.model.display import show_margin
from checker.model.findings import Finding, Outcome, Status
from checker.model.packs import SOURCES, Pack, Rule
from checker.model.reasons import Reason
from checker.model.values import Gap

_WORST_FIRST = (Status.FAIL, Status.ERROR, Status.OPEN, Status.PASS, Status.NOT_APPLICABLE)


def apply_under_each_code(rule: Rule, scope: Scope) -> Finding:
    """The rule's finding. Where several codes give its factors, the worst of them governs."""
    finding = apply_rule(rule, scope)
    evaluation = scope.evaluation
    under = {
        code.standard: apply_rule(rule, evaluation.scope(scope.item.name, evaluation.paired_with(scope.pack, code)))
        for code in _codes_giving_factors(finding, scope)
    }
    return replace(_merged(under), standard=finding.standard) if under else finding


def _codes_giving_factors(finding: Finding, scope: Scope) -> list[Pack]:
    """The standards between which the finding could not choose."""
    evaluation = scope.evaluation
    if len(evaluation.case.basis) < 3:  # a pack without factors, and two codes
        return []
    for node in finding.trace:
        if node.item is not None and isinstance(node.value, Gap):
            kind = evaluation.case.items[node.item].kind
            if node.name in kind.from_standard and len(codes := evaluation.factors_from(kind, scope.pack)) > 1:
                return codes
    return []


def _merged(under: Mapping[str, Finding]) -> Finding:
    ranked = sorted(under.items(), key=lambda pair: _rank(pair[1]))
    worst, *others = (finding for _, finding in ranked)
    is_unsettled = any(
        finding.incomplete or finding.status in (Status.OPEN, Status.ERROR) for finding in under.values()
    )
    return replace(
        worst,
        reasons=tuple(reason for code, finding in ranked for reason in _reasons_under(code, finding)),
        outcomes=(
            *worst.outcomes,
            *(failure for other in others for failure in other.failures if not _is_among(failure, worst)),
        ),
        other_conditions=tuple(node for other in others for node in other.conditions),
        source=min((finding.source for finding in under.values()), key=SOURCES.index),
        incomplete=worst.status == Status.FAIL and is_unsettled,
    )


def _rank(finding: Finding) -> tuple[int, float]:
    return _WORST_FIRST.index(finding.status), math.inf if finding.margin is None else finding.margin


def _reasons_under(code: str, finding: Finding) -> list[Reason]:
    opening = f"with the loads of {code}, "
    if finding.reasons:
        return [replace(reason, words=(opening, *reason.words)) for reason in finding.reasons]
    outcome = "it is met" if finding.margin is None else f"the margin is {show_margin(finding.margin)}"
    return [Reason.of("other-code", opening + outcome, code)]


def _is_among(failure: Outcome, finding: Finding) -> bool:
    """Whether the finding already fails in the same condition and rows, and by as much."""
    rows = {row.row for row in failure.failing_rows}
    return any(
        outcome.check == failure.check
        and rows <= {row.row for row in outcome.failing_rows}
        and (outcome.margin or 0) <= (failure.margin or 0)
        for outcome in finding.failures
    )
