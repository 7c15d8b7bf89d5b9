import numpy as np
import pytest

from standards.laminates.panels import panels
from standards.quantities import Unavailable

# In N and mm: the four elastic constants, then the five strengths.
METAL = (70e3, 70e3, 70e3 / 2.6, 0.3, 400, 400, 400, 400, 231)
TAPE = (181e3, 10.3e3, 7.17e3, 0.28, 1500, 1200, 40, 246, 68)
FABRIC = (60e3, 60e3, 4e3, 0.05, 656, 500, 656, 500, 57)
FOAM = (60, 60, 23, 0.3, 1.8, 0.9, 1.8, 0.9, 0.8)


def panel(*plies):
    """A ply is its thickness, its angle in degrees and its material."""
    thickness, angle, *material = np.transpose([(thickness, angle, *rest) for thickness, angle, rest in plies])
    return panels(np.array(["wall"] * len(plies)), thickness, np.radians(angle), *material)


def figures(found, *names):
    return [getattr(found, name)[0] for name in names]


def test_an_isotropic_sheet_has_the_classical_rigidities():
    rigidity = 70e3 * 2**3 / (12 * 0.91)
    found = panel((0.5, 0, METAL), (1.5, 30, METAL))
    assert figures(found, "thickness", "modulus", "bending_rigidity") == pytest.approx([2, 70e3, rigidity])
    assert found.shear_rigidity == pytest.approx([5.34 * np.pi**2 * rigidity], rel=1e-3)


def test_a_unidirectional_ply_keeps_its_own_properties():
    found = panel((1, 0, TAPE))
    own = figures(found, "modulus", "shear_modulus", "normal_strength", "shear_strength")
    assert own == pytest.approx([181e3, 7170, 1200, 68])
    # D11 15 151, D22 862.2 and D12 + 2 D66 1436.4, so θ = 2.516 and the coefficient is 10.132.
    assert figures(found, "bending_rigidity", "shear_rigidity") == pytest.approx([2525.3, 71_543], rel=1e-4)
    assert panel((1, 90, TAPE)).normal_strength == pytest.approx([40])


def test_fabric_on_the_bias_is_stiff_and_strong_in_shear():
    found = panel((1, 45, FABRIC))
    # In shear the yarns see +τ and -τ, so 3 τ² = 656 × 500. Along x each of the three stresses is σ / 2.
    assert figures(found, "shear_modulus", "shear_strength") == pytest.approx([60e3 / 2.1, 330.66], rel=1e-4)
    assert found.normal_strength == pytest.approx([110.42], rel=1e-4)
    # 12 D11 = 12 D22 = 35 579 and 12 (D12 + 2 D66) = 84 722, so θ = 0.420 and the coefficient is 12.089.
    assert found.shear_rigidity == pytest.approx([221_237], rel=1e-4)


def test_an_unsymmetric_wall_bends_about_its_own_neutral_axis():
    """Moduli 1 and 3, 1 mm each, give EI = 13 / 12."""
    soft, stiff = ((it, it, it / 2, 0, 1, 1, 1, 1, 1) for it in (1, 3))
    assert panel((1, 0, soft), (1, 0, stiff)).bending_rigidity == pytest.approx([13 / 12])


@pytest.mark.parametrize(
    ("plies", "reason"),
    [
        ([(0.3, 45, FABRIC), (5, 0, FOAM), (0.3, 45, FABRIC)], "soft core"),
        ([(1, 2, TAPE)], "twists"),
        ([(1, -2, TAPE)], "twists"),
        ([(1, 88, TAPE)], "twists"),
    ],
)
def test_a_wall_that_is_no_orthotropic_plate_has_no_buckling_load(plies, reason):
    """Two degrees off its axis, the tape has D16 / (D11³ D22)^¼ = 0.065."""
    found = panel(*plies)
    for rigidity in (found.bending_rigidity, found.shear_rigidity):
        assert isinstance(rigidity, Unavailable)
        assert reason in rigidity.reason


@pytest.mark.parametrize("angle", [1, 89])
def test_a_ply_one_degree_off_its_axis_still_counts_as_orthotropic(angle):
    assert panel((1, angle, TAPE)).bending_rigidity == pytest.approx([2525.3], rel=0.01)


def test_a_plate_a_little_soft_in_twisting_takes_the_shear_coefficient_for_a_ratio_above_one():
    """12 D11 = 12 D22 = 3 and 12 (D12 + 2 D66) = 2, so θ = 1.5."""
    assert panel((1, 0, (3, 3, 1, 0, 1, 1, 1, 1, 1))).shear_rigidity == pytest.approx([8.125 + 5.05 / 1.5])
