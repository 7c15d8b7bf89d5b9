"""The ways in which a finding can look better without the design being so."""

from collections.abc import Iterator, Sequence

from checker.gate.regressions import counterpart, failures_of, has_failed, is_lower, is_numbered, label, worst_failure
from checker.gate.sides import Side
from checker.gate.stored import Document
from checker.model.changes import ValueChange
from checker.model.findings import Status

_UNMET = (Status.FAIL, Status.ERROR, Status.OPEN, Status.WAIVED)


def easings_of(
    old: Document, new: Document, side: Side, causes: Sequence[ValueChange], *, rows_renamed: bool
) -> Iterator[str]:
    """`side` is the case that `new` belongs to."""
    if new["status"] == Status.NOT_APPLICABLE or new.get("calculated") == Status.NOT_APPLICABLE:
        yield from _switched_off(old, causes)
    elif has_failed(old) and new.get("calculated", new["status"]) in (Status.PASS, Status.FAIL):
        yield from _failures_dropped(old, new, side, rows_renamed=rows_renamed)


def eased_by_rule(old: Document, new: Document, causes: Sequence[ValueChange]) -> bool:
    """For a finding whose rule changed. A pass that gains margin counts where a parameter of its standard moved."""
    if new["status"] == Status.NOT_APPLICABLE:
        return bool(old["status"] != new["status"])
    gains_margin = is_lower(old["margin"], new["margin"])
    if old["status"] in _UNMET:
        return new["status"] == Status.PASS or gains_margin
    return gains_margin and any(cause.name.startswith(f"{new['standard']}/") for cause in causes)


def _switched_off(old: Document, causes: Sequence[ValueChange]) -> Iterator[str]:
    if old["status"] not in _UNMET or old.get("calculated") == Status.NOT_APPLICABLE:
        return
    # An open finding may only have lacked the input that says whether its rule applies.
    if old["status"] != Status.OPEN or has_failed(old) or any(cause.old is not None for cause in causes):
        yield f"the {'failure' if has_failed(old) else old['status'] + ' finding'} became not applicable"


def _failures_dropped(old: Document, new: Document, side: Side, *, rows_renamed: bool) -> Iterator[str]:
    if "conditions" not in old:
        still_failing = [row for condition in failures_of(new) for row in condition["failures"]] or worst_failure(new)[
            "failures"
        ]
        left_out = max((condition["rows_not_applicable"] for condition in new.get("conditions", ())), default=0)
        now = {"rows": new.get("rows", 0), "failures": still_failing, "rows_not_applicable": left_out}
        yield from _rows_dropped(worst_failure(old), now, new, side, rows_renamed=rows_renamed)
    # Failed evidence reads no value, and is followed with the other records.
    for was in (condition for condition in failures_of(old) if condition["reads"] and "conditions" in new):
        if (found := counterpart(was, new)) is None:
            yield f"the failing condition {label(was)} is no longer checked"
        else:
            yield from _rows_dropped(was, found, new, side, rows_renamed=rows_renamed)


def _rows_dropped(was: Document, now: Document, finding: Document, side: Side, *, rows_renamed: bool) -> Iterator[str]:
    mended = {failure["row"] for failure in was["failures"]} - {failure["row"] for failure in now["failures"]}
    is_partly_listed = len(was["failures"]) < was["failing_rows"]
    has_fewer_failures = now.get("failing_rows", finding.get("failing_rows", 0)) < was["failing_rows"]
    if is_numbered(was["failures"]):
        mended = mended if has_fewer_failures else set()
    if not mended and not (is_partly_listed and has_fewer_failures):
        return
    present = None if is_numbered(was["failures"]) else side.rows_among(mended, finding)
    if present is not None and (gone := sorted(mended - present)):
        yield f"the failing row {gone[0]} " + (f"and {len(gone) - 1} more are gone" if len(gone) > 1 else "is gone")
    elif (present is None or is_partly_listed or rows_renamed) and now["rows"] < was.get("rows", 0):
        yield "rows are gone, and failures with them"
    elif now["rows_not_applicable"] > was.get("rows_not_applicable", 0):
        yield "failing rows may have become not applicable"
