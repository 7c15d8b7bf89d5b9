"""Whether a finding got worse. Findings are as the JSON report has them."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

from checker.gate.stored import Document
from checker.model.changes import ValueChange
from checker.model.findings import Status
from checker.model.reasons import AWAITING_EVIDENCE

BLOCKING = (Status.FAIL, Status.ERROR, Status.OPEN)
FAILING = (Status.FAIL, Status.WAIVED)
# The inputs and evidence that changed behind one condition.
CausesOf: TypeAlias = Callable[[Document], Sequence[ValueChange]]

_UNTOLD = "and the baseline does not record whether it did"


def regression_of(old: Document | None, new: Document | None, causes_of: CausesOf = lambda _: ()) -> str | None:
    """Why the change blocks a merge. What the baseline already had does not, unless it got worse."""
    if old is not None and old.get("advice"):
        old = None
    if new is None or new.get("advice"):
        return None if old is None else "the rule became advice" if new else "the rule is no longer applied"
    if new["status"] in BLOCKING and (old is None or old["status"] != new["status"]):
        return f"new {new['status']}"
    if old is None:
        return None
    worse = list(_new_failures(old, new, causes_of)) if has_failed(old) else []
    if new["status"] == Status.FAIL:
        worse = [*_worsening(old, new), *worse]
    elif new["status"] == Status.OPEN:
        worse += _less_known(old, new)
    return "; ".join(dict.fromkeys(worse)) or None


def has_failed(finding: Document) -> bool:
    """A failure that is waived is open where its data are in doubt."""
    return finding["status"] in FAILING or finding.get("calculated") == Status.FAIL


def only_awaits_evidence(finding: Document) -> bool:
    kinds = {reason["kind"] for reason in finding.get("reasons", ())}
    return finding["status"] == Status.OPEN and bool(kinds) and kinds <= AWAITING_EVIDENCE


def differ(first: float | None, second: float | None) -> bool:
    """Beyond the last bits, which change with the units that were typed."""
    if first is None or second is None:
        return first is not second
    return not math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-12)


def is_lower(new: float | None, old: float | None) -> bool:
    return new is not None and old is not None and new < old and differ(new, old)


def failures_of(finding: Document) -> list[Document]:
    return [condition for condition in finding.get("conditions", ()) if condition["status"] in FAILING]


def counterpart(condition: Document, finding: Document) -> Document | None:
    """The same comparison in another report of the finding. It may have been named, or rewritten under its name."""
    others = finding.get("conditions", ())
    same = [other for other in others if other["check"] == condition["check"]]
    namesakes = [
        other for other in others if (other["name"], other["relation"]) == (condition["name"], condition["relation"])
    ]
    return same[0] if same else namesakes[0] if len(namesakes) == 1 and _is_named(condition) else None


def _is_named(condition: Document) -> bool:
    return condition["says"] is not None


def label(condition: Document) -> str:
    return f"'{condition['name']}'"


def worst_failure(finding: Document) -> Document:
    """All that a report without `conditions` records, in the form of a condition."""
    count = finding.get("failing_rows", 0)
    return finding | {"failing_rows": count, "failures": finding.get("worst_rows", [])[:count]}


def is_numbered(rows: Sequence[Document]) -> bool:
    """Such rows have only their place for a name."""
    return all(re.fullmatch(r"row \d+", row["row"]) for row in rows)


def _worsening(old: Document, new: Document) -> Iterator[str]:
    if _is_worse(old, new):
        yield "worse fail"
    elif new.get("failing_rows", 0) > old.get("failing_rows", math.inf):
        yield "more rows fail"
    if new.get("incomplete") and not old.get("incomplete", True):
        yield "the fail now rests on missing or stale data"


def _is_worse(old: Document, new: Document) -> bool:
    if differ(old["margin"], new["margin"]):
        return old["margin"] is None or new["margin"] is None or new["margin"] < old["margin"]
    # The margin stops at -1, and the demand does not.
    return (new["margin"] is None or new["margin"] <= -1) and _excess(new) > _excess(old) * (1 + 1e-9)


def _excess(entry: Document) -> float:
    actual, limit = entry.get("actual"), entry.get("limit")
    return math.nan if actual is None or limit is None else float(abs(actual - limit))


def _less_known(old: Document, new: Document) -> Iterator[str]:
    """A finding that is open already must not hide that it has lost its calculation."""
    if old.get("calculated") == Status.PASS and new.get("calculated") == Status.OPEN:
        yield "it can no longer be calculated"


def _new_failures(old: Document, new: Document, causes_of: CausesOf) -> Iterator[str]:
    """Behind the failure that governs. A waiver bounds the margin itself, so there only what is new counts."""
    is_governing_worse = new["status"] == Status.FAIL and _is_worse(old, new)
    for now in failures_of(new):
        causes = causes_of(now)
        if "conditions" in old:
            was = counterpart(now, old)
        elif not causes:
            continue
        elif _governed(now, old, new):
            was = worst_failure(old) | {"status": Status.FAIL}
        else:
            yield f"{label(now)} fails, {_UNTOLD}"
            continue
        if was is None or was["status"] not in FAILING:
            yield f"{label(now)} fails too"
            continue
        minds_margins = now["status"] == Status.FAIL and not is_governing_worse
        if minds_margins and _is_worse(was, now):
            yield f"{label(now)} fails worse"
        yield from _new_rows(was, now, causes, minds_margins=minds_margins)


def _governed(condition: Document, old: Document, new: Document) -> bool:
    """Whether this is the condition whose figures an old report records."""
    form = old.get("relation"), old.get("unit")
    alike = [
        condition
        for condition in new["conditions"]
        if condition["reads"] and (condition["relation"], condition["unit"]) == form
    ]
    shares_side = any(
        old.get(side) is not None and not differ(old[side], condition[side]) for side in ("actual", "limit")
    )
    return condition in alike and (len(alike) == 1 or shares_side)


def _new_rows(was: Document, now: Document, causes: Sequence[ValueChange], *, minds_margins: bool) -> Iterator[str]:
    before, after = was["failures"], now["failures"]
    known = {failure["row"]: failure["margin"] for failure in before}
    if is_numbered([*before, *after]):
        fresh, pairs = [], [(failure["margin"], other["margin"]) for failure, other in zip(after, before, strict=False)]
    else:
        fresh = [failure for failure in after if failure["row"] not in known]
        pairs = [(failure["margin"], known[failure["row"]]) for failure in after if failure["row"] in known]
    if len(before) < was["failing_rows"]:
        # The rows that the baseline leaves out were no worse than its last.
        doubtful = [failure for failure in fresh if _was_edited(failure["row"], causes)]
        fresh = [failure for failure in fresh if before and is_lower(failure["margin"], before[-1]["margin"])]
        if doubtful and not fresh:
            yield f"{_rows(doubtful)}, {_UNTOLD}"
    if fresh:
        yield f"{_rows(fresh)} anew"
    elif now["failing_rows"] > was["failing_rows"]:
        yield "more rows fail"
    if minds_margins and any(is_lower(*pair) for pair in pairs):
        yield "a row fails worse"


def _was_edited(row: str, causes: Sequence[ValueChange]) -> bool:
    """A long table is recorded as its hash, so any of its rows may have been."""
    return any(cause.name.endswith(f"[{row}]") or (cause.new or "").startswith("sha256:") for cause in causes)


def _rows(rows: Sequence[Document]) -> str:
    return f"the row {rows[0]['row']} " + (f"and {len(rows) - 1} more fail" if len(rows) > 1 else "fails")
