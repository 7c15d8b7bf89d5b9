"""A rule on loads is met only when all the structure that those loads reach is checked or tested for them."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from typing import Any

from checker.evaluating.values.scope import Evaluation, Scope
from checker.model.findings import Carriage, Finding, Status
from checker.model.packs import Carried, Pack
from checker.model.reasons import AWAITING_EVIDENCE, Reason
from checker.model.values import Column
from checker.structure.carriers import Carrier
from checker.structure.coverage import Coverages
from checker.structure.interfaces import LoadPath
from checker.structure.joints import UNCHECKED_LOAD_PATH, joints_by_item
from checker.structure.loads import Load

_SHOWS_STRENGTH = ("analysis", "test")
NOT_CARRIED = "not-carried"


def follow_loads(findings: Sequence[Finding], evaluation: Evaluation) -> tuple[Finding, ...]:
    """The findings, with those on loads opened where a carrier is missing or unmet, and told what carries them.

    Carriers under a standard that has no rules on loads serve all the others.
    """
    with_joints = joints_by_item(evaluation)
    on_loads = [finding for finding in findings if finding.definition.carried]
    on_joints = [finding for finding in findings if finding.item in with_joints and finding.has_margin_of_strength]
    if not on_loads and not on_joints:
        return tuple(findings)
    carriers = _carriers(findings, evaluation, {joint for joints in with_joints.values() for joint in joints})
    codes = {finding.standard for finding in (*on_loads, *on_joints)}
    unjoined = {one.item for one in findings if one.rule == UNCHECKED_LOAD_PATH and one.status == Status.OPEN}
    followed: dict[Finding, Finding] = {}
    for pack in (pack for pack in evaluation.case.basis if pack.standard in codes):
        others = codes - {pack.standard}
        coverages = Coverages([carrier for carrier in carriers if carrier.standard not in others])
        own = _passed_under(pack, on_loads)
        checks = [_Check(finding, evaluation.scope(finding.item, pack), coverages) for finding in own]
        followed |= {check.finding: check.followed() for check in checks}
        for finding in _passed_under(pack, on_joints):
            followed[finding] = _through_joints(finding, with_joints[finding.item], finding.item in unjoined, coverages)
    return tuple(followed.get(finding, finding) for finding in findings)


def _passed_under(pack: Pack, findings: Sequence[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding.standard == pack.standard and finding.status == Status.PASS]


def _through_joints(finding: Finding, joints: list[str], lacks_one: bool, coverages: Coverages) -> Finding:
    """An item with load paths, such as an engine's mounts, hands all its loads to their joints."""
    path = LoadPath(coverages)
    if lacks_one:
        path.lacks.append(f"a load path of {finding.item} has no joint, as {UNCHECKED_LOAD_PATH} says")
    if joints:
        path.carriages.append(Carriage(finding.item, "the joints", tuple(joints)))
    path.reach(carrier for carrier in coverages.carriers if carrier.item in joints)
    return _opened(replace(finding, carriages=tuple(path.carriages)), _reasons(path, path.lacks))


def _carriers(findings: Sequence[Finding], evaluation: Evaluation, joints: set[str]) -> list[Carrier]:
    packs = {pack.standard: pack for pack in evaluation.case.basis}
    grouped: dict[tuple[str, str], list[Finding]] = {}
    for finding in findings:
        item = evaluation.case.items.get(finding.item)
        is_carrier = item is not None and (item.kind.carries_loads or item.name in joints)
        if is_carrier and not finding.advice and finding.standard in packs:
            grouped.setdefault((finding.item, finding.standard), []).append(finding)
    return [Carrier(group, evaluation.scope(item, packs[standard])) for (item, standard), group in grouped.items()]


class _Check:
    """Of one finding on loads, which has passed so far."""

    def __init__(self, finding: Finding, scope: Scope, coverages: Coverages) -> None:
        assert finding.definition.carried is not None
        self.finding, self._scope, self._coverages = finding, scope, coverages
        self._carried: Carried = finding.definition.carried
        self._is_table = all(isinstance(scope.node(name).value, Column) for name in self._carried.loads)
        self._wanted = self._wanted_rows() if self._is_table else {}
        self._is_shown_by_evidence = any(
            entry.type in _SHOWS_STRENGTH and any(claim.covers(finding.rule, finding.item) for claim in entry.shows)
            for entry in scope.evaluation.case.evidence.values()
        )  # a finding that still passes has no evidence in doubt
        if self._is_shown_by_evidence:
            for load, rows in self._wanted.items():
                coverages.shown_by_evidence(load, rows)

    def followed(self) -> Finding:
        """The finding as its load path leaves it."""
        if not self._is_table:
            why = f"{', '.join(self._carried.loads)} must have a row for each load case"
            return _opened(self.finding, [Reason.of(NOT_CARRIED, why)])
        coverage, path = self._coverages.of(self._carried.loads, self._scope), LoadPath(self._coverages)
        if lack := coverage.lack(self._wanted):
            path.lacks.append(f"{lack}; link a part or a test, or add evidence")
        path.follow(self._scope, {case for load, rows in self._wanted.items() for case in load.cases[rows]})
        path.reach(coverage.linked)
        named = {item for carriage in path.carriages for item in carriage.carriers}
        if unnamed := [carrier.item for carrier in coverage.linked if carrier.item not in named]:
            path.carriages.insert(0, Carriage(self.finding.item, "the structure", tuple(dict.fromkeys(unnamed))))
        finding = replace(self.finding, carriages=tuple(path.carriages))
        return _opened(finding, _reasons(path, [] if self._is_shown_by_evidence else path.lacks))

    def _wanted_rows(self) -> dict[Load, Any]:
        where = self._carried.where
        wanted = self._scope.interpreter(where, self.finding.rule).run() if where else True
        rows = set(compress(wanted.rows, wanted.values.tolist())) if isinstance(wanted, Column) else None
        loads = (self._coverages.load(name, self._scope) for name in self._carried.loads)
        return {load: load.among(rows) for load in loads}


def _reasons(path: LoadPath, lacks: Sequence[str]) -> list[Reason]:
    """Whatever is wrong with the design comes first. Missing evidence is named only when nothing else is left."""
    unmet = [finding for carrier in path.carriers.values() for finding in carrier.unmet]
    short = {finding.item: finding for finding in reversed(unmet) if not _only_awaits_evidence(finding)}
    reasons = [
        Reason.of(NOT_CARRIED, f"{item} carries these loads, and its finding {finding.rule} is not met", item)
        for item, finding in reversed(short.items())
    ]
    reasons += [Reason.of(NOT_CARRIED, lack) for lack in lacks]
    if unmet and not reasons:
        waiting = f"{unmet[0].item} carries these loads, and needs evidence for {unmet[0].rule}"
        reasons.append(Reason.of("evidence-needed", waiting))
    return reasons


def _opened(finding: Finding, reasons: Sequence[Reason]) -> Finding:
    return finding.with_reason(*reasons, status=Status.OPEN) if reasons else finding


def _only_awaits_evidence(finding: Finding) -> bool:
    kinds = {reason.kind for reason in finding.reasons}
    return finding.status == Status.OPEN and bool(kinds) and kinds <= AWAITING_EVIDENCE
