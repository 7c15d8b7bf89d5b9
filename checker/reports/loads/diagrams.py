"""An item's plots in the load report."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.model.result import Plot
from checker.reports.document.context import Context
from checker.reports.document.parts import Block
from checker.reports.plots import figures_of
from checker.reports.plots.charts import Chart, chart_of

_TOO_SMALL_TO_SEE = 0.005  # of the largest value along an axis


def diagrams_of(item: str, context: Context) -> Iterator[Block]:
    """A plot stands beside the same one under the other codes. One that would look the same is only named."""
    by_title: dict[str, list[Plot]] = {}
    for plot in context.result.plots:
        if plot.item == item and not plot.is_in_space:
            by_title.setdefault(plot.title, []).append(plot)
    for first, *others in by_title.values():
        chart = chart_of(first, context.units)
        alike = [plot for plot in others if _looks_like(chart, chart_of(plot, context.units))]
        drawn = [first, *(plot for plot in others if not any(plot is other for other in alike))]
        names = " and ".join(context.standard(plot.standard) for plot in alike)
        remark = f". Under {names} it differs by less than {100 * _TOO_SMALL_TO_SEE:g} %" if alike else ""
        for figure in figures_of(drawn, context.units, context.standard if context.names_standards else None):
            yield replace(figure, caption=context.caption(figure.caption + remark))
            remark = ""


def _looks_like(chart: Chart, other: Chart) -> bool:
    """An equal chart is drawn once in any case, with both codes in its caption."""
    if chart == other or _outline(chart) != _outline(other):
        return False
    for axis in ("x", "y", "x2", "y2"):
        first, second = ([value for curve in each.curves for value in getattr(curve, axis)] for each in (chart, other))
        if not np.allclose(first, second, 0, _TOO_SMALL_TO_SEE * np.abs(first).max(initial=0.0)):
            return False
    return True


def _outline(chart: Chart) -> list[tuple[str, int, int]]:
    return [(curve.caption, len(curve.x), len(curve.y)) for curve in chart.curves]
