"""Diagonal tension, effective width and flanged holes against published and hand-worked examples."""

import numpy as np
import pytest
from scipy.optimize import brentq

from standards.calculation import Undetermined
from standards.sheets.angles import Angle
from standards.sheets.fields import Allowances, Bay, Field, Sheet, Upright, beyond_range
from standards.sheets.webs import holed_web_stress
from standards.sheets.widths import between_rivets_stress, effective_width

INCH, KSI = 0.0254, 6.894757e6
SHEET = Sheet(72e9, 0.33, 420e6, 270e6)
PANEL = Bay(60e6, 60 / 5.6, 0.5e-3, 0.15, 0.2, np.inf, np.inf)
RIB = Upright("rib", 1e-3, 0.02, 0.02)


def test_the_first_example_of_naca_tn_2661():
    """The last four figures are worked by hand, with a tensile strength of 62 ksi and a coefficient of 21 ksi."""
    bay = Bay(18.77 * KSI, 18.77 / 0.412, 0.039 * INCH, 20 * INCH, 41.4 * INCH, np.inf, np.inf)
    upright = Upright("double", 0.125 * INCH, 0.7685 * INCH, 0.7685 * INCH)
    field = Field(bay, upright, Sheet(10600 * KSI, 0.32, 62 * KSI, 50 * KSI), Allowances(1, 26 * KSI))
    assert (field.share, field.tangent) == pytest.approx((0.680, 0.81), abs=0.008)
    assert (field.upright_stress / KSI, field.peak_shear / KSI) == pytest.approx((16.9, 19.2), rel=0.015)
    assert field.peak_upright_stress / field.upright_stress == pytest.approx(1.14, abs=0.01)
    assert (field.allowable_shear / KSI, field.crippling_stress / KSI) == pytest.approx((21.3, 23.9), rel=0.005)
    assert field.flange_moment / (KSI * INCH**3) == pytest.approx(13.5, rel=0.005)
    assert field.rivet_factor * 18.77 * 0.039 == pytest.approx(0.94, abs=0.005)


def test_the_factor_on_the_uprights_covers_nonlinear_finite_elements():
    """CalculiX gives 37.0 MPa, where the method gives 31.4."""
    plain, factored = (Field(PANEL, RIB, SHEET, Allowances(factor, 179e6)).upright_stress for factor in (1, 1.2))
    assert plain == pytest.approx(31.4e6, rel=0.01)
    assert factored > 37e6


def test_a_buckled_curved_panel_by_hand():
    """400 × 150 × 0.6 mm on a radius of 600 mm, at 30 MPa. It buckles at 9.49 MPa by DNV-RP-C202.

    k = tanh((0.5 + 300 × 0.001 × 2) log(30 / 9.49)) = 0.5004, where a flat panel has 0.2449. With frames of 40 mm2 and
    stringers of 30 mm2, the sheet keeps 0.65 + 0.3 tanh(40 / 240) + 0.1 tanh(30 / 90) = 0.7317 of its 148.6 MPa.
    """
    curved = Bay(30e6, 30 / 9.49, 0.6e-3, 0.4, 0.15, 30e-6, np.inf, curvature=1 / 0.6)
    field, flat = (Field(bay, RIB, SHEET, Allowances(1, 179e6)) for bay in (curved, curved._replace(curvature=0.0)))
    assert (field.share, flat.share) == pytest.approx((0.5004, 0.2449), abs=1e-4)
    assert field.allowable_shear == pytest.approx(108.7e6, rel=1e-3)

    def in_frame(tangent):
        return 0.5004 * 30 * tangent / (40 / 240 + 0.2498)

    def misfit(angle):
        in_sheet = 30 * (2 * 0.5004 / np.sin(2 * angle) + 0.4996 * 1.33 * np.sin(2 * angle))
        in_stringer = 0.5004 * 30 / np.tan(angle) / (60 / 90 + 0.2498)
        flattening = 72000 * (150 / 600) ** 2 / 24
        return np.tan(angle) ** 2 - (in_sheet + in_stringer) / (in_sheet + in_frame(np.tan(angle)) + flattening)

    tangent = np.tan(brentq(misfit, 0.1, 1.4))
    assert field.tangent == pytest.approx(tangent, rel=1e-3)
    assert field.upright_stress / 1e6 == pytest.approx(in_frame(tangent), rel=2e-3)
    assert field.flange_force == pytest.approx(0.5004 * 30 * 90 / (2 * tangent), rel=2e-3)


def test_an_uprights_margin_is_the_multiple_of_the_load_that_cripples_it():
    allowances = Allowances(1.2, 179e6)
    (share,) = Field(PANEL.times(2), RIB, SHEET, allowances).upright_utilisation()
    at_failure = Field(PANEL.times(2 / share), RIB, SHEET, allowances)
    assert 0.98 < at_failure.peak_upright_stress / at_failure.crippling_stress <= 1


def test_stiffness_runs_from_that_of_the_sheet_to_that_of_a_pure_tension_field():
    """Between rigid edges a pure field has E / 4, where the sheet has E / 2.66."""
    rigid = Upright("rib", 1e3, 1e3, 1e3)
    shares = Field(PANEL._replace(buckling=np.array([0.5, 1e30])), rigid, SHEET, Allowances(1, 179e6)).stiffness_share
    assert shares == pytest.approx([1, 2.66 / 4], rel=1e-3)


@pytest.mark.parametrize(
    ("change", "says"),
    [({"thickness": 2e-3}, "115"), ({"spacing": 0.3}, "apart"), ({"flange_inertia": 1e-10}, "stiffer caps")],
)
def test_the_range_of_the_method_binds_only_sheet_that_has_buckled(change, says):
    assert says in beyond_range(PANEL._replace(**change), Upright("rib", 2e-3, 0.02, 0.02))
    assert beyond_range(PANEL._replace(**change, buckling=0.9), RIB) is None


def test_effective_width_stays_below_finite_elements_and_rivets_cut_it():
    """Nonlinear CalculiX gives 32.6 mm."""
    assert effective_width(0.6e-3, 150 / 72000) == pytest.approx(22.3e-3, abs=1e-4)
    assert between_rivets_stress(3, 72e9, 0.33, 0.6e-3, 0.025, 270e6) == pytest.approx(114.8e6, rel=1e-3)


def test_flanged_holes_and_no_credit_for_plain_ones():
    assert holed_web_stress(0.15, 0.8e-3, 0.08, 0.15, 0.005, KSI) == pytest.approx(29.7e6, rel=2e-3)
    with pytest.raises(Undetermined, match="lips"):
        holed_web_stress(0.15, 0.8e-3, 0.08, 0.15, 0, KSI)


def test_an_angle_has_the_properties_of_the_tables():
    """L 40 × 40 × 4 without its fillet: 304 mm2, 11.47 mm and 46 081 mm4."""
    angle = Angle(4, 40, 40)
    assert (angle.area, angle.centroid[1], angle.second_moments[1, 1]) == pytest.approx((304, 11.474, 46081), rel=1e-4)
