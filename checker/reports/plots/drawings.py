"""Draws a part to scale, in the manner of a sketch in a stress report."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle, Polygon
from numpy.typing import ArrayLike

from checker.model.display import show_number, show_unit
from checker.reports.plots.canvas import COLOURS, INK, RED, WIDTH, canvas, label, svg_of
from checker.reports.plots.charts import Chart, Curve

STYLES = ("layers", "blocks", "shape", "holes", "dimensions", "arrows")
_HEIGHT, _ROOM = 2.4, 0.16  # inches: of the drawing, and around it for its lettering
_FILL, _CUT, _HATCHES = "#dfe5ec", ("#eaf1f9", "#fbf0e6", "#e8f4ef"), ("////", "\\\\\\\\")
_THIN: dict[str, Any] = {"color": INK, "linewidth": 0.5}
_LINE = 10  # points from one name to the next


def drawing_svg(chart: Chart) -> str:
    """Later series cover earlier ones."""
    with canvas(_HEIGHT + 2 * _ROOM + 0.15, left=0.25, bottom=_ROOM) as axes:
        axes.set_axis_off()
        names: list[tuple[float, float, str]] = []
        for curve in chart.curves:
            if curve.style == "layers":
                _draw_layers(axes, curve, show_unit(chart.x.unit or ""), names)
            else:
                _draw(axes, curve, show_unit(chart.x.unit or ""))
        _fit(axes)
        _name_parts(axes, names)
        return svg_of(axes)


def _draw_layers(axes: Axes, curve: Curve, unit: str, names: list[tuple[float, float, str]]) -> None:
    """`names` gathers each part's name with a point on its right edge."""
    tops = np.array(curve.y) - np.cumsum([0, *curve.size[:-1]])
    rows = zip(curve.names or [curve.label], curve.x, curve.x2, tops, curve.size, strict=False)
    for name, inner, outer, top, thickness in rows:
        look = {"facecolor": _CUT[len(names) % 3], "hatch": _HATCHES[len(names) % 2]}
        for side in (1, -1):
            _fill(axes, _block(side * inner, top, side * outer, top - thickness, 0), **look)
        figure = curve.value or f"{show_number(thickness)} {unit}"
        names.append((outer, top - thickness / 2, f"{label(name, 32)}, {figure}"))


def _draw(axes: Axes, curve: Curve, unit: str) -> None:
    match curve.style:
        case "blocks":
            for corners in zip(curve.x, curve.y, curve.x2, curve.y2, curve.size or [0] * len(curve.x), strict=True):
                _fill(axes, _block(*corners), facecolor=_FILL)
        case "shape":
            _fill(axes, np.column_stack([curve.x, curve.y]), facecolor=_FILL)
        case "holes":
            for x, y, diameter in zip(curve.x, curve.y, curve.size, strict=True):
                axes.add_patch(Circle((x, y), diameter / 2, facecolor="white", edgecolor=INK, linewidth=0.9))
                axes.plot(x, y, "+", markersize=6, markeredgewidth=0.5, color=INK)
        case "dimensions":
            for *ends, offset in zip(curve.x, curve.y, curve.x2, curve.y2, curve.size, strict=True):
                _dimension(axes, np.reshape(ends, (2, 2)), offset, curve.label, unit)
        case "arrows":
            for arrow in zip(curve.x, curve.y, curve.x2, curve.y2, strict=True):
                _arrow(axes, np.reshape(arrow, (2, 2)), curve.caption)
        case _:
            axes.plot(curve.x, curve.y, "o" if curve.style == "points" else "-.", markersize=3, **_THIN)


def _block(x: float, y: float, x2: float, y2: float, radius: float) -> ArrayLike:
    """A rectangle whose two corners at `x2` are rounded."""
    turn = np.linspace(0, np.pi / 2, 16 if radius else 1)
    across, up = np.sign(x2 - x) * radius, np.sign(y2 - y) * radius
    first = np.column_stack([x2 - across * (1 - np.sin(turn)), y + up * (1 - np.cos(turn))])
    second = np.column_stack([x2 - across * (1 - np.cos(turn)), y2 - up * (1 - np.sin(turn))])
    return np.vstack([[x, y], first, second, [x, y2]])


def _fill(axes: Axes, corners: ArrayLike, **look: Any) -> None:
    axes.add_patch(Polygon(corners, edgecolor=INK, linewidth=0.9, hatch_linewidth=0.3, **look))


def _dimension(axes: Axes, ends: np.ndarray, offset: float, name: str, unit: str) -> None:
    """It stands `offset` to the left of the way from the first end to the second."""
    along = ends[1] - ends[0]
    if not (length := float(np.hypot(*along))) > 0:
        return
    outward = np.array([-along[1], along[0]]) / length * np.sign(offset or 1)
    line = ends + outward * abs(offset)
    for end, tip in zip(ends, line, strict=True):
        axes.plot(*np.transpose([end, tip]), color=COLOURS[0], linewidth=0.4)
    arrow = {"arrowstyle": "<|-|>", "shrinkA": 0, "shrinkB": 0, "mutation_scale": 6, "linewidth": 0.6}
    axes.annotate("", line[0], line[1], arrowprops=arrow | {"color": COLOURS[0]})
    _letter(axes, line.mean(axis=0), outward, f"{label(name, 32)} {show_number(length)} {unit}", COLOURS[0])


def _arrow(axes: Axes, ends: np.ndarray, text: str) -> None:
    along = ends[1] - ends[0]
    axes.update_datalim(ends)
    axes.annotate("", ends[1], ends[0], arrowprops={"arrowstyle": "-|>", "shrinkA": 0, "shrinkB": 0, "color": RED})
    _letter(axes, ends[1], along / (np.hypot(*along) or 1), label(text), RED)


def _letter(axes: Axes, place: np.ndarray, outward: np.ndarray, text: str, colour: str) -> None:
    across, up = np.round(outward).astype(int)
    side: dict[str, Any] = {"ha": ("center", "left", "right")[across], "va": ("center", "bottom", "top")[up]}
    shift = 4.5 * outward[0], 4.5 * outward[1]  # clear of the arrows' heads
    axes.annotate(
        text, (place[0], place[1]), shift, textcoords="offset points", c=colour, annotation_clip=False, **side
    )


def _fit(axes: Axes) -> None:
    """One scale for both axes, with room at either side for names."""
    (left, low), (right, high) = axes.dataLim.get_points()
    inch = max((high - low) / _HEIGHT * 1.03, (right - left) / (WIDTH - 3.6)) or 1
    for set_limits, middle, inches in (
        (axes.set_xlim, (left + right) / 2, axes.bbox.width / 72),
        (axes.set_ylim, (low + high) / 2, axes.bbox.height / 72),
    ):
        set_limits(middle - inch * inches / 2, middle + inch * inches / 2)


def _name_parts(axes: Axes, names: list[tuple[float, float, str]]) -> None:
    """In a column to the right, moved apart where the parts are thin."""
    right, previous = axes.transData.transform(axes.dataLim.p1)[0] + 16, np.inf
    for x, y, name in sorted(names, key=lambda label: -label[1]):
        previous = min(axes.transData.transform((x, y))[1], previous - _LINE)
        place = axes.transData.inverted().transform((right, previous))
        axes.plot([x, place[0]], [y, place[1]], clip_on=False, **_THIN)
        _letter(axes, place, np.array([1.0, 0.0]), name, INK)
