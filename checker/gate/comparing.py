"""Compares the cases of two reports, and decides what blocks a merge."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from checker.evidence.assessment import below_floor
from checker.gate.acceptance import Acceptances, fresh_acceptances, withdrawn_acceptances
from checker.gate.case_changes import CaseChanges, GateOptions, case_gone, nothing_before
from checker.gate.stored.model import Side, StoredFinding
from checker.model.changes import Changes, FindingChange, ValueChange
from checker.model.findings import Status
from checker.model.progress import tracked


def compare(old: Sequence[Side], new: Sequence[Side], baseline: str, options: GateOptions) -> Changes:
    """All that changed from `old` to `new`. `baseline` names the old side for the reader."""
    new = [_with_floor(side, options.floor) for side in new]
    partners = _partners(old, new)
    gone = [side for side in old if side not in partners.values()]
    cases = {side: CaseChanges(partners.get(side) or nothing_before(side), side, options) for side in new}
    withdrawn = [entry for side in gone for entry in side.accepted_changes]
    for side, case in cases.items():
        withdrawn += withdrawn_acceptances(case.baseline.accepted_changes, side.accepted_changes)
    fresh = {
        side: fresh_acceptances(side.accepted_changes, case.baseline.accepted_changes, withdrawn)
        for side, case in cases.items()
    }
    acceptances = Acceptances(entry for entries in fresh.values() for entry in entries)
    findings: list[FindingChange] = []
    inputs: list[ValueChange] = []
    for side, case in tracked(cases.items(), "Comparing cases", len(cases)):
        findings += [acceptances.applied_to(change, fresh[side]) for change in case.changes()]
        prefix = f"{side.name}: " if len(new) + len(gone) > 1 else ""
        if side in partners:
            inputs += [replace(change, name=prefix + change.name) for change in case.inputs]
    findings += [acceptances.applied_to(change) for side in gone for change in case_gone(side)]
    remarks = [f"The baseline has no case {side.name}, so all of it is new." for side in new if side not in partners]
    return Changes(baseline, tuple(sorted(findings, key=_importance)), tuple(inputs), (*remarks, *acceptances.remarks))


def _same_name(before: Side, after: Side) -> bool:
    return before.name == after.name


def _same_path(before: Side, after: Side) -> bool:
    return before.path is not None and before.path == after.path


def _is_renamed(before: Side, after: Side) -> bool:
    return any((rename.what, rename.was) == ("case", before.name) for rename in after.renames)


def _partners(old: Sequence[Side], new: Sequence[Side]) -> dict[Side, Side]:
    """The baseline of each case. One that is both renamed and moved needs a recorded rename, unless it is alone."""
    tests: list[Callable[[Side, Side], bool]] = [
        lambda before, after: _same_name(before, after) and _same_path(before, after),
        _same_name,
        _is_renamed,
        _same_path,
        lambda *_: len(old) == len(new) == 1,
    ]
    waiting, partners = list(old), dict[Side, Side]()
    for is_pair in tests:
        for after in new:
            fitting = [before for before in waiting if after not in partners and is_pair(before, after)]
            if fitting:
                partners[after] = fitting[0]
                waiting.remove(fitting[0])
    return partners


def _with_floor(side: Side, floor: float | None) -> Side:
    def floored(finding: StoredFinding) -> StoredFinding:
        shortfall = below_floor(finding.margin, floor) if finding.status == Status.PASS else None
        return replace(finding, status=Status.FAIL, reason=shortfall) if shortfall else finding

    return replace(side, findings={key: floored(finding) for key, finding in side.findings.items()})


def _importance(change: FindingChange) -> tuple[bool, bool, bool, float]:
    """A changed record comes before the findings that it moved."""
    margin = float("inf") if change.new_margin is None else change.new_margin
    return change.regression is None, not change.is_of_record, change.old_status == change.new_status, margin
