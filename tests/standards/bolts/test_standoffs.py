"""A foot on a narrow spacer, through which its loads pass."""

import pytest

CASE = """
format: 1
name: Foot on a spacer
basis: [ecss-e-hb-32-23a]
items:
  bolts:
    kind: bolted_joint
    fastener: ISO 4762
    thread: M5
    property_class: A286
    count: 3
    concentric: true
    female: tapped
    female_material: Ti-6Al-4V
    engagement: 10 mm
    cone_model: vdi
    layers:
      - {name: foot, thickness: 5 mm, material: Ti-6Al-4V}
      - {name: spacer, thickness: 40 mm, role: spacer, outer_diameter: 9 mm, modulus: 70 GPa, expansion: 23e-6 1/K,
         bearing_yield: 250 MPa, bearing_ultimate: 400 MPa}
    hole_diameter: 5.5 mm
    available_diameter: 14 mm
    axial_load: 100 N
    shear_load: 50 N
    shear_path: friction
    slip_friction: 0.2
    required_clamp: 0 N
    factor_applies_to: external-load
    torque: 4 N*m
    torque_scatter: 5 %
    prevailing_torque_max: 0 N*m
    thread_friction_min: 0.09
    thread_friction_max: 0.14
    head_friction_min: 0.10
    head_friction_max: 0.16
    embedding_base: maximum-preload
    thermal_form: springs
    assembly_temperature: 20 degC
    temperature_min: 10 degC
    temperature_max: 30 degC
"""


@pytest.fixture
def foot(check, write):
    return lambda *changes: check(write("case.yaml", CASE), *changes, plots=False)


def test_a_spacer_that_friction_holds_is_tilted_by_the_shear(foot):
    """200 N over half of 40 mm act on a ring of 9 and 5.5 mm, whose kern is (9² + 5.5²) / (8 × 9) mm."""
    assert foot().case.verdict == "pass"
    tilted = foot("bolts.shear_load=200 N")
    assert tilted.finding("ECSS-SLIP").status == "pass"
    gapping = tilted.finding("ECSS-GAPPING-MOMENT")
    by_hand = tilted.value("bolts.preload_min") / (1.4 * (100 + 4000 / 1.5451)) - 1
    assert (gapping.status, gapping.margin) == ("fail", pytest.approx(by_hand, abs=1e-3))


def test_compression_adds_to_the_preload_on_a_spacer(foot):
    """The head of 8.5 mm has spread beyond the spacer, whose ring has 39.86 mm2."""
    pressed = foot("bolts.axial_load=-4 kN")
    assert pressed.finding("ECSS-CRUSHING-YIELD").status == "pass"
    crushing = pressed.finding("ECSS-SPACER-COMPRESSION")
    by_hand = 39.86 * 250 / (pressed.value("bolts.preload_max") + 1.25 * 1.15 * 4000) - 1
    assert (crushing.status, crushing.margin) == ("fail", pytest.approx(by_hand, abs=1e-3))


def test_temperatures_that_have_changed_places_do_not_hide_a_hot_joint(foot):
    gapping = foot("bolts.temperature_min=90 degC", "bolts.temperature_max=10 degC").finding("ECSS-GAPPING")
    assert (gapping.status, "temperature_max is below temperature_min" in gapping.reason) == ("open", True)
