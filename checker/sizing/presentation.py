"""Sizing and sensitivity, for the terminal and as JSON."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from rich.console import RenderableType

from checker.model.display import show_margin, show_quantity, show_value, unit_in
from checker.model.findings import Finding
from checker.model.kinds import Field
from checker.model.types import unit_of
from checker.model.units import parse_unit
from checker.reports.terminal.console import indented, plain, simple_table
from checker.sizing.rows import SizedRows
from checker.sizing.search import Interval, Sizing
from checker.sizing.sensitivity import Sensitivity
from checker.sizing.target import Target
from checker.sizing.trials import Check, Trial

SIZING_FORMAT = 1


def sizing_text(sizing: Sizing, target: Target, units: str) -> Iterator[RenderableType]:
    """The values that pass, for the terminal."""

    def shown(value: float | str) -> str:
        return value if isinstance(value, str) else show_quantity(value, target.unit, units)

    if sizing.candidates:
        rows = [(shown(candidate.value), *_outcome(candidate, sizing)) for candidate in sizing.candidates]
        yield simple_table((target.name, "Outcome", "Lowest margin", "Rule"), rows, right=["Lowest margin"])
        yield ""
    elif sizing.intervals:
        yield plain(f"Every calculated rule passes with {target.name}", "bold")
        for interval in sizing.intervals:
            low, high = _ends(interval, target.unit, units)
            yield indented(f"from {low}  {_limit(interval.low_limit)}")
            yield indented(f"to   {high}  {_limit(interval.high_limit)}")
    best = sizing.best
    lowest = f", with the lowest margin {show_margin(best.lowest[0])} in {best.lowest[1]}" if best.lowest else ""
    if sizing.intervals:
        yield plain(f"Best: {shown(best.value)}{lowest}", "bold")
    else:
        yield plain(f"No value of {target.name} passes every calculated rule.", "bold red")
        yield plain(f"Nearest: {shown(best.value)}{lowest}")
        if blocking := sizing.blocking(best):
            yield indented("not met there: " + ", ".join(map(str, blocking)))
    if stale := target.stale_evidence(best.value):
        yield plain(f"Evidence that is stale at {shown(best.value)}: {', '.join(stale)}", "yellow")
    if sizing.unjudged:
        yield plain("Open at every value, so not judged: " + ", ".join(map(str, sorted(sizing.unjudged))), "yellow")


def _outcome(trial: Trial, sizing: Sizing) -> tuple[str, str, str]:
    blocking = sizing.blocking(trial)
    word = "pass" if trial.judged and not blocking else "open"
    if trial.failing:
        word = "fail"
    check = trial.lowest[1] if trial.lowest else None
    if blocking:
        check = blocking[0]
    margin = next((margin for margin, other in trial.margins if other == check), None)
    return word, show_margin(margin), str(check or "")


def _ends(interval: Interval, unit: str, units: str) -> tuple[str, str]:
    """Rounded inwards, so that the figures shown pass too."""
    assert isinstance(interval.low, float)
    assert isinstance(interval.high, float)
    shown_in = parse_unit(unit_in(unit, units))

    def rounded(si_value: float, digits: int, direction: Callable[[float], int]) -> float:
        number = shown_in.from_si(si_value)
        step = 10.0 ** (math.floor(math.log10(abs(number) or 1)) + 1 - digits)
        return float(shown_in.to_si(direction(round(number / step, 6)) * step))

    for digits in range(4, 10):
        low, high = rounded(interval.low, digits, math.ceil), rounded(interval.high, digits, math.floor)
        if low <= high:
            break
    return show_quantity(low, unit, units, digits), show_quantity(high, unit, units, digits)


def _limit(check: Check | None) -> str:
    return "the end of the search" if check is None else f"{check.title}: {check}"


def sizing_json(sizing: Sizing, target: Target) -> dict[str, Any]:
    """The values that pass, as plain data."""

    def named(check: Check | None, prefix: str = "") -> dict[str, str | None]:
        return {f"{prefix}rule": check.rule if check else None, f"{prefix}item": check.item if check else None}

    def tried(trial: Trial) -> dict[str, Any]:
        margin, check = trial.lowest or (None, None)
        return {"value": trial.value, "status": _outcome(trial, sizing)[0], "margin": margin, **named(check)}

    return {
        "format": SIZING_FORMAT,
        "field": target.name,
        "unit": target.si_unit,
        "intervals": [
            {
                "low": interval.low,
                "high": interval.high,
                **named(interval.low_limit, "low_"),
                **named(interval.high_limit, "high_"),
            }
            for interval in sizing.intervals
        ],
        "best": tried(sizing.best) if sizing.intervals else None,
        "nearest": None if sizing.intervals else tried(sizing.best),
        "candidates": [tried(trial) for trial in sizing.candidates],
        "stale_evidence": target.stale_evidence(sizing.best.value),
        "not_judged": [named(check) for check in sorted(sizing.unjudged)],
    }


def sensitivity_table(finding: Finding, found: list[Sensitivity], units: str) -> Iterator[RenderableType]:
    """The inputs, ranked by their effect on the margin."""
    yield plain(f"{finding.rule} for {finding.item}: margin {show_margin(finding.margin)}", "bold")
    effect = "Margin for +1 %"
    rows = [
        (
            sensitivity.node.path,
            show_value(sensitivity.node.value, sensitivity.node.unit, units, finding.governing),
            "at its limit" if sensitivity.effect is None else f"{round(sensitivity.effect, 4) + 0.0:+.4f}",
        )
        for sensitivity in found
    ]
    yield simple_table(("Input", "Value", effect), rows, right=["Value", effect])


def sized_rows_text(sized: SizedRows, table: Field, stale: Sequence[str], units: str) -> Iterator[RenderableType]:
    """The rows that change, the mass that is saved and the outcome of the full run, for the terminal."""
    rows = [
        (
            change.row,
            name,
            *(show_quantity(size[name], unit_of(table.members[name].type), units) for size in change[1:]),
        )
        for change in sized.changes
        for name in change.after
        if change.before[name] != change.after[name]
    ]
    yield simple_table(("Row", "Column", "From", "To"), rows) if rows else plain("No row can be made lighter.")
    saved = sized.mass_before - sized.mass_after
    before, after, difference = (
        show_quantity(mass, "kg", units) for mass in (sized.mass_before, sized.mass_after, abs(saved))
    )
    yield plain(f"Mass: {before} → {after}, which {'saves' if saved >= 0 else 'adds'} {difference}", "bold")
    if sized.blocking:
        yield plain("Not met in a full run: " + ", ".join(map(str, sorted(sized.blocking))), "bold red")
    elif lowest := sized.trial.lowest:
        yield plain(f"A full run with all changes passes. The lowest margin is {show_margin(lowest[0])} in {lowest[1]}")
    if stale:
        yield plain(f"Evidence that is stale with these changes: {', '.join(stale)}", "yellow")
    if sized.unjudged:
        yield plain("Open at every size, so not judged: " + ", ".join(map(str, sorted(sized.unjudged))), "yellow")
    if rows and not sized.blocking:
        yield plain("No file is changed. Type these sizes, and correct the mass list.")


def sized_rows_json(sized: SizedRows, name: str, stale: Sequence[str]) -> dict[str, Any]:
    """The same as plain data, in SI."""
    return {
        "format": SIZING_FORMAT,
        "field": name,
        "rows": [change._asdict() for change in sized.changes],
        "mass_before": sized.mass_before,
        "mass_after": sized.mass_after,
        "margin": sized.trial.lowest[0] if sized.trial.lowest else None,
        "not_met": [{"rule": check.rule, "item": check.item} for check in sorted(sized.blocking)],
        "stale_evidence": list(stale),
        "not_judged": [{"rule": check.rule, "item": check.item} for check in sorted(sized.unjudged)],
    }
