"""What a checklist holds, as text that every format lays out in its own way."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from checker.model.checklist import Row, RowStatus
from checker.model.content import Picture, Revision
from checker.model.display import show_margin
from checker.model.entries import Entry
from checker.model.findings import EvidenceState, Finding, Status
from checker.model.index import MEANS
from checker.model.result import CaseResult, Result
from checker.model.version import VERSION
from checker.reports.document.phrases import anchor, finding_anchor
from checker.reports.shared.caveats import notes_on
from checker.reports.shared.hashes import hashes_of, name_in
from checker.reports.shared.labels import DISCLAIMER, source_word, status_word
from checker.reports.shared.order import in_code_order
from checker.reports.shared.scope import index_statement, scope_of

STATES = {status: status.replace("-", " ") for status in RowStatus}
_ROLES = {
    "prepared": "Prepared by",
    "checked": "Verified by (compliance verification)",
    "approved": "Declared by (head of design)",
}
_IDENTITY = {"organisation": "organisation", "number": "checklist_number", "revision": "revision", "date": "date"}
_MANY_RULES = 6
_WORST_FIRST = ("fail", "error", "open", "waived", "advice", "pass")


@dataclass(frozen=True)
class Line:
    """`accepted` has the lines of another standard that answer this one.

    `places` are the numbers and addresses of its findings in the compliance report.
    `findings` has a line for each rule. In `brief_findings` the rules that pass share one, if they are many.
    """

    standard: str
    clause: str
    title: str
    full_title: str
    subpart: str
    group: str
    wording: str
    means: str
    state: str
    reason: str
    has_remark: bool
    findings: Sequence[str]
    brief_findings: Sequence[str]
    documents: Sequence[str]
    entry: Entry
    accepted: Sequence["Line"]
    anchor: str
    places: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Subpart:
    """`counts` are in the order of `STATES`."""

    title: str
    lines: Sequence[Line]
    counts: Sequence[int]


@dataclass(frozen=True)
class Standard:
    name: str
    title: str
    index: str
    subparts: Sequence[Subpart]
    counts: Sequence[int]


@dataclass(frozen=True)
class Checklist:
    """`register` has the fields of each document, by heading, and `signatories` each role and name."""

    name: str
    description: str
    identity: Mapping[str, str]
    standards: Sequence[Standard]
    is_complete: bool
    state: str
    scope: str
    register: Sequence[Mapping[str, str]]
    notes: Sequence[str]
    declaration: Sequence[str]
    hashes: Sequence[tuple[str, str]]
    result: Result
    logo: Picture | None
    revisions: Sequence[Revision]
    signatories: Sequence[tuple[str, str]]
    report_number: str = ""
    report_address: str = ""
    states: Sequence[str] = tuple(STATES.values())
    means: Sequence[tuple[str, str]] = tuple(MEANS.items())
    footer: str = f"{DISCLAIMER} showcomply {VERSION}"

    @property
    def lines(self) -> list[Line]:
        """Every line, in the order of the standards."""
        return [line for standard in self.standards for subpart in standard.subparts for line in subpart.lines]


def checklist_of(case: CaseResult, result: Result, only: Collection[str] = (), report: str = "") -> Checklist:
    """`only` names the standards to list, where not all are wanted. `report` is the address of the HTML report."""
    reported = next((other for other in result.cases if other.case.path == case.case.path), case)
    numbers = {finding: number for number, finding in enumerate(in_code_order(Result((reported,))).findings, 1)}
    whole, case = case, case.within(only) if only else case
    unsettled = Counter(STATES[row.status] for row in case.checklist if not row.is_settled)
    remaining = ", ".join(f"{unsettled[state]} {state}" for state in STATES.values() if unsettled[state])
    return Checklist(
        case.name,
        case.case.description,
        {key: case.case.document.get(source, "") for key, source in _IDENTITY.items()},
        list(_standards(case, numbers)),
        report_number=case.case.document.get("number", ""),
        report_address=report,
        is_complete=not unsettled,
        state=f"Not complete: {remaining}" if unsettled else "Every listed paragraph is shown or does not apply",
        scope=f"Scope: {scope_of([case])}.",
        register=[_registered(state, case) for state in case.evidence],
        notes=list(notes_on(case, result)),
        declaration=list(_declaration(case, remaining)),
        hashes=list(hashes_of(whole).rows()),
        result=result,
        logo=case.case.front_matter.logo,
        revisions=case.case.front_matter.revisions,
        signatories=[(role, case.case.document.get(key, "")) for key, role in _ROLES.items()],
    )


def _standards(case: CaseResult, numbers: Mapping[Finding, int]) -> Iterator[Standard]:
    for pack in case.case.basis:
        if rows := [row for row in case.checklist if row.standard == pack.standard]:
            groups = [(title, list(members)) for title, members in groupby(rows, lambda row: row.paragraph.subpart)]
            subparts = [
                Subpart(title or "Paragraphs", [_line(row, numbers) for row in members], _counts(members))
                for title, members in groups
            ]
            yield Standard(pack.standard, pack.title, index_statement(pack), subparts, _counts(rows))


def _counts(rows: Sequence[Row]) -> list[int]:
    counts = Counter(row.status for row in rows)
    return [counts[status] for status in STATES]


def _line(row: Row, numbers: Mapping[Finding, int]) -> Line:
    paragraph = row.paragraph
    documents = [*map(_document, row.documents), *(f"{name} (planned)" for name in row.entry.planned)]
    # What shows a paragraph stands in the next column already.
    is_plain = row.status == RowStatus.SHOWN and not row.equivalents
    applied = (finding for finding in row.findings if finding.status != Status.NOT_APPLICABLE and finding in numbers)
    places = [(f"F{numbers[finding]}", finding_anchor(finding)) for finding in sorted(applied, key=numbers.__getitem__)]
    return Line(
        row.standard, row.clause, row.title, paragraph.full_title, paragraph.subpart, paragraph.group,
        paragraph.wording,
        ", ".join(row.means), STATES[row.status], row.reason, not is_plain,
        list(_findings(row.findings)), _brief_findings(row.findings), documents,
        row.entry, [_line(other, numbers) for other in row.accepted],
        anchor("paragraph", row.standard, row.clause), places,
    )  # fmt: skip


def _findings(findings: Sequence[Finding]) -> Iterator[str]:
    applied = (finding for finding in findings if finding.status != Status.NOT_APPLICABLE)
    for rule, group in groupby(applied, lambda finding: finding.rule):
        of_rule = list(group)
        worst = min(of_rule, key=lambda finding: _WORST_FIRST.index(status_word(finding)))
        margins = [finding.margin for finding in of_rule if finding.margin is not None]
        facts = [status_word(worst), *([f"margin {show_margin(min(margins))}"] if margins else [])]
        facts += [f"{len(of_rule)} items"] if len(of_rule) > 1 else []
        facts += ["unconfirmed"] if any(source_word(finding) == "unconfirmed" for finding in of_rule) else []
        yield f"{worst.title} ({rule}): {', '.join(facts)}"


def _brief_findings(findings: Sequence[Finding]) -> list[str]:
    unmet = {finding.rule for finding in findings if finding.status not in (Status.PASS, Status.NOT_APPLICABLE)}
    passing = [finding for finding in findings if finding.status == Status.PASS and finding.rule not in unmet]
    if (count := len({finding.rule for finding in passing})) <= _MANY_RULES:
        return list(_findings(findings))
    facts = [f"{count} rules pass, in {len(passing)} findings"]
    if margins := [(finding.margin, finding.rule, finding.item) for finding in passing if finding.margin is not None]:
        margin, rule, item = min(margins)
        facts.append(f"the lowest margin is {show_margin(margin)}, by {rule} for {item}")
    if unconfirmed := sum(source_word(finding) == "unconfirmed" for finding in passing):
        facts.append(f"{unconfirmed} findings are unconfirmed")
    return [*_findings([finding for finding in findings if finding.rule in unmet]), "; ".join(facts)]


def _document(state: EvidenceState) -> str:
    cited = f"{state.evidence.reference}, rev. {state.evidence.revision}"
    return cited if state.state == "current" else f"{cited} ({state.state})"


def _registered(state: EvidenceState, case: CaseResult) -> dict[str, str]:
    evidence = state.evidence
    rows = [row for row in case.checklist if any(used.evidence is evidence for used in row.documents)]
    cited = (f"{name} {', '.join(row.clause for row in of)}" for name, of in groupby(rows, lambda row: row.standard))
    return {
        "Id": evidence.id, "Title": evidence.title, "Type": evidence.type,
        "Reference": evidence.reference, "Revision": evidence.revision,
        "Date": str(evidence.date), "Outcome": evidence.outcome,
        "File": name_in(case.case, evidence.file) if evidence.file else "",
        "Rests on": evidence.footing_text, "State": state.state, "Paragraphs": "; ".join(cited),
    }  # fmt: skip


def _declaration(case: CaseResult, remaining: str) -> Iterator[str]:
    """Nobody is asked to sign for more than the rows show."""
    packs = [pack for pack in case.case.basis if pack.checklist_index.paragraphs]
    basis = "; ".join(pack.title for pack in packs)
    yield f"This declaration concerns {case.name}, and this certification basis: {basis}."
    yield (
        "We declare that the design complies with each paragraph that this checklist marks as shown, by the means and "
        "the documents named there. Each paragraph that it marks as not applicable is so for the reason given."
    )
    if remaining:
        yield f"Compliance with the basis as a whole is not declared, because paragraphs remain: {remaining}."
    for pack in (pack for pack in packs if not pack.index.complete):
        yield f"This list may lack paragraphs of {pack.title}. Nothing is declared for those."
