"""A glass leg against SciPy's integration of the drop and CalculiX, in N, mm, t and s."""

import numpy as np
import pytest

from standards.beams import legs

LEAF, SLOPE = legs.Leaf(np.array([0, 1.0]), np.array([100, 70.0]), np.array([34, 22.0])), np.radians(40)
EVEN = legs.Leaf(np.array([0, 1.0]), np.full(2, 100.0), np.full(2, 20.0))


def stresses(leaf, slope, shear_strength=1e9, **loads):
    names = ("force_x", "force_y", "force_z", "moment_x", "moment_y", "moment_z")
    axle = legs.AxleLoads(("case",), *(np.array([loads.get(name, 0.0)]) for name in names))
    return legs.leg_stresses(leaf, 700, np.array([slope]), loads.get("offset", 0), axle, 500, shear_strength)


@pytest.mark.parametrize(("friction", "force"), [(0, 11516), (0.5, 12941)])
def test_the_stiffness_gives_the_impact(friction, force):
    compliance = legs.leg_compliance(LEAF, 700, SLOPE, 0, 40000, 0)
    assert compliance == pytest.approx(0.007758, rel=2e-4)
    whole = compliance * legs.hindered_share(friction, SLOPE) + 1 / 150
    assert legs.impact_force(0.3, 2300, 2 / 3, whole, 9810) == pytest.approx(force, rel=1e-4)


def test_the_peak_stress_is_searched_along_the_leg():
    assert stresses(LEAF, SLOPE, force_z=11516).stress[0] == pytest.approx(321 + 11516 * np.sin(SLOPE) / 3400, rel=3e-3)
    thinning = stresses(legs.Leaf(np.array([0, 1.0]), np.full(2, 100.0), np.array([40, 10.0])), 0, force_z=1000)
    assert (thinning.position[0], thinning.stress[0]) == pytest.approx((700 * 2 / 3, 35), rel=1e-2)


def test_an_offset_axle_and_a_bow_add_to_the_compliance():
    rigidity = 40000 * 100 * 20**3 / 12
    by_hand = ((750**3 - 50**3) / 3 + 750**2 * 600 / 2) / rigidity
    assert legs.leg_compliance(EVEN, 700, 0, 50, 40000, 600) == pytest.approx(by_hand)


def test_drag_bends_the_leg_on_edge_and_its_moment_twists_it():
    assert stresses(EVEN, 0, force_x=1000, force_z=1000).stress[0] == pytest.approx(105 + 21)
    twisted = stresses(EVEN, 0, shear_strength=10, moment_y=1e5)
    assert twisted.shear_stress[0] == pytest.approx(1e5 / (0.291 * 100 * 20**2), rel=0.025)  # Timoshenko's table


def test_a_side_load_inwards_relieves_a_sloping_leg_and_one_outwards_adds():
    outwards, inwards = (stresses(EVEN, SLOPE, force_z=1000, force_y=side).stress[0] for side in (500, -500))
    assert outwards - inwards == pytest.approx(6 * 1000 * 700 * np.sin(SLOPE) / 40000 - 1000 * np.cos(SLOPE) / 2000)
