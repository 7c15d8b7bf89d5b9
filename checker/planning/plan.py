"""Works out what is left to do in a case, and groups it as the documents that a project would write."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.checklist.means import code_of, document_for
from checker.model.checklist import Row, RowStatus
from checker.model.entries import Citation
from checker.model.findings import EvidenceState, Finding, Status
from checker.model.packs import EVIDENCE_FOR_MEANS, Pack
from checker.model.reasons import worded
from checker.model.result import CaseResult

_UNMET = (Status.FAIL, Status.ERROR, Status.OPEN, Status.WAIVED)
# Other parts of the plan answer these reasons.
_ANSWERED_ELSEWHERE = ("evidence-needed", "evidence-pending", "evidence-unsealed", "evidence-stale")


class Parts(NamedTuple):
    """The `clauses` of a row that a document is to show: its sub-paragraphs, or the whole of it."""

    row: Row
    clauses: Sequence[str]


@dataclass
class NeededDocument:
    """A document to write. It shows `paragraphs` and `findings`, and the `waiting` findings close with those."""

    id: str
    title: str
    type: str
    paragraphs: list[Parts] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    waiting: list[Finding] = field(default_factory=list)
    rows_of_findings: list[Row] = field(default_factory=list)

    @property
    def citations(self) -> list[Citation]:
        """Each paragraph or sub-paragraph that it is to show."""
        return [Citation(row.standard, clause) for row, clauses in self.paragraphs for clause in clauses]


class Obstacle(NamedTuple):
    """Findings that no document can close, with the reason that they share."""

    status: str
    reason: str
    findings: list[Finding]


class Plan(NamedTuple):
    """`unfinished` is evidence that the case lists and that does not count. `unlisted` is named only by paragraphs."""

    case: CaseResult
    obstacles: list[Obstacle]
    unfinished: list[EvidenceState]
    unlisted: dict[str, list[Row]]
    documents: list[NeededDocument]

    @property
    def is_done(self) -> bool:
        """Whether nothing is left to do."""
        return not (self.case.missing or self.obstacles or self.unfinished or self.unlisted or self.documents)


def plan_of(case: CaseResult) -> Plan:
    """All that stands between the case and a complete checklist."""
    unmet = [finding for finding in case.findings if finding.status in _UNMET and not finding.advice]
    unsettled = [row for row in case.checklist if not row.is_settled]
    used = {name for finding in unmet for name in finding.evidence}
    used |= {state.evidence.id for row in unsettled for state in row.documents}
    used |= {name for state in case.evidence if state.evidence.id in used for name in state.leans_on}
    unlisted: dict[str, list[Row]] = {}
    for row in unsettled:
        for name in row.entry.planned:
            unlisted.setdefault(name, []).append(row)
    return Plan(
        case,
        _obstacles(unmet, case),
        [state for state in case.evidence if state.state != "current" and state.evidence.id in used],
        unlisted,
        _Documents(case).needed(unmet, unsettled),
    )


def _obstacles(unmet: Sequence[Finding], case: CaseResult) -> list[Obstacle]:
    awaiting_inputs = {rule for missing in case.missing for rule in missing.rules}
    grouped: dict[tuple[str, str], list[Finding]] = {}
    for finding in unmet:
        reasons = [reason for reason in finding.reasons if reason.kind not in _ANSWERED_ELSEWHERE]
        words = [worded(reason.words) for reason in reasons]
        if finding.rule in awaiting_inputs:
            words = [text for text in words if not text.startswith("missing input")]
        if words or finding.status != Status.OPEN:
            grouped.setdefault((finding.status, "; ".join(words)), []).append(finding)
    ordered = sorted(grouped, key=lambda key: _UNMET.index(Status(key[0])))
    return [Obstacle(status, reason, grouped[status, reason]) for status, reason in ordered]


class _Documents:
    """One document for each topic and sort of work. A topic that two standards share has one document for both."""

    def __init__(self, case: CaseResult) -> None:
        self._case = case
        self._packs = {pack.standard: pack for pack in case.case.basis}
        self._needed: dict[tuple[str, str], NeededDocument] = {}

    def needed(self, unmet: Sequence[Finding], unsettled: Sequence[Row]) -> list[NeededDocument]:
        for row in unsettled:
            if row.remaining:
                # Two means may lead to one document.
                documents = [
                    self._document(self._packs[row.standard], row.clause, code) for code in row.remaining.means
                ]
                for document in {document.id: document for document in documents}.values():
                    document.paragraphs.append(Parts(row, row.remaining.clauses))
        for finding in filter(self._needs_a_document, unmet):
            pack, rule = self._packs[finding.standard], finding.definition
            subject = rule.id if rule.id in pack.concerns else rule.clause
            self._document(pack, subject, code_of(rule)).findings.append(finding)
        for document in self._needed.values():
            document.waiting = list(_waiting_for(document.findings, unmet))
            closed = {*document.findings, *document.waiting}
            shown = {id(parts.row) for parts in document.paragraphs}
            rows = (row for row in unsettled if row.status == RowStatus.OPEN and id(row) not in shown)
            document.rows_of_findings = [row for row in rows if not closed.isdisjoint(row.findings)]
        order = {subject: place for place, subject in enumerate(dict.fromkeys(self._subjects_in_order()))}
        return [self._needed[key] for key in sorted(self._needed, key=lambda key: order.get(key[0], len(order)))]

    def _subjects_in_order(self) -> Iterator[str]:
        return (_subject(self._packs[row.standard], row.clause)[0] for row in self._case.checklist)

    def _needs_a_document(self, finding: Finding) -> bool:
        if not finding.definition.needs_evidence:
            return False
        fitting = EVIDENCE_FOR_MEANS[finding.definition.means]
        listed = (entry for entry in self._case.case.evidence.values() if entry.type in fitting)
        return not any(claim.covers(finding.rule, finding.item) for entry in listed for claim in entry.shows)

    def _document(self, pack: Pack, clause: str, code: str) -> NeededDocument:
        (name, title), (document_type, work) = _subject(pack, clause), document_for(code)
        if (name, work) not in self._needed:
            taken = {*self._case.case.evidence, *(document.id for document in self._needed.values())}
            wanted = re.sub(r"[\W_]+", "-", f"{name} {work}".lower()).strip("-")
            numbered = (f"{wanted}-{number}" for number in range(2, len(taken) + 3))
            free = next(candidate for candidate in (wanted, *numbered) if candidate not in taken)
            self._needed[name, work] = NeededDocument(free, f"{title}: {work}", document_type)
        return self._needed[name, work]


def _subject(pack: Pack, clause: str) -> tuple[str, str]:
    """The name and title of a topic. Where the pack names none, the paragraph's heading stands in."""
    if topic := pack.concerns.get(clause) or pack.topic_of(clause):
        return topic.name, topic.title
    paragraph = pack.index.paragraphs.get(pack.index.entry(clause) or "")
    heading = (paragraph.group or paragraph.subpart) if paragraph else ""
    return f"{pack.standard} {heading}".strip(), heading or pack.title


def _waiting_for(findings: Sequence[Finding], unmet: Sequence[Finding]) -> Iterator[Finding]:
    """The findings that are open only because one of these is, as loads are until their structure is reviewed."""
    rules = {finding.rule for finding in findings}
    for finding in unmet:
        named = {word for reason in finding.reasons for word in re.findall(r"[\w-]+", worded(reason.words))}
        if rules & named and finding not in findings:
            yield finding
