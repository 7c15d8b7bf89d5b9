"""The stiffness and the local failures of a wall, worked by hand."""

import numpy as np
import pytest

from standards import Undetermined
from standards.laminates.walls import orthotropic_share, worst_direction
from tests.standards.walls import SKIN, wall

ONE, NONE = np.ones(1), np.zeros(1)


def test_the_rigidities_of_a_sandwich():
    rigidities = SKIN.bending[0, 0], SKIN.bending[0, 1], SKIN.bending[2, 2], 1 / SKIN.plate.core_compliance
    assert rigidities == pytest.approx((79864, 33863, 44513, 132.3), rel=1e-4)
    assert (SKIN.thickness, SKIN.face_thickness) == pytest.approx((6.6, 0.6))


def test_a_fabric_at_45_degrees_is_free_to_contract():
    by_hand = 4 / (2 * (1 - 0.05) / 45000 + 1 / 3800)
    assert wall(("carbon", 1, 45)).axial_stiffness == pytest.approx(by_hand)


def test_the_faces_wrinkle_at_the_design_stress():
    """The faces have 95 % of the flow. CalculiX wrinkles them at 213.4 MPa."""
    strip = wall(("glass", 0.3, 0), ("foam", 10, 0), ("glass", 0.3, 0))
    flow = 1 / worst_direction(strip.wrinkling, -ONE, NONE)[0]
    assert flow * 16600 / (0.6 * 16600 + 10 * 52) == pytest.approx(129.9, rel=3e-3)
    assert worst_direction(strip.wrinkling, flow * ONE, NONE)[0] < 0.02


def test_shear_wrinkles_a_face_along_its_fibres():
    share = 0.6 * 16600 / 1.12 / (0.6 * 16600 / 1.12 + 6 * 52 / 1.3)
    for sense in (1, -1):
        assert share / 0.6 / worst_direction(SKIN.wrinkling, NONE, sense * ONE)[0] == pytest.approx(129.9, rel=3e-3)


def test_a_face_wrinkles_and_dimples_on_a_honeycomb():
    panel, modulus = wall(("glass", 0.1, 0), ("honeycomb", 10, 0), ("glass", 0.1, 0)), 16600 / (1 - 0.12**2)
    wrinkling, dimpling = (1 / worst_direction(rows, -0.2 * ONE, NONE)[0] for rows in (panel.wrinkling, panel.dimpling))
    assert wrinkling == pytest.approx(0.33 * np.sqrt(modulus * 138 * 0.01), rel=2e-3)
    assert dimpling == pytest.approx(2 * modulus * (0.1 / 3.2) ** 2, rel=2e-3)


def test_a_ply_has_its_own_strength_in_each_sense():
    cap = wall(("roving", 2, 0))
    assert 1 / cap.exposure(np.array([2.0, -2, 0]), np.array([0, 0, 2.0])) == pytest.approx([1100, 700, 50])


def test_a_moment_stresses_the_outer_faces():
    sheet = wall(("metal", 2, 0))
    assert sheet.moment_exposure == pytest.approx(np.array([1 / 400, 1 / 400, 1 / 240]) * 6 / 2**2)
    assert sheet.moment_yield_exposure == pytest.approx(np.array([1, 1, np.sqrt(3)]) / 300 * 6 / 2**2)


def test_a_wall_that_twists_a_little_buckles_below_its_weaker_sense_of_shear():
    """With D11 = D22 = 1, D12 = 0.3, D66 = 0.35 and D16 = D26 = 0.049, Ritz's method gives 4.986 in place of 5.336."""
    share = orthotropic_share(np.array([[1, 0.3, 0.049], [0.3, 1, 0.049], [0.049, 0.049, 0.35]]))
    assert share == pytest.approx(1 - 0.049 * np.sqrt(2 / 1.3 / 0.35))
    assert share < 4.986 / 5.336
    crossed = wall(("roving", 0.2, 45), ("roving", 0.2, -45), ("foam", 8, 0), ("roving", 0.2, -45), ("roving", 0.2, 45))
    assert not crossed.twists_as_it_bends
    assert 0.9 < crossed.plate.bending[2, 2] / crossed.bending[2, 2] < 0.97


def test_what_the_methods_do_not_cover_is_told():
    assert not wall(("roving", 1, 30)).is_balanced
    crossed = wall(("roving", 1, 45), ("roving", 2, -45), ("roving", 1, 45))
    assert (crossed.is_balanced, crossed.twists_as_it_bends, crossed.is_mirrored) == (True, True, False)
    with pytest.raises(Undetermined, match="a face on each side"):
        wall(("glass", 1, 0), ("foam", 5, 0)).plate  # noqa: B018
