"""Changes to the checklist that block a merge."""

from collections.abc import Iterator, Sequence

from checker.gate.sides import Side
from checker.gate.stored import Document
from checker.model.changes import FindingChange, ValueChange
from checker.model.checklist import RowStatus


def paragraph_changes(
    old: Side, new: Side, findings: Sequence[FindingChange], *, complete: bool
) -> Iterator[FindingChange]:
    """A paragraph is not named again where one of its `findings` blocks, since that is the change to answer."""
    blocking = {change.rule for change in findings if change.regression}
    before, after = ({(row["standard"], row["clause"]): row for row in side.listed("checklist")} for side in (old, new))
    for (standard, clause), was in before.items():
        now = after.get((standard, clause))
        rules = {finding["rule"] for row in (was, now) if row for finding in row["findings"]}
        if (regression := _regression(was, now, complete=complete)) and rules.isdisjoint(blocking):
            state = f"{now['status']} ({now['reason']})" if now else None
            subjects = [{"standard": standard, "clause": clause}]
            subjects += [{"standard": standard}] * (old.editions.get(standard) != new.editions.get(standard))
            yield FindingChange(
                new.case["name"], "", "", "", "", None, None, None, None,
                causes=(ValueChange(f"{standard} {clause}", was["status"], state),),
                regression=f"paragraph {clause} {regression}", subjects=tuple(subjects),
            )  # fmt: skip


def _regression(was: Document, now: Document | None, *, complete: bool) -> str | None:
    if was["status"] == RowStatus.SHOWN:
        return None if now and now["status"] == RowStatus.SHOWN else "is no longer shown"
    if was["status"] == RowStatus.NOT_APPLICABLE:
        is_due = complete and now and now["status"] not in (RowStatus.SHOWN, RowStatus.NOT_APPLICABLE)
        return "now applies, and is not shown" if is_due else None
    if now is None:
        return "was added by the project, and is gone" if was.get("adds") else None
    is_stated = now["status"] == RowStatus.NOT_APPLICABLE and now.get("not_applicable")
    return "is now stated not to apply" if is_stated else None
