import numpy as np
import pytest

from standards import OutOfRange, Undetermined
from standards.spars.stations import bending_over_shear, cuts, deformation, torsion_over_bending


def cut(stations, shear):
    """Bays start at 1, 3 and 7 m."""
    case, none = np.array(["up"] * len(stations)), np.zeros(len(stations))
    return cuts(tuple("abc"), np.array([1.0, 3, 7]), 1, case, np.array(stations), np.array(shear), *[none] * 5)


def test_a_spar_is_cut_at_its_loads_and_on_both_sides_of_each_change_of_section():
    found = cut([1.0, 2, 6, 8], [700.0, 600, 200, 0])
    assert found.station == pytest.approx([1, 2, 3, 3, 6, 7, 7, 8])
    assert found.shear == pytest.approx([700, 600, 500, 500, 200, 100, 100, 0])
    assert found.share == pytest.approx([0, 0.5, 1, 0, 0.75, 1, 0, 0])
    assert found.share_gradient == pytest.approx([0.5] * 3 + [0.25] * 3 + [0] * 2)
    assert ("".join(found.section), "".join(found.next_section)) == ("aaabbbcc", "bbbccccc")


def test_a_station_that_comes_twice_is_numbered():
    assert cut([1.0, 2, 2, 8], [1.0, 1, 0, 0]).rows[1:3] == ("up / a / 2 m", "up / a / 2 m (2)")


def bent(station, curvature, strut=None):
    none = np.zeros(len(station))
    return deformation(["up"] * len(station), station, curvature, none, none, strut, bool(strut)).deflection[0]


def test_a_cantilever_under_a_load_at_its_tip_deflects_by_a_third_of_its_root_curvature_times_its_length_squared():
    station = np.array([1.0, 3, 6, 7])
    assert bent(station, 0.01 * (7 - station) / 6) == pytest.approx(0.01 * 36 / 3)


def test_a_braced_spar_turns_until_its_strut_is_back_in_place():
    """An even curvature k gives k s (s − a) / 2, where s and the strut's a are measured from the root."""
    assert bent(np.array([2.0, 5, 9]), np.full(3, 0.01), strut=5) == pytest.approx(0.01 * 7 * 4 / 2)


@pytest.mark.parametrize("stations", [[1.1, 8], [1.0, 6.9]])
def test_the_loads_must_reach_from_the_root_to_the_last_section(stations):
    with pytest.raises(Undetermined, match="do not reach"):
        cut(stations, [1.0, 1])
    assert cut([1 + 1e-12, 7 - 1e-12], [1.0, 1]).shear == pytest.approx(1)


def test_the_first_section_may_not_start_inboard_of_the_root():
    with pytest.raises(OutOfRange, match="make them agree"):
        cuts(("a",), np.array([0.5]), 1, np.array(["up"] * 2), np.array([0.0, 2]), *[np.zeros(2)] * 6)


@pytest.mark.parametrize(
    ("shear", "bending", "ratio"),
    [
        ([30, 10, 0], [45, 5, 0], 1),
        ([30, 10, 0], [90, 10, 0], 2),
        ([30, 0, 0], [60, 0, 0], 2),
        ([30, 10, 0], [7, 7, 7], 1),
        ([0, 0, 0], [45, 5, 0], 1),
    ],
)
def test_the_bending_falls_by_the_area_under_the_shear(shear, bending, ratio):
    """An even load of 10 on 3 m, at 0, 2 and 3 m, in two cases."""
    columns = (np.tile(np.array(column, dtype=float), 2) for column in ([0, 2, 3], shear, bending))
    assert bending_over_shear(np.repeat(["up", "down"], 3), *columns) == pytest.approx(ratio)


@pytest.mark.parametrize(("torsion", "ratio"), [(-20, 0.1), (1e-14, 1)])
def test_torsion_counts_against_bending_unless_it_is_round_off(torsion, ratio):
    assert torsion_over_bending(np.array([0, torsion]), np.array([50, -200])) == pytest.approx(ratio)
