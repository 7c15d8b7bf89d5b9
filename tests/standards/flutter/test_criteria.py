"""Report 45's quantities against a published example and hand calculations."""

import numpy as np
import pytest

from standards.calculation import Undetermined
from standards.flutter.balance import SurfaceMasses, allowed_unbalance, surface_balance
from standards.flutter.stiffness import flexibility_factor, flexibility_of_sections
from standards.loads.planform import planform
from standards.loads.tables import texts

FOOT, LBF = 0.3048, 4.4482216


def wing(y, chord):
    return planform(np.array(y), np.zeros(2), np.array(chord), np.zeros(2), np.zeros(2))


def test_the_flexibility_factor_of_the_ia_100():
    """Nine strips of 0.781 ft, as open-ez quotes them from a paper of CAIA 2023."""
    twist = np.array([4.077, 4.439, 5.236, 5.928, 7.111, 7.987, 9.064, 9.842, 10.71]) * 1e-6 / (LBF * FOOT)
    strip = 0.781 * FOOT
    shape = wing([0, 9 * strip], [4.386 * FOOT, 3.429 * FOOT])
    found = flexibility_factor((np.arange(9) + 0.5) * strip, twist, shape, 0, 9 * strip)
    assert found * LBF / FOOT**2 == pytest.approx(7.38e-4, abs=1e-6)


def test_the_softest_case_gives_the_twist():
    """θ = 1e-6 + y / 5e4, so with a chord of 1 m, F is 2 × 1e-6 + (16 − 4) / 1e5."""
    found = flexibility_of_sections(
        np.array([0, 4, 0, 4.0]), np.array([9e4, 5e4, 5e4, 9e4]), 1e-6, wing([0, 4], [1, 1]), 2, 4
    )
    assert found == pytest.approx(1.22e-4)


def test_a_twist_that_ends_before_the_aileron_does_is_open():
    with pytest.raises(Undetermined, match="whole span"):
        flexibility_factor(np.array([0, 3.0]), np.array([0, 1e-5]), wing([0, 4], [1, 1]), 2, 4)


def test_a_balance_mass_far_out_cancels_more_of_the_product_than_of_the_moment():
    parts = SurfaceMasses(
        texts(["aileron", "aileron", "rudder"]), *np.array([(2, 1, 9), (0.1, -0.1, 1), (0.3, 0, 0), (3, 4.5, 1)])
    )
    found = surface_balance(parts, "aileron", 0.5, 0.45)
    assert (found.mass, found.inertia, found.unbalance, found.product) == pytest.approx((3, 0.045, 1, 0.1))


def test_a_chart_is_held_to_the_left_and_open_to_the_right():
    assert allowed_unbalance("elevator", 1) == pytest.approx(0.88)
    with pytest.raises(Undetermined, match="beyond the chart"):
        allowed_unbalance("elevator", 0.21 * 88)
