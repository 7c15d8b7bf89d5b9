"""How well a rule is confirmed against its standard, by the pack or by the project."""

import datetime
import hashlib
from dataclasses import replace

from checker.evidence.lock.contents import Lock
from checker.evidence.validity import is_after
from checker.model.cases import Case, Confirmation, Figure
from checker.model.findings import Finding, Status
from checker.model.lines import lines_of
from checker.model.packs import SOURCES
from checker.model.placeholders import names_nothing
from checker.model.reasons import Reason
from checker.model.result import CaseResult, ConfirmationState
from checker.model.trace import Origin
from checker.model.types import Quantity, Type
from checker.model.units import si_unit


def rule_as_checked(finding: Finding, result: CaseResult) -> str:
    """The fingerprint of a finding's rule with its title, which is the same in every case."""
    return hashlib.sha256(f"{result.rule_fingerprints[finding.rule]}\n{finding.title}".encode()).hexdigest()[:16]


def figures_of(finding: Finding, case: Case) -> dict[Figure, str | None]:
    """The parameters that a finding reads, each with its source."""
    parameters = (node for node in finding.cited if node.origin in (Origin.PARAMETER, Origin.OVERRIDE))
    return {case.figure(node.standard, node.name): node.source for node in parameters}


def is_outdated(confirmation: Confirmation, result: CaseResult) -> bool:
    """Whether a shared confirmation is of another rule or other figures than this case uses. No seal mends that."""
    findings = [finding for finding in result.findings if finding.rule == confirmation.rule]
    if confirmation.fingerprint is None or not findings:
        return False
    return confirmation.fingerprint != rule_as_checked(findings[0], result) or any(
        source != "text" and figure not in confirmation.figures
        for finding in findings
        for figure, source in figures_of(finding, result.case).items()
    )


def confirmation_fingerprint(confirmation: Confirmation, result: CaseResult) -> str | None:
    """The rule, its title, and the figures that it takes from overrides or other standards. None if not applied."""
    if confirmation.rule not in result.rule_fingerprints:
        return None
    findings = [finding for finding in result.findings if finding.rule == confirmation.rule]
    figures = {
        f"{line.name} = {line.text}"
        for finding in findings
        for node in finding.trace
        if node.origin == Origin.OVERRIDE or (node.origin == Origin.PARAMETER and node.standard != finding.standard)
        for line in lines_of(f"{node.standard}/{node.name}", node.value, _in_si(node.type))
    }
    lines = [result.rule_fingerprints[confirmation.rule], findings[0].title, *sorted(figures)]
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()[:16]


def _in_si(value_type: Type) -> Type:
    return Quantity.of(si_unit(value_type.dimension)) if isinstance(value_type, Quantity) else value_type


def confirmation_state(
    confirmation: Confirmation, result: CaseResult, lock: Lock, today: datetime.date
) -> ConfirmationState:
    """Whether the confirmation still holds for the rule as it is."""
    now, sealed = confirmation_fingerprint(confirmation, result), lock.confirmations.get(confirmation.rule)
    if now is None:
        return ConfirmationState(confirmation, "unused")
    if is_outdated(confirmation, result):
        return ConfirmationState(confirmation, "lapsed")
    if now != sealed:
        return ConfirmationState(confirmation, "unsealed" if sealed is None else "lapsed")
    is_to_come = is_after(confirmation.date, today) or any(map(names_nothing, (confirmation.by, confirmation.copy)))
    return ConfirmationState(confirmation, "pending" if is_to_come else "current")


def weigh_source(finding: Finding, confirmation: str | None, required: str | None) -> Finding:
    """`confirmation` is the state of the project's confirmation of this rule, if it has one."""
    if confirmation == "current":
        return replace(finding, confirmed=True)
    source = required and _deciding_source(finding)
    if not required or not source or SOURCES.index(source) >= SOURCES.index(required):
        return finding
    mend = f"its confirmation is {confirmation}" if confirmation else "confirm it against your copy"
    reason = Reason.of("source", f"the rule's source is {source}, not {required}; {mend}")
    kept = () if finding.status == Status.NOT_APPLICABLE else finding.reasons
    return replace(finding, status=Status.OPEN, reasons=(*kept, reason))


def _deciding_source(finding: Finding) -> str | None:
    """The source on which a finding is met, or that of the weakest figure which switched its rule off."""
    if finding.status == Status.NOT_APPLICABLE:
        return min((node.source for node in finding.trace if node.source), key=SOURCES.index, default=None)
    return finding.source if finding.status in (Status.PASS, Status.WAIVED) else None
