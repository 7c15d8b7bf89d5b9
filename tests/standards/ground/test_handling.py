"""Hand calculations on a level aeroplane of 6000 N, with 2400 N on each main wheel and 1200 N on the third."""

import numpy as np
import pytest

from standards import OutOfRange
from standards.ground import handling, landings, onward, rolling, twin_wheels
from standards.ground.reactions import Reaction, table_of
from standards.ground.stance import braked_nose_load, gear, stance

ANGLE = np.arctan2(3, 4)


def standing(third="nose", masses=(600.0,)):
    way, count = 1 if third == "nose" else -1, len(masses)
    on = gear(third, 3, 0.5 * way, 0.25, 0.25, -2 * way, 0.25, 0.25)
    return stance(on, "AB"[:count], np.array(masses), np.zeros(count), np.full(count, 1.25), 10)


def loads(table, row, columns=("vertical", "drag", "side")):
    return pytest.approx([getattr(table, it)[table.rows.index(row)] for it in columns])


@pytest.mark.parametrize(("third", "x", "sine"), [("nose", -2, -0.1), ("tail", 2, 0.1)])
def test_a_smaller_third_wheel_lowers_its_end(third, x, sine):
    assert np.sin(gear(third, 3, 0, 0, 0.3, x, 0, 0.1).attitude) == pytest.approx(sine)


def test_a_jack_under_the_gear_takes_shares_of_its_static_load():
    table = handling.gear_jacking(standing(), 1.35, 0.4)
    assert loads(table, "gear jacked, forward, to the right / A / left") == [3240, -960, 960]
    assert loads(table, "gear jacked / A / left", "y") == [-1.5]


def test_a_jack_under_the_airframe_takes_shares_of_its_highest_load():
    x, y = np.array([-1.0, -1, 3]), np.array([-2.0, 2, 0])
    table = handling.airframe_jacking(standing(masses=(400.0, 600)), np.zeros(2), "abc", x, y, 0 * x, 1.35, 0.4)
    assert loads(table, "airframe jacked, aft, to the left / B / c") == [2025, 600, -600]


def test_towing_acts_straight_and_at_an_angle():
    main = handling.main_gear_towing(standing(), 1000, ANGLE)
    assert loads(main, "left leg towed forward / A / left") == [2400, -1000, 0]
    assert loads(main, "left leg towed forward and to the left / A / left") == [2400, -800, -600]
    assert loads(main, "left leg towed, ground reaction to the left / A / left") == [2400, 0, -600]
    nose = handling.auxiliary_gear_towing(standing(), 1000, 500, ANGLE)
    assert loads(nose, "nose wheel towed aft and to the right / A / nose") == [1200, 400, 300]


@pytest.mark.parametrize(("direction", "sign"), [("left", 1), ("right", -1)])
def test_a_frozen_ski_pushes_back(direction, sign):
    table = handling.frozen_ski(standing(), 200, 4.5)
    row = f"left ski frozen, tail pushed to the {direction} / A / left"
    assert loads(table, row, ("side", "torque")) == [200 * sign, 800 * sign]


@pytest.mark.parametrize(("limit", "drag"), [(9000, 3192), (1000, 1000)])
def test_braking_on_the_main_wheels_stops_at_what_the_brakes_hold(limit, drag):
    table = rolling.braked_roll(standing(), 0, 1.33, 0.8, limit)
    assert loads(table, "braking on the main wheels / A / left") == [3990, drag, 0]


def test_the_nose_wheel_is_pushed_and_steered_both_ways():
    pushed, steered = rolling.nose_wheel_loads(standing(), 2, 0.8, 0.4, 0.7), rolling.steering_loads(standing(), 2, 50)
    assert loads(pushed, "nose wheel, load to the left / A / nose") == [2400, 0, -1680]
    assert loads(steered, "steering to the left / A / nose", ("vertical", "torque")) == [2400, -50]
    assert braked_nose_load(6000, 0.5, -2, 1.25, 0.4) == pytest.approx(2400)


def test_a_tail_wheel_meets_an_obstruction_and_a_side_load():
    at_rest = standing("tail")
    table = rolling.tail_wheel_loads(at_rest, landings.three_wheel_landing("", "", at_rest, 2.5, 0, 0), ANGLE, 0.5)
    assert loads(table, "tail wheel, obstruction / A / tail") == [1800, 2400, 0]
    assert loads(table, "tail wheel trailing, load to the left / A / tail") == [1200, 0, -600]


def test_a_landing_keeps_its_mass_and_its_lift_at_another_instant():
    landing = landings.main_wheel_landing("", "level", standing(), 0, 2, 0, 0.6)
    spinning = landings.landing_instant("spin-up", landing, 0.9, np.array([0.5]))
    assert loads(spinning, "level / A, spin-up / left") == [5400, 3000, 0]
    assert loads(onward.airframe_forces(spinning, 10), "level / A, spin-up / left", ("mass", "lift")) == [600, 0.6]


def test_twin_wheels_pivot_with_a_couple():
    table = twin_wheels.pivoting(standing(), 1.5, 0.8, 0.3)
    assert loads(table, "pivoting to the left on the left leg / A / left", ("vertical", "torque")) == [3600, -432]


def test_a_flat_tyre_leaves_the_other_its_shares_of_the_load():
    table = twin_wheels.uneven_wheels("flat", handling.gear_jacking(standing(), 1, 0.4), 1, 0.6, 0.5, 0.3, 0)
    row = "gear jacked, aft, to the right / A, flat, load to the left / left"
    assert loads(table, row, ("vertical", "drag", "side", "offset")) == [1440, 480, 480, -0.15]


def test_a_force_at_the_ground_has_its_moment_about_the_axle():
    forces = {"vertical": 1000, "drag": 300, "side": -200, "torque": 7, "below": 0.25, "offset": 0.1}
    axle = onward.axle_loads("left", table_of([Reaction("case", "", "", "left", 1, 0, 0, 0, 0, 0, **forces)]))
    by_hand = np.cross([0, 0.1, -0.25], [300, -200, 1000]) + np.array([0, 0, 7])
    assert [*axle.moment_x, *axle.moment_y, *axle.moment_z] == pytest.approx(by_hand)


def test_braking_on_three_wheels_moves_load_to_the_nose():
    """With N on each main wheel, moments about the nose wheel give 2 N (2.5 + 0.8 × 1.25) = 1.4 × 6000 × 2."""
    table = rolling.braked_roll(standing(), 0, 1.4, 0.8, 1e9)
    assert loads(table, "braking on three wheels / A / left") == [2400, 1920, 0]
    assert loads(table, "braking on three wheels / A / nose") == [3600, 0, 0]


def test_tyres_may_not_overlap_and_the_weight_must_lie_between_the_wheels():
    assert gear("nose", 3, 0.41, 0, 0.3, 0, 0, 0.1).attitude < 0
    with pytest.raises(OutOfRange, match="wheelbase"):
        gear("nose", 3, 0.39, 0, 0.3, 0, 0, 0.1)
    with pytest.raises(OutOfRange, match="tips over"):
        stance(standing().gear, "A", np.ones(1), np.array([-2.1]), np.ones(1), 10)


def test_jacks_in_a_slanting_line_are_refused():
    x, y = np.array([1.0, 2, 3]), np.array([3.0, 4, 5])
    with pytest.raises(OutOfRange, match="one line"):
        handling.airframe_jacking(standing(), np.zeros(1), tuple("abc"), x, y, np.zeros(3), 1, 0)
