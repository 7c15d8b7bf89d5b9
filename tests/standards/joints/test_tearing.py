"""Net section and block shear of staggered holes of two sizes, worked by hand in N and mm."""

import numpy as np
import pytest

from standards import Undetermined
from standards.joints.tearing import tearing

# About their middle at (120, 45): three holes across the part, and one 6 mm beyond them and one 40 mm.
Y, Z = 120 + np.array([-20, -20, -20, -14, 20.0]), 45 + np.array([-30, 0, 30, 15, -30.0])
DIAMETER = np.array([6, 4, 6, 5, 4.0])


def torn(width=100, runs_along="y", turned=False, sense=1, edge=12, shear_strength=240, diameter=DIAMETER):
    places, forces = ((Z, Y), (-600, 4000)) if turned else ((Y, Z), (4000, -600))
    moment = 5e4 * (-1 if turned else 1) + places[0][1] * forces[1] - places[1][1] * forces[0]
    moment += 20 * forces[1] * (not turned) - 20 * forces[0] * turned
    loads = sense * np.array([*forces, moment])[:, None]
    found = tearing(*places, diameter, edge, width, runs_along, 2, 400, shear_strength, ["case"], *loads)
    return [*found.normal, *found.shear, *found.block_utilisation]


@pytest.mark.parametrize(
    ("options", "width"),
    [({}, 100), ({"sense": -1}, 100), ({"turned": True, "runs_along": "z"}, 100), ({"width": 0}, 84)],
)
def test_the_net_section_and_the_block(options, width):
    """The worst cut zigzags through four holes: 21 mm less twice 6² / (4 × 15). Along the part they take 6 + 4 mm.

    Across the part the block shears 60 + 12 - 19.8 + 2 mm, and is torn over 40 - 10 + 4 mm and 9 mm beside.
    """
    net, modulus = width - 19.8, (width**3 / 12 - 12 * 900 - (2 * 216 + 64) / 12) / (width / 2)
    along, across = 240 * 44 + 200 * (44.2 + (width - 66) / 2), 240 * 54.2 + 200 * (34 + 9)
    by_hand = [4000 / net + (5e4 + 600 * 20) / modulus, 600 / net, np.hypot(4000 / along, 600 / across)]
    assert torn(**options) == pytest.approx(np.array(by_hand) / 2)


def test_a_block_in_a_wide_sheet_tears_between_its_outer_holes():
    along, across = 2 * 24 * 44 + 400 * 44.2, 24 * 54.2 + 200 * 43
    assert torn(width=900, shear_strength=24)[2] == pytest.approx(np.hypot(4000 / along, 600 / across) / 2)


def test_a_part_whose_direction_is_not_known_is_taken_both_ways():
    """Along z it is 64 mm wide, of which 54 mm are left."""
    assert torn(width=0, runs_along="unknown")[1] == pytest.approx(4000 / 54 / 2)


def test_the_holes_must_fit_the_part():
    with pytest.raises(Undetermined, match="the width is less"):
        torn(width=83.9)
    with pytest.raises(Undetermined, match="nothing of the section"):
        torn(diameter=5 * DIAMETER)
