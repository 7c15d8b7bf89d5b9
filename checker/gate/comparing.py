"""Compares the cases of two reports, and decides what blocks a merge."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from checker.evidence.assessment import below_floor
from checker.gate.acceptance import Acceptances, fresh_acceptances
from checker.gate.case_changes import CaseChanges, case_added, case_gone
from checker.gate.paragraphs import paragraph_changes
from checker.gate.sides import Side
from checker.gate.stored import Document
from checker.model.changes import Changes, FindingChange, ValueChange
from checker.model.findings import Status


@dataclass(frozen=True)
class GateOptions:
    """`floor` is a margin that every new pass must have. `allow_open` lets through what is new and awaits evidence."""

    floor: float | None = None
    units: str = "si"
    allow_open: bool = False
    complete: bool = False


def compare(old: Sequence[Side], new: Sequence[Side], baseline: str, options: GateOptions) -> Changes:
    findings: list[FindingChange] = []
    inputs: list[ValueChange] = []
    pairs = list(_paired(old, [_with_floor(side, options.floor) for side in new]))
    fresh = {after: fresh_acceptances(before, after) for before, after in pairs if after}
    acceptances = Acceptances(entry for entries in fresh.values() for entry in entries)
    for before, after in pairs:
        if before and after:
            changes = CaseChanges(before, after, options.units, allow_open=options.allow_open)
            prefix = f"{after.case['name']}: " if len(pairs) > 1 else ""
            inputs += [replace(change, name=prefix + change.name) for change in changes.inputs]
            found = list(changes.findings())
            found += paragraph_changes(before, after, found, complete=options.complete)
        elif after:
            found = list(case_added(after, allow_open=options.allow_open))
        elif before:
            found = list(case_gone(before))
        findings += [acceptances.applied_to(change, fresh[after] if after else None) for change in found]
    return Changes(baseline, tuple(sorted(findings, key=_importance)), tuple(inputs), tuple(acceptances.remarks))


def _paired(old: Sequence[Side], new: Sequence[Side]) -> Iterator[tuple[Side | None, Side | None]]:
    """A case may be renamed or moved. Both at once needs a recorded rename, unless it is the only one."""

    def same_name(before: Side, after: Side) -> bool:
        return bool(before.case["name"] == after.case["name"])

    def same_path(before: Side, after: Side) -> bool:
        return "inputs" in before.case and before.case["inputs"]["path"] == after.case.get("inputs", {}).get("path")

    def is_renamed(before: Side, after: Side) -> bool:
        return any(
            (rename["what"], rename["was"]) == ("case", before.case["name"]) for rename in after.listed("renames")
        )

    tests: list[Callable[[Side, Side], bool]] = [
        lambda *pair: same_name(*pair) and same_path(*pair), same_name, is_renamed, same_path,
        lambda *_: len(old) == len(new) == 1,
    ]  # fmt: skip
    waiting, partners = list(old), dict[Side, Side]()
    for is_pair in tests:
        for after in (side for side in new if side not in partners):
            if before := next((side for side in waiting if is_pair(side, after)), None):
                waiting.remove(before)
                partners[after] = before
    yield from ((partners.get(side), side) for side in new)
    yield from ((side, None) for side in waiting)


def _with_floor(side: Side, floor: float | None) -> Side:
    def floored(finding: Document) -> Document:
        shortfall = below_floor(finding["margin"], floor) if finding["status"] == Status.PASS else None
        return finding | {"status": Status.FAIL, "reason": shortfall} if shortfall else finding

    return replace(side, case=side.case | {"findings": [floored(finding) for finding in side.case["findings"]]})


def _importance(change: FindingChange) -> tuple[bool, bool, bool, float]:
    """A changed record comes before the findings that it moved."""
    margin = float("inf") if change.new_margin is None else change.new_margin
    return change.regression is None, not change.is_of_record, change.old_status == change.new_status, margin
