"""The look that all plots share, and their way to SVG. A user's matplotlib settings have no say."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure

from checker.reports.shared.printable import printable

WIDTH = 6.9  # inches: the text of an A4 page
LETTER = 0.06  # inches: about the width of one
INK, RED = "#1b2430", "#b3261e"
COLOURS = ("#0b5cad", "#d55e00", "#00795a", "#a8478f", "#7a6400", "#3b97c9", "#555555")  # apart for the colour-blind
_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none", "svg.hashsalt": "showcomply", "text.parse_math": False,
    "font.family": "sans-serif", "font.sans-serif": ["DejaVu Sans", "Verdana"], "font.size": 8,
    "axes.spines.top": False, "axes.spines.right": False, "axes.edgecolor": "#6b7480", "axes.axisbelow": True,
    "axes.formatter.useoffset": False, "axes.formatter.limits": (-4, 7), "axes.titley": 1.0,
    "grid.color": "#e1e5ea", "grid.linewidth": 0.6, "lines.linewidth": 1.5, "lines.markersize": 5,
    "legend.frameon": False, "text.color": INK,
}  # fmt: skip


@contextmanager
def canvas(height: float, *, left: float, bottom: float) -> Iterator[Axes]:
    """Sizes are in inches. Fixed margins spare matplotlib a second pass over every label."""
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    with matplotlib.rc_context(defaults | _STYLE), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of glyphs that only the reader's fonts have, and of empty log axes
        figure = Figure(figsize=(WIDTH, height), dpi=72)
        across, up = WIDTH - left - 0.25, height - bottom - 0.15
        axes = figure.add_axes((left / WIDTH, bottom / height, across / WIDTH, up / height))
        axes.xaxis.set_label_coords(0.5, -0.27 / up)
        axes.yaxis.set_label_coords(-0.58 / across, 0.5)
        yield axes


def svg_of(axes: Axes) -> str:
    """The figure of these axes, as SVG."""
    assert isinstance(axes.figure, Figure)
    buffer = io.StringIO()
    backend: Any = FigureCanvasSVG(axes.figure)
    backend.print_svg(buffer, metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    drawing = buffer.getvalue()
    return drawing[drawing.index("<svg") :]


def label(text: str, most: int = 70) -> str:
    """The text on one line, cut to so many letters."""
    text = printable(" ".join(text.split()))
    return text if len(text) <= most else text[: most - 1] + "…"
