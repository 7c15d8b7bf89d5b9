"""Findings for records that would otherwise be passed over: evidence that nothing uses, overrides without a reason."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from checker.evaluating.coverage import own_finding
from checker.evidence.validity import failure_of
from checker.expressions.program import graph_from
from checker.model.cases import Case
from checker.model.findings import EvidenceState, Finding, Status
from checker.model.placeholders import says_nothing

FAILED_EVIDENCE = "FAILED-EVIDENCE"
UNUSED_EVIDENCE = "UNUSED-EVIDENCE"
UNEXPLAINED_OVERRIDE = "UNEXPLAINED-OVERRIDE"


def unused_evidence(
    states: Mapping[str, EvidenceState], findings: Sequence[Finding], used_otherwise: Collection[str]
) -> Iterator[Finding]:
    """Failed evidence that no requirement uses fails the case. Other unused evidence is named, as advice."""
    required = {name for finding in findings if not finding.advice for name in finding.evidence}
    cited = [*used_otherwise, *(name for finding in findings for name in finding.evidence)]
    used = graph_from(cited, lambda evidence_id: list(states[evidence_id].leans_on) if evidence_id in states else [])
    for name, state in states.items():
        at = state.evidence.location
        if state.state == "failed" and name not in required:
            mend = "name the rule that it bears on under `shows`, or waive it"
            reason = f"evidence {name} has the outcome fail, and no requirement uses it; {mend}"
            finding = own_finding(FAILED_EVIDENCE, "No listed evidence has failed", "", name, reason, at)
            yield replace(finding, status=Status.FAIL, outcomes=(failure_of(state.evidence),), evidence=(name,))
        elif name not in used:
            reason = f"no finding uses evidence {name} ({state.state}); give it `shows`, or cite it with `from`"
            finding = own_finding(UNUSED_EVIDENCE, "The evidence is used", "", name, reason, at)
            yield replace(finding, definition=replace(finding.definition, advice=True))


def unexplained_overrides(case: Case) -> Iterator[Finding]:
    """An open finding for each override whose reason is a placeholder."""
    for override in case.overrides:
        if not says_nothing(override.reason):
            continue
        name, at = override.published.name, override.replacement.location
        reason = f"the override of {name} has the placeholder '{override.reason}' for its reason; give the reason"
        yield own_finding(UNEXPLAINED_OVERRIDE, "The override has a reason", override.standard, name, reason, at)
