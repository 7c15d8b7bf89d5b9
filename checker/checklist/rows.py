"""Gathers what bears on each paragraph of the basis, and makes its row."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.checklist.applicability import Exclusions, assumption_behind, exclusions_of
from checker.checklist.judging import Coverage, ParagraphInputs, judge, remaining_of
from checker.checklist.means import codes_of, codes_used
from checker.evaluating.coverage import UNCHECKED_STANDARD
from checker.evaluating.values.scope import Evaluation
from checker.evidence.assessment import Policy
from checker.model.checklist import ADDITIONS, Row, RowStatus
from checker.model.entries import Citation, Entry
from checker.model.findings import EvidenceState, Finding, Status
from checker.model.index import Paragraph
from checker.model.packs import Pack, Rule
from checker.model.reasons import Reason
from checker.model.result import CaseResult

_NO_ENTRY = Entry()


def with_checklist(result: CaseResult, evaluation: Evaluation, policy: Policy) -> CaseResult:
    """The result with a row for each paragraph of its basis."""
    rows: dict[Pack, list[Row]] = {}
    # A standard that accepts another comes last, since it needs the other's rows.
    for pack in sorted(result.case.basis, key=lambda pack: pack.index.accepts is not None):
        exclusions = exclusions_of(pack, result, evaluation, policy.require_source)
        earlier = [row for others in rows.values() for row in others]
        rows[pack] = _Standard(pack, result, exclusions, earlier).rows()
    without_rules = {pack.standard: own for pack, own in rows.items() if own and not pack.rules}
    return replace(
        result,
        findings=tuple(
            _by_rows(finding, without_rules[finding.standard])
            if finding.rule == UNCHECKED_STANDARD and finding.standard in without_rules
            else finding
            for finding in result.findings
        ),
        checklist=tuple(row for pack in result.case.basis for row in rows[pack]),
        must_be_complete=policy.complete,
    )


def _by_rows(unchecked: Finding, rows: Sequence[Row]) -> Finding:
    """A standard without rules has only its checklist to speak for it."""
    if remaining := sum(not row.is_settled for row in rows):
        reason = f"{unchecked.standard} has no rules, and {remaining} of its {len(rows)} paragraphs are not shown"
        return replace(unchecked, reasons=(Reason.of("unchecked", reason),))
    is_shown = any(row.status == RowStatus.SHOWN for row in rows)
    return replace(unchecked, status=Status.PASS, reasons=()) if is_shown else unchecked


def rows_under(pack: Pack, result: CaseResult) -> list[Row]:
    """The rows of a standard outside the basis, as far as the standard that it accepts answers them."""
    return _Standard(pack, result, Exclusions({}, {}), result.checklist).rows()


class _Standard:
    def __init__(self, pack: Pack, result: CaseResult, exclusions: Exclusions, other_rows: Sequence[Row]) -> None:
        self._pack, self._exclusions, self._index = pack, exclusions, pack.checklist_index
        self._states = {entry.evidence.id: entry for entry in result.evidence}
        self._entries = {
            at.clause: entry for at, entry in result.case.entries.by_paragraph.items() if at.standard == pack.standard
        }
        accepts = pack.index.accepts
        self._accepted = {row.clause: row for row in other_rows if accepts and row.standard == accepts.standard}
        self._findings: dict[str, list[Finding]] = defaultdict(list)
        for finding in result.findings:
            self._findings[finding.rule].append(finding)
        self._rules = {rule.id: rule for rule in pack.rules}
        self._rules_of = self._rules_by_paragraph()
        self._claims: dict[str | None, list[tuple[str, EvidenceState]]] = defaultdict(list)
        for state in result.evidence:
            for cited in state.evidence.paragraphs:
                if cited.standard == pack.standard:
                    self._claims[self._row_of(cited)].append((cited.clause, state))

    def rows(self) -> list[Row]:
        added = [
            self._row(Paragraph(clause, entry.title, heading))
            for addition, heading in ADDITIONS.items()
            for clause, entry in self._entries.items()
            if entry.adds == addition
        ]
        listed = (
            self._row(paragraph, [row for row in added if row.entry.replaces == paragraph.clause])
            for paragraph in self._index.paragraphs.values()
        )
        return [*listed, *added]

    def _row_of(self, cited: Citation) -> str | None:
        return cited.clause if cited.clause in self._entries else self._index.entry(cited.clause)

    def _rules_by_paragraph(self) -> dict[str | None, dict[str, Rule]]:
        """A rule bears on the paragraph that it cites, and on each that it helps to cover and that may apply."""
        cited = [(rule.clause, rule.id) for rule in self._rules.values()]
        for clause, names in self._pack.coverage.items():
            if not self._is_ruled_out(clause):
                cited += [(clause, name) for name in names]
        by_paragraph: dict[str | None, dict[str, Rule]] = defaultdict(dict)
        for clause, name in cited:
            by_paragraph[self._index.entry(clause)][name] = self._rules[name]
        return by_paragraph

    def _is_ruled_out(self, clause: str) -> bool:
        return clause in self._exclusions.reasons or self._index.entry(clause) in self._exclusions.reasons

    def _row(self, paragraph: Paragraph, equivalents: Sequence[Row] = ()) -> Row:
        entry, rules = self._entries.get(paragraph.clause, _NO_ENTRY), self._rules_of.get(paragraph.clause, {})
        findings = tuple(finding for name in rules for finding in self._findings[name])
        claims = self._claims.get(paragraph.clause, [])
        names = [
            *(state.evidence.id for _, state in claims),
            *(name for finding in findings for name in finding.evidence),
        ]
        documents = tuple(self._states[name] for name in dict.fromkeys(names) if name in self._states)
        accepted = tuple(self._accepted[clause] for clause in paragraph.accepted if clause in self._accepted)
        inputs = ParagraphInputs(
            paragraph, entry, self._exclusions, findings, self._coverage(paragraph), claims, documents,
            equivalents, accepted, list(self._objections(paragraph)),
        )  # fmt: skip
        means = required = (
            entry.means
            or paragraph.means
            or codes_of(rules.values())
            or tuple(sorted({code for row in accepted for code in row.means}))
        )
        status, reason = judge(inputs, means)
        if status == RowStatus.SHOWN and equivalents:
            means = entry.means or tuple(sorted({code for row in equivalents for code in row.means}))
        elif status == RowStatus.SHOWN and not accepted:
            means = codes_used(means, inputs.document_types, inputs.rules_met)
        is_settled = status in (RowStatus.SHOWN, RowStatus.NOT_APPLICABLE)
        return Row(
            self._pack.standard, paragraph, means, status, reason, findings, documents, entry, accepted,
            tuple(equivalents), required, None if is_settled else remaining_of(inputs, required),
        )  # fmt: skip

    def _coverage(self, paragraph: Paragraph) -> Coverage:
        coverage = Coverage()
        for clause in (paragraph.clause, *paragraph.sub_paragraphs):
            if (names := self._pack.coverage.get(clause)) is not None and not self._is_ruled_out(clause):
                findings = [finding for name in names for finding in self._findings[name]]
                if absent := [self._rules[name].applies_to for name in names if not self._findings[name]]:
                    coverage.absent_kinds.extend(absent)
                elif doubt := assumption_behind(findings):
                    coverage.doubts.append(doubt)
                else:
                    coverage.findings[clause] = findings
        return coverage

    def _objections(self, paragraph: Paragraph) -> Iterator[str]:
        """Why the accepted standard alone does not answer the paragraph."""
        if (accepts := self._index.accepts) is None or paragraph.clause not in self._index.paragraphs:
            return
        standard = accepts.standard
        if not paragraph.accepted:
            yield f"it needs a document of its own, as {standard} does not answer it"
        elif not self._accepted:
            yield f"nothing shows it yet; add {standard} to the basis, or a document"
        else:
            if unlisted := [clause for clause in paragraph.accepted if clause not in self._accepted]:
                yield f"the index of {standard} lacks {', '.join(unlisted)}"
            shown = {clause for clause, row in self._accepted.items() if row.status == RowStatus.SHOWN}
            if outside := [clause for clause in accepts.within if clause not in shown]:
                yield f"the use of {standard} is accepted only once its paragraph {' and '.join(outside)} is shown"
            if paragraph.remark:
                yield f"it also needs a document of its own: {paragraph.remark}"
