"""One case on one side of a comparison, alike for a stored report of any release and for a fresh result.

None stands for what a report does not record. `other` has the keys that this release does not know.
"""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from checker.evidence.lock.contents import Lock
from checker.evidence.lock.reading import parse_lock
from checker.model.cases import AcceptedChange, Rename
from checker.model.entries import Citation
from checker.model.findings import RowMargin, Status
from checker.model.reasons import AWAITING_EVIDENCE
from checker.model.result import CaseResult
from checker.model.values import Column

FindingKey: TypeAlias = tuple[str, str, str]
# By pack or kind, by entry such as `rules/STRESS`, and by key: a digest of what it says.
OwnRules: TypeAlias = Mapping[str, Mapping[str, Mapping[str, str]]]
FAILING = (Status.FAIL, Status.WAIVED)


@dataclass(frozen=True, kw_only=True)
class Measured:
    """The figures that a finding and a condition share."""

    status: str
    margin: float | None
    actual: float | None = None
    limit: float | None = None
    relation: str | None = None
    unit: str | None = None
    rows: int = 0
    failing_rows: int | None = None
    reads: Sequence[str] = ()


@dataclass(frozen=True, kw_only=True)
class Condition(Measured):
    """One without a `check` is the worst of a finding whose conditions are not recorded one by one."""

    name: str = ""
    check: str | None = None
    says: str | None = None
    rows_not_applicable: int = 0
    failures: Sequence[RowMargin] = ()

    @property
    def is_partly_listed(self) -> bool:
        """Whether more rows fail than are named."""
        return len(self.failures) < (self.failing_rows or 0)


class StatedReason(NamedTuple):
    kind: str
    subject: str | None
    text: str


@dataclass(frozen=True, kw_only=True)
class StoredFinding(Measured):
    standard: str = ""
    rule: str = ""
    item: str = ""
    title: str | None = None
    fingerprint: str | None = None
    reason: str | None = None
    calculated: str | None = None
    advice: bool = False
    incomplete: bool | None = None
    evidence: Sequence[str] | None = None
    reasons: Sequence[StatedReason] | None = None
    conditions: Sequence[Condition] = ()

    @property
    def key(self) -> FindingKey:
        """What matches it with the other side's finding."""
        return self.standard, self.rule, self.item

    @property
    def failures(self) -> list[Condition]:
        """The conditions that fail, whether they are waived or not."""
        return [condition for condition in self.conditions if condition.status in FAILING]

    @property
    def has_failed(self) -> bool:
        """A failure that is waived is open where its data are in doubt."""
        return self.status in FAILING or self.calculated == Status.FAIL

    @property
    def only_awaits_evidence(self) -> bool:
        """Whether evidence alone would close it."""
        kinds = {reason.kind for reason in self.reasons or ()}
        return self.status == Status.OPEN and bool(kinds) and kinds <= AWAITING_EVIDENCE


@dataclass(frozen=True, kw_only=True)
class Record:
    """Something that the project states, and that a verdict may rest on."""

    other: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class StoredStandard(Record):
    standard: str
    edition: str
    is_complete: bool | None


@dataclass(frozen=True, kw_only=True)
class StoredParagraph(Record):
    standard: str
    clause: str
    title: str
    status: str
    reason: str
    rules: Set[str]
    document_states: Mapping[str, str]
    required_means: Sequence[str] | None
    not_applicable: str
    adds: str
    replaces: str


@dataclass(frozen=True, kw_only=True)
class StoredEvidence(Record):
    id: str
    type: str
    reference: str
    revision: str
    date: str
    outcome: str
    state: str
    hash: str
    paragraphs: Set[Citation]
    rests_on: Sequence[str]
    rests_on_nothing: str


@dataclass(frozen=True, kw_only=True)
class StoredWaiver(Record):
    rule: str
    item: str
    reason: str
    approver: str
    expires: str
    state: str
    worst_margin: float | str
    conditions: Sequence[str]
    rows: Sequence[str]


@dataclass(frozen=True, kw_only=True)
class StoredConfirmation(Record):
    rule: str
    by: str
    date: str
    copy: str
    state: str


@dataclass(frozen=True, kw_only=True)
class StoredOverride(Record):
    standard: str
    parameter: str
    published: str
    value: str
    reason: str


class Trace(NamedTuple):
    items: Mapping[str, str]
    given: Mapping[str, str]
    from_rules: Mapping[str, str]
    reads: Mapping[str, Sequence[str]]


@dataclass(frozen=True, eq=False, kw_only=True)
class Side:
    """`document` is the case as its report has it. A fresh `result` also knows the rows of very long tables."""

    name: str
    findings: Mapping[FindingKey, StoredFinding] = field(default_factory=dict)
    path: str | None = None
    files: Sequence[str] = ()
    lock_text: str | None = None
    basis: Mapping[str, StoredStandard] = field(default_factory=dict)
    paragraphs: Mapping[Citation, StoredParagraph] | None = None
    evidence: Mapping[str, StoredEvidence] | None = None
    waivers: Sequence[StoredWaiver] | None = None
    confirmations: Mapping[str, StoredConfirmation] = field(default_factory=dict)
    overrides: Sequence[StoredOverride] | None = None
    renames: Sequence[Rename] = ()
    accepted_changes: Sequence[AcceptedChange] = ()
    unchecked_notes: Mapping[str, Sequence[str]] = field(default_factory=dict)
    own_rules: OwnRules | None = None
    rule_hashes: Mapping[str, str] = field(default_factory=dict)
    function_hashes: Mapping[str, str] = field(default_factory=dict)
    trace: Trace | None = None
    origins: Mapping[str, Set[str]] = field(default_factory=dict)
    columns: Mapping[str, Sequence[str]] = field(default_factory=dict)
    other: Mapping[str, Any] = field(default_factory=dict)
    document: Mapping[str, Any] = field(default_factory=dict)
    result: CaseResult | None = None

    @cached_property
    def items(self) -> set[str]:
        """The names of its items, as far as they are known."""
        return set(self.trace.items) if self.trace else {item for _, _, item in self.findings if item}

    @cached_property
    def lock(self) -> Lock:
        """The seals that it was checked with."""
        return parse_lock(self.lock_text, Path(f"the lock file of {self.path}"))

    def edition_of(self, standard: str) -> str | None:
        """The edition, or None for a standard outside its basis."""
        return self.basis[standard].edition if standard in self.basis else None

    def rows_among(self, names: Set[str], finding: StoredFinding) -> set[str] | None:
        """Those of `names` that the finding still has a row for, or None if that is not recorded."""
        if self.result is None:
            tables = [self.columns[key] for key in finding.reads if key in self.columns]
            return {name for rows in tables for name in map(str, rows) if name in names} if tables else None
        fresh = next(own for own in self.result.findings if (own.standard, own.rule, own.item) == finding.key)
        values = (node.value for outcome in fresh.outcomes for node in outcome.reads)
        distinct = {id(value.rows): value.rows for value in values if isinstance(value, Column)}
        return {name for rows in distinct.values() for name in rows if name in names}
