"""The one immutable result that every report is drawn from."""

import datetime
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from checker.model.cases import Case, Confirmation, Waiver
from checker.model.checklist import Row
from checker.model.delivered import DeliveredTable
from checker.model.documents import DocumentData
from checker.model.findings import EvidenceState, Finding, Status
from checker.model.kinds import STYLES_IN_SPACE, Axis, Kind
from checker.model.missing import MissingInput
from checker.model.packs import Pack
from checker.model.trace import Node


class WaiverState(NamedTuple):
    """`state` is applied, expired, exceeded, pending or unused."""

    waiver: Waiver
    state: str


class ConfirmationState(NamedTuple):
    """`state` is current, lapsed, unsealed, pending or unused."""

    confirmation: Confirmation
    state: str


class Clause(NamedTuple):
    standard: str
    clause: str
    title: str


class Series(NamedTuple):
    """`coordinates` maps x, y and what else the style takes to their values."""

    label: str
    style: str
    coordinates: Mapping[str, Node]


class Plot(NamedTuple):
    title: str
    item: str
    standard: str
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    to_scale: bool = False

    @property
    def is_in_space(self) -> bool:
        """Whether it is a part of a three-view. `item` is then the first item of the design."""
        return self.series[0].style in STYLES_IN_SPACE


@dataclass(frozen=True, eq=False)
class CaseResult:
    case: Case = field(repr=False)
    findings: tuple[Finding, ...]
    values: tuple[Node, ...] = field(repr=False)
    uncovered: tuple[Clause, ...]
    rule_fingerprints: Mapping[str, str] = field(repr=False)
    plots: tuple[Plot, ...] = field(default=(), repr=False)
    tables: tuple[DeliveredTable, ...] = field(default=(), repr=False)
    evidence: tuple[EvidenceState, ...] = ()
    waivers: tuple[WaiverState, ...] = ()
    confirmations: tuple[ConfirmationState, ...] = ()
    lock_text: str | None = field(default=None, repr=False)
    checklist: tuple[Row, ...] = field(default=(), repr=False)
    # Whether a paragraph that is not shown leaves the verdict open.
    must_be_complete: bool = False
    missing: tuple[MissingInput, ...] = field(default=(), repr=False)
    # Each sentence, with the items of which it holds.
    assumptions: Mapping[str, tuple[str, ...]] = field(default_factory=dict, repr=False)
    # The packs and kinds that the project wrote itself.
    own_rules: tuple[Pack | Kind, ...] = field(default=(), repr=False)
    # Like the plots, it is worked out only on request.
    documents: DocumentData = field(default_factory=DocumentData, repr=False)

    @property
    def name(self) -> str:
        return self.case.name

    @property
    def verdict(self) -> Status:
        unshown = [Status.OPEN for row in self.checklist if not row.is_settled] if self.must_be_complete else []
        return verdict_of([*(finding.status for finding in self.findings if not finding.advice), *unshown])

    def within(self, standards: Collection[str]) -> "CaseResult":
        """As far as it concerns these standards."""
        return replace(
            self,
            case=replace(self.case, basis=tuple(pack for pack in self.case.basis if pack.standard in standards)),
            findings=tuple(finding for finding in self.findings if finding.standard in ("", *standards)),
            checklist=tuple(row for row in self.checklist if row.standard in standards),
        )

    def lowest_margins(self, count: int) -> list[Finding]:
        """Of strength."""
        with_margin = [finding for finding in self.findings if finding.has_margin_of_strength]
        return sorted(with_margin, key=lambda finding: finding.margin or 0.0)[:count]


@dataclass(frozen=True, eq=False)
class Result:
    """`date` is the day that waivers and dates were judged on, and None where the result does not depend on it."""

    cases: tuple[CaseResult, ...]
    date: datetime.date | None = None
    require_source: str | None = None
    min_margin: float | None = None

    @property
    def verdict(self) -> Status:
        return verdict_of(case.verdict for case in self.cases)

    @property
    def findings(self) -> tuple[Finding, ...]:
        return tuple(finding for case in self.cases for finding in case.findings)

    @property
    def must_be_complete(self) -> bool:
        return any(case.must_be_complete for case in self.cases)

    def exit_status(self, allow_open: bool = False) -> int:
        return {Status.PASS: 0, Status.FAIL: 1, Status.OPEN: 0 if allow_open else 3}[self.verdict]


def verdict_of(statuses: Iterable[Status]) -> Status:
    """The verdict that findings with these statuses add up to."""
    found = set(statuses)
    if found & {Status.FAIL, Status.ERROR}:
        return Status.FAIL
    if Status.OPEN in found or not found & {Status.PASS, Status.WAIVED}:
        return Status.OPEN
    return Status.PASS
