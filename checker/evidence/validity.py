"""Whether each piece of evidence still counts, and what that does to the findings that rest on it."""

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import replace

from checker.evaluating.values.scope import Evaluation
from checker.evidence.lock import Lock, Sealed
from checker.evidence.snapshot import Snapshot, snapshot_of
from checker.evidence.staleness import changes_since
from checker.expressions.program import graph_from
from checker.model.cases import Evidence
from checker.model.findings import EvidenceState, Finding, Outcome, Status
from checker.model.packs import EVIDENCE_FOR_MEANS
from checker.model.placeholders import is_to_come, names_nothing
from checker.model.reasons import Reason, Words, few

_CHANGES_NAMED = 3
_DOUBTS = {
    "stale": "is stale",
    "unsealed": "is not sealed; run `showcomply seal`",
    "pending": "is pending",
    "failed": "has the outcome fail",
}


def evidence_states(evaluation: Evaluation, lock: Lock, today: datetime.date) -> dict[str, EvidenceState]:
    """Evidence is no better than the evidence that supplied what it rests on, however long the chain."""
    entries = evaluation.case.evidence
    now = {name: snapshot_of(entry, evaluation) for name, entry in entries.items()}
    alone = {name: _state_alone(entry, now[name], lock.evidence.get(name), today) for name, entry in entries.items()}
    standing = {name: evidence.state for name, evidence in alone.items()}
    states = dict(alone)
    for name in [name for name in entries if standing[name] == "current"]:
        chain = graph_from([name], lambda evidence_id: list(now[evidence_id].leans_on) if evidence_id in now else [])
        doubts = [
            (f"it rests on evidence {other} ({standing.get(other, 'not listed')})",)
            for other in sorted(chain)
            if standing.get(other) != "current"
        ]
        if doubts:
            states[name] = replace(alone[name], state="stale", grounds=tuple(doubts))
    return states


def _state_alone(evidence: Evidence, now: Snapshot, sealed: Sealed | None, today: datetime.date) -> EvidenceState:
    grounds: list[Words] = (
        [] if sealed is None else [*changes_since(sealed, now), *((remark,) for remark in now.stale_data)]
    )
    if evidence.outcome != "pass":
        state = "failed" if evidence.outcome == "fail" else "pending"
    elif unfinished := list(_unfinished(evidence, today)):
        state, grounds = "pending", [(evidence_id,) for evidence_id in unfinished]
    else:
        state = "unsealed" if sealed is None else "stale" if grounds else "current"
    return EvidenceState(evidence, state, tuple(grounds), now.record.get("file"), now.leans_on)


def _unfinished(evidence: Evidence, today: datetime.date) -> Iterator[str]:
    """What shows that evidence has not passed yet, whatever its outcome says."""
    if is_after(evidence.date, today):
        yield f"its date, {evidence.date}, is in the future"
    if names_nothing(evidence.reference):
        yield f"its reference '{evidence.reference}' is a placeholder"
    if is_to_come(evidence.revision):
        yield f"its revision '{evidence.revision}' is a placeholder"


def is_after(date: datetime.date | str, day: datetime.date) -> bool:
    """A month or a year counts from its first day."""
    return str(date) > day.isoformat()


def weigh_evidence(finding: Finding, states: Mapping[str, EvidenceState]) -> Finding:
    """Doubt about evidence opens a pass. It never lifts a failure."""
    trace = [node for node in finding.grounds if node.evidence or node.stale]
    claimed = [
        state
        for state in states.values()
        if finding.status != Status.NOT_APPLICABLE
        and any(show.covers(finding.rule, finding.item) for show in state.evidence.shows)
    ]
    names = tuple(
        dict.fromkeys(
            [*(evidence.evidence.id for evidence in claimed), *(node.evidence for node in trace if node.evidence)]
        )
    )
    doubts = [doubt for name in names if (doubt := _doubt(name, states.get(name)))]
    doubts += dict.fromkeys(Reason.of("stale-data", node.stale) for node in trace if node.stale)
    doubts += (Reason.of("evidence-needed", lack) for lack in _lack(finding, claimed))
    if not names and not doubts:
        return finding
    failed = [failure_of(state.evidence) for state in claimed if state.state == "failed"]
    status = finding.status
    if failed:
        status = Status.FAIL
    elif doubts and status in (Status.PASS, Status.NOT_APPLICABLE):
        status = Status.OPEN
    is_settled = not doubts or (len(doubts) == len(failed) and finding.status in (Status.PASS, Status.FAIL))
    return replace(
        finding,
        status=status,
        reasons=(*(() if doubts and finding.status == Status.NOT_APPLICABLE else finding.reasons), *doubts),
        outcomes=(*finding.outcomes, *failed),
        evidence=names,
        incomplete=finding.incomplete or not is_settled,
    )


def failure_of(evidence: Evidence) -> Outcome:
    """Failed evidence is one more failing condition, which a waiver names by the evidence's id."""
    return Outcome(evidence.id, f"evidence {evidence.id}", Status.FAIL, (f"Evidence {evidence.id} has passed",))


def _doubt(name: str, state: EvidenceState | None) -> Reason | None:
    if state is None:
        return Reason.of("evidence-unlisted", f"evidence {name} is not listed under `evidence`", name)
    if state.state not in _DOUBTS:
        return None
    has_grounds = state.grounds and state.evidence.outcome == "pass"
    grounds = (": ", *few(state.grounds, _CHANGES_NAMED)) if has_grounds else ()
    return Reason(f"evidence-{state.state}", (f"evidence {name} {_DOUBTS[state.state]}", *grounds), name)


def _lack(finding: Finding, claimed: list[EvidenceState]) -> Iterator[str]:
    rule = finding.definition
    if rule.needs_evidence and finding.status != Status.NOT_APPLICABLE:
        if not claimed:
            yield f"needs evidence by {rule.means}"
        elif not any(state.evidence.type in EVIDENCE_FOR_MEANS[rule.means] for state in claimed):
            yield f"needs evidence by {rule.means}, and {claimed[0].evidence.id} is of type {claimed[0].evidence.type}"
