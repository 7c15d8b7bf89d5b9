"""Terms that the whole aeroplanes of the other tests leave at 0 or 1."""

from types import SimpleNamespace

import numpy as np
import pytest

from standards import OutOfRange
from standards.loads.fuselage import FuselageBeam, _held_by_spars
from standards.loads.trim import Polar
from standards.loads.wing import air_loads
from standards.loads.wing_supports import struts


def test_the_mach_number_steepens_lift_and_moment_and_leaves_the_stall():
    polar = Polar(-0.03, 5, 1.5, -1, 0.03, 0.05, -0.1, 0.4)
    assert [*vars(polar.steepened(1.2)).values()] == pytest.approx([-0.03, 6, 1.5, -1, 0.03, 0.05, -0.12, 0.48])


def test_the_spars_hold_the_fuselage_by_the_law_of_the_lever():
    """The spars lie at 1 and 3 m, and a force acts at 5 m. The rear one takes twice its parts across the fuselage."""
    cuts, force = np.array([[0.0, 0, 0], [2, 0, 0]]), np.array([10.0, 20, 30])
    unbalanced = np.array([[*force, *(np.cross([5, 0, 0], force) + np.array([8, 0, 0]))]])
    held = _held_by_spars(unbalanced, cuts, FuselageBeam(cuts[:, 0], 0, 1, 3, 0))
    assert held[0] == pytest.approx(np.array([-unbalanced[0], [-5, -40, -60, -4, 60, -40]]))


@pytest.mark.parametrize("x", [[1.0, 1], [1.0, 2, 3]])
def test_a_wing_has_one_strut_or_two_behind_each_other(x):
    ones = np.ones(len(x))
    with pytest.raises(OutOfRange, match="one strut, or two"):
        struts(np.array(x), 2 * ones, ones, np.array(x), ones, 0 * ones)


def test_the_mach_number_raises_a_strips_basic_lift_aileron_lift_and_moment():
    """With q b = 500 N/m, the lift is 0.5 × 2 + 1.2 × (0.1 + 0.1 × 3) m, at an angle of 0.1 + 1.2 × 0.05."""
    one = np.ones(1)
    cases = SimpleNamespace(
        flaps=0 * one,
        lift_coefficient=0.5 * one,
        compressibility=1.2 * one,
        sudden=one,
        angle_of_attack=0 * one,
        dynamic_pressure=1000 * one,
    )
    strips = SimpleNamespace(additional=2, basic=0.1, twist=0.05, chord=2, width=0.5)
    sections = SimpleNamespace(
        wing_slope=5,
        section_slope=5.6,
        drag=0.01,
        moment=-0.1,
        flap_lift=0,
        flap_twist=0,
        flap_moment=0,
        aileron_lift=3,
        aileron_moment=-0.5,
    )
    force, couple = air_loads(cases, strips, sections, one, 0.1 * one)
    assert force.ravel() == pytest.approx([500 * (0.02 + 1.12 * (0.16 - 0.1)), 0, 500 * 1.48])
    assert couple.ravel() == pytest.approx([0, 500 * 1.2 * -0.15 * 4, 0])
