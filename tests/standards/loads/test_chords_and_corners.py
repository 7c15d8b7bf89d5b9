"""What the planform and the limits of balance give, against hand calculations."""

import numpy as np
import pytest

from standards.loads.carry_through import HalfWing, carry_through
from standards.loads.chords import area_between, mean_aerodynamic_chord, section_at
from standards.loads.corners import corners, forward_limit
from standards.loads.planform import planform

# Chords of 2 and 1 m over 6 m, with the leading edge 0.9 m further aft at the tip.
WING = planform(*np.array([[0, 6], [1, 1.9], [2, 1], [0, 0.6], [0, 0]], float))
MASS, X = np.array([400.0, 450, 600, 600]), np.array([2.0, 1.9, 1.96, 2.1])


def test_the_mean_chord_of_a_trapezium():
    """2/3 × 2 × (1 + 0.5 + 0.25) / 1.5 = 14/9 m, at 4/9 of the half span."""
    mean = mean_aerodynamic_chord(WING)
    assert (mean.length, mean.leading_edge) == pytest.approx((14 / 9, 1 + 0.9 * 4 / 9))


def test_a_section_and_an_area_along_the_span():
    section = section_at(WING, 2.0)
    assert (section.leading_edge, section.chord, section.z) == pytest.approx((1.3, 5 / 3, 0.2))
    assert area_between(WING, 3.0, 6.0) == pytest.approx(3 * 1.25)


@pytest.mark.parametrize(("mass", "x"), [(525, 1.93), (425, 1.95), (600, 1.96), (700, 1.96)])
def test_the_forward_limit_follows_the_front_of_the_envelope(mass, x):
    assert forward_limit(MASS, X, mass) == pytest.approx(x)


def test_a_lower_landing_mass_adds_a_corner():
    names = np.array(list("abcd"))
    assert len(corners(names, MASS, X, 600.0).rows) == 4
    added = corners(names, MASS, X, 570.0)
    assert (added.mass[-1], added.x[-1]) == pytest.approx((570, 1.948))


def test_the_carry_through_has_shear_only_where_the_halves_differ():
    cases = np.array(["gust / up", "roll / right wing", "roll / left wing"])
    root = HalfWing(cases, np.array(["gust", "unbalanced", "unbalanced"]), np.array([9e3, 8e3, 5e3]), np.zeros(3))
    assert carry_through(root, 0.5).shear == pytest.approx([0, 3000, -3000])
