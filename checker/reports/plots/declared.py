"""Draws a chart. Series differ in dash or marker as well as in colour, so that they survive a grey printer."""

import math
from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.patches import Patch
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullLocator

from checker.model.display import show_number
from checker.reports.plots.canvas import COLOURS, INK, LETTER, RED, canvas, label, svg_of
from checker.reports.plots.charts import Chart, Curve

_DASHES = ("-", (0, (5, 1.5)), (0, (4, 1.2, 1, 1.2)), (0, (1, 1.2)))
_MARKERS, _HATCHES = "osD^vP", ("", "////", "....", "xxxx")
_LIMIT_COLOURS = (RED, INK, COLOURS[4], COLOURS[3])
_MOST_NAMED_POINTS, _MOST_LYING_BARS, _LETTERS_ACROSS = 16, 10, 90
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def chart_svg(chart: Chart) -> str:
    """Bars lie on their side where their names do not fit beneath them, and then only the largest are drawn."""
    guides = [curve for curve in chart.curves if curve.style == "guide"]
    chart = replace(chart, curves=tuple(curve for curve in chart.curves if curve.style != "guide") or chart.curves)
    labels = [label(curve.caption) for curve in chart.curves]
    columns = max(1, min(4, 110 // (8 + max(map(len, labels)))))
    bottom = 0.55 + 0.17 * math.ceil(len(labels) / columns)
    every = list(dict.fromkeys(name for curve in chart.curves for name in _bars(curve)))
    is_lying = len(every) * max((len(name) + 1 for name in every), default=0) > _LETTERS_ACROSS and all(
        curve.style in ("bars", "level") for curve in chart.curves
    )
    categories = _largest(chart, every) if is_lying else every
    names = [label(name, 40) for name in categories]
    height, left = (0.4 + 0.17 * len(names), 0.3 + LETTER * max(map(len, names))) if is_lying else (2.3, 0.75)
    with canvas(height + bottom, left=left, bottom=bottom) as axes:
        across, up = (axes.yaxis, axes.xaxis) if is_lying else (axes.xaxis, axes.yaxis)
        axes.set(xscale=(chart.y if is_lying else chart.x).scale, yscale="linear" if is_lying else chart.y.scale)
        handles = _draw(axes, chart, categories, is_lying=is_lying)
        if chart.to_scale:
            axes.set_aspect("equal", adjustable="datalim")
        _ticks(up, is_count=_is_count(chart))
        if categories:
            stride = 1 + len(names) // 30
            across.set_ticks(range(0, len(names), stride), names[::stride])
        else:
            _ticks(across)
        if is_lying:
            axes.invert_yaxis()
            share = f": the {len(names)} largest of {len(every)}" if len(names) < len(every) else ""
            axes.set_xlabel(label(chart.y.label) + share)
        else:
            axes.set(xlabel=label(chart.x.label), ylabel=label(chart.y.label, 42))
        _draw_guides(axes, guides)
        _name_points(axes, chart)
        axes.figure.legend(
            handles,
            labels,
            loc="lower center",
            ncols=columns,
            borderaxespad=0.1,
            handlelength=2.6,
            markerscale=0.6 if _has_circles(chart) else 1,
        )
        return svg_of(axes)


def _bars(curve: Curve) -> dict[str, float]:
    """Heights by name. Empty for other styles, and for bars that are too many to name."""
    names = curve.names or ((curve.label,) if len(curve.y) == 1 else ())
    return dict(zip(names, curve.y, strict=True)) if curve.style == "bars" and names else {}


def _largest(chart: Chart, names: list[str]) -> list[str]:
    series = [_bars(curve) for curve in chart.curves]
    by_size = sorted(names, key=lambda name: -max(abs(np.nan_to_num(bars.get(name, 0.0))) for bars in series))
    return names if len(names) <= _MOST_LYING_BARS else by_size[:_MOST_LYING_BARS]


def _draw(axes: Axes, chart: Chart, categories: list[str], *, is_lying: bool) -> list[Artist]:
    handles: list[Artist] = []
    drawn: Counter[str] = Counter()
    bar_count = sum(curve.style == "bars" for curve in chart.curves)
    for curve in chart.curves:
        family = "limit" if curve.style in ("level", "mark") else curve.style
        colour, turn = COLOURS[(drawn.total() - drawn["limit"]) % len(COLOURS)], drawn[family]
        drawn[family] += 1
        look: dict[str, Any]
        match curve.style:
            case "line":
                handles += axes.plot(curve.x, curve.y, color=colour, linestyle=_DASHES[turn % len(_DASHES)])
            case "points":
                look = {"color": colour, "markersize": 4.5 if len(curve.x) <= 30 else 2.5, "zorder": 3}
                handles += axes.plot(curve.x, curve.y, _MARKERS[turn % len(_MARKERS)], **look)
            case "circled":
                look = {"color": _LIMIT_COLOURS[turn % 4], "markersize": 13 + 5 * turn, "fillstyle": "none"}
                handles += axes.plot(curve.x, curve.y, _MARKERS[turn % 2], clip_on=False, **look)
                axes.margins(0.15)
            case "segments":
                gaps = np.full(len(curve.x), np.nan)
                x, y = (np.column_stack([*ends, gaps]).ravel() for ends in ((curve.x, curve.x2), (curve.y, curve.y2)))
                handles += axes.plot(x, y, color=colour, linewidth=2 if turn == 0 else 1.1)
            case "bars":
                look = {"facecolor": colour, "edgecolor": "white", "linewidth": 0, "hatch": _HATCHES[turn % 4]}
                named, thickness = _bars(curve), 0.7 / bar_count
                heights = [named.get(name, math.nan) for name in categories] if named else curve.y
                places = np.arange(len(heights)) + (turn - (bar_count - 1) / 2) * thickness
                (axes.barh if is_lying else axes.bar)(places, heights, thickness, **look)
                handles.append(Patch(**look))
            case _:
                look = {"color": _LIMIT_COLOURS[turn % 4], "linestyle": _DASHES[1 + turn % 3], "linewidth": 1.1}
                rule = axes.axhline if curve.style == "level" and not is_lying else axes.axvline
                lines = [rule(level, **look) for level in dict.fromkeys(curve.y or curve.x)]
                handles.append(lines[0])
    return handles


def _draw_guides(axes: Axes, guides: list[Curve]) -> None:
    """Each is named above the curves, a line lower where its neighbour is in the way."""
    marks = sorted((x, f"{label(curve.label, 12)} {show_number(x, 3)}") for curve in guides for x in curve.x[:1])
    if not marks:
        return
    for x, _ in marks:
        axes.axvline(x, color=INK, linewidth=0.5, linestyle=_DASHES[3], zorder=1)
    low, high = axes.get_ylim()
    axes.set_ylim(low, high + 0.18 * (high - low))
    ends: list[float] = []
    for x, text in marks:
        middle, half = axes.transData.transform((x, high))[0], 2.3 * len(text)
        line = next((at for at, end in enumerate(ends) if end < middle - half), len(ends))
        ends[line : line + 1] = [middle + half]
        look: dict[str, Any] = {"ha": "center", "va": "top", "size": 7, "bbox": {"color": "white", "pad": 0.5}}
        axes.annotate(text, (x, 1), (0, 6 - 9 * line), axes.get_xaxis_transform(), "offset points", **look)


def _name_points(axes: Axes, chart: Chart) -> None:
    """Writes each point's row beside it, unless that would cover another name."""
    axes.autoscale_view()
    right, gap = axes.bbox.x1, 11 if _has_circles(chart) else 4
    taken: list[tuple[float, float, float]] = []
    for curve in chart.curves:
        if curve.style != "points" or not 1 < len(curve.names) <= _MOST_NAMED_POINTS:
            continue
        places: dict[tuple[float, float], list[str]] = {}
        for name, across, up in zip(curve.names, curve.x, curve.y, strict=True):
            places.setdefault((across, up), []).append(name)
        for (across, up), names in places.items():
            text, (x, y) = label(", ".join(names), 24), axes.transData.transform((across, up))
            length = 4.2 * len(text)
            is_flipped = x + length > right
            start = x - length if is_flipped else x
            is_covered = any(abs(y - at) < 8 and start < end and begin < start + length for begin, end, at in taken)
            if is_covered or text.startswith("row ") or not np.isfinite([x, y]).all():
                continue
            taken.append((start, start + length, y))
            side = "right" if is_flipped else "left"
            axes.annotate(
                text, (across, up), (-gap if is_flipped else gap, 4), textcoords="offset points", ha=side, size=7
            )


def _has_circles(chart: Chart) -> bool:
    return any(curve.style == "circled" for curve in chart.curves)


def _is_count(chart: Chart) -> bool:
    """Such as the layers of a whiffletree, which have no halves."""
    return not chart.y.unit and all(
        y % 1 == 0 or math.isnan(y) for curve in chart.curves for y in (*curve.y, *curve.y2)
    )


def _ticks(axis: Axis, *, is_count: bool = False) -> None:
    """Matplotlib's own labels for a log axis need its maths parser, which is slow and reads a user's $ as markup."""

    def power_of_ten(value: float, _position: int) -> str:
        power = round(math.log10(value))
        is_round = math.isclose(value, 10.0**power) and (high > 1e4 or low < 1e-3)
        return f"10{str(power).translate(_SUPERSCRIPTS)}" if is_round else show_number(value)

    axis.grid(visible=True)
    if axis.get_scale() != "log":
        axis.set_major_locator(MaxNLocator(8, steps=[1, 2, 5, 10], integer=is_count))
        return
    low, high = sorted(axis.get_view_interval())
    axis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 200 * low else (1,), numticks=12))
    axis.set_major_formatter(FuncFormatter(power_of_ten))
    axis.set_minor_locator(NullLocator())
