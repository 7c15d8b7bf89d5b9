"""The planform, the lift along it and the forces on one strip, by hand."""

from types import SimpleNamespace

import numpy as np
import pytest

from standards import OutOfRange
from standards.loads import planform, spanwise, wing, wing_supports
from standards.loads.tables import force_envelope, texts

# The chord falls from 2 m to 1 m over 5 m. The quarter chord runs back by 0.75 m, and the tip hangs by 0.5 m.
SECTIONS = np.array([[0, 5], [0, 1], [2, 1], [0, -0.5], [0, -0.1]], dtype=float)
SHAPE = planform.planform(*SECTIONS)
AXIS = planform.WingAxis(*np.array([[0, 0, 0], [0, 1, 5], [0, 0, 0]], dtype=float))
# From 0 to 1 m and from 1 to 5 m, with the chords 1.9 and 1.4 m, and the areas 1.9 and 5.6 m².
STRIPS = spanwise.schrenk_lift(SHAPE, AXIS, 1, 15, 6)


def test_the_planform_of_a_swept_trapezium():
    shape = planform.planform(*SECTIONS)
    assert [shape.area, shape.aspect_ratio] == pytest.approx([15, 100 / 15])
    assert np.tan([shape.sweep, shape.dihedral]) == pytest.approx([0.15, 0.1])


def test_twist_moves_lift_by_half_of_what_each_section_would_gain():
    strips = spanwise.schrenk_lift(SHAPE, AXIS, 1, 15, 6)
    twist = np.array([-0.01, -0.06]) + (1.9 * 0.01 + 5.6 * 0.06) / 7.5
    assert strips.twist == pytest.approx(twist)
    assert strips.basic == pytest.approx(3 * twist * [1.9, 1.4])


def test_the_span_has_the_strips_asked_for():
    assert spanwise.schrenk_lift(SHAPE, AXIS, 5, 15, 6).width == pytest.approx([1] * 5)


def test_flap_and_aileron_act_on_their_own_strips():
    found = spanwise.wing_sections(STRIPS, 6, 5, 0, 0, 0, 1, 0.19, -0.3, 1, 5, 0.5, -0.6)
    assert found.flap_twist == pytest.approx([0.56, -0.19])
    assert found.aileron_moment == pytest.approx([0, -0.6])


@pytest.mark.parametrize(("flap", "aileron_outer"), [((1, 0, 0), 5), ((0, 6, 0), 5), ((0, 0, 0.1), 5), ((0, 0, 0), 6)])
def test_a_surface_that_is_not_within_the_span_is_refused(flap, aileron_outer):
    with pytest.raises(OutOfRange, match="within the span"):
        spanwise.wing_sections(STRIPS, 6, 5, 0, 0, *flap, 0, 1, aileron_outer, 0.5, 0)


@pytest.mark.parametrize(("flaps", "lift", "drag", "moment"), [(True, 2.4, 0.212, -0.41), (False, 1.8, 0.128, -0.11)])
def test_the_forces_on_one_strip(flaps, lift, drag, moment):
    """With flaps the strip meets 0.28 rad, of which its section needs 0.2, so the lift of 2.4 m leans back by 0.08."""
    cases = SimpleNamespace(
        flaps=np.array([flaps]), lift_coefficient=np.array([0.8]), sudden=np.array([True]),
        compressibility=np.ones(1),
        angle_of_attack=np.arcsin([0.28]), dynamic_pressure=np.array([1000]),
    )  # fmt: skip
    strip = SimpleNamespace(basic=0.2, additional=2, twist=0.05, chord=np.array([2]), width=np.array([0.5]))
    sections = spanwise.Sections(6, 5, 0.01, -0.05, 0.07, 0.6, -0.3, 3, -0.6)
    force, couple = wing.air_loads(cases, strip, sections, np.array([0.8]), np.array([0.1]))
    lift += 0.3
    assert force.ravel() / 400 == pytest.approx([0.96 * drag - 0.28 * lift, 0, 0.96 * lift + 0.28 * drag])
    assert couple.ravel() / 400 == pytest.approx([0, 4 * moment, 0])


def test_a_spread_mass_follows_the_area_of_its_own_part_of_the_span():
    item = {"mass": 94, "x": 1, "y": 0, "y_end": 3, "z": 0, "taper": 1, "carrier": "wing", "loading": "A"}
    aboard = SimpleNamespace(rows=["fuel"], **{name: np.array([it]) for name, it in item.items()})
    assert wing.wing_masses(aboard, SHAPE, STRIPS).mass == pytest.approx([19, 28])


def test_a_drag_outboard_bends_the_wing_aft():
    found = wing.wing_table(["drag"], ["level"], [0], np.array([[[100.0, 0, 0, 0, 0, -300]]]))
    assert [*found.chordwise, *found.chordwise_bending] == [100, 300]


def test_clamps_between_the_stations_keep_the_bending_of_a_triangular_load():
    """With s from the tip the shear is 30 s², and the bending 10 s³: 640 at the second clamp and 80 at the third."""
    station = np.array([1.0, 5.5, 8])
    table = texts(["up"] * 3), station, 30 * (8 - station) ** 2, 10 * (8 - station) ** 3
    found = wing_supports.clamp_loads(*table, "up", tuple("abcd"), np.array([2, 4, 6, 7.5]), 10)
    shears = [1470, (3430 - 1470 - 640) / 2, (640 - 80) / 2, 80 / 1.5, 0]
    assert found.load == pytest.approx(-np.diff(shears))
    assert found.mass == pytest.approx(-np.diff(shears) / 10)


def test_an_envelope_numbers_its_stations_from_one():
    assert force_envelope(texts("aa"), np.array([0.0, 1]), np.zeros(2)).rows == ("station 1", "station 2")


def test_a_case_with_one_station_twice_and_another_missing_has_no_envelope():
    with pytest.raises(OutOfRange, match="one row at each station"):
        force_envelope(texts("aabb"), np.array([0.0, 1, 0, 0]), np.zeros(4))


def test_a_clamp_takes_the_bending_of_its_own_bay():
    """With 30 N/m on the inner bay and 10 N/m on the outer, the bending is 55 N·m at 1 m and 5 N·m at 3 m."""
    table = texts(["up"] * 3), np.array([0.0, 2, 4]), np.array([80.0, 20, 0]), np.array([120.0, 20, 0])
    found = wing_supports.clamp_loads(*table, "up", tuple("abcd"), np.array([0.5, 1, 3, 3.5]), 10)
    assert found.load == pytest.approx(-np.diff([80, (80 - 55) / 0.5, (55 - 5) / 2, 5 / 0.5, 0]))
