"""Which paragraphs a pack rules out for this design. A condition is judged as a rule's `when` is."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checker.evaluating.judging.findings import apply_rule
from checker.evaluating.values.scope import Evaluation
from checker.evidence.sources import weigh_source
from checker.evidence.validity import weigh_evidence
from checker.model.findings import Finding, Status
from checker.model.packs import Pack, Rule
from checker.model.result import CaseResult
from checker.model.trace import Origin
from checker.model.types import Flag


class Exclusions(NamedTuple):
    """By clause: why it does not apply, or why it cannot be told whether it does."""

    reasons: Mapping[str, str]
    doubts: Mapping[str, str]


def exclusions_of(pack: Pack, result: CaseResult, evaluation: Evaluation, required_source: str | None) -> Exclusions:
    """The clauses that the pack rules out for this case, and those of which that is not known."""
    states = {entry.evidence.id: entry for entry in result.evidence}
    reasons: dict[str, str] = {}
    doubts: dict[str, str] = {}
    for rule, clauses in pack.applicability:
        findings = [
            weigh_source(weigh_evidence(finding, states), None, required_source)
            for finding in _applied(rule, pack, evaluation)
        ]
        if doubt := assumption_behind(findings):
            doubts = dict.fromkeys(clauses, doubt) | doubts
        elif none_applies(findings):
            reasons = dict.fromkeys(clauses, rule.otherwise or "") | reasons
        elif doubtful := [finding for finding in findings if finding.status in (Status.OPEN, Status.ERROR)]:
            doubts = dict.fromkeys(clauses, doubtful[0].reason or "") | doubts
    return Exclusions(reasons, doubts)


def none_applies(findings: Sequence[Finding]) -> bool:
    """Whether there are findings, and each is not applicable."""
    return bool(findings) and all(finding.status == Status.NOT_APPLICABLE for finding in findings)


def assumption_behind(findings: Sequence[Finding]) -> str | None:
    """A default may switch a rule off, but only what the case states rules a paragraph out."""
    if not none_applies(findings):
        return None
    nodes = (node for finding in findings for node in finding.trace)
    unstated = dict.fromkeys(node.path for node in nodes if node.origin == Origin.DEFAULT)
    return f"the case does not state {', '.join(unstated)}" if unstated else None


def _applied(rule: Rule, pack: Pack, evaluation: Evaluation) -> list[Finding]:
    items = [item for item in evaluation.case.items.values() if item.kind.name == rule.applies_to]
    if items and rule.when:
        evaluation.program.checker(items[0].kind, pack).check(rule.when, Flag())
    return [apply_rule(rule, evaluation.scope(item.name, pack)) for item in items]
