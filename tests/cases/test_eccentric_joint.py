"""Example B4 of VDI 2230-1:2015, from the geometry to the printed values."""

import pytest

from checker import InputRefused
from checker.reports.shared.labels import project_notes


@pytest.fixture(scope="module")
def b4(check):
    return check("eccentric-joint")


@pytest.mark.parametrize(
    ("name", "printed", "tolerance"),
    [
        ("bolts.opening_clamp", 13465, 1e-4),
        ("bolts.eccentric_force_ratio", 0.098, 5e-3),
        ("bolts.load_increment", 490, 5e-3),
        ("bolts.bolt_compliance", 8.62e-9, 1e-3),
        ("bolts.clamped_compliance", 1.351e-9, 2e-3),
        ("bolts.compliance_under_bolt", 1.368e-9, 2e-3),
        ("bolts.compliance_under_load", 1.685e-9, 2e-3),
        ("bolts.clamped_second_moment", 3157.8e-12, 1e-3),
        ("bolts.embedding_loss", 1103, 1e-3),
        ("bolts.bending_length", 65.98e-3, 2e-3),
        ("cycle.stress_amplitude", 26.8e6, 3e-3),
        ("cycle.endurance_limit", 54e6, 5e-3),
        ("cycle.closing_preload", 13465 + 4510, 1e-3),
    ],
)
def test_it_gives_the_printed_values(b4, name, printed, tolerance):
    assert b4.value(name) == pytest.approx(printed, rel=tolerance, abs=0)


def test_it_passes_by_the_rules_of_the_guideline(b4):
    assert b4.case.verdict == "pass"
    assert (b4.finding("VDI-OPENING").status, b4.finding("ECSS-GAPPING").status) == ("pass", "not-applicable")


def test_a_preload_that_would_close_a_concentric_joint_lets_this_one_open(check):
    slack = check("eccentric-joint", "bolts.torque=10 N*m")
    assert slack.value("bolts.preload_min") > 2 * 5000
    assert slack.finding("VDI-OPENING").status == slack.finding("VDI-FATIGUE").status == "fail"


def test_without_the_guideline_in_the_basis_an_eccentric_joint_is_open(check, copy_of):
    alone = check(copy_of("eccentric-joint", (", vdi-2230]", "]")))
    assert "needs vdi-2230" in alone.finding("ECSS-GAPPING").reason
    assert {alone.finding(it).status for it in ("ECSS-GAPPING", "ECSS-FASTENER-YIELD")} == {"open"}


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("eccentricity.second_moment=8000 mm4", "so large a second moment"),
        ("eccentricity.depth=33 mm", "too deep"),
        ("eccentricity.depth=5.9 mm", "between the edges"),
        ("eccentricity.bolt_offset=6.1 mm", "between the edges"),
        ("eccentricity.bolt_offset=-6.1 mm", "between the edges"),
    ],
)
def test_an_interface_outside_the_method_never_passes(check, setting, words):
    finding = check("eccentric-joint", f"bolts.{setting}").finding("ECSS-FASTENER-ULTIMATE")
    assert finding.status != "pass"
    assert words in finding.reason


@pytest.mark.parametrize(
    ("female", "depth", "is_too_deep"), [("nut", 32, False), ("tapped", 18, False), ("tapped", 19, True)]
)
def test_the_depth_is_limited_by_the_head(check, female, depth, is_too_deep):
    joint = check("eccentric-joint", f"bolts.female={female}", f"bolts.eccentricity.depth={depth} mm")
    assert ("too deep" in (joint.finding("ECSS-FASTENER-ULTIMATE").reason or "")) == is_too_deep


def test_a_tapped_part_raises_the_share_of_the_bolt(check):
    joint = check("eccentric-joint", "bolts.female=tapped")
    load, tapped, bolt, parts = (
        joint.value(f"bolts.{it}")
        for it in ("compliance_under_load", "female_compliance", "bolt_compliance", "compliance_under_bolt")
    )
    assert tapped == pytest.approx(0.33 * 8 / (210e3 * 50.265) * 1e-3, rel=1e-4)
    assert joint.value("bolts.cones_length") == pytest.approx(6.3e-3 / (2 * 0.44468), rel=1e-3)
    assert joint.value("bolts.eccentric_force_ratio") == pytest.approx(0.58 * (load + tapped) / (bolt + parts))


def test_a_load_between_the_bolt_and_the_far_edge_pries_the_other_way(check):
    """The far edge lifts: 208.4 × 6 × 0.5 / (3600 − 625.2). The flange pivots on the near one: 6 / 5.5."""
    joint = check("eccentric-joint", "bolts.eccentricity.load_offset=0 mm")
    assert joint.value("bolts.opening_clamp") == pytest.approx(5000 * 0.21017, rel=1e-4)
    assert joint.value("bolts.prying_lever") == pytest.approx(6 / 5.5)
    share = joint.value("bolts.eccentric_force_ratio")
    assert joint.value("bolts.opening_load") == pytest.approx(
        joint.value("bolts.preload_max") / (1.21017 - share), rel=1e-4
    )
    assert joint.value("cycle.closing_preload") == pytest.approx(5000 * (1.21017 - share), rel=1e-4)


def test_compression_in_a_cycle_can_lift_the_far_edge(check):
    joint = check("eccentric-joint", "cycle.upper_load=-1000 N", "cycle.lower_load=-5000 N")
    assert joint.value("cycle.closing_preload") == pytest.approx(19125, rel=1e-4)


def test_an_eccentric_joint_cannot_be_called_concentric(check):
    with pytest.raises(InputRefused, match="concentric and eccentricity"):
        check("eccentric-joint", "bolts.concentric=true")


def test_a_joint_that_is_said_not_to_be_concentric_needs_its_eccentricity(check):
    assert check("equipment-bracket", "bolts.concentric=false").case.verdict == "open"


@pytest.mark.parametrize(("settings", "is_said"), [((), True), (("bolts.concentric=true",), False)])
def test_a_report_says_that_a_joint_was_taken_as_concentric(check, settings, is_said):
    notes = " ".join(project_notes(check("equipment-bracket", *settings).case))
    assert ("not stated to be concentric and was taken so" in notes) == is_said


def test_an_eccentric_joint_is_not_said_to_be_concentric(b4):
    assert not any("concentric" in it for it in b4.case.assumptions)


def test_a_plain_joint_calculates_nothing_of_this(check):
    names = {it.name for it in check("equipment-bracket").case.values}
    assert not names & {"opening_clamp", "prying_lever", "bending_stress", "washer_face_area"}


def test_a_row_without_shear_does_not_govern_slip(check):
    loads = (
        "{case: pull, axial: 9 kN, shear_y: 0 N, shear_z: 0 N}, {case: side, axial: 0 N, shear_y: 9 N, shear_z: 0 N}"
    )
    joint = check("equipment-bracket", f"bolts.loads=[{loads}]")
    assert (joint.finding("ECSS-SLIP").status, joint.finding("ECSS-SLIP").governing) == ("pass", "side")
    assert joint.finding("ECSS-GAPPING").status == "fail"
