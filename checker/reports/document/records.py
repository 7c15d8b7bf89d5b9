"""The sections on what a verdict rests on: evidence, waivers, overrides, sources, changes and hashes."""

from collections.abc import Iterator

from checker.model.cases import Evidence
from checker.model.changes import Changes, FindingChange
from checker.model.display import show_margin
from checker.model.findings import Finding
from checker.model.names import capitalised, in_words
from checker.model.result import CaseResult
from checker.reports.document.context import Context
from checker.reports.document.drives import Influence
from checker.reports.document.parts import (
    Block,
    Heading,
    Line,
    Link,
    Paragraph,
    Table,
    Text,
)
from checker.reports.document.phrases import aside, badge, code, finding_anchor, header, item_title
from checker.reports.shared.change_labels import detail, gate_summary, why
from checker.reports.shared.hashes import hashes_of
from checker.reports.shared.labels import source_tally


def evidence(influence: Influence, context: Context) -> Iterator[Block]:
    """The register of evidence, with each entry's state."""
    lines = []
    for state in context.result.evidence:
        entry = state.evidence
        place = str(entry.location) if context.is_full else None
        cells: list[Text] = [
            [entry.id, *aside(entry.type)],
            [
                entry.title,
                *aside(f"{entry.reference}, revision {entry.revision}, {entry.date}", _rests_on(entry, context), place),
            ],
            [entry.outcome],
            [badge(state.state), *aside(*state.changes)],
            [influence.of_evidence(entry.id)],
        ]
        lines.append(Line(cells, context.anchor("evidence", entry.id)))
    headers = [
        header("Evidence"),
        header("Document", 10),
        header("Outcome"),
        header("State", 2),
        header("Drives", 6),
    ]
    yield Table(headers, lines) if lines else Paragraph(["The case lists no evidence."])


def _rests_on(evidence: Evidence, context: Context) -> str | None:
    if evidence.rests_on_nothing:
        return f"Rests on nothing: {evidence.rests_on_nothing}"
    by_item: dict[str, list[str]] = {}
    for path in evidence.rests_on:
        item = max(
            (item for item in context.result.case.items if f"{path}.".startswith(f"{item}.")), key=len, default=path
        )
        by_item.setdefault(item, []).append(in_words(path.removeprefix(item)) or "all of it")
    said = (f"{item_title(item)}: {', '.join(names)}." for item, names in by_item.items())
    return f"Rests on {' '.join(said)}" if by_item else None


def waivers(context: Context) -> Iterator[Block]:
    """The waivers, with their terms."""
    lines = []
    for state in context.result.waivers:
        waiver = state.waiver
        floor = None if waiver.worst_margin is None else f"Down to a margin of {show_margin(waiver.worst_margin)}"
        cells: list[Text] = [
            [waiver.rule, *aside(item_title(waiver.item), waiver.scope)],
            [waiver.reason, *aside(floor, str(waiver.location))],
            [waiver.approver], [str(waiver.expires)], [badge(state.state)],
        ]  # fmt: skip
        lines.append(Line(cells))
    if lines:
        headers = [header("Rule", 2), header("Reason", 4), header("Approver", 2), header("Expires"), header("State")]
        yield Table(headers, lines)


def overrides(context: Context) -> Iterator[Block]:
    """The figures of the standards that the project overrides."""
    lines = []
    for override in context.result.case.overrides:
        published = override.published
        cited = f"{context.standard(override.standard)} {published.clause or ''}"
        name = [capitalised(in_words(published.name)), *aside(cited)]
        lines.append(Line([name, [published.text], [override.replacement.text], [override.reason]]))
    if lines:
        yield Table([header("Parameter", 2), header("Published", 1), header("Used", 1), header("Reason", 3)], lines)


def sources(context: Context) -> Iterator[Block]:
    """What the rules were checked against."""
    case = context.result
    yield Paragraph(
        [
            f"Rules applied: {source_tally(case.findings) or 'none'}. “Text” was checked against the standard itself, "
            "“secondary” against a work that cites it, and “unconfirmed” against nothing. "
            "The compliance matrix gives each finding the weakest source among its rule and the numbers that it used."
        ]
    )
    if case.confirmations:
        yield Heading("Confirmed by the project")
        confirmed = [(confirmation.confirmation, badge(confirmation.state)) for confirmation in case.confirmations]
        yield Table(
            [header("Rule", 1), header("By", 1), header("Date"), header("Copy", 2), header("State")],
            [
                Line([[confirmation.rule], [confirmation.by], [str(confirmation.date)], [confirmation.copy], [state]])
                for confirmation, state in confirmed
            ],
        )


def changes(found: Changes, case: CaseResult | None, prefix: str) -> Iterator[Block]:
    """Without a case, those of every case."""
    yield Paragraph(["Against ", code(found.baseline), f". {gate_summary(found)}."])
    present = {(finding.rule, finding.item): finding for finding in case.findings} if case else {}
    headers = [header("Finding", 3), header("Before"), header("Now"), header("Why", 4)]
    if found.findings:
        yield Table(
            headers, [_change(finding, present.get((finding.rule, finding.item)), prefix) for finding in found.findings]
        )
    if found.inputs:
        yield Heading("Changed inputs")
        lines = [
            Line([[code(change.name)], [change.old or "absent"], [change.new or "absent"]]) for change in found.inputs
        ]
        yield Table([header("Input", 1), header("Before", 1), header("Now", 1)], lines)


def _change(change: FindingChange, finding: Finding | None, prefix: str) -> Line:
    def state(status: str | None, margin: float | None) -> Text:
        return [] if change.is_of_record else [badge(status or "absent"), *aside(show_margin(margin))]

    title = Link(change.title, prefix + finding_anchor(finding)) if finding else change.title
    return Line(
        [
            [title, *aside(", ".join(filter(None, [change.rule, change.item, "" if finding else change.case])))],
            state(change.old_status, change.old_margin),
            state(change.new_status, change.new_margin),
            [
                f"Regression: {change.regression}" if change.regression else change.accepted or "",
                *aside(None if change.is_of_record else why(change), detail(change)),
            ],
        ]
    )


def hashes(case: CaseResult) -> Iterator[Block]:
    """The hashes of all that the result rests on."""
    files = [(f"Evidence: {entry.evidence.id}", entry.file_hash) for entry in case.evidence if entry.file_hash]
    lines = [Line([[label], [code(digest)]]) for label, digest in (*hashes_of(case).rows(), *files)]
    yield Paragraph(
        ["These tie the report to what it was made from. The JSON report of the same run has the same ones."]
    )
    yield Table([header("Of", 1), header("Hash")], lines)
