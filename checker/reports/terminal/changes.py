"""The changes against a baseline, for a terminal or a text file."""

from collections.abc import Iterator, Sequence

from rich import box
from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from checker.model.changes import Changes, FindingChange
from checker.reports.shared.change_labels import (
    detail,
    gate_summary,
    how_to_accept,
    margin_change,
    status_change,
    value_change,
    why,
)
from checker.reports.terminal.console import STATUS_STYLES, indented, plain


def changes_table(changes: Changes) -> Iterator[RenderableType]:
    """The gate's comparison for the terminal."""
    yield plain(f"Changes against {changes.baseline}", "bold")
    if changes.inputs:
        yield plain("\nWhat changed", "bold")
        yield from (indented(value_change(change)) for change in changes.inputs)
    moved = [change for change in changes.findings if not change.is_of_record]
    for case in dict.fromkeys(change.case for change in moved):
        yield plain(f"\n{case}", "bold")
        yield _table([change for change in moved if change.case == case])
    names_cases = len({change.case for change in changes.findings}) > 1
    yield from _listed("Accepted changes", changes.accepted, "waived", names_cases=names_cases)
    yield from _listed("Regressions", changes.regressions, "fail", names_cases=names_cases)
    yield from (plain(f"\n{remark}", "dim") for remark in (how_to_accept(changes), *changes.remarks) if remark)
    yield plain(f"\n{gate_summary(changes)}", STATUS_STYLES["fail" if changes.regressions else "pass"])


def _table(changes: Sequence[FindingChange]) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 0, 0, 1))
    table.add_column("Rule, item", overflow="fold")
    table.add_column("Margin", justify="right", no_wrap=True)
    table.add_column("Status", no_wrap=True)
    by_cause: dict[str, list[FindingChange]] = {}
    for change in changes:
        by_cause.setdefault(why(change), []).append(change)
    for cause, group in by_cause.items():
        table.add_row(plain(f"Cause: {cause}" if cause else "Added, removed or moved otherwise", "dim"))
        for change in group:
            status = plain(status_change(change), STATUS_STYLES.get(change.new_status or "fail", ""))
            table.add_row(indented(_name(change)), plain(margin_change(change)), status)
    return table


def _listed(
    heading: str, changes: Sequence[FindingChange], style: str, *, names_cases: bool
) -> Iterator[RenderableType]:
    groups: dict[tuple[str, str, str | None], list[str]] = {}
    for change in changes:
        where = " in ".join(filter(None, [change.item, change.case if names_cases else ""]))
        groups.setdefault((change.regression or change.accepted or "", where, detail(change)), []).append(change.rule)
    if groups:
        yield plain(f"\n{heading}", "bold")
    for (regression, where, reason), rules in groups.items():
        names = " ".join(filter(None, [", ".join(dict.fromkeys(rules)), where and f"({where})"]))
        yield indented(Text.assemble(plain(regression, STATUS_STYLES[style]), plain(names and f": {names}")))
        if reason:
            yield indented(reason, 4, "dim")


def _name(change: FindingChange) -> str:
    return ", ".join(filter(None, [change.rule, change.item]))
