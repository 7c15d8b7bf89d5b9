"""A glass leg against SciPy's integration of the drop and CalculiX, in N, mm, t and s."""

import numpy as np
import pytest

from standards import OutOfRange
from standards.beams import legs

LEAF, SLOPE = legs.Leaf(np.array([0, 1.0]), np.array([100, 70.0]), np.array([34, 22.0])), np.radians(40)
EVEN = legs.Leaf(np.array([0, 1.0]), np.full(2, 100.0), np.full(2, 20.0))


def stresses(leaf, slope, shear_strength=1e9, **loads):
    names = ("force_x", "force_y", "force_z", "moment_x", "moment_y", "moment_z")
    axle = legs.AxleLoads(("case",), *(np.array([loads.get(name, 0.0)]) for name in names))
    return legs.leg_stresses(leaf, 700, np.array([slope]), loads.get("offset", 0), axle, 500, shear_strength)


@pytest.mark.parametrize(("friction", "force"), [(0, 11516), (0.5, 12941)])
def test_the_stiffness_gives_the_impact(friction, force):
    assert legs.leg_compliance(LEAF, 700, SLOPE, 0, 40000, 0, 0, 180) == pytest.approx(0.007758, rel=2e-4)
    whole = legs.leg_compliance(LEAF, 700, SLOPE, 0, 40000, 0, friction, 0) + 1 / 150
    assert legs.impact_force(0.3, 2300, 2 / 3, whole, 9810) == pytest.approx(force, rel=1e-4)


def test_the_peak_stress_is_searched_along_the_leg():
    assert stresses(LEAF, SLOPE, force_z=11516).stress[0] == pytest.approx(321 + 11516 * np.sin(SLOPE) / 3400, rel=3e-3)
    thinning = stresses(legs.Leaf(np.array([0, 1.0]), np.full(2, 100.0), np.array([40, 10.0])), 0, force_z=1000)
    assert (thinning.position[0], thinning.stress[0]) == pytest.approx((700 * 2 / 3, 35), rel=1e-2)


def test_an_offset_axle_and_a_bow_add_to_the_compliance():
    rigidity = 40000 * 100 * 20**3 / 12
    by_hand = ((750**3 - 50**3) / 3 + 750**2 * 600 / 2) / rigidity
    assert legs.leg_compliance(EVEN, 700, 0, 50, 40000, 600, 0, 0) == pytest.approx(by_hand)


def test_drag_bends_the_leg_on_edge_and_its_moment_twists_it():
    assert stresses(EVEN, 0, force_x=1000, force_z=1000).stress[0] == pytest.approx(105 + 21)
    twisted = stresses(EVEN, 0, shear_strength=10, moment_y=1e5)
    assert twisted.shear_stress[0] == pytest.approx(1e5 / (0.291 * 100 * 20**2), rel=0.025)  # Timoshenko's table


def test_a_side_load_inwards_relieves_a_sloping_leg_and_one_outwards_adds():
    outwards, inwards = (stresses(EVEN, SLOPE, force_z=1000, force_y=side).stress[0] for side in (500, -500))
    assert outwards - inwards == pytest.approx(6 * 1000 * 700 * np.sin(SLOPE) / 40000 - 1000 * np.cos(SLOPE) / 2000)


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize(("width", "thickness"), [(60, 20), (20, 60)])
def test_each_place_of_the_section_under_all_six_loads(sense, width, thickness):
    """At the clamp of a leg of 500 mm with a slope of 3 in 4, whose wheel stands 50 mm further out.

    By statics it has 200 N along it, 900 N aft and 1100 N across it. Its moments are 1250 N·m flatwise, 440 N·m on edge
    and 80 N·m in torsion.
    """
    leaf = legs.Leaf(np.array([0, 1.0]), np.full(2, width), np.full(2, thickness))
    axle = legs.AxleLoads(("case",), *sense * np.array([[900], [500], [1000], [6.5e5], [7e4], [5e3]]))
    flatwise, edgewise, twisting = 6 * 1.25e6 / 1200 / thickness, 6 * 4.4e5 / 1200 / width, 8e4 * 3.6 / 24000
    places = {
        "corner": (1 / 6 + flatwise + edgewise, 0),
        "face": (1 / 6 + flatwise, twisting + 1.5 * 900 / 1200),
        "edge": (1 / 6 + edgewise, twisting + 1.5 * 1100 / 1200),
    }
    for shear_strength in (1e3, 10, 0.1):
        found = legs.leg_stresses(leaf, 500, np.array([np.arctan(0.75)]), 50, axle, 500, shear_strength)
        shares = {place: np.hypot(normal / 500, shear / shear_strength) for place, (normal, shear) in places.items()}
        place = max(shares, key=shares.get)
        assert (found.place[0], found.highest_stress[0]) == (place, pytest.approx(places["corner"][0]))
        assert [*found.stress, *found.shear_stress, *found.utilisation] == pytest.approx(
            [*places[place], shares[place]]
        )


def test_a_sloping_bow_with_an_offset_axle():
    """Castigliano, with the lever running from 50 to 610 mm. The bow has the section of the clamp."""
    by_hand = ((610**3 - 50**3) / (3 * 0.8) + 610**2 * 600 / 2) / (40000 * 100 * 20**3 / 12)
    assert legs.leg_compliance(EVEN, 700, np.arccos(0.8), 50, 40000, 600, 0, 0) == pytest.approx(by_hand)
    bow, fixed = (legs.leg_compliance(LEAF, 700, 0, 0, 40000, spacing, 0, 0) for spacing in (600, 0))
    assert bow - fixed == pytest.approx(700**2 * 300 / (40000 * 100 * 34**3 / 12))


def test_friction_acts_at_the_ground_and_so_stiffens_even_a_level_leg():
    """By virtual work. With a wheel of 180 mm and a friction of 0.5, each lever loses 90 mm."""
    by_hand = (700**3 / 3 - 90 * 700**2 / 2 + 700 * 610 * 600 / 2) / (40000 * 100 * 20**3 / 12)
    assert legs.leg_compliance(EVEN, 700, 0, 0, 40000, 600, 0.5, 180) == pytest.approx(by_hand)


def test_the_bounds_of_a_leg():
    assert legs.leg_compliance(EVEN, 700, np.arctan(2), 0, 40000, 0, 0.49, 0) > 0
    with pytest.raises(OutOfRange, match="locks"):
        legs.leg_compliance(EVEN, 700, np.arctan(2), 0, 40000, 0, 0.51, 0)
    for positions in ([0.1, 1], [0, 0.9]):
        with pytest.raises(OutOfRange, match="0 to 100"):
            stresses(legs.Leaf(np.array(positions), EVEN.width, EVEN.thickness), 0)
    assert [*vars(legs.linear_travel(3, 4)).values()] == [3, 0.5, 4, 0.5]
