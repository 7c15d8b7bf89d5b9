"""The ways in which a finding can look better without the design being so."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.gate.regressions import counterpart, is_lower, is_numbered
from checker.gate.stored.model import Condition, Side, StoredFinding
from checker.model.changes import ValueChange
from checker.model.findings import Status

_UNMET = (Status.FAIL, Status.ERROR, Status.OPEN, Status.WAIVED)


def weakenings_of(
    old: StoredFinding, new: StoredFinding, side: Side, causes: Sequence[ValueChange], *, rows_renamed: bool
) -> Iterator[str]:
    """Each way in which less is checked than before. `side` is the case that `new` belongs to."""
    if Status.NOT_APPLICABLE in (new.status, new.calculated):
        yield from _switched_off(old, causes)
    elif old.has_failed and (new.calculated or new.status) in (Status.PASS, Status.FAIL):
        # Failed evidence reads no value, and is followed with the other records.
        for was in [condition for condition in old.failures if condition.reads or condition.check is None]:
            now = _present_state(was, new)
            if now is None:
                yield f"the failing condition '{was.name}' is no longer checked"
            else:
                yield from _rows_dropped(was, now, new, side, rows_renamed=rows_renamed)


def is_eased_by_rule(old: StoredFinding, new: StoredFinding, causes: Sequence[ValueChange]) -> bool:
    """For a finding whose rule changed. A pass that gains margin counts where a parameter of its standard moved."""
    if new.status == Status.NOT_APPLICABLE:
        return old.status != new.status
    gains_margin = is_lower(old.margin, new.margin)
    if old.status in _UNMET:
        return new.status == Status.PASS or gains_margin
    return gains_margin and any(cause.name.startswith(f"{new.standard}/") for cause in causes)


def _switched_off(old: StoredFinding, causes: Sequence[ValueChange]) -> Iterator[str]:
    if old.status not in _UNMET or old.calculated == Status.NOT_APPLICABLE:
        return
    if old.has_failed:
        yield "the failure became not applicable"
    # An open finding may only have lacked the input that says whether its rule applies.
    elif old.status != Status.OPEN or any(cause.old is not None for cause in causes):
        yield f"the {old.status} finding became not applicable"


def _present_state(was: Condition, new: StoredFinding) -> Condition | None:
    """Where either side does not tell its conditions apart, all that fail are taken as one."""
    if was.check is not None and new.conditions and new.conditions[0].check is not None:
        return counterpart(was, new)
    return replace(
        was,
        rows=new.rows,
        failing_rows=new.failing_rows,
        failures=[failure for condition in new.failures for failure in condition.failures],
        rows_not_applicable=max((condition.rows_not_applicable for condition in new.conditions), default=0),
    )


def _rows_dropped(
    was: Condition, now: Condition, finding: StoredFinding, side: Side, *, rows_renamed: bool
) -> Iterator[str]:
    mended = {failure.row for failure in was.failures} - {failure.row for failure in now.failures}
    has_fewer_failures = (now.failing_rows or 0) < (was.failing_rows or 0)
    if is_numbered(was.failures) and not has_fewer_failures:
        return
    if not mended and not (was.is_partly_listed and has_fewer_failures):
        return
    present = None if is_numbered(was.failures) else side.rows_among(mended, finding)
    gone = [] if present is None else sorted(mended - present)
    if len(gone) > 1:
        yield f"the failing row {gone[0]} and {len(gone) - 1} more are gone"
    elif gone:
        yield f"the failing row {gone[0]} is gone"
    elif (present is None or was.is_partly_listed or rows_renamed) and now.rows < was.rows:
        yield "rows are gone, and failures with them"
    elif now.rows_not_applicable > was.rows_not_applicable:
        yield "failing rows may have become not applicable"
