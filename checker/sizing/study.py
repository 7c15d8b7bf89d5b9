"""The plot of a trade study: each item's lowest margin against the input that was varied."""

import math
from collections.abc import Sequence

from checker.model.display import show_unit, unit_in
from checker.model.kinds import Axis
from checker.model.problems import Location, refusal
from checker.model.units import parse_unit
from checker.reports.plots.charts import Chart, Curve
from checker.reports.plots.declared import chart_svg
from checker.sizing.target import Target
from checker.sizing.trials import Trial

_MOST_ITEMS = 7
_HIGHEST_SHOWN = 3.0  # larger margins would flatten those that matter


def lowest_margins(trials: Sequence[Trial]) -> dict[str, list[float]]:
    """For each item whose lowest margin moves, that margin in each trial. The lowest item comes first.

    An item has none in a trial that leaves one of its rules in doubt, unless it fails there anyway.
    """
    always_open = frozenset.intersection(*(trial.open for trial in trials))
    by_item: dict[str, list[float]] = {}
    for place, trial in enumerate(trials):
        in_doubt = {check.item for check in trial.open - always_open}
        for margin, check in reversed(trial.margins):
            if check in trial.failing or (check in trial.of_strength and check.item not in in_doubt):
                by_item.setdefault(check.item, [math.nan] * len(trials))[place] = margin
    moving = {item: margins for item, margins in by_item.items() if len({f"{one:.6g}" for one in margins}) > 1}
    return dict(sorted(moving.items(), key=lambda entry: min(one for one in entry[1] if not math.isnan(one))))


def study_svg(trials: Sequence[Trial], target: Target, floor: float, units: str) -> str:
    """Lines over a number, or bars over the entries of a catalogue."""
    ordered = sorted(trials, key=lambda trial: trial.value) if target.is_numeric else list(trials)
    if not (margins := lowest_margins(ordered)):
        raise refusal(Location("--plot"), f"no item's lowest margin moves with {target.name}, so there is no plot")
    unit = unit_in(target.unit, units) if target.is_numeric else ""
    ceiling = max(_HIGHEST_SHOWN, 2 * floor)
    curves = []
    for item, found in list(margins.items())[:_MOST_ITEMS]:
        shown = tuple(min(margin, ceiling) for margin in found)
        if target.is_numeric:
            across = tuple(float(parse_unit(unit).from_si(trial.value)) for trial in ordered)
            curves.append(Curve(item, "line", x=across, y=shown))
        else:
            curves.append(Curve(item, "bars", tuple(str(trial.value) for trial in ordered), y=shown))
    x = Axis(f"{target.name} [{show_unit(unit)}]" if unit else target.name, unit=unit)
    y = Axis(f"Lowest margin, cut off at {ceiling:g}")
    return chart_svg(Chart(target.name, x, y, (*curves, Curve("Required margin", "level", y=(floor,)))))
