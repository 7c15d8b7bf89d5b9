"""From findings as calculated to findings as they stand."""

import datetime
from dataclasses import dataclass, replace

from checker.evaluating.values.rows import TOLERANCE
from checker.evaluating.values.scope import Evaluation
from checker.evidence.lock.reading import parse_lock
from checker.evidence.sources import confirmation_state, weigh_source
from checker.evidence.unused import unexplained_overrides, unused_evidence
from checker.evidence.validity import evidence_states, weigh_evidence
from checker.evidence.waivers import apply_waivers
from checker.model.display import show_margin
from checker.model.findings import Finding, Status
from checker.model.kinds import Kind
from checker.model.packs import Pack
from checker.model.reasons import Reason
from checker.model.result import CaseResult
from checker.structure.load_paths import follow_loads


@dataclass(frozen=True)
class Policy:
    today: datetime.date
    require_source: str | None = None
    min_margin: float | None = None
    complete: bool = False


def assess(calculated: CaseResult, evaluation: Evaluation, lock_text: str | None, policy: Policy) -> CaseResult:
    """The result once evidence, the floor, waivers and sources have had their say."""
    case = calculated.case
    lock = parse_lock(lock_text, case.lock_path)
    evidence = evidence_states(evaluation, lock, policy.today)
    confirmations = tuple(
        confirmation_state(confirmation, calculated, lock, policy.today)
        for confirmation in case.confirmations
        if confirmation.fingerprint is None or confirmation.rule in calculated.rule_fingerprints  # else another case's
    )
    confirmed = {confirmation.rule: state for confirmation, state in confirmations}
    findings = [weigh_evidence(_with_floor(finding, policy.min_margin), evidence) for finding in calculated.findings]
    for_paragraphs = [name for name, entry in case.evidence.items() if entry.paragraphs]
    findings += [*unused_evidence(evidence, findings, for_paragraphs), *unexplained_overrides(case)]
    findings, waivers = apply_waivers(findings, case.waivers, policy.today)
    kinds = dict.fromkeys(item.kind for item in case.items.values() if not item.holds_constants)
    all_rules: list[Pack | Kind] = [*case.basis, *kinds]
    return replace(
        calculated,
        findings=follow_loads(
            [weigh_source(finding, confirmed.get(finding.rule), policy.require_source) for finding in findings],
            evaluation,
        ),
        evidence=tuple(evidence.values()),
        waivers=waivers,
        confirmations=confirmations,
        lock_text=lock_text,
        own_rules=tuple(rules for rules in all_rules if not evaluation.program.is_bundled(rules)),
    )


def below_floor(margin: float | None, floor: float | None) -> str | None:
    """The words for a margin that is below the floor, or None."""
    if floor is None or margin is None or margin >= floor - TOLERANCE:
        return None
    return f"the margin {show_margin(margin)} is below the floor of {floor:g}"


def _with_floor(finding: Finding, floor: float | None) -> Finding:
    """A condition that holds by less than the floor fails, also beside one that fails outright."""
    if floor is None or finding.status not in (Status.PASS, Status.FAIL):
        return finding
    low = {
        outcome: why
        for outcome in finding.outcomes
        if outcome.status == Status.PASS and (why := below_floor(outcome.margin, floor))
    }
    if finding.other_reading and below_floor(finding.other_reading[0], floor) and not low:
        status = Status.OPEN if finding.status == Status.PASS else finding.status
        return finding.with_reason(finding.other_reading[1], status=status, incomplete=True)
    if not low:
        return finding
    is_alone = len(finding.outcomes) == 1
    return finding.with_reason(
        *(
            Reason.of("floor", why if is_alone else f"in '{outcome.condition}' {why}", outcome.condition)
            for outcome, why in low.items()
        ),
        status=Status.FAIL,
        outcomes=tuple(
            replace(outcome, status=Status.FAIL) if outcome in low else outcome for outcome in finding.outcomes
        ),
    )
