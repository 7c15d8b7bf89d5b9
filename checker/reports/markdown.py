"""Markdown for a pull request: what needs attention first, and the whole matrix folded away."""

import re
from collections.abc import Iterable, Iterator, Sequence

from checker.model.changes import Changes, FindingChange
from checker.model.display import show_margin
from checker.model.findings import Finding, Status
from checker.model.result import CaseResult, Result
from checker.model.version import VERSION
from checker.reports.formats import ReportOptions
from checker.reports.shared import missing_inputs
from checker.reports.shared.case_names import reason_with_names
from checker.reports.shared.change_labels import detail, gate_summary, how_to_accept, margin_change, status_change, why
from checker.reports.shared.hashes import hashes_of
from checker.reports.shared.item_summary import TITLES, item_summaries
from checker.reports.shared.labels import (
    DISCLAIMER,
    actual_and_limit,
    project_notes,
    source_tally,
    source_word,
    status_word,
    tally,
)
from checker.reports.shared.printable import printable
from checker.reports.shared.scope import scope_line, unshown_lines

_MAX_MINOR_ROWS = 100  # a comment on a pull request has a size limit; regressions are never left out
_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;", "@": "@&#8203;"}
# An underscore inside a word is no emphasis, and an @ there mentions nobody.
_MARKUP = re.compile(r"[\\`*\[\]|~#$<>&]|(?<![^\W_])[_@]|_(?![^\W_])")


def render(result: Result, options: ReportOptions) -> bytes:
    """The summary as Markdown."""
    blocks = [f"# Compliance: {result.verdict.upper()}", tally(result.findings), _text(scope_line(*result.cases))]
    if options.changes:
        blocks += _changes(options.changes)
    for case in result.cases:
        blocks += _case(case, options.units)
    return _document([*blocks, f"showcomply {VERSION}. {DISCLAIMER}"])


def render_changes(changes: Changes) -> bytes:
    """The gate's comparison as Markdown."""
    return _document(_changes(changes))


def _document(blocks: Iterable[str]) -> bytes:
    return ("\n\n".join(blocks) + "\n").encode(errors="backslashreplace")


def _changes(changes: Changes) -> Iterator[str]:
    yield f"## Changes against {_text(changes.baseline)}"
    yield f"**{gate_summary(changes)}.**"
    if changes.inputs:
        rows = [(change.name, change.old or "absent", change.new or "absent") for change in changes.inputs]
        yield from _abridged(("What changed", "Before", "After"), rows)
    several = len({change.case for change in changes.findings}) > 1

    def row(change: FindingChange) -> list[str]:
        cells = [change.rule, change.item, status_change(change), margin_change(change), why(change)]
        return [change.case, *cells] if several else cells

    header = [*(["Case"] if several else []), "Rule", "Item", "Status", "Margin", "Because of"]
    for heading, listed in (("Regression", changes.regressions), ("Accepted change", changes.accepted)):
        if listed:
            yield f"### {heading}s"
            grounds = (
                ": ".join(filter(None, [change.regression or change.accepted, detail(change)])) for change in listed
            )
            yield _table(
                [*header, heading], [[*row(change), text] for change, text in zip(listed, grounds, strict=True)]
            )
    yield from (_text(remark) for remark in (how_to_accept(changes), *changes.remarks) if remark)
    if others := [row(change) for change in changes.findings if not (change.regression or change.accepted)]:
        yield "### Other changes" if len(others) < len(changes.findings) else "### Findings that changed"
        yield from _abridged(header, others)


def _case(case: CaseResult, units: str) -> Iterator[str]:
    yield f"## {_text(case.name)}: {case.verdict.upper()}"
    yield _text(scope_line(case))
    if unmet := [finding for finding in case.findings if finding.status not in (Status.PASS, Status.NOT_APPLICABLE)]:
        rows = [
            (
                status_word(finding),
                finding.rule,
                finding.item,
                show_margin(finding.margin),
                reason_with_names(finding, case),
            )
            for finding in unmet
        ]
        yield _table(("Status", "Rule", "Item", "Margin", "Reason"), rows)
    yield from [f"### {missing_inputs.HEADING}"] if case.missing else []
    for caption, missing in missing_inputs.missing_groups(case):
        yield from (_text(f"{caption}:"), _table(missing_inputs.TITLES, missing))
    for table, lines in item_summaries(case):
        yield f"### Summary of {_text(table.name)}"
        yield _table(TITLES, [line.cells for line in lines])
        yield from map(_text, table.notes)
    if lowest := case.lowest_margins(3):
        yield _text(
            "Lowest margins: "
            + "; ".join(f"{show_margin(finding.margin)} {finding.rule} ({finding.item})" for finding in lowest)
        )
    notes = [f"Sources of the rules: {source_tally(case.findings)}"]
    notes += [f"Evidence {entry.evidence.id} ({entry.state}): {entry.evidence.reference}" for entry in case.evidence]
    notes += [f"Paragraphs not shown, {line}" for line in unshown_lines(case)]
    yield "\n".join(f"- {_text(note)}" for note in [*notes, *project_notes(case)])
    yield "<details><summary>All findings</summary>"
    header = ("Standard", "Clause", "Rule", "Requirement", "Item", "Governing", "Actual", "Limit", "Margin", "Status")
    yield _table((*header, "Source"), [_matrix_row(finding, case, units) for finding in case.findings])
    yield _table(("Made from", "Hash"), list(hashes_of(case).rows()))
    yield "</details>"


def _matrix_row(finding: Finding, case: CaseResult, units: str) -> Sequence[str]:
    governing = case.documents.load_cases.row_in_words(finding.governing or "")
    named = (finding.standard, finding.clause, finding.rule, finding.title, finding.item, governing)
    return (
        *named,
        *actual_and_limit(finding, units),
        show_margin(finding.margin),
        status_word(finding),
        source_word(finding),
    )


def _abridged(header: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[str]:
    yield _table(header, rows[:_MAX_MINOR_ROWS])
    if len(rows) > _MAX_MINOR_ROWS:
        yield f"And {len(rows) - _MAX_MINOR_ROWS} more."


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *([_text(cell) for cell in row] for row in rows)]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _text(text: str) -> str:
    """Users' text as one line in which nothing is markup."""
    return _MARKUP.sub(lambda mark: _ENTITIES.get(mark[0], f"\\{mark[0]}"), printable(" ".join(text.split())))
