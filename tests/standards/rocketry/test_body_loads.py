"""A rocket of 3 m whose loads were worked out apart: the slopes by RocketPy 1.13, and the beam by Pynite 3.2.

It has a cone of 0.5 m, a diameter of 0.15 m and four fins. It weighs 12 kg evenly, 4 kg at 0.8 m and 9 kg at 2.3 m.
It flies at 270 m/s and Mach 0.8 in air of 1.1 kg/m³, and meets a gust of 9 m/s.
"""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.importers.flight import read
from standards import Undetermined
from standards.rocketry import body_loads, lift
from standards.rocketry.airframe import Masses, Motors
from standards.rocketry.climb_rows import Climb, climb_in_gust, mass_check
from tests.flights import Flight

DRAWN = """<stage><subcomponents><nosecone><length>0.5</length><shape>conical</shape><aftradius>0.075</aftradius>
</nosecone><bodytube><length>2.5</length><radius>auto</radius><subcomponents><trapezoidfinset><fincount>4</fincount>
<axialoffset method="bottom">0</axialoffset><thickness>0.004</thickness><rootchord>0.3</rootchord>
<tipchord>0.1</tipchord><sweeplength>0.15</sweeplength><height>0.15</height></trapezoidfinset></subcomponents>
</bodytube></subcomponents></stage>"""
MASSES = Masses(("even", "payload"), np.array([0, 0.8]), np.array([3, 0.8]), np.array([12.0, 4]))
MOTOR = Motors(("motor",), np.array([2.3]), np.array([2.3]), np.ones(1))
GRAVITY = 10


@pytest.fixture(scope="module")
def shapes(tmp_path_factory):
    path = tmp_path_factory.mktemp("design") / "rocket.ork"
    path.write_text(Flight().ork(fins=DRAWN), encoding="utf-8")
    return read(path).content.design.shapes


def climb(mass=25, centre=1.676, thrust=0, drag=0):
    cells = (1, True, 1.1 * 270**2 / 2, 0.8, math.atan(9 / 270), mass, centre, thrust, drag)
    return Climb(("t",), *(np.array([cell]) for cell in cells))


def loads(shapes, **state):
    return body_loads.body_loads(climb(**state), MASSES, MOTOR, shapes, lift.barrowman_lift(shapes), 1, GRAVITY)


def test_the_slopes_are_those_of_rocketpy(shapes):
    parts = lift.barrowman_lift(shapes)
    assert lift.lift_areas(parts, np.array([0.8]))[0] / (math.pi * 0.075**2) == pytest.approx([2, 10.126], rel=1e-4)
    assert parts.station == pytest.approx([0.3333, 2.8167], abs=1e-4)


def test_the_moments_are_those_of_pynite(shapes):
    found = loads(shapes)
    assert np.interp([1, 1.5, 2, 2.5], found.station, found.bending) == pytest.approx(
        [43.9, 73.1, 93.3, 62.4], abs=0.06
    )
    assert (found.bending.max(), found.station[found.bending.argmax()]) == pytest.approx((98.3, 2.3), abs=0.05)


def test_one_fin_takes_its_load_at_its_centroid(shapes):
    found = body_loads.fin_loads(climb(), lift.barrowman_lift(shapes), 1)
    assert (*found.shear, *found.bending) == pytest.approx((119.5, 7.47), rel=1e-3)


def test_the_axial_forces_hold_wherever_the_drag_and_the_thrust_act(shapes):
    """10 kg lie ahead of 1.5 m. They gain 80 m/s² under thrust, and lose 20 m/s² in the coast."""
    burning, coasting = loads(shapes, thrust=2500, drag=500), loads(shapes, drag=500)
    assert np.interp(1.5, burning.station, burning.compression) == pytest.approx(500 + 800)
    assert np.interp(1.5, coasting.station, coasting.tension) == pytest.approx(200)
    assert np.interp(2.5, burning.station, burning.tension) == pytest.approx(2500 - 23 * 80)


def test_a_rocket_that_is_held_at_its_ends_bends_as_a_simple_beam(shapes):
    found = loads(shapes)
    assert np.interp(1.5, found.station, found.carried_bending) == pytest.approx(120 * 3 / 8 + 40 * 0.4 + 90 * 0.35)


def test_the_guides_share_the_gust_by_the_lever_rule(shapes):
    found = body_loads.guide_loads(climb(), lift.barrowman_lift(shapes), np.array([1.5, 2.5]), math.pi / 3, 1, GRAVITY)
    front = abs(47.2 * 2.1667 - 239.1 * 0.3167) + 125 * 0.824
    aft = abs(239.1 * 1.3167 - 47.2 * 1.1667) + 125 * 0.176
    assert (*found.across, *found.along) == pytest.approx((front, aft, 0, 250), rel=1e-3)


def test_a_centre_of_gravity_that_the_motor_cannot_give_is_reported():
    assert mass_check(MASSES, MOTOR, climb(centre=1.8)).centre_miss == pytest.approx(0.124)


def test_supplied_slopes_must_name_every_part(shapes):
    parts = lift.barrowman_lift(shapes)
    slopes = lift.Slopes(parts.part[::-1], np.array([8, 3]), np.array([2.9, 0.4]))
    supplied = lift.supplied_lift(parts, slopes, 0.15)
    assert lift.lift_areas(supplied, np.array([2]))[0] / (math.pi * 0.075**2) == pytest.approx([3, 8])
    with pytest.raises(Undetermined, match="a row for each"):
        lift.supplied_lift(parts, replace(slopes, part=parts.part[:1]), 0.15)


def test_the_gust_adds_to_the_angle_of_the_flight_from_the_rail_on():
    time, each = np.arange(4.0), np.ones(4)
    attack = np.array([np.nan, np.nan, -0.1, np.nan])
    found = climb_in_gust(time, each, 9 * each, each, attack, each, each, each, each, 1.5, 2, 9)
    assert found.angle == pytest.approx([0, math.pi / 4, math.pi / 4 + 0.1])


@settings(max_examples=30)
@given(
    pieces=st.lists(
        st.tuples(st.floats(-0.2, 3), st.sampled_from([0, 0.1, 1]), st.floats(0.1, 9)), min_size=1, max_size=6
    ),
    propellant=st.floats(0, 20),
    centre=st.floats(1, 2.5),
)
def test_shear_and_moment_return_to_zero_at_the_tail(shapes, pieces, propellant, centre):
    start, length, mass = np.array([(0, 3, 1), *pieces]).T
    masses, state = Masses((), start, start + length, mass), climb(mass.sum() + propellant, centre)
    motors = Motors((), np.array([2, 2.5]), np.array([2.5, 3]), np.ones(2))
    found = body_loads.gust_case(state, masses, motors, shapes, lift.barrowman_lift(shapes), 1)
    assert (found.shear[-1], found.bending[-1]) == pytest.approx((0, 0), abs=1e-6)
    assert np.trapezoid(found.shear, found.station) == pytest.approx(0, abs=0.01 * np.abs(found.bending).max() + 0.2)
