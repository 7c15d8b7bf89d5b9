"""An all-moving tail of 3 by 0.75 m with a tab of 15 %. AVL gives it the coefficients -0.535 and 0.085."""

import numpy as np
import pytest

from standards.surfaces import all_moving
from standards.surfaces.air_loads import ideal_effectiveness
from standards.surfaces.tail_cases import trimmed

SLOPE, TAB = 2 * np.pi * 4 / (2 + np.sqrt(20)), ideal_effectiveness(0.15)
NAMES, ONE = np.array(["level"], dtype=object), np.ones(1)


def coefficients(turn, trim=0.0, shift=0.0):
    """Of lift, and of the moment nose up about a pivot at 24 %, with the tab up and then down."""
    by_control = SLOPE * all_moving.geared_effectiveness(TAB, 1.5) * np.radians(turn)
    level = trimmed(NAMES, NAMES, ONE, ONE, SLOPE * np.radians(2) * ONE, by_control * ONE)
    limits = np.radians([trim, trim])
    cases = all_moving.turned_as_a_whole(
        level, NAMES, ONE, SLOPE, TAB, all_moving.tab_moment_slope(0.15), 1.5, *limits, shift
    )
    return cases.angle_load + cases.camber_load, -0.01 * cases.angle_load - 0.26 * cases.camber_load


def test_the_geared_tab_doubles_the_lift_and_turns_the_pivot():
    lift, moment = coefficients(-6)
    assert (*lift, *moment) == pytest.approx((-0.564, -0.564, 0.101, 0.101), abs=5e-4)


def test_the_trim_changes_the_moment_and_keeps_the_load():
    lift, moment = coefficients(-6, trim=5)
    by_hand = 0.607 * np.radians(5) / (1 + 0.4805 * 1.5)
    assert (*lift, *moment) == pytest.approx((-0.564, -0.564, 0.101 + by_hand, 0.101 - by_hand), abs=5e-4)


def test_the_aerodynamic_centre_is_moved_both_ways():
    assert coefficients(-6, shift=0.03)[1] == pytest.approx([0.101 + 0.0169, 0.101 - 0.0169], abs=5e-4)
