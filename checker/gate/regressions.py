"""Whether a finding got worse."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence, Set
from typing import TypeAlias

from checker.gate.stored.model import FAILING, Condition, Measured, StatedReason, StoredFinding
from checker.model.changes import ValueChange
from checker.model.findings import RowMargin, Status
from checker.model.reasons import AWAITING_EVIDENCE

BLOCKING = (Status.FAIL, Status.ERROR, Status.OPEN)
# The inputs and evidence that changed behind one condition.
CausesOf: TypeAlias = Callable[[Condition], Sequence[ValueChange]]

_UNTOLD = "and the baseline does not record whether it did"


def regression_of(
    old: StoredFinding | None, new: StoredFinding | None, causes_of: CausesOf = lambda _: ()
) -> str | None:
    """Why the change blocks a merge. What the baseline already had does not, unless it got worse."""
    if old is not None and old.advice:
        old = None
    if new is None or new.advice:
        if old is None:
            return None
        return "the rule became advice" if new else "the rule is no longer applied"
    if new.status in BLOCKING and (old is None or old.status != new.status):
        return f"new {new.status}"
    if old is None:
        return None
    worse = list(_worsening(old, new)) if new.status == Status.FAIL else []
    if old.has_failed:
        worse += _new_failures(old, new, causes_of)
    if (new.status, old.calculated, new.calculated) == (Status.OPEN, Status.PASS, Status.OPEN):
        worse.append("it can no longer be calculated")
    return "; ".join(dict.fromkeys(worse)) or None


def further_reasons(
    old: StoredFinding, new: StoredFinding, worse_rules: Set[str], *, has_lost_inputs: bool
) -> Iterator[str]:
    """What keeps a finding open that did not before. Being open already must not hide it.

    `has_lost_inputs` says that the case has dropped an input or changed a link, which may worsen a known reason.
    A reason that names one of the `worse_rules` only follows from that regression.
    """
    if not (old.status == new.status and new.status in (Status.OPEN, Status.ERROR)) or old.reasons is None:
        return
    before, after = _serious(old.reasons), _serious(new.reasons or ())
    known = Counter((reason.kind, reason.subject) for reason in before)
    # Giving an input that was missing may bring the next reason to light.
    lacked_inputs = any(reason.kind == "missing" for reason in before)
    for reason in after:
        if not worse_rules.isdisjoint(re.findall(r"[\w-]+", reason.text)):
            continue
        known[reason.kind, reason.subject] -= 1
        if known[reason.kind, reason.subject] < 0:
            is_worse = has_lost_inputs or not lacked_inputs or reason.kind.startswith("evidence-")
        else:
            is_worse = has_lost_inputs and reason not in before and reason.kind != "evidence-stale"
        if is_worse and reason.kind == "evidence-stale":
            yield f"evidence {reason.subject} is now stale"
        elif is_worse:
            yield f"it is {new.status} for a further reason"


def _serious(reasons: Sequence[StatedReason]) -> list[StatedReason]:
    """Awaiting evidence is harmless, and a waived failure is judged by its conditions."""
    return [reason for reason in reasons if reason.kind not in (*AWAITING_EVIDENCE, "waiver", "condition", "default")]


def differ(first: float | None, second: float | None) -> bool:
    """Whether two figures differ beyond the last bits, which change with the units that were typed."""
    if first is None or second is None:
        return first is not second
    return not math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-12)


def is_lower(new: float | None, old: float | None) -> bool:
    """Whether both figures are known, and the first is really the lower."""
    return new is not None and old is not None and new < old and differ(new, old)


def counterpart(condition: Condition, finding: StoredFinding) -> Condition | None:
    """The same comparison in another report of the finding. It may have been named, or rewritten under its name."""
    for other in finding.conditions:
        if other.check == condition.check:
            return other
    form = condition.name, condition.relation
    namesakes = [other for other in finding.conditions if (other.name, other.relation) == form]
    return namesakes[0] if len(namesakes) == 1 and condition.says is not None else None


def is_numbered(rows: Sequence[RowMargin]) -> bool:
    """Whether the rows have only their place for a name."""
    return all(re.fullmatch(r"row \d+", failure.row) for failure in rows)


def _worsening(old: StoredFinding, new: StoredFinding) -> Iterator[str]:
    if _is_worse(old, new):
        yield "worse fail"
    elif old.failing_rows is not None and (new.failing_rows or 0) > old.failing_rows:
        yield "more rows fail"
    if new.incomplete and old.incomplete is False:
        yield "the fail now rests on missing or stale data"


def _is_worse(old: Measured, new: Measured) -> bool:
    if differ(old.margin, new.margin):
        return old.margin is None or new.margin is None or new.margin < old.margin
    # The margin stops at -1, and the demand does not.
    return (new.margin is None or new.margin <= -1) and _excess(new) > _excess(old) * (1 + 1e-9)


def _excess(figures: Measured) -> float:
    return math.nan if figures.actual is None or figures.limit is None else abs(figures.actual - figures.limit)


def _new_failures(old: StoredFinding, new: StoredFinding, causes_of: CausesOf) -> Iterator[str]:
    """Behind the failure that governs. A waiver bounds the margin itself, so there only what is new counts."""
    is_governing_worse = new.status == Status.FAIL and _is_worse(old, new)
    worst = next((condition for condition in old.conditions if condition.check is None), None)
    for now in new.failures:
        causes = causes_of(now)
        was = worst or counterpart(now, old)
        if now.check is None or (worst and not causes):
            continue
        if worst and not _may_be(worst, now, new):
            yield f"'{now.name}' fails, {_UNTOLD}"
        elif was is None or was.status not in FAILING:
            yield f"'{now.name}' fails too"
        else:
            minds_margins = now.status == Status.FAIL and not is_governing_worse
            if minds_margins and _is_worse(was, now):
                yield f"'{now.name}' fails worse"
            yield from _new_rows(was, now, causes, minds_margins=minds_margins)


def _may_be(worst: Condition, condition: Condition, finding: StoredFinding) -> bool:
    """Whether this is the condition whose figures the baseline records without its name."""
    form = worst.relation, worst.unit
    alike = [other for other in finding.conditions if other.reads and (other.relation, other.unit) == form]
    sides = (worst.actual, condition.actual), (worst.limit, condition.limit)
    shares_side = any(was is not None and not differ(was, now) for was, now in sides)
    return condition in alike and (len(alike) == 1 or shares_side)


def _new_rows(was: Condition, now: Condition, causes: Sequence[ValueChange], *, minds_margins: bool) -> Iterator[str]:
    before, after = was.failures, now.failures
    known = dict(before)
    if is_numbered([*before, *after]):
        fresh, margins = [], [(new.margin, old.margin) for new, old in zip(after, before, strict=False)]
    else:
        fresh = [failure for failure in after if failure.row not in known]
        margins = [(margin, known[row]) for row, margin in after if row in known]
    if was.is_partly_listed:
        # The rows that the baseline leaves out were no worse than its last.
        doubtful = [failure for failure in fresh if _was_edited(failure.row, causes)]
        fresh = [failure for failure in fresh if before and is_lower(failure.margin, before[-1].margin)]
        if doubtful and not fresh:
            yield f"{_rows_fail(doubtful)}, {_UNTOLD}"
    if fresh:
        yield f"{_rows_fail(fresh)} anew"
    elif (now.failing_rows or 0) > (was.failing_rows or 0):
        yield "more rows fail"
    if minds_margins and any(is_lower(*pair) for pair in margins):
        yield "a row fails worse"


def _was_edited(row: str, causes: Sequence[ValueChange]) -> bool:
    """A long table is recorded as its hash, so any of its rows may have been."""
    return any(cause.name.endswith(f"[{row}]") or (cause.new or "").startswith("sha256:") for cause in causes)


def _rows_fail(rows: Sequence[RowMargin]) -> str:
    return f"the row {rows[0].row} and {len(rows) - 1} more fail" if len(rows) > 1 else f"the row {rows[0].row} fails"
