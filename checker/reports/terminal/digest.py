"""A large case on a screen or two: what needs attention, and a line for each item."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import TypeVar

from rich.console import RenderableType

from checker.model.display import show_margin
from checker.model.findings import Finding, Status
from checker.model.reasons import AWAITING_EVIDENCE, worded
from checker.model.result import CaseResult, verdict_of
from checker.reports.shared.labels import status_word, tally
from checker.reports.terminal.console import STATUS_STYLES, labelled, plain, simple_table
from checker.reports.terminal.item_tables import item_tables, standing

_URGENCY = ("error", "fail", "waived", "open", "advice")
_MOST_REASONS, _MOST_NAMES, _MOST_ITEMS, _WORST_ITEMS = 8, 3, 40, 15
_WORK_TO_COME = {"missing", "not-carried"}
_MARGIN = "Lowest margin\nof strength"
_Key = TypeVar("_Key", bound=Hashable)


def needs_attention(case: CaseResult) -> Iterator[RenderableType]:
    """Findings with one reason share an entry."""
    unmet = [finding for finding in case.findings if finding.status not in (Status.PASS, Status.NOT_APPLICABLE)]
    if unmet:
        yield plain("\nNeeds attention", "bold")
    by_word = _grouped(unmet, status_word)
    for word in filter(by_word.__contains__, _URGENCY):
        label, width = plain(word, STATUS_STYLES.get(word, "")), max(map(len, by_word))
        groups = list(_grouped(by_word[word], lambda finding: finding.reason).values())
        groups.sort(key=_rank_when_open if word == Status.OPEN else _lowest_margin)
        shown = groups[: _MOST_REASONS if len(groups) > _MOST_REASONS + 1 else None]
        for group in shown:
            said = (worded(reason.words, group[0].units) for reason in group[0].reasons)
            reasons = (plain(case.documents.load_cases.glossed(reason), "dim") for reason in said)
            yield labelled(label, width, *map(plain, _subject(group)), *reasons)
        if rest := [finding for group in groups[len(shown) :] for finding in group]:
            yield labelled(label, width, plain(f"{len(rest)} more: {_counted(rest)}"))


def item_lines(case: CaseResult) -> Iterator[RenderableType]:
    """In the order of the case. Of very many items, the worst. Those from a table have a summary of their own."""
    tabled = {name for table in case.case.item_tables for name in table.rows}
    applied = (
        finding for finding in case.findings if finding.item not in tabled and finding.status != Status.NOT_APPLICABLE
    )
    findings = _grouped(applied, lambda finding: finding.item)
    items = shown = [name for name in case.case.items if name in findings]
    if len(items) > _MOST_ITEMS:
        shown = sorted(items, key=lambda name: _standing(findings[name]))[:_WORST_ITEMS]
    if rows := [(name, show_margin(_lowest_of_strength(findings[name])), tally(findings[name])) for name in shown]:
        yield ""
        if any(margin for _, margin, _ in rows):
            yield simple_table(("Item", _MARGIN, "Findings"), rows, right=[_MARGIN])
        else:
            yield simple_table(("Item", "Findings"), ((name, counts) for name, _, counts in rows))
    if others := [finding for name in items if name not in shown for finding in findings[name]]:
        yield plain(f"The other {len(items) - len(shown)} items: {tally(others)}")
    yield from item_tables(case, _WORST_ITEMS)
    yield plain("\n`--detail full` lists every finding, and `showcomply explain` works one out.", "dim")


def _grouped(findings: Iterable[Finding], key: Callable[[Finding], _Key]) -> dict[_Key, list[Finding]]:
    groups: dict[_Key, list[Finding]] = {}
    for finding in findings:
        groups.setdefault(key(finding), []).append(finding)
    return groups


def _subject(group: Sequence[Finding]) -> Iterator[str]:
    first, items = group[0], _some(finding.item for finding in group if finding.item)
    rules = dict.fromkeys(finding.rule for finding in group)
    margin = "" if first.margin is None or first.status == Status.OPEN else f", margin {show_margin(first.margin)}"
    if len(rules) > _MOST_NAMES:
        yield f"{len(group)} findings{items and f' on {items}'}, such as {first.rule}{margin}"
    else:
        yield f"{', '.join(rules)}{items and f' ({items})'}{margin}"
    if len({finding.title for finding in group}) == 1:
        yield first.title


def _rank_when_open(group: Sequence[Finding]) -> tuple[int, int]:
    """Stale evidence or a doubt comes before missing inputs, and those before the many that only await evidence."""
    kinds = {reason.kind for reason in group[0].reasons} - AWAITING_EVIDENCE
    if kinds - _WORK_TO_COME:
        return 0, -len(group)
    return 1 if kinds else 2, -len(group)


def _some(names: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(names))
    if len(distinct) <= _MOST_NAMES + 1:
        return ", ".join(distinct)
    return f"{', '.join(distinct[:_MOST_NAMES])} and {len(distinct) - _MOST_NAMES} more"


def _counted(findings: Sequence[Finding]) -> str:
    """By item or by rule, whichever gives the shorter list."""
    by_item, by_rule = (
        Counter(finding.item or finding.rule for finding in findings),
        Counter(finding.rule for finding in findings),
    )
    return ", ".join(f"{name} ({count})" for name, count in min(by_item, by_rule, key=len).most_common())


def _lowest_margin(findings: Iterable[Finding]) -> float:
    """A failure without a margin ranks with the worst."""
    return min(-1.0 if finding.margin is None else finding.margin for finding in findings)


def _lowest_of_strength(findings: Iterable[Finding]) -> float | None:
    return min(
        (finding.margin for finding in findings if finding.has_margin_of_strength and finding.margin is not None),
        default=None,
    )


def _standing(findings: Sequence[Finding]) -> tuple[int, float]:
    return standing(
        verdict_of(finding.status for finding in findings if not finding.advice), _lowest_of_strength(findings)
    )
