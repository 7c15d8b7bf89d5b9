"""A plan for a terminal or a text file."""

from collections.abc import Iterable, Iterator, Sequence

from rich.console import RenderableType

from checker.model.checklist import Row
from checker.model.findings import EvidenceState, Finding
from checker.planning.plan import NeededDocument, Parts, Plan
from checker.reports.shared.labels import counted
from checker.reports.shared.scope import scope_line
from checker.reports.terminal.console import STATUS_STYLES, indented, plain
from checker.reports.terminal.missing_inputs import missing_inputs

_STEPS = {
    "pending": "finish it, fill in its entry, and run `showcomply seal --only {name}`",
    "unsealed": "run `showcomply seal --only {name}`",
    "stale": "revise it for the design as it is, and run `showcomply seal --only {name}`",
    "failed": "mend the design, and list the document that shows it",
}


def plan_lines(plan: Plan) -> Iterator[RenderableType]:
    """The plan, in the order in which to work: inputs and the design first, since they outdate documents."""
    yield plain(plan.case.name, "bold")
    yield from missing_inputs(plan.case)
    if plan.obstacles:
        yield plain("\nTo mend in the case", "bold")
    for status, reason, findings in plan.obstacles:
        yield indented(plain(status, STATUS_STYLES[status]) + plain(f" {_findings(findings)}"))
        yield indented(reason, 4, "dim")
    if plan.unfinished or plan.unlisted:
        yield plain("\nDocuments to finish", "bold")
    for state in plan.unfinished:
        yield from _unfinished(state)
    for name, rows in plan.unlisted.items():
        yield indented(f"{name} is planned for {_rows(rows)}; list it under `evidence`")
    if plan.documents:
        yield plain("\nDocuments to write", "bold")
    for document in plan.documents:
        yield from _needed(document)
    yield plain(f"\n{_summary(plan)}", "bold")
    yield plain(scope_line(plan.case))


def _summary(plan: Plan) -> str:
    if plan.is_done:
        return "Nothing is left to do."
    counts = [
        (len(plan.case.missing), "missing input", ""),
        (sum(len(obstacle.findings) for obstacle in plan.obstacles), "finding", " to mend"),
        (len(plan.unfinished) + len(plan.unlisted), "document", " to finish"),
        (len(plan.documents), "document", " to write"),
    ]
    left = ", ".join(counted(count, noun) + task for count, noun, task in counts if count)
    return f"Left: {left}. `--output FILE.yaml` writes their entries." if plan.documents else f"Left: {left}."


def _unfinished(state: EvidenceState) -> Iterator[RenderableType]:
    name = state.evidence.id
    yield indented(f"{name} is {state.state}; {_STEPS[state.state].format(name=name)}")
    if state.changes and state.evidence.outcome == "pass":
        yield indented(state.changes[0], 4, "dim")


def _needed(document: NeededDocument) -> Iterator[RenderableType]:
    yield indented(plain(document.title, "bold") + plain(f" ({document.id})", "dim"))
    for parts in document.paragraphs:
        yield indented(_parts(parts), 4)
    if document.findings:
        yield indented(f"It closes {_findings(document.findings)}", 4)
    if document.waiting:
        yield indented(f"It is also awaited by {counted(len(document.waiting), 'other finding')}", 4, "dim")
    if document.rows_of_findings:
        yield indented(f"These findings keep open {_rows(document.rows_of_findings)}", 4, "dim")


def _parts(parts: Parts) -> str:
    row = parts.row
    letters = [clause.removeprefix(row.clause) for clause in parts.clauses if clause != row.clause]
    letters = letters or [clause.removeprefix(row.clause) for clause in row.paragraph.sub_paragraphs]
    return " ".join(filter(None, [row.standard, row.clause, ", ".join(letters), row.paragraph.full_title]))


def _findings(findings: Iterable[Finding]) -> str:
    items: dict[str, list[str]] = {}
    for finding in findings:
        items.setdefault(finding.rule, []).append(finding.item)
    return ", ".join(f"{rule} ({', '.join(names)})" if any(names) else rule for rule, names in items.items())


def _rows(rows: Sequence[Row]) -> str:
    clauses: dict[str, list[str]] = {}
    for row in rows:
        clauses.setdefault(row.standard, []).append(row.clause)
    return "; ".join(f"{standard} {', '.join(numbers)}" for standard, numbers in clauses.items())
