"""Words that every report shares."""

from collections import Counter
from collections.abc import Iterable, Iterator

from checker.model.cases import Waiver
from checker.model.display import show_margin
from checker.model.findings import Finding, Outcome, Status
from checker.model.reasons import worded
from checker.model.result import CaseResult

DISCLAIMER = "This supports a showing of compliance. It approves nothing."
RELATION_SIGNS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">"}
_ITEMS_NAMED = 4


def counted(count: int, noun: str) -> str:
    """The count with its noun, in the singular or the plural."""
    return f"{count} {noun}" + ("" if count == 1 else "s")


def status_word(finding: Finding) -> str:
    """Advice that is not met is no failure, and must not read like one."""
    return "advice" if finding.advice and finding.status not in (Status.PASS, Status.NOT_APPLICABLE) else finding.status


def actual_and_limit(finding: Finding | Outcome, units: str = "si") -> tuple[str, str]:
    """The two sides of the governing comparison, as they are printed."""
    if (comparison := finding.comparison) is None:
        return "", ""
    actual, limit = comparison.shown(units)
    return actual, f"{RELATION_SIGNS[comparison.relation]} {limit}"


def condition_line(outcome: Outcome, units: str) -> str:
    """A condition in its own words, with its figures."""
    figures = [
        " ".join(actual_and_limit(outcome, units)).strip(),
        outcome.margin is not None and f"margin {show_margin(outcome.margin)}",
        outcome.failing_count and f"{outcome.failing_count} of {outcome.row_count} rows fail",
    ]
    words = worded(outcome.says, units) or ("" if outcome.comparison else outcome.check)
    return ": ".join(filter(None, [words, ", ".join(figure for figure in figures if figure)]))


def waiver_terms(waiver: Waiver) -> str:
    """The terms of a waiver in words."""
    return f"{waiver.approver}, until {waiver.expires}" + (f", only {waiver.scope}" if waiver.scope else "")


def tally(findings: Iterable[Finding]) -> str:
    """How many findings have each status, in words."""
    counts = Counter(map(status_word, findings))
    order = ("fail", "error", "open", "waived", "pass", "advice", "not-applicable")
    return ", ".join(f"{counts[word]} {word.replace('-', ' ')}" for word in order if counts[word])


def source_word(finding: Finding) -> str:
    """What the finding's rule was checked against."""
    return "confirmed by the project" if finding.confirmed else finding.source


def source_tally(findings: Iterable[Finding]) -> str:
    """How many findings rest on each sort of source, in words."""
    rules = {
        finding.rule: source_word(finding)
        for finding in findings
        if finding.status != Status.NOT_APPLICABLE and finding.clause
    }
    return ", ".join(f"{count} {word}" for word, count in sorted(Counter(rules.values()).items()))


def project_notes(result: CaseResult) -> Iterator[str]:
    """What the project assumed, changed or accepted. Every report shows these."""
    for says, items in result.assumptions.items():
        yield f"{says} ({', '.join(items) if len(items) <= _ITEMS_NAMED else f'{len(items)} items'})."
    for setting in result.case.settings:
        yield f"Set on the command line: {setting}"
    for override in result.case.overrides:
        change = f"{override.replacement.text} in place of {override.published.text}"
        yield f"Override of {override.standard} {override.published.name}: {change}. {override.reason}"
    for state in result.confirmations:
        confirmation = state.confirmation
        checked = f"{confirmation.by}, {confirmation.date}, {confirmation.copy}"
        yield f"Confirmation of {confirmation.rule} ({state.state}): {checked}"
    for waiver_state in result.waivers:
        waiver = waiver_state.waiver
        yield (
            f"Waiver of {waiver.rule} for {waiver.item} ({waiver_state.state}): {waiver_terms(waiver)}. {waiver.reason}"
        )
