"""The statics of a sandbag test. The example is worked by hand, and its section loads were checked with PyNite."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.load_tests.covering import covering_cases, overloads, shortfalls
from checker.load_tests.sandbags import Bags, Panel, SpanLoads, applied_by, bags_for

EDGES = np.linspace(0, 4, 5)
WING = Panel(EDGES, np.array([0, 4.0]), np.zeros(2), np.full(2, 1.3), axis=0.3, mass=40, mass_centre=0.42)


def elliptical(total=9000.0, moment=-300.0, forward=0.15):
    """At quarter chord, which is 65 mm ahead of the axis."""
    share = EDGES / 4
    shear = total * (1 - 2 / np.pi * (share * np.sqrt(1 - share**2) + np.arcsin(share)))
    return SpanLoads(EDGES, shear, 0 * EDGES, 0.065 * shear + moment * (4 - EDGES), -forward * shear)


def test_the_bags_of_the_worked_example():
    bags = bags_for(elliptical(), WING, 1.0)
    assert bags.mass == pytest.approx([282.3, 262.9, 218.9, 123.9], abs=0.05)
    assert 100 * bags.position == pytest.approx([32.8, 33.4, 35.1, 42.8], abs=0.05)
    assert np.degrees(bags.tilt) == pytest.approx(-8.53, abs=0.005)
    root = applied_by(bags, WING, np.zeros(1))
    assert np.concatenate(root[1:]) == pytest.approx([9000, 15483, -615, -1350], abs=0.6)


@pytest.mark.parametrize(
    ("loads", "factor", "refusal"),
    [
        (elliptical(), 0.05, "bay 4 would need a negative mass"),  # 5 % of 1298 N is less than its own 98 N
        (elliptical(moment=-1500), 1.0, "the bags of bay 4 would lie off the chord"),
        (elliptical(forward=0.7), 1.0, "bags would slide off"),
    ],
)
def test_bags_that_cannot_be_laid_are_refused(loads, factor, refusal):
    assert refusal in bags_for(loads, WING, factor).refusal


@given(st.floats(4000, 20000), st.sampled_from([1, -1]), st.floats(0.5, 25))
def test_rounded_bags_never_give_less_shear_than_the_case(size, sign, bag_mass):
    loads = elliptical(sign * size, moment=0)
    given_shear = applied_by(bags_for(loads, WING, 1.0).rounded_up(bag_mass), WING, EDGES).shear
    assert (sign * given_shear >= sign * loads.shear - 1e-3).all()


# By case, by sort of load, and at two stations.
CASES = np.array([[[10, 5], [1, 1]], [[9, 4], [1, 1]], [[-4, -2], [0, 0]], [[3, 1], [-6, -3]]], dtype=float)


def test_the_covering_cases_reach_both_sides_of_every_load():
    assert sorted(covering_cases(CASES, 0.05)) == [0, 2, 3]


def test_what_the_tests_miss_and_what_they_overload_is_named():
    tests = np.array([[[12, 5], [1, 1]], [[-4, -1], [-6, -3]]], dtype=float)
    assert [tuple(it) for it in shortfalls(CASES, tests, 0.05)] == [(0, -1, (1,), 0.5, 2)]
    assert [tuple(it) for it in overloads(CASES, tests, 0.05)] == [(0, 1, (0,), 1.2, 0)]


def test_bags_behind_a_swept_axis_lie_farther_out_along_it():
    """100 kg lie 0.2 m behind the axis along the airflow. At 30° that is 0.1 m farther out, and 0.1732 m aside."""
    sweep, span = np.radians(30), np.array([0.0, 2.0])
    chord = np.full(2, np.cos(sweep))
    panel = Panel(span, span, -0.3 * chord, chord, 0.3, 0.0, 0.3, sweep=sweep)
    root = applied_by(Bags(np.array([100.0]), np.array([0.5]), 0.0, 1.0), panel, span[:1])
    assert (root.bending[0], root.torsion[0]) == pytest.approx((980.665 * 1.1, -980.665 * 0.1732), rel=1e-4)
