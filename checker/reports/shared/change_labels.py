"""The words for changes that every report shares."""

import json
import re
from collections.abc import Mapping, Sequence

from checker.model.changes import Changes, FindingChange, ValueChange
from checker.model.display import show_margin
from checker.reports.shared.labels import counted

_CAUSES_NAMED = 3


def gate_summary(changes: Changes) -> str:
    """The gate's outcome in one sentence."""
    if not changes.findings and not changes.inputs:
        return "Nothing changed"
    regressions = counted(len(changes.regressions), "regression") if changes.regressions else "No regression"
    accepted = f", {len(changes.accepted)} accepted" if changes.accepted else ""
    moved = sum(not change.is_of_record for change in changes.findings)
    return f"{regressions}{accepted}; {counted(moved, 'finding')} changed"


def subject_text(subject: Mapping[str, str]) -> str:
    """As it is written under `accepted_changes`."""
    cells = (
        f"{key}: {content if re.fullmatch(r'[A-Za-z][A-Za-z0-9_. -]*', content) else json.dumps(content)}"
        for key, content in subject.items()
    )
    return "{" + ", ".join(cells) + "}"


def how_to_accept(changes: Changes) -> str:
    """Empty where only the design can answer what blocks."""
    eased = (regression for regression in changes.regressions if not (regression.regression or "").startswith("new "))
    subjects = ", ".join(dict.fromkeys(subject_text(change.subjects[0]) for change in eased if change.subjects))
    opening = "To accept such a change, list it in the case under accepted_changes, with a reason and an approver: "
    return subjects and opening + subjects


def detail(change: FindingChange) -> str | None:
    """What moved in a record, or why a finding is not met."""
    return ", ".join(_few([value_change(cause) for cause in change.causes])) if change.is_of_record else change.reason


def status_change(change: FindingChange) -> str:
    """A finding's status before and after."""
    return _from_to(change.old_status or "absent", change.new_status or "absent") if change.rule else ""


def margin_change(change: FindingChange) -> str:
    """A finding's margin before and after."""
    if change.old_margin is None and change.new_margin is None:
        return ""
    return _from_to(show_margin(change.old_margin) or "none", show_margin(change.new_margin) or "none")


def value_change(change: ValueChange) -> str:
    """A value before and after."""
    return f"{change.name}: {change.old or 'absent'} → {change.new or 'absent'}"


def why(change: FindingChange) -> str:
    """The names of what moved the finding."""
    return ", ".join(
        [*(["the rule changed"] if change.rule_changed else []), *_few([cause.name for cause in change.causes])]
    )


def _few(names: Sequence[str]) -> Sequence[str]:
    unnamed = len(names) - _CAUSES_NAMED
    return [*names[:_CAUSES_NAMED], f"and {unnamed} more"] if unnamed > 1 else names


def _from_to(old: str, new: str) -> str:
    return new if old == new else f"{old} → {new}"
