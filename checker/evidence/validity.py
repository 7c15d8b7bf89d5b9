"""Whether each piece of evidence still counts, and what that does to the findings that rest on it."""

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import replace

from checker.evaluating.values.scope import Evaluation
from checker.evidence.lock.contents import Lock
from checker.evidence.register import Register, Standing
from checker.expressions.program import graph_from
from checker.model.cases import Evidence
from checker.model.findings import EvidenceState, Finding, Outcome, Status
from checker.model.packs import EVIDENCE_FOR_MEANS
from checker.model.placeholders import is_to_come, names_nothing
from checker.model.progress import tracked
from checker.model.reasons import Reason, Words, few

_CHANGES_NAMED = 3
_DOUBTS = {
    "stale": "is stale",
    "unsealed": "is not sealed; run `showcomply seal --only {name}`",
    "pending": "is pending",
    "failed": "has the outcome fail",
}


def evidence_states(evaluation: Evaluation, lock: Lock, today: datetime.date) -> dict[str, EvidenceState]:
    """Evidence is no better than the evidence that supplied what it rests on, however long the chain."""
    entries, register = evaluation.case.evidence, Register(evaluation)
    alone = {}
    for name, entry in tracked(entries.items(), "Weighing evidence", len(entries)):
        seal = lock.evidence.get(name)
        alone[name] = _state_alone(entry, register.standing(entry, seal), today, is_sealed=seal is not None)
    return {name: _with_chain(state, alone) for name, state in alone.items()}


def _with_chain(state: EvidenceState, alone: Mapping[str, EvidenceState]) -> EvidenceState:
    chain = graph_from(state.leans_on, lambda name: list(alone[name].leans_on) if name in alone else [])
    others = {name: alone[name].state if name in alone else "not listed" for name in sorted(chain)}
    doubts = [(f"it rests on evidence {name} ({other})",) for name, other in others.items() if other != "current"]
    return replace(state, state="stale", causes=tuple(doubts)) if doubts and state.state == "current" else state


def _state_alone(evidence: Evidence, standing: Standing, today: datetime.date, *, is_sealed: bool) -> EvidenceState:
    causes: list[Words] = []
    if is_sealed:
        causes = [*standing.changes, *((remark,) for remark in sorted(standing.snapshot.stale_data))]
    if evidence.outcome != "pass":
        state = "failed" if evidence.outcome == "fail" else "pending"
    elif unfinished := list(_unfinished(evidence, today)):
        state, causes = "pending", [(remark,) for remark in unfinished]
    elif not is_sealed:
        state = "unsealed"
    else:
        state = "stale" if causes else "current"
    leans_on = tuple(sorted(standing.snapshot.leans_on - {evidence.id}))
    return EvidenceState(evidence, state, tuple(causes), standing.record.get("file"), leans_on, standing.snapshot.nodes)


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
    trace = [node for node in finding.cited if node.evidence or node.stale]
    claimed = _claiming(finding, states)
    supplying = [node.evidence for node in trace if node.evidence]
    names = tuple(dict.fromkeys([*(state.evidence.id for state in claimed), *supplying]))
    doubts = [doubt for name in names if (doubt := _doubt(name, states.get(name)))]
    doubts += dict.fromkeys(Reason.of("stale-data", node.stale) for node in trace if node.stale)
    doubts += (Reason.of("evidence-needed", lack) for lack in _lack(finding, claimed))
    doubts += _why_it_cannot_count(finding, claimed)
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


def _claiming(finding: Finding, states: Mapping[str, EvidenceState]) -> list[EvidenceState]:
    if finding.status == Status.NOT_APPLICABLE:
        return []
    rule, item = finding.rule, finding.item
    return [state for state in states.values() for claim in state.evidence.shows if claim.covers(rule, item)]


def _why_it_cannot_count(finding: Finding, claimed: list[EvidenceState]) -> Iterator[Reason]:
    """A document never stands in for the figures of a rule that is calculated or measured."""
    if claimed and finding.status == Status.OPEN and any(reason.kind == "missing" for reason in finding.reasons):
        name = claimed[0].evidence.id
        mend = f"give the figures that it states as {{value: …, from: {name}}}"
        yield Reason.of("missing", f"evidence {name} names this rule, but cannot count without figures; {mend}", name)


def failure_of(evidence: Evidence) -> Outcome:
    """Failed evidence is one more failing condition, which a waiver names by the evidence's id."""
    return Outcome(evidence.id, f"evidence {evidence.id}", Status.FAIL, (f"Evidence {evidence.id} has passed",))


def _doubt(name: str, state: EvidenceState | None) -> Reason | None:
    if state is None:
        return Reason.of("evidence-unlisted", f"evidence {name} is not listed under `evidence`", name)
    if state.state not in _DOUBTS:
        return None
    has_causes = state.causes and state.evidence.outcome == "pass"
    causes = (": ", *few(state.causes, _CHANGES_NAMED)) if has_causes else ()
    return Reason(
        f"evidence-{state.state}", (f"evidence {name} {_DOUBTS[state.state].format(name=name)}", *causes), name
    )


def _lack(finding: Finding, claimed: list[EvidenceState]) -> Iterator[str]:
    rule = finding.definition
    if rule.needs_evidence and finding.status != Status.NOT_APPLICABLE:
        if not claimed:
            yield f"needs evidence by {rule.means}"
        elif not any(state.evidence.type in EVIDENCE_FOR_MEANS[rule.means] for state in claimed):
            yield f"needs evidence by {rule.means}, and {claimed[0].evidence.id} is of type {claimed[0].evidence.type}"
