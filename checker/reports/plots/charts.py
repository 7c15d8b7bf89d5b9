"""A declared plot as plain numbers in the units shown. Equal charts are drawn once."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.model.display import show_unit, show_value, unit_in
from checker.model.kinds import Axis
from checker.model.result import Plot, Series
from checker.model.trace import Node
from checker.model.types import Quantity
from checker.model.units import parse_unit
from checker.model.values import Column, same_rows

_MOST_POINTS, _CELLS = 1500, 80


@dataclass(frozen=True)
class Curve:
    """`names` are those of its rows, where there are few enough to draw each."""

    label: str
    style: str
    names: tuple[str, ...] = ()
    x: tuple[float, ...] = ()
    y: tuple[float, ...] = ()
    x2: tuple[float, ...] = ()
    y2: tuple[float, ...] = ()
    margin: tuple[float, ...] = ()
    size: tuple[float, ...] = ()
    value: str = ""

    @property
    def caption(self) -> str:
        return f"{self.label}: {self.value}" if self.value else self.label


@dataclass(frozen=True)
class Chart:
    title: str
    x: Axis
    y: Axis
    curves: tuple[Curve, ...]
    to_scale: bool = False

    @property
    def has_unknowns(self) -> bool:
        return any(np.isnan([*curve.x, *curve.y, *curve.x2, *curve.y2]).any() for curve in self.curves)


def chart_of(plot: Plot, units: str) -> Chart:
    """The plot as plain numbers in these units."""
    shown = {name: unit_in(_unit(plot, name, axis), units) for name, axis in (("x", plot.x), ("y", plot.y))}
    curves = tuple(_curve(series, shown, units) for series in plot.series)
    x = _axis(plot.x, shown["x"], (value for curve in curves for value in curve.x))
    y = _axis(plot.y, shown["y"], (value for curve in curves for value in curve.y))
    return Chart(plot.title, x, y, curves, plot.to_scale)


def _axis(declared: Axis, unit: str, values: Iterable[float]) -> Axis:
    """A log axis needs something above zero to show."""
    label = f"{declared.label} [{show_unit(unit)}]" if unit else declared.label
    return Axis(label, declared.scale if any(value > 0 for value in values) else "linear", unit)


def _unit(plot: Plot, name: str, axis: Axis) -> str:
    nodes = (series.coordinates.get(name) for series in plot.series)
    return axis.unit or next((node.unit for node in nodes if node and isinstance(node.type, Quantity)), "")


def _curve(series: Series, shown: dict[str, str], units: str) -> Curve:
    """`shown` has the unit of each axis. Sizes are in that of x."""
    numbers = {name: node for name, node in series.coordinates.items() if name not in ("name", "value")}
    leading = max((node.value for node in numbers.values() if isinstance(node.value, Column)), key=len, default=None)
    count = len(leading) if leading else 1
    arrays = {
        name: parse_unit(shown.get("x" if name == "size" else name[0], "")).from_si(_cells(node, leading, count))
        for name, node in numbers.items()
    }
    is_whole = count <= _MOST_POINTS or series.style == "members"
    kept = np.arange(count) if is_whole else _fewer(arrays, series.style)
    names = tuple(map(str, leading.rows)) if leading and is_whole else ()
    if (naming := series.coordinates.get("name")) and is_whole:
        names = (
            tuple(map(str, naming.value.values)) if isinstance(naming.value, Column) else (str(naming.value),) * count
        )
    value = show_value(other.value, other.unit, units) if (other := series.coordinates.get("value")) else ""
    drawn = {name: tuple(array[kept].tolist()) for name, array in arrays.items()}
    return Curve(series.label, series.style, names, value=value, **drawn)


def _cells(node: Node, leading: Column | None, count: int) -> NDArray[np.float64]:
    """Matched by row name where the rows are the same ones, and by position in a list such as `[0, load]`."""
    value = node.value
    if not isinstance(value, Column):
        return np.full(count, value, dtype=float)
    assert leading is not None
    is_list = node.working is not None and node.working.expression.text.lstrip().startswith("[")
    if not is_list and not same_rows(value.rows, leading.rows) and sorted(value.rows) == sorted(set(leading.rows)):
        index = {name: position for position, name in enumerate(value.rows)}
        return value.values[[index[name] for name in leading.rows]].astype(float)
    if len(value) == 1:
        return np.full(count, value.values[0], dtype=float)
    return np.pad(value.values.astype(float), (0, count - len(value)), constant_values=np.nan)


def _fewer(arrays: Mapping[str, NDArray[np.float64]], style: str) -> NDArray[np.intp]:
    if style == "points" and {"x", "y"} <= arrays.keys():
        return _one_in_each_cell(arrays["x"], arrays["y"])
    return _thinned(arrays["y" if "y" in arrays else "x"])


def _one_in_each_cell(x: NDArray[np.float64], y: NDArray[np.float64]) -> NDArray[np.intp]:
    """Of scattered points, the one furthest from zero in each cell of a fine grid, so that the shape stays."""
    known = np.flatnonzero(np.isfinite(x) & np.isfinite(y))
    if not known.size:
        return known
    known = known[np.argsort(-np.abs(y[known]), kind="stable")]
    cells = [np.rint(_CELLS * (own - own.min()) / (np.ptp(own) or 1)) for own in (x[known], y[known])]
    return np.sort(known[np.unique(cells, axis=1, return_index=True)[1]])


def _thinned(values: NDArray[np.float64]) -> NDArray[np.intp]:
    """The points to draw. A long series keeps its ends, and the lowest and the highest of each stretch."""
    indices = np.arange(len(values))
    stretches = [stretch[np.isfinite(values[stretch])] for stretch in np.array_split(indices, _MOST_POINTS // 2)]
    extremes = [
        stretch[pick(values[stretch])] for stretch in stretches if stretch.size for pick in (np.argmin, np.argmax)
    ]
    return np.unique([0, len(values) - 1, *extremes])
