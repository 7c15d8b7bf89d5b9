"""Tension fields in which every term matters, and the bounds of the methods. In N and mm."""

import numpy as np
import pytest
from scipy.optimize import brentq

from standards import Undetermined
from standards.sheets.angles import Angle
from standards.sheets.fields import Allowances, Bay, Field, Sheet, Upright, beyond_range
from standards.sheets.webs import diagonal_tension, holed_web_stress, strip_collapse_stress
from tests.standards.sheets.by_hand import angle_section, flexible_caps, forced_crippling, tension_field
from tests.standards.walls import johnson

SHEET, SAFE_SIDE = Sheet(72000, 0.3, 400, 300), Allowances(1.2, 179)
WEB = Bay(70.0, 12.0, 0.6, 160.0, 250.0, 60.0, 3000.0, 6e-4)
RIB = Upright("rib", 0.9, 14, 30)


def test_a_web_between_light_flexible_caps():
    area, offset, inertia = angle_section(1.5, 14, 22)
    effective = area / (1 + (offset + 0.3) ** 2 * area / inertia)
    hand = tension_field(70, 12, 0.6, 160, 250, 60, effective, 6e-4)
    at_limit = tension_field(0.7 * 70, 0.7 * 12, 0.6, 160, 250, 60, effective, 0.7 * 6e-4)
    found = diagonal_tension(*WEB[:2], 0.7, *WEB[2:8], Upright("single", 1.5, 14, 22), *SHEET, SAFE_SIDE)
    peak = hand.peak_shear * (1 + hand.k * flexible_caps(0.6, 160, 250, 3000))
    assert (found.peak_shear, found.allowable_shear) == pytest.approx((peak, hand.tearing), rel=1e-4)
    assert (found.upright_force, found.flange_force, found.flange_moment) == pytest.approx(
        (1.2 * hand.upright * effective, hand.flange_force, hand.flange_moment), rel=1e-4
    )
    assert (found.rivet_factor, found.stiffness_share) == pytest.approx((1 + 0.414 * hand.k, at_limit.stiffness), 1e-4)


def test_rigid_caps_add_nothing_to_the_peak_and_flexible_ones_stop_at_the_end_of_the_fit():
    hand = tension_field(70, 12, 0.6, 160, 250, 60, 0.9 * 28, 6e-4)
    peaks = Field(WEB._replace(flange_inertia=np.array([1e9, 1.0])), RIB, SHEET, SAFE_SIDE).peak_shear
    assert peaks == pytest.approx(hand.peak_shear * (1 + hand.k * np.array([0, 0.95040])), rel=1e-4)


def test_a_long_panel_with_squeezed_caps_has_steep_folds_and_tears_sooner():
    hand = tension_field(20, 90, 0.6, 400, 250, 60, 2 * 50, 3e-3)
    bay = Bay(20.0, 90.0, 0.6, 400.0, 250.0, 60.0, np.inf, 3e-3)
    field = Field(bay, Upright("rib", 2, 30, 20), SHEET, Allowances(1, 179))
    assert (field.tangent, field.rivet_factor) == pytest.approx(
        (hand.tangent, np.hypot(1, hand.k * hand.tangent)), 1e-3
    )
    assert field.peak_upright_stress == pytest.approx(hand.upright, rel=1e-3)
    assert field.allowable_shear == pytest.approx(hand.tearing * (0.65 + 0.3 * np.tanh(100 / 240) + 0.1 * np.tanh(0.4)))
    heavy = Field(bay._replace(flange_area=1e4), Upright("rib", 20, 300, 200), SHEET, SAFE_SIDE)
    assert heavy.allowable_shear == pytest.approx(hand.tearing)


def test_a_short_curved_panel():
    hand = tension_field(70, 12, 0.6, 160, 250, 60, 0.9 * 28, 6e-4, radius=900)
    field = Field(WEB._replace(curvature=1 / 900), RIB, SHEET, Allowances(1, 179))
    assert (field.share, field.peak_upright_stress) == pytest.approx((hand.k, hand.peak_upright), rel=1e-4)
    assert field.allowable_shear == pytest.approx(hand.tearing * (0.65 + 0.3 * np.tanh(25.2 / 96) + 0.1 * np.tanh(0.4)))


@pytest.mark.parametrize(("thickness", "most"), [(0.9, 179), (0.9, 224), (30, 224)])
def test_forced_crippling_has_two_ceilings(thickness, most):
    field = Field(WEB, Upright("rib", thickness, 14, 30), SHEET, Allowances(1, most))
    by_hand = forced_crippling(np.tanh(0.5 * np.log10(12)), thickness / 0.6, most)
    assert field.crippling_stress == pytest.approx(min(by_hand, 300))


@pytest.mark.parametrize(
    ("form", "sizes", "spacing"),
    [
        ("single", (2, 14, 5), 160),
        ("double", (2, 10, 4), 160),
        ("double", (2, 10, 4), 450),
        ("single", (1, 15, 25), 160),
    ],
)
@pytest.mark.parametrize("share", [0.6, 0.9, 1.7, 3.6])
def test_an_upright_fails_as_a_column_or_by_crippling_at_the_load_that_the_steps_give(form, sizes, spacing, share):
    """The shallow uprights are columns. The margin is found to 1.1 %, from the safe side."""
    area, offset, inertia = angle_section(*sizes)
    about_sheet = inertia / area + (offset + 0.3) ** 2

    def excess(load):
        effective = 2 * area if form == "double" else inertia / about_sheet
        hand = tension_field(70 * load, 40 * load, 0.6, spacing, 250, 60, effective, 6e-4 * load)
        crippling = hand.peak_upright / forced_crippling(hand.k, sizes[0] / 0.6)
        if form == "single":
            euler = np.pi**2 * 72000 * inertia / area / 125**2
            return 1.2 * max(crippling, hand.upright * effective / area / johnson(euler, 300)) - 1
        euler = np.pi**2 * 72000 * about_sheet / 250**2 * (1 + hand.k**2 * max(3 - spacing / 125, 0))
        return 1.2 * max(crippling * 26 / 21, hand.upright / johnson(euler, 300)) - 1

    load = share * brentq(excess, 0.03, 5)
    bay = WEB._replace(shear_stress=70 * load, buckling=40 * load, spacing=spacing, flange_strain=6e-4 * load)
    (found,) = Field(bay, Upright(form, *sizes), SHEET, SAFE_SIDE).upright_utilisation()
    assert found == pytest.approx(share * 1.005, rel=0.006)


@pytest.mark.parametrize(
    ("name", "inside", "outside", "says"),
    [
        ("thickness", 250 / 116, 250 / 114, "115"),
        ("thickness", 250 / 1490, 250 / 1510, "1500"),
        ("spacing", 51, 49, "0.2 to 1 times"),
        ("spacing", 249, 251, "0.2 to 1 times"),
        ("flange_inertia", 1500, 1450, "stiffer caps"),  # ωd is 4 at 1475
    ],
)
def test_the_bounds_of_diagonal_tension(name, inside, outside, says):
    bay, upright = WEB._replace(buckling=1.01, flange_inertia=1e6), Upright("rib", 2, 14, 30)
    assert beyond_range(bay._replace(**{name: inside}), upright) is None
    assert says in beyond_range(bay._replace(**{name: outside}), upright)


def test_an_upright_must_be_thick_enough_wherever_the_sheet_buckles():
    assert beyond_range(WEB, Upright("rib", 0.365, 14, 30)) is None
    with pytest.raises(Undetermined, match=r"0\.6 times"):
        diagonal_tension(70, np.array([0.5, 2]), 0.7, *WEB[2:8], Upright("rib", 0.355, 14, 30), *SHEET, SAFE_SIDE)


def test_a_narrow_strip_collapses_along_a_straight_line():
    found = strip_collapse_stress(np.array([118, 122]), 2, 7)
    assert found == pytest.approx([7 * (37 - 0.283 * 59), 7 * 1200 / 61])


@pytest.mark.parametrize(
    ("name", "inside", "outside"),
    [
        ("hole", 30.5, 29.5),
        ("hole", 149, 151),
        ("thickness", 4.4, 4.5),
        ("thickness", 0.67, 0.66),
        ("lip", 6.1, 5.9),
        ("pitch", 131, 129),
    ],
)
def test_the_bounds_of_the_fit_for_holes(name, inside, outside):
    web = {"height": 200, "thickness": 2, "hole": 100, "pitch": 200, "lip": 15, "ksi": 7}
    assert holed_web_stress(**web | {name: inside}) > 0
    with pytest.raises(Undetermined, match="the fit needs"):
        holed_web_stress(**web | {name: outside})


@pytest.mark.parametrize("sizes", [(2, 30, 16), (2, 16, 30), (3, 20, 3), (4, 8, 8)])
def test_the_least_modulus_of_an_angle_is_that_of_a_grid_of_fibres_bent_in_every_direction(sizes):
    thickness, flange, depth = sizes
    cells = (np.indices((flange * 8, depth * 8)).reshape(2, -1).T + 0.5) / 8
    cells = cells[cells.min(axis=1) < thickness]
    corners = np.vstack([cells + (np.array(side) - 0.5) / 8 for side in np.ndindex(2, 2)])
    arms = cells - cells.mean(axis=0)
    gradients = (corners - cells.mean(axis=0)) @ np.linalg.inv(arms.T @ arms / 64)
    assert Angle(*sizes).least_modulus == pytest.approx(1 / np.hypot(*gradients.T).max(), rel=3e-3)
