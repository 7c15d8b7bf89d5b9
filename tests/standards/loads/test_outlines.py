"""The lines of the three-view, against a trapezium worked by hand."""

import numpy as np
import pytest

from standards.loads.outlines import chord_line, hinged_outline, surface_outline, tail_panel, upright, wheel_outline

# 1.5 m2 over 2 m at a taper of 0.5 has chords of 1 and 0.5 m. Its mean chord of 7/9 m lies 8/9 m from the root.
# With a straight leading edge, the quarter point of that chord at x = 5 m puts the edge at 5 - 7/36 m.
EDGE = 5 - 7 / 36


def panel():
    return tail_panel(1.5, 2.0, 0.5, 0.0, 0.0, 5.0, 1.2)


def rows(lines):
    return np.column_stack([lines.x, lines.y, lines.z, lines.x2, lines.y2, lines.z2])


def test_a_panel_has_its_edges_and_its_end_sections():
    assert rows(surface_outline(panel())) == pytest.approx(
        np.array([
            [EDGE, 0, 1.2, EDGE, 2, 1.2],
            [EDGE + 1, 0, 1.2, EDGE + 0.5, 2, 1.2],
            [EDGE, 0, 1.2, EDGE + 1, 0, 1.2],
            [EDGE, 2, 1.2, EDGE + 0.5, 2, 1.2],
        ])
    )  # fmt: skip


def test_the_axis_of_a_swept_panel_has_the_sweep():
    axis = chord_line(tail_panel(1.5, 2.0, 0.5, np.pi / 4, 0.3, 5.0, 0.0), 0.5, 0.3)
    assert (*(axis.x2 - axis.x), *(axis.y2 - axis.y)) == pytest.approx((1.5, 1.5))


def test_a_rudder_stands_upright_behind_its_hinge():
    hinge = rows(upright(hinged_outline(panel(), 0.0, 2.0, 0.4)))[1]
    assert hinge == pytest.approx([EDGE + 0.6, 0, 1.2, EDGE + 0.3, 0, 3.2])


def test_a_wheel_reaches_its_radius_below_the_axle():
    wheel = wheel_outline(2.0, 1.0, 0.2, 0.2)
    assert (wheel.z.min(), wheel.x.max(), *set(wheel.y)) == pytest.approx((0, 2.2, 1))


def test_a_swept_panel_keeps_its_mean_chord_in_place_and_stands_for_both_halves():
    swept = tail_panel(1.5, 2.0, 0.5, np.arctan(0.45), 0.0, 5.0, 1.2)
    assert swept.leading_edge == pytest.approx([EDGE - 0.4, EDGE + 0.5])
    assert (swept.area, swept.aspect_ratio) == pytest.approx((3, 16 / 3))


def test_a_wheel_is_drawn_once_round_from_its_lowest_point():
    lines = rows(wheel_outline(2.0, 1.0, 0.3, 0.2))
    assert lines[::6, :3] == pytest.approx(np.array([[2, 1, 0.1], [2.2, 1, 0.3], [2, 1, 0.5], [1.8, 1, 0.3]]))
