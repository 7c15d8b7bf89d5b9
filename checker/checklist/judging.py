"""The state of one paragraph, from all that bears on it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from checker.checklist.applicability import Exclusions, none_applies
from checker.checklist.means import codes_to_write, document_for, unanswered
from checker.model.checklist import NOT_STARTED, Remaining, Row, RowStatus
from checker.model.entries import Entry
from checker.model.field_text import listed
from checker.model.findings import EvidenceState, Finding, Status
from checker.model.index import Paragraph
from checker.model.packs import Rule
from checker.model.reasons import Reason, worded

_NAMED = 3
# The finding itself names each input and load case. A row only says what sort of thing is lacking.
_IN_SHORT = {"missing": "inputs are missing", "not-carried": "no structure is shown to carry the loads"}
Outcome = tuple[RowStatus, str]


@dataclass
class Coverage:
    """`findings` go by each clause that its rules cover in full. The others lack an item, or have `doubts`."""

    findings: dict[str, list[Finding]] = field(default_factory=dict)
    absent_kinds: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)


@dataclass
class ParagraphInputs:
    """`claims` are the documents that cite a clause, and `documents` also those behind the findings.

    `accepted` are the rows of an accepted standard that answer the paragraph, and `objections` say why that
    is not enough.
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
    objections: Sequence[str]

    @property
    def rules_met(self) -> list[Rule]:
        """The rule of each finding that passes or is waived."""
        return [finding.definition for finding in self.with_status(Status.PASS, Status.WAIVED)]

    @property
    def document_types(self) -> set[str]:
        """The types of its current documents."""
        return {document.evidence.type for document in self.documents if document.state == "current"}

    @property
    def unanswered_clauses(self) -> list[str]:
        """The sub-paragraphs that no rule covers and no document cites, or the paragraph if it is not divided."""
        paragraph, answered = self.paragraph, {*self.coverage.findings, *(clause for clause, _ in self.claims)}
        if paragraph.clause in answered:
            return []
        answered.update(self.exclusions.reasons.keys() - {paragraph.clause})
        return [clause for clause in paragraph.sub_paragraphs or [paragraph.clause] if clause not in answered]

    def with_status(self, *statuses: Status) -> list[Finding]:
        """Its findings that have one of these statuses, without advice."""
        return [finding for finding in self.findings if finding.status in statuses and not finding.advice]


def judge(inputs: ParagraphInputs, means: Sequence[str]) -> Outcome:
    """The paragraph's state and the reason. What counts against it is looked at before what could close it."""
    if failures := _failures(inputs):
        return RowStatus.FAILED, _listed(failures)
    if excluded := _exclusion(inputs):
        return RowStatus.NOT_APPLICABLE, excluded
    if doubts := _doubts(inputs):
        if inputs.entry.not_applicable:
            doubts.insert(0, "the project states that it does not apply, but a rule does")
        remaining = remaining_of(inputs, means)
        besides = f"; besides, {_needs(inputs.paragraph, remaining)}" if remaining else ""
        return RowStatus.OPEN, _listed(doubts) + besides
    if inputs.equivalents:
        names = ", ".join(row.clause for row in inputs.equivalents)
        if all(row.status == RowStatus.SHOWN for row in inputs.equivalents):
            return RowStatus.SHOWN, f"by equivalent safety, {names}"
        return RowStatus.OPEN, f"the equivalent safety of {names} is not shown yet"
    waived = [*map(_cited, inputs.with_status(Status.WAIVED)), *_accepted_with(inputs, RowStatus.WAIVED)]
    status, reason = _closure(inputs, means)
    if waived:
        return RowStatus.WAIVED, _listed(waived) + (f"; besides, {reason}" if status == RowStatus.OPEN else "")
    return status, reason


def remaining_of(inputs: ParagraphInputs, means: Sequence[str]) -> Remaining | None:
    """What would be left to show if every finding passed and every listed or planned document were current."""
    paragraph = inputs.paragraph
    if inputs.equivalents or inputs.entry.planned or inputs.entry.not_applicable:
        return None
    rules = [finding.definition for finding in inputs.with_status(*set(Status) - {Status.NOT_APPLICABLE})]
    clauses = inputs.unanswered_clauses
    if clauses or not (rules or inputs.claims):
        if inputs.accepted and not paragraph.remark:
            return None
        is_whole = not clauses or clauses == paragraph.sub_paragraphs
        return Remaining((paragraph.clause,) if is_whole else tuple(clauses), codes_to_write(means))
    gaps = unanswered(means, {state.evidence.type for state in inputs.documents}, rules)
    return Remaining((paragraph.clause,), tuple(gaps)) if gaps and (inputs.claims or inputs.entry.means) else None


def _needs(paragraph: Paragraph, remaining: Remaining) -> str:
    """Such as '(a) and (c) need an analysis (MC2)'."""
    clauses = remaining.clauses if remaining.clauses != (paragraph.clause,) else paragraph.sub_paragraphs
    works = [(document_for(code)[1], code) for code in remaining.means]
    wanted = listed([f"{'an' if work[0] in 'aeiou' else 'a'} {work} ({code})" for work, code in works], "and")
    return f"{_letters(paragraph, clauses) or 'it'} {'need' if len(clauses) > 1 else 'needs'} {wanted}"


def _letters(paragraph: Paragraph, clauses: Sequence[str]) -> str:
    return listed([clause.removeprefix(paragraph.clause) for clause in clauses], "and")


def _failures(inputs: ParagraphInputs) -> list[str]:
    documents = [f"{state.evidence.id} has the outcome fail" for _, state in inputs.claims if state.state == "failed"]
    findings = map(_cited, inputs.with_status(Status.FAIL, Status.ERROR))
    return [*findings, *documents, *_accepted_with(inputs, RowStatus.FAILED)]


def _exclusion(inputs: ParagraphInputs) -> str | None:
    """A rule that applies outweighs the pack's condition, and one that is not met the project's word too."""
    paragraph = inputs.paragraph
    if inputs.with_status(Status.OPEN, Status.WAIVED):
        return None
    if not inputs.with_status(Status.PASS):
        if whole := _why_excluded(paragraph.clause, inputs):
            return whole
        parts = [_why_excluded(part, inputs) for part in paragraph.sub_paragraphs]
        if parts and all(parts):
            return _listed(filter(None, parts))
    if inputs.entry.not_applicable:
        return f"stated by the project: {inputs.entry.not_applicable}"
    if (
        inputs.accepted
        and not inputs.objections
        and all(row.status == RowStatus.NOT_APPLICABLE for row in inputs.accepted)
    ):
        return _listed(row.reason for row in inputs.accepted)
    return "the number is reserved" if paragraph.reserved else None


def _why_excluded(clause: str, inputs: ParagraphInputs) -> str | None:
    if clause in inputs.exclusions.reasons:
        return inputs.exclusions.reasons[clause]
    if none_applies(findings := inputs.coverage.findings.get(clause, ())):
        return _listed(finding.reason or "" for finding in findings)
    return None


def _doubts(inputs: ParagraphInputs) -> list[str]:
    documents = [
        ": ".join([f"{state.evidence.id} is {state.state}", *map(worded, state.causes[:1])])
        for _, state in inputs.claims
        if state.state != "current"
    ]
    planned = [f"{name} is not in the document register yet" for name in inputs.entry.planned]
    return [*_by_reason(inputs.with_status(Status.OPEN)), *documents, *planned]


def _closure(inputs: ParagraphInputs, means: Sequence[str]) -> Outcome:
    """Nothing speaks against the paragraph. Is all of it answered, and by its means?"""
    met = inputs.rules_met
    if inputs.unanswered_clauses or not (met or inputs.claims):
        return _by_accepted(inputs) if inputs.accepted else (RowStatus.OPEN, _what_is_lacking(inputs, means))
    documents = [state.evidence.id for _, state in inputs.claims]
    # Where the pack's own rules close a paragraph, its row names only the means that they used.
    gaps = unanswered(means, inputs.document_types, met) if documents or inputs.entry.means else []
    if gaps:
        needed = _listed(f"{code} needs a document of type {document_for(code)[0]}" for code in gaps)
        return RowStatus.OPEN, f"{needed}; add it, or change the means"
    return RowStatus.SHOWN, "by " + _listed([*documents, *(rule.id for rule in met)], ", ")


def _what_is_lacking(inputs: ParagraphInputs, means: Sequence[str]) -> str:
    paragraph, lacking = inputs.paragraph, inputs.unanswered_clauses
    shown = [
        clause for clause in paragraph.sub_paragraphs if clause not in lacking and not _why_excluded(clause, inputs)
    ]
    if not (inputs.rules_met or inputs.claims):
        reasons = [*inputs.objections] or [NOT_STARTED]
    elif shown:
        reasons = [f"{_letters(paragraph, shown)} {'are' if len(shown) > 1 else 'is'} shown"]
    else:
        reasons = ["its rules and documents do not answer all of it"]
    remaining = remaining_of(inputs, means)
    if remaining and not inputs.objections:
        reasons.append(_needs(paragraph, remaining))
    if kinds := dict.fromkeys(kind.replace("_", " ") for kind in inputs.coverage.absent_kinds):
        reasons.append(f"the case has no item for: {', '.join(kinds)}")
    doubts = [*map(inputs.exclusions.doubts.get, (paragraph.clause, *lacking)), *inputs.coverage.doubts]
    if doubt := next(filter(None, doubts), None):
        reasons.append(f"what applies is not known, as {doubt}")
    return "; ".join(reasons)


def _by_accepted(inputs: ParagraphInputs) -> Outcome:
    standard = inputs.accepted[0].standard
    waiting = [row.clause for row in inputs.accepted if row.status == RowStatus.OPEN]
    if waiting or inputs.objections:
        unshown = [f"open in {standard}: {', '.join(waiting)}"] if waiting else []
        return RowStatus.OPEN, "; ".join([*unshown, *inputs.objections])
    shown = (row.clause for row in inputs.accepted if row.status != RowStatus.NOT_APPLICABLE)
    return RowStatus.SHOWN, f"by {standard} {', '.join(shown)}"


def _accepted_with(inputs: ParagraphInputs, status: RowStatus) -> list[str]:
    return [f"{status} in {row.standard}: {row.clause}" for row in inputs.accepted if row.status == status]


def _by_reason(findings: Iterable[Finding]) -> list[str]:
    rules: dict[str, list[str]] = defaultdict(list)
    for finding in findings:
        brief = map(_in_short, finding.reasons)
        rules["; ".join(dict.fromkeys(brief))].append(finding.rule)
    return [f"{_listed(names, ', ')}: {reason}" for reason, names in rules.items()]


def _in_short(reason: Reason) -> str:
    """A reason with a subject, such as a carrier that fails, is short enough as it is."""
    return _IN_SHORT[reason.kind] if reason.kind in _IN_SHORT and not reason.subject else worded(reason.words)


def _cited(finding: Finding) -> str:
    return f"{finding.rule} ({finding.item}): {finding.reason}"


def _listed(texts: Iterable[str], separator: str = "; ") -> str:
    distinct = list(dict.fromkeys(texts))
    more = [f"and {len(distinct) - _NAMED} more"] if len(distinct) > _NAMED else []
    return separator.join(distinct[:_NAMED] + more)
