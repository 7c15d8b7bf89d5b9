"""Hand calculations in N and mm."""

import numpy as np
import pytest

from standards import OutOfRange
from standards.joints import fasteners, lugs


def test_the_closest_two_fasteners_give_the_spacing():
    assert fasteners.closest_spacing(np.array([10.0, 13, 40]), np.array([20.0, 24, 20])) == pytest.approx(5)


def test_one_fastener_takes_the_whole_of_a_load_through_it():
    assert fasteners.fastener_loads(("only",), np.zeros(1), np.zeros(1), 300, 400, 0).highest == pytest.approx(500)


@pytest.mark.parametrize(("thickness", "area"), [(2, 12), (5, 18)])
def test_no_more_of_a_sheet_bears_than_half_the_diameter(thickness, area):
    assert fasteners.bearing_area(6, thickness) == pytest.approx(area)


@pytest.mark.parametrize(("edge_distance", "strength"), [(9, 600), (10.5, 700), (18, 800)])
def test_the_bearing_strength_runs_straight_between_the_two_edge_distances(edge_distance, strength):
    assert fasteners.bearing_load(600, 800, 2, edge_distance, 6, 2) == pytest.approx(12 * strength)


def test_a_lug_with_a_wide_edge_bears_as_one_at_one_and_a_half_diameters():
    assert lugs.lug_bearing_strength(1.7, 400, 20, 10) == pytest.approx(680)


def test_the_two_parts_of_an_oblique_load_interact():
    assert lugs.oblique_utilisation(0.5, 0.5) == pytest.approx(0.5 * 1.54221, rel=1e-5)  # 2^0.625


def test_a_fastener_that_is_listed_twice_does_not_share_its_load():
    with pytest.raises(OutOfRange, match="at one place"):
        fasteners.fastener_loads(tuple("abc"), np.array([0.0, 20, 20]), np.zeros(3), 300, 0, 0)
