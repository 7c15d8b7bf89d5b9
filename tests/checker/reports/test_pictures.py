"""The pictures that the bundled kinds declare."""

import re
from html import unescape

import numpy as np
import pytest

import checker
import checker.reports.document  # the plots and the document import each other, and it must come first
from checker.model.kinds import Axis
from checker.reports.plots.charts import Chart, Curve, chart_of
from checker.reports.plots.declared import chart_svg
from checker.reports.plots.drawings import drawing_svg


@pytest.fixture
def picture(cases):
    def run(example, title, *settings, units="si"):
        (case,) = checker.check(cases / example, settings=settings).cases
        return chart_of(next(it for it in case.plots if it.title.startswith(title)), units)

    return run


def lettering(svg):
    return {unescape(it) for it in re.findall(r">([^<>]+)</text>", svg)}


def series(chart, label):
    return next(it for it in chart.curves if it.label == label)


def test_the_v_n_diagram_names_its_corners_and_speeds(picture):
    chart = picture("light-aeroplane", "V-n diagram")
    assert {"A", "D", "E", "F, G", "VA 175", "VB 190", "VC 205", "VD 275", "VF 140"} <= lettering(chart_svg(chart))
    corners = series(chart, "Corners at take-off mass")
    assert (corners.x[corners.names.index("D")], corners.y[corners.names.index("D")]) == pytest.approx((275, 4))


def test_a_pattern_marks_the_bolts_that_take_most(picture):
    """A moment about y alone pulls at the two upper bolts."""
    critical = series(picture("bolt-group", "Bolt pattern"), "Highest tension")
    assert sorted(zip(critical.x, critical.y, strict=True)) == [pytest.approx((it, 25.4)) for it in (-38.1, 38.1)]


def test_a_ring_has_its_critical_bolt_among_its_bolts(picture):
    bolts, critical = picture("radax-joint", "Bolt pattern").curves
    assert np.hypot(bolts.x, bolts.y) == pytest.approx([critical.y[0]] * 16)
    assert (bolts.x[0], bolts.y[0]) == (critical.x[0], critical.y[0])


def test_a_section_has_the_parts_that_the_joint_has(picture):
    plain = picture("standard-bracket", "Section")
    assert "Washer" not in [it.label for it in plain.curves]
    washed = picture("standard-bracket", "Section", "bolts.washers=both", "bolts.washer_material=A2-70")
    assert {"bracket, 4 mm", "panel, 3 mm", "Washer, 1.6 mm", "Clamped length 10.2 mm"} <= lettering(
        drawing_svg(washed)
    )
    assert [it.y[0] for it in washed.curves if it.label in ("Washer", "Nut")] == pytest.approx([1.6, -7, -8.6])


def test_a_section_gives_no_length_that_the_case_does_not(picture):
    drawn = lettering(drawing_svg(picture("radax-joint", "Section", units="us")))
    assert {"Clamped parts, schematic", "Thread 0.1181 in"} <= drawn
    assert not any(it.startswith("Clamped length") for it in drawn)


def test_a_lug_is_dimensioned(picture):
    settings = ("width=70 mm", "edge_distance=36 mm", "thickness=15 mm")
    drawn = lettering(drawing_svg(picture("two-seater", "The lug", *(f"wing_lug.{it}" for it in settings))))
    assert {"w = 70 mm", "e = 36 mm", "t = 15 mm"} <= drawn


def test_a_drawing_keeps_a_users_text_and_passes_over_a_dimension_of_no_length():
    curves = (
        Curve("L", "layers", ("$a^2$ <b>",), x=(1,), y=(0,), x2=(3,), size=(2,)),
        Curve("Gap", "dimensions", x=(0,), y=(0,), x2=(0,), y2=(0,), size=(1,)),
    )
    assert lettering(drawing_svg(Chart("T", Axis("X", unit="mm"), Axis("Y"), curves))) == {"$a^2$ <b>, 2 mm"}
