import re
from dataclasses import replace

import numpy as np
import pytest

from checker.model.kinds import Axis
from checker.model.problems import Location
from checker.model.result import Plot, Series
from checker.model.trace import Node, Origin
from checker.model.types import Quantity
from checker.model.values import Column, NumberedRows
from checker.reports.plots.charts import _fewer, chart_of
from checker.reports.plots.declared import chart_svg
from checker.reports.plots.members import members_svg


def node(value, unit="kN"):
    if isinstance(value, dict):
        value = Column(tuple(value), np.array(list(value.values()), dtype=float))
    return Node("n", "item", "house", Origin.DERIVED, value, Quantity.of(unit), Location("kind.yaml"))


def chart(style, *, scale="linear", **coordinates):
    series = Series(
        "Series", style, {name: node(value, "" if name == "margin" else "kN") for name, value in coordinates.items()}
    )
    return chart_of(Plot("Title", "item", "house", Axis("X", scale), Axis("Y", scale), (series,)), "si")


def test_coordinates_are_matched_by_row_name_and_shown_in_the_kinds_unit():
    (curve,) = chart("points", x={"a": 1000, "b": 2000}, y={"b": 20_000, "a": 10_000}).curves
    assert (curve.x, curve.y) == ((1, 2), (10, 20))


def test_a_single_number_serves_every_row():
    (curve,) = chart("line", x={"a": 1000, "b": 2000}, y=3000.0).curves
    assert curve.y == (3, 3)


def test_a_map_is_drawn_to_scale():
    path = chart("line", x={"a": 0, "b": 1e6}, y={"a": 0, "b": 1000})
    assert ">0.4<" in chart_svg(path)
    assert ">0.4<" not in chart_svg(replace(path, to_scale=True))


def test_a_long_series_is_thinned_and_keeps_its_spikes():
    values = np.zeros(100_000)
    values[[31_415, 77_777]] = 9000, -4000
    rows = NumberedRows(len(values))
    (curve,) = chart("line", x=Column(rows, np.arange(len(values)) * 1000.0), y=Column(rows, values)).curves
    assert len(curve.x) < 2000
    assert {(31_415, 9), (77_777, -4)} <= set(zip(curve.x, curve.y, strict=True))


def test_of_many_named_bars_the_largest_are_drawn_and_the_plot_says_so():
    svg = chart_svg(chart("bars", y={f"load case {at}": (-1) ** at * at for at in range(30)}))
    assert "the 10 largest of 30" in svg
    assert [at for at in range(30) if f">load case {at}<" in svg] == list(range(20, 30))


@pytest.mark.parametrize("style", ["line", "points", "bars", "level"])
@pytest.mark.parametrize("cell", [0.0, -1.0, np.nan])
def test_values_that_a_log_axis_cannot_show_do_not_stop_the_report(style, cell):
    values = {"a": cell, "b": cell}
    coordinates = {"y": values} if style in ("bars", "level") else {"x": values, "y": values}
    assert ">Series<" in chart_svg(chart(style, scale="log", **coordinates))


def test_a_chart_knows_when_it_leaves_out_an_unknown_point():
    assert [chart("points", x={"a": 1, "b": 2}, y={"a": 1, "b": it}).has_unknowns for it in (2, np.nan)] == [
        False,
        True,
    ]


def test_a_failing_member_is_drawn_red_and_named():
    def drawing(margin):
        ends = {"x": 0.0, "y": 0.0, "x2": {"tie": 1, "strut": 0}, "y2": {"tie": 0, "strut": 1}}
        return members_svg(chart("members", **ends, margin={"strut": margin, "tie": 5}))

    failing, passing = drawing(-0.2), drawing(0.5)
    assert "strut: -0.20" in failing.replace("−", "-")
    red_lines = [len(re.findall(r'<path d="M[^>]*#b3261e', it)) for it in (failing, passing)]
    assert red_lines == [2, 1]  # one is in the legend


def test_a_large_cloud_of_points_keeps_its_peak_at_every_station():
    """The rows go case by case, and the stations of the heaviest case lie within one stretch of them."""
    stations = np.tile(np.arange(10.0), 600)
    heights = np.repeat(np.linspace(0, 1, 600), 10) * (10 - stations)
    kept = _fewer({"x": stations, "y": heights}, "points")
    assert len(kept) < 1500
    assert [heights[kept][stations[kept] == at].max() for at in range(10)] == list(range(10, 0, -1))
