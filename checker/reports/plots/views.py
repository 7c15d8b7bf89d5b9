"""Draws a whole design to scale from the side, from above and from the front, out of the lines that its items offer."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from checker.model.display import show_unit, unit_in
from checker.model.names import in_words
from checker.model.result import Plot, Series
from checker.model.units import parse_unit
from checker.model.values import Record
from checker.reports.plots.canvas import COLOURS, INK, WIDTH, canvas, label, svg_of
from checker.reports.shared.figure import Figure

_ENDS = ("x", "y", "z", "x2", "y2", "z2")
# Each view's name, and the axes that run across and up in it.
_VIEWS = (("From above", 1, 0), ("From the front", 1, 2), ("From the left", 0, 2))
_TALLEST, _LEFT, _BETWEEN, _LEGEND = 8.0, 0.6, 0.6, 0.75  # inches
_LARGEST_SPOT = 110  # square points


class _Drawn(NamedTuple):
    """`ends` has a row of six coordinates for each line. A spot's two ends are the same."""

    label: str
    ends: Any
    sizes: Any = None


def three_views(plots: Sequence[Plot], units: str) -> Iterator[Figure]:
    """One figure for each design whose items offer lines in space."""
    designs: dict[tuple[str, str], list[Plot]] = {}
    for plot in plots:
        if plot.is_in_space:
            designs.setdefault((plot.item, plot.title), []).append(plot)
    for (item, title), parts in designs.items():
        unit = unit_in(parts[0].x.unit or "m", units)
        every = (_drawn(series, unit) for plot in parts for series in plot.series)
        drawn = list({(one.label, one.ends.tobytes()): one for one in every if len(one.ends)}.values())
        labels = "; ".join(dict.fromkeys(one.label for one in drawn))
        caption = f"{title} ({in_words(item)}), made from the inputs"
        yield Figure(_svg(drawn, unit), caption, f"Three views to scale: {labels}")


def _drawn(series: Series, unit: str) -> _Drawn:
    """What lies wholly on the right is drawn on the left too."""
    given = {name: node.value for name, node in series.coordinates.items()}
    if isinstance(lines := given.get("lines"), Record):
        given = dict(lines.fields)
    cells = [given.get(name, given[name[0]]) for name in _ENDS] + [given.get("weight", 1.0)]
    columns: list[Any] = [getattr(cell, "values", cell) for cell in cells]
    table = np.column_stack(np.broadcast_arrays(*columns)).astype(float)
    table = table[np.isfinite(table).all(axis=1)]
    sideways = table[:, [1, 4]]
    if (sideways >= 0).all():
        table = np.concatenate([table, table[sideways.any(axis=1)] * [1, -1, 1, 1, -1, 1, 1]])
    ends = parse_unit(unit).from_si(table[:, :6])
    return _Drawn(series.label, ends, table[:, 6] if series.style == "spots" else None)


def _svg(drawn: Sequence[_Drawn], unit: str) -> str:
    points = np.concatenate([one.ends.reshape(-1, 3) for one in drawn])
    margin = 0.04 * np.ptp(points, axis=0).max() or 1
    low, size = points.min(axis=0) - margin, np.ptp(points, axis=0) + 2 * margin
    room = WIDTH - _LEFT - 0.2
    heights = sum(size[up] for _, _, up in _VIEWS)
    scale = min(room / size[:2].max(), (_TALLEST - _LEGEND - len(_VIEWS) * _BETWEEN) / heights)
    height = scale * heights + len(_VIEWS) * _BETWEEN + _LEGEND
    colours = dict(zip(dict.fromkeys(one.label for one in drawn), (INK, *COLOURS) * len(drawn), strict=False))
    with canvas(height, left=_LEFT, bottom=_LEGEND) as sheet:
        sheet.set_axis_off()
        top = height - 0.25
        for name, across, up in _VIEWS:
            wide, high = scale * size[across], scale * size[up]
            place = ((_LEFT + (room - wide) / 2) / WIDTH, (top - high) / height, wide / WIDTH, high / height)
            axes = sheet.figure.add_axes(place)
            top -= high + _BETWEEN
            for one in drawn:
                _draw(axes, one, across, up, colours[one.label])
            axes.set(xlim=(low[across], low[across] + size[across]), ylim=(low[up], low[up] + size[up]))
            _letter(axes, name, across, up, show_unit(unit))
        keys = {one.label: _key(one, colours[one.label]) for one in drawn}
        sheet.figure.legend(keys.values(), map(label, keys), loc="lower center", ncols=4, borderaxespad=0.1)
        return svg_of(sheet)


def _draw(axes: Axes, one: _Drawn, across: int, up: int, colour: str) -> None:
    if one.sizes is None:
        gaps = np.full(len(one.ends), np.nan)
        x, y = (np.column_stack([one.ends[:, axis], one.ends[:, axis + 3], gaps]).ravel() for axis in (across, up))
        axes.plot(x, y, color=colour, linewidth=0.9)
    else:
        areas = _LARGEST_SPOT * one.sizes / one.sizes.max() if np.ptp(one.sizes) else 14
        axes.scatter(one.ends[:, across], one.ends[:, up], areas, color=colour, alpha=0.55, linewidths=0, zorder=3)


def _letter(axes: Axes, name: str, across: int, up: int, unit: str) -> None:
    """The nose points up the page, and the right wing is on the left for one who stands in front."""
    axes.set_title(name, loc="left", size=8, pad=3)
    axes.set_xlabel(f"{'xyz'[across]} [{unit}]", labelpad=1)
    axes.set_ylabel(f"{'xyz'[up]} [{unit}]", labelpad=2)
    axes.grid(visible=True)
    if up == 0:
        axes.invert_yaxis()
    elif across == 1:
        axes.invert_xaxis()


def _key(one: _Drawn, colour: str) -> Line2D:
    is_line = one.sizes is None
    return Line2D([], [], color=colour, linewidth=1.2 if is_line else 0, marker="" if is_line else "o")
