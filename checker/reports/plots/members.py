"""Draws a structure to scale, with each member in the colour and weight of its margin."""

import numpy as np
from matplotlib.axes import Axes

from checker.model.display import show_margin, show_number
from checker.reports.plots.canvas import COLOURS, INK, RED, canvas, label, svg_of
from checker.reports.plots.charts import Chart, Curve

# From the worst: the margin that a band lies below, its name, its colour and its weight, which a grey printer keeps.
_BANDS = (
    (0.0, "Fails", RED, 3.6),
    (0.25, "Margin below 0.25", "#e69f00", 2.8),
    (1.0, "0.25 to 1", COLOURS[2], 2.0),
    (3.0, "1 to 3", COLOURS[0], 1.4),
    (np.inf, "Above 3", "#9aa3ad", 1.0),
)
_MOST_NAMED = 6


def members_svg(chart: Chart) -> str:
    """The structure as SVG."""
    with canvas(4.0, left=0.1, bottom=0.5) as axes:
        axes.set_aspect("equal", adjustable="datalim")
        axes.set_axis_off()
        for curve in chart.curves:
            if curve.style == "members":
                _draw_members(axes, curve)
            elif curve.style == "segments":
                gaps = np.full(len(curve.x), np.nan)
                x, y = (np.column_stack([*ends, gaps]).ravel() for ends in ((curve.x, curve.x2), (curve.y, curve.y2)))
                axes.plot(x, y, ":", color=INK, lw=0.8, label=label(curve.caption))
            else:
                look = "^" if curve.style == "points" else ":"
                axes.plot(curve.x, curve.y, look, color=INK, zorder=len(_BANDS) + 2, label=label(curve.caption))
        axes.figure.legend(loc="lower center", ncols=6, borderaxespad=0.1, title=label(_title(chart)))
        return svg_of(axes)


def _title(chart: Chart) -> str:
    """The drawing has no axes, so the title gives its size."""
    name, _, unit = chart.x.label.removesuffix("]").partition(" [")
    members = [curve for curve in chart.curves if curve.style == "members" and len(curve.x)]
    if not members:
        return name
    width = np.ptp(np.concatenate([ends for curve in members for ends in (curve.x, curve.x2)]))
    return f"{name}: {show_number(float(width))} {unit} wide as drawn"


def _draw_members(axes: Axes, curve: Curve) -> None:
    ends, margins = np.array([[curve.x, curve.x2], [curve.y, curve.y2]]), np.array(curve.margin)
    bands = np.searchsorted([band[0] for band in _BANDS[:-1]], np.nan_to_num(margins, nan=-1), side="right")
    for band, (_, name, colour, weight) in enumerate(_BANDS):
        x, y = np.pad(ends[..., bands == band], ((0, 0), (0, 1), (0, 0)), constant_values=np.nan).transpose(0, 2, 1)
        axes.plot(
            x.ravel(), y.ravel(), label=name, c=colour, lw=weight, solid_capstyle="round", zorder=len(_BANDS) - band
        )
    middles, named = ends.mean(axis=1).T, list[np.ndarray]()
    letter = np.ptp(ends, axis=(1, 2)).max() / 30
    with_names = [member for member in np.argsort(margins, kind="stable") if curve.names and curve.names[member]]
    for member in with_names[:_MOST_NAMED]:
        if not any((np.abs(middles[member] - place) < (7 * letter, letter)).all() for place in named):
            named.append(middles[member])
            box = {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 1}
            text = f"{label(curve.names[member], 24)}: {show_margin(margins[member])}"
            axes.annotate(text, middles[member], ha="center", va="center", size=7, bbox=box, zorder=len(_BANDS) + 3)
