"""What the codes ask of an item: the limits on its speeds, masses and load factors, and its load cases by clause."""

from collections.abc import Iterable, Iterator

from checker.model.display import show_margin
from checker.model.findings import Finding, Status
from checker.model.names import capitalised
from checker.model.reasons import worded
from checker.reports.document.context import Context
from checker.reports.document.margins import FIGURES, figures
from checker.reports.document.parts import Block, Line, Table
from checker.reports.document.phrases import aside, badge, header, in_quotes, item_title, runs_of
from checker.reports.shared.labels import actual_and_limit, status_word


def what_the_codes_ask(item: str, context: Context) -> Iterator[Block]:
    """Margins of strength belong to the stress report."""
    findings = [found for found in context.findings_by_item.get(item, ()) if found.status != Status.NOT_APPLICABLE]
    compared = (finding for finding in findings if finding.comparison and not finding.has_margin_of_strength)
    if lines := [line for finding in compared for line in _limits(finding, context)]:
        caption = f"{item_title(item)}: limits that the codes set"
        yield Table([header("Clause"), header("Requirement", 1), *FIGURES], lines, caption=caption)
    if lines := [line for finding in findings for line in _load_cases(finding, context)]:
        caption = f"{item_title(item)}: the load cases of each clause"
        yield Table([header("Clause"), header("Requirement", 3), header("Load cases", 2)], lines, caption=caption)


def as_runs(numbers: Iterable[int]) -> str:
    """Such as “LC17 to LC44, LC105”."""
    runs = runs_of(sorted(set(numbers)))
    return ", ".join(map(_run, runs))


def _run(ends: tuple[int, int]) -> str:
    first, last = ends
    if last - first > 1:
        return f"LC{first}\u00a0to\u00a0LC{last}"
    return ", ".join(f"LC{number}" for number in range(first, last + 1))


def _limits(finding: Finding, context: Context) -> Iterator[Line]:
    """A rule with several limits, such as both load factors, has a line for each."""
    reason = aside(capitalised(in_quotes(finding.reason or ""))) if finding.status != Status.PASS else []
    named = [context.citation(finding)], [finding.title, *reason]
    compared = [outcome for outcome in finding.outcomes if outcome.comparison]
    if len(compared) < 2:
        yield Line([*named, *figures(finding, context.units)])
        return
    yield Line([*named, [""], [""], [""], [badge(status_word(finding))]])
    before = ""
    for outcome in compared:
        actual, limit = actual_and_limit(outcome, context.units)
        said = in_quotes(worded(outcome.says, context.units))
        title, before = f"– {said}" if said != before else "", said
        yield Line([[""], [title], [actual], [limit], [show_margin(outcome.margin)], [""]])


def _load_cases(finding: Finding, context: Context) -> Iterator[Line]:
    documents = context.result.documents
    keys = {documents.load_cases.split(row)[0] for row in documents.asked_for.get((finding.rule, finding.item), ())}
    if runs := as_runs(documents.load_cases.numbers[key] for key in keys if key):
        yield Line([[context.citation(finding)], [finding.title], [runs]])
