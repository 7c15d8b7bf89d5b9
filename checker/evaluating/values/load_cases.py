"""An item whose file holds several load cases: each is worked out alone, and here they become one result again."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from checker.evaluating.values.calls import stacked
from checker.model.findings import Finding, Outcome, RowMargin, Status
from checker.model.reasons import Reason, few, worded
from checker.model.result import Plot, Series
from checker.model.trace import Node, Origin
from checker.model.values import Column, Gap, Record, Value, same_rows

_SEVERITY = (Status.FAIL, Status.ERROR, Status.OPEN, Status.PASS, Status.NOT_APPLICABLE)
_NAMED, _WORST_ROWS, _MOST_LINES = 3, 5, 6
_Judged = TypeVar("_Judged", Finding, Outcome)


def gathered(item: str, nodes: Mapping[str, Node], wholes: Sequence[Value] = ()) -> Node:
    """A quantity as a column over the load cases, or as one value where they agree.

    What only some of the files record is gathered from those. What cannot be worked out for one is a gap for all.
    `wholes` are the records that it is a field of. The columns of tables that differ all keep their load cases.
    """
    first = next(iter(nodes.values()))
    if all(node is first for node in nodes.values()):
        return first
    recorded = {label: node.value for label, node in nodes.items() if node.origin != Origin.MISSING}
    values = recorded or {label: node.value for label, node in nodes.items()}
    value = next(iter(values.values()))
    if _are_different_tables(wholes) or not all(_are_equal(value, other) for other in values.values()):
        value = stacked(tuple(values), [_of_load_case(*pair) for pair in values.items()])
    return Node(
        first.name, item, first.standard, Origin.PART if recorded else Origin.MISSING, value, first.type,
        first.location, first.description, first.symbol, reads={node.path: node for node in nodes.values()},
        unknown=tuple(dict.fromkeys(reason for node in nodes.values() for reason in node.unknown)),
    )  # fmt: skip


def _are_different_tables(wholes: Sequence[Value]) -> bool:
    records = [whole.fields for whole in wholes if isinstance(whole, Record)]
    are_tables = all(isinstance(field, Column | Gap) for fields in records for field in fields.values())
    return are_tables and any(
        isinstance(column, Column) and not _are_equal(column, records[0].get(name, column))
        for fields in records[1:]
        for name, column in fields.items()
    )


def _are_equal(first: Value, second: Value) -> bool:
    if isinstance(first, Column) and isinstance(second, Column):
        return same_rows(first.rows, second.rows) and np.array_equal(first.values, second.values)
    return bool(first == second)


def _of_load_case(label: str, value: Value) -> Value:
    return (
        replace(value, reasons=tuple(f"{label}: {reason}" for reason in value.reasons))
        if isinstance(value, Gap)
        else value
    )


def worst_of(item: str, findings: Mapping[str, Finding]) -> Finding:
    """One finding that keeps every load case's failures. An outdated load case neither passes nor fails."""
    current = {label: finding for label, finding in findings.items() if not _is_outdated(finding)}
    judged = current or {label: _opened(finding) for label, finding in findings.items()}
    ranked = _worst_first(judged)
    label, worst = next(iter(ranked.items()))
    status = min([worst.status, *([Status.OPEN] if len(current) < len(findings) else [])], key=_SEVERITY.index)
    applied = {name: finding for name, finding in ranked.items() if finding.status != Status.NOT_APPLICABLE}
    failing = [name for name, finding in applied.items() if finding.status == Status.FAIL]
    reasons = list(_reasons(applied or ranked)) if status == worst.status else []
    if failing:
        share = f"{len(failing)} of {len(findings)} load cases ({len(failing) / len(findings):.0%}) fail: "
        reasons.append(Reason("load-cases", (share.replace("%", " %"), *few(((label,) for label in failing), _NAMED))))
    has_figures = worst.margin is not None or bool(failing)
    return replace(
        worst,
        item=item,
        status=status,
        calculated=status,
        reasons=tuple(reasons),
        outcomes=tuple(_outcomes(applied, left_out=len(judged) - len(applied))),
        governing=_row(label, worst.governing) if has_figures else None,
        row_count=len(applied),
        failing_rows=len(failing),
        worst_rows=tuple(RowMargin(name, finding.margin) for name, finding in applied.items())[
            : _WORST_ROWS * has_figures
        ],
        incomplete=bool(failing)
        and any(finding.incomplete or finding.status in _SEVERITY[1:3] for finding in applied.values()),
        load_cases=(worst, *(finding for finding in findings.values() if finding is not worst)),
    )


def _is_outdated(finding: Finding) -> bool:
    return any(node.stale and node.item == finding.item for node in finding.trace)


def _opened(finding: Finding) -> Finding:
    """Weighing the evidence adds the reason."""
    return replace(finding, status=Status.OPEN, reasons=(), outcomes=())


def _worst_first(judged: Mapping[str, _Judged]) -> dict[str, _Judged]:
    def rank(label: str) -> tuple[int, float]:
        margin = judged[label].margin
        return _SEVERITY.index(judged[label].status), math.inf if margin is None else margin

    return {label: judged[label] for label in sorted(judged, key=rank)}


def _row(label: str, inner: str | None) -> str:
    return label if inner is None else f"{label} / {inner}"


def _reasons(findings: Mapping[str, Finding]) -> Iterator[Reason]:
    """Each reason once, with the load cases that have it. Of a condition that fails in several, the worst."""
    holders: dict[tuple[str, str], tuple[Reason, list[str]]] = {}
    for label, finding in findings.items():
        for reason in finding.reasons:
            _, labels = holders.setdefault((reason.kind, reason.subject or worded(reason.words)), (reason, []))
            labels += [label] if reason.subject is None or not labels else []
    for reason, labels in holders.values():
        named = () if len(labels) == len(findings) else (*few(((label,) for label in labels), _NAMED), ": ")
        yield replace(reason, words=(*named, *reason.words))


def _outcomes(findings: Mapping[str, Finding], left_out: int) -> Iterator[Outcome]:
    alike: dict[tuple[str, str], dict[str, Outcome]] = {}
    for label, finding in findings.items():
        for outcome in finding.outcomes:
            alike.setdefault((outcome.condition, outcome.check), {})[label] = outcome
    for outcomes in map(_worst_first, alike.values()):
        label, worst = next(iter(outcomes.items()))
        failing = {name: outcome for name, outcome in outcomes.items() if outcome.status == Status.FAIL}
        yield replace(
            worst,
            governing=_row(label, worst.governing),
            row_count=sum(outcome.row_count or 1 for outcome in outcomes.values()),
            rows_not_applicable=left_out + sum(outcome.rows_not_applicable for outcome in outcomes.values()),
            failing_count=sum(outcome.failing_count or 1 for outcome in failing.values()),
            failing_rows=tuple(
                RowMargin(_row(name, row), margin)
                for name, outcome in failing.items()
                for row, margin in outcome.failing_rows or [(None, outcome.margin)]
            ),
        )


def overlaid(item: str, plots: Mapping[str, Sequence[Plot]]) -> Iterator[Plot]:
    """The plots of the load cases, one over the other. Points and limits are gathered; a few get a line each."""
    by_title: dict[str, dict[str, Plot]] = {}
    for label, own in plots.items():
        for plot in own:
            by_title.setdefault(plot.title, {})[label] = plot
    for alike in by_title.values():
        by_name: dict[str, dict[str, Series]] = {}
        for label, plot in alike.items():
            for series in plot.series:
                by_name.setdefault(series.label, {})[label] = series
        drawn = tuple(series for each in by_name.values() for series in _together(item, each))
        plot = next(iter(alike.values()))
        are_left_out = len(alike) > _MOST_LINES and any(series.style == "line" for series in drawn)
        title = plot.title + (f" (lines for {_MOST_LINES} of {len(alike)} load cases)" if are_left_out else "")
        yield plot._replace(title=title, item=item, series=drawn)


def _together(item: str, series: Mapping[str, Series]) -> Iterator[Series]:
    first = next(iter(series.values()))
    if first.style == "line":
        yield from (
            other._replace(label=f"{other.label}, {label}") for label, other in list(series.items())[:_MOST_LINES]
        )
    else:
        axes = {axis: {label: other.coordinates[axis] for label, other in series.items()} for axis in first.coordinates}
        yield first._replace(coordinates={axis: gathered(item, nodes) for axis, nodes in axes.items()})
