"""The state of one paragraph, from all that bears on it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from checker.checklist.applicability import Exclusions, none_applies
from checker.checklist.means import unanswered
from checker.model.checklist import NOT_STARTED, Row, RowStatus
from checker.model.entries import Entry
from checker.model.findings import EvidenceState, Finding, Status
from checker.model.index import Paragraph
from checker.model.packs import Rule
from checker.model.reasons import worded

_NAMED = 3
# The finding itself names each input and load case. A row only says what sort of thing is lacking.
_IN_SHORT = {"missing": "inputs are missing", "not-carried": "no structure is checked or tested for the loads yet"}
Outcome = tuple[RowStatus, str]


@dataclass
class Coverage:
    """`findings` go by each clause that its rules cover in full. The others lack an item, or have `doubts`."""

    findings: dict[str, list[Finding]] = field(default_factory=dict)
    absent_kinds: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)


@dataclass
class Bearing:
    """`claims` are the documents that cite a clause, and `documents` also those behind the findings.

    `accepted` are the rows of an accepted standard that answer the paragraph, and `bars` say why they do not suffice.
    """

    paragraph: Paragraph
    entry: Entry
    exclusions: Exclusions
    findings: Sequence[Finding]
    coverage: Coverage
    claims: Sequence[tuple[str, EvidenceState]]
    documents: Sequence[EvidenceState]
    equivalents: Sequence[Row]
    accepted: Sequence[Row]
    bars: Sequence[str]

    @property
    def rules_met(self) -> list[Rule]:
        return [finding.definition for finding in self.with_status(Status.PASS, Status.WAIVED)]

    @property
    def document_types(self) -> set[str]:
        return {document.evidence.type for document in self.documents if document.state == "current"}

    def with_status(self, *statuses: Status) -> list[Finding]:
        return [finding for finding in self.findings if finding.status in statuses and not finding.advice]


def judge(bearing: Bearing, means: Sequence[str]) -> Outcome:
    """Whatever counts against a paragraph is looked at before anything that could close it."""
    if failures := _failures(bearing):
        return RowStatus.FAILED, _listed(failures)
    if excluded := _exclusion(bearing):
        return RowStatus.NOT_APPLICABLE, excluded
    if doubts := _doubts(bearing):
        stated = ["the project states that it does not apply, but a rule does"] if bearing.entry.not_applicable else []
        return RowStatus.OPEN, _listed([*stated, *doubts])
    if bearing.equivalents:
        names = ", ".join(row.clause for row in bearing.equivalents)
        if all(row.status == RowStatus.SHOWN for row in bearing.equivalents):
            return RowStatus.SHOWN, f"by equivalent safety, {names}"
        return RowStatus.OPEN, f"the equivalent safety of {names} is not shown yet"
    waived = [_cited(finding) for finding in bearing.with_status(Status.WAIVED)] + _accepted_with(
        bearing, RowStatus.WAIVED
    )
    status, reason = _closure(bearing, means)
    if waived:
        return RowStatus.WAIVED, _listed(waived) + (f"; besides, {reason}" if status == RowStatus.OPEN else "")
    return status, reason


def _failures(bearing: Bearing) -> list[str]:
    documents = [
        f"{evidence.evidence.id} has the outcome fail" for _, evidence in bearing.claims if evidence.state == "failed"
    ]
    findings = map(_cited, bearing.with_status(Status.FAIL, Status.ERROR))
    return [*findings, *documents, *_accepted_with(bearing, RowStatus.FAILED)]


def _exclusion(bearing: Bearing) -> str | None:
    """A rule that applies outweighs the pack's condition, and one that is not met the project's word too."""
    paragraph = bearing.paragraph
    if bearing.with_status(Status.OPEN, Status.WAIVED):
        return None
    if not bearing.with_status(Status.PASS):
        if whole := _why_excluded(paragraph.clause, bearing):
            return whole
        parts = [_why_excluded(part, bearing) for part in paragraph.sub_paragraphs]
        if parts and all(parts):
            return _listed(filter(None, parts))
    if bearing.entry.not_applicable:
        return f"stated by the project: {bearing.entry.not_applicable}"
    if (
        bearing.accepted
        and not bearing.bars
        and all(row.status == RowStatus.NOT_APPLICABLE for row in bearing.accepted)
    ):
        return _listed(row.reason for row in bearing.accepted)
    return "the number is reserved" if paragraph.reserved else None


def _why_excluded(clause: str, bearing: Bearing) -> str | None:
    if clause in bearing.exclusions.reasons:
        return bearing.exclusions.reasons[clause]
    if none_applies(findings := bearing.coverage.findings.get(clause, ())):
        return _listed(finding.reason or "" for finding in findings)
    return None


def _doubts(bearing: Bearing) -> list[str]:
    documents = [
        f"{evidence.evidence.id} is {evidence.state}" + (f": {evidence.changes[0]}" if evidence.changes else "")
        for _, evidence in bearing.claims
        if evidence.state != "current"
    ]
    planned = [f"{name} is not in the document register yet" for name in bearing.entry.planned]
    return [*_by_reason(bearing.with_status(Status.OPEN)), *documents, *planned]


def _closure(bearing: Bearing, means: Sequence[str]) -> Outcome:
    """Nothing speaks against the paragraph. Is all of it answered, and by its means?"""
    paragraph, met = bearing.paragraph, bearing.rules_met
    answered = {*bearing.coverage.findings, *(clause for clause, _ in bearing.claims)}
    lacking = [
        sub_paragraph
        for sub_paragraph in paragraph.sub_paragraphs
        if sub_paragraph not in answered and sub_paragraph not in bearing.exclusions.reasons
    ]
    is_whole = paragraph.clause in answered or (bool(paragraph.parts) and not lacking)
    if not is_whole or not (met or bearing.claims):
        return _by_accepted(bearing) if bearing.accepted else (RowStatus.OPEN, _what_is_lacking(bearing, lacking))
    documents = [state.evidence for _, state in bearing.claims]
    # Where the pack's own rules close a paragraph, its row names only the means that they used.
    if (documents or bearing.entry.means) and (gaps := unanswered(means, bearing.document_types, met)):
        return RowStatus.OPEN, f"{_listed(gaps)}; add it, or change the means"
    return RowStatus.SHOWN, "by " + _listed(
        [*(document.id for document in documents), *(rule.id for rule in met)], ", "
    )


def _what_is_lacking(bearing: Bearing, lacking: Sequence[str]) -> str:
    paragraph = bearing.paragraph
    if not (bearing.rules_met or bearing.claims):
        reasons = [*bearing.bars] or [NOT_STARTED]
    elif lacking and len(lacking) < len(paragraph.parts):
        reasons = [
            "still to be shown in full: " + ", ".join(clause.removeprefix(paragraph.clause) for clause in lacking)
        ]
    else:
        reasons = ["only a part of it is shown"]
    if kinds := dict.fromkeys(kind.replace("_", " ") for kind in bearing.coverage.absent_kinds):
        reasons.append(f"the case has no item for: {', '.join(kinds)}")
    doubts = [*map(bearing.exclusions.doubts.get, (paragraph.clause, *lacking)), *bearing.coverage.doubts]
    if doubt := next(filter(None, doubts), None):
        reasons.append(f"what applies is not known, as {doubt}")
    return "; ".join(reasons)


def _by_accepted(bearing: Bearing) -> Outcome:
    standard = bearing.accepted[0].standard
    waiting = [row.clause for row in bearing.accepted if row.status == RowStatus.OPEN]
    if waiting or bearing.bars:
        unshown = [f"open in {standard}: {', '.join(waiting)}"] if waiting else []
        return RowStatus.OPEN, "; ".join([*unshown, *bearing.bars])
    shown = (row.clause for row in bearing.accepted if row.status != RowStatus.NOT_APPLICABLE)
    return RowStatus.SHOWN, f"by {standard} {', '.join(shown)}"


def _accepted_with(bearing: Bearing, status: RowStatus) -> list[str]:
    return [f"{status} in {row.standard}: {row.clause}" for row in bearing.accepted if row.status == status]


def _by_reason(findings: Iterable[Finding]) -> list[str]:
    rules: dict[str, list[str]] = defaultdict(list)
    for finding in findings:
        brief = (_IN_SHORT.get(reason.kind) or worded(reason.words) for reason in finding.reasons)
        rules["; ".join(dict.fromkeys(brief))].append(finding.rule)
    return [f"{_listed(names, ', ')}: {reason}" for reason, names in rules.items()]


def _cited(finding: Finding) -> str:
    return f"{finding.rule} ({finding.item}): {finding.reason}"


def _listed(texts: Iterable[str], separator: str = "; ") -> str:
    distinct = list(dict.fromkeys(texts))
    more = [f"and {len(distinct) - _NAMED} more"] if len(distinct) > _NAMED else []
    return separator.join(distinct[:_NAMED] + more)
